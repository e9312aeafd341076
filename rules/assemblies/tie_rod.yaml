# A right-hand and a left-hand rod end on one rod, so that turning the rod sets its length. Both carry the rod's force:
# the case's own load, or the one that a torque puts on a lever.
format: 1

assembly:
  types:
    tie_rod: {en: The tie rod, fr: La bielle}
  members:
    right:
      title: {en: right-hand end, fr: embout à droite}
      takes:
        require.bore: assembly.right.bore
        motion.swing: assembly.right.swing
        motion.speed: assembly.right.speed
        motion.tilt: assembly.right.tilt
        part: assembly.right.part
      sets:
        require.family: '["rod_end"]'
        require.hand: '"right"'
        load.radial: {when: given(assembly.torque), is: rod_force}
        motion.type:
          - {when: given(assembly.right.speed), is: '"rotation"'}
          - {when: given(assembly.right.swing), is: '"swing"'}
        motion.swing: {when: given(assembly.right.speed) and given(motion.swing), is: 0}
        motion.speed: {when: given(assembly.right.swing) and given(motion.speed), is: 0}
    left:
      title: {en: left-hand end, fr: embout à gauche}
      takes:
        require.bore: assembly.left.bore
        motion.swing: assembly.left.swing
        motion.speed: assembly.left.speed
        motion.tilt: assembly.left.tilt
        part: assembly.left.part
      sets:
        require.family: '["rod_end"]'
        require.hand: '"left"'
        load.radial: {when: given(assembly.torque), is: rod_force}
        motion.type:
          - {when: given(assembly.left.speed), is: '"rotation"'}
          - {when: given(assembly.left.swing), is: '"swing"'}
        motion.swing: {when: given(assembly.left.speed) and given(motion.swing), is: 0}
        motion.speed: {when: given(assembly.left.swing) and given(motion.speed), is: 0}

fields:
  assembly.torque:
    unit: Nm
    symbol: T
    title: {en: torque on the lever, fr: couple sur le levier}
    example: 200 Nm
  assembly.lever:
    unit: mm
    symbol: r
    nonzero: true
    title: {en: length of the lever, fr: longueur du levier}
    question: {en: "How long is the lever, from its shaft to the rod end?", fr: "Quelle est la longueur du levier, de son arbre à l'embout ?"}
    why: {en: It turns the torque into the rod's force., fr: Elle convertit le couple en effort dans la bielle.}
    example: 80 mm
  assembly.angle:
    unit: deg
    symbol: μ
    least: 5
    most: 175
    title: {en: worst angle between lever and rod, fr: angle le plus défavorable entre levier et bielle}
    default:
      when: given(assembly.torque)
      is: 90
      assumption: {en: the rod stays square to the lever, fr: la bielle reste perpendiculaire au levier}
    example: 60 deg
  assembly.right.bore: {role: wish, type: range, unit: mm, bare: true, example: 12 mm, title: {en: bore of the right-hand end, fr: alésage de l'embout à droite}}
  assembly.right.swing: {unit: deg, plus_minus: 2, nonzero: true, example: 30 deg, title: {en: swing of the right-hand end, fr: oscillation de l'embout à droite}}
  assembly.right.speed: {unit: rpm, nonzero: true, example: 60 rpm, title: {en: "speed of the right-hand end, on a crank", fr: "vitesse de l'embout à droite, sur manivelle"}}
  assembly.right.tilt: {unit: deg, plus_minus: 1, most: 90, example: 2 deg, title: {en: tilt of the right-hand end, fr: basculement de l'embout à droite}}
  assembly.right.part: {role: note, type: text, title: {en: right-hand rod end, fr: embout à droite}}
  assembly.left.bore: {role: wish, type: range, unit: mm, bare: true, example: 12 mm, title: {en: bore of the left-hand end, fr: alésage de l'embout à gauche}}
  assembly.left.swing: {unit: deg, plus_minus: 2, nonzero: true, example: 30 deg, title: {en: swing of the left-hand end, fr: oscillation de l'embout à gauche}}
  assembly.left.speed: {unit: rpm, nonzero: true, example: 60 rpm, title: {en: "speed of the left-hand end, on a crank", fr: "vitesse de l'embout à gauche, sur manivelle"}}
  assembly.left.tilt: {unit: deg, plus_minus: 1, most: 90, example: 2 deg, title: {en: tilt of the left-hand end, fr: basculement de l'embout à gauche}}
  assembly.left.part: {role: note, type: text, title: {en: left-hand rod end, fr: embout à gauche}}

conflicts:
  torque_and_load:
    when: given(assembly.torque) and (given(load.radial) or given(load.steps))
    field: assembly.torque
    says:
      en: assembly.torque gives the rod's force, and so does load. Keep one of the two.
      fr: assembly.torque donne l'effort dans la bielle, et load aussi. Gardez l'un des deux.
  lever_without_torque:
    when: given(assembly.lever) and not given(assembly.torque)
    field: assembly.lever
    says:
      en: assembly.lever has no torque on it. Add assembly.torque, or remove the lever.
      fr: assembly.lever ne reçoit aucun couple. Ajoutez assembly.torque, ou retirez le levier.
  swings_and_turns:
    when: >-
      given(assembly.right.swing) and given(assembly.right.speed) or given(assembly.left.swing) and given(assembly.left.speed)
    field: assembly
    says:
      en: an end of the rod has both a swing and a speed. Keep one of the two.
      fr: un embout a à la fois un angle d'oscillation et une vitesse. Gardez l'un des deux.

values:
  rod_force:
    title: {en: force in the rod, fr: effort dans la bielle}
    symbol: F
    unit: N
    key: rod_force_n
    source: statics
    basis: derived
    cases:
      - {when: given(assembly.torque), is: 1000 * assembly.torque / (assembly.lever * sin(assembly.angle)), empirical: true}
      - {is: load.radial}

checks:
  same_thread:
    topic: geometry
    title: {en: Both ends have the same thread, fr: Les deux embouts ont le même filetage}
    require: known(right.thread) and right.thread == left.thread
    remedy: {en: Give both ends the same bore., fr: Donnez le même alésage aux deux embouts.}
    source: the case
    basis: given
  same_gender:
    topic: geometry
    title: {en: Both ends are male or both female, fr: Les deux embouts sont mâles ou tous deux femelles}
    require: right.gender == left.gender
    remedy: {en: Take two ends of one kind., fr: Prenez deux embouts du même type.}
    source: the case
    basis: given

warnings:
  rod_not_checked:
    says:
      en: The rod itself is not checked. In compression, check it for buckling under {rod_force}, with both ends pinned.
      fr: La tige elle-même n'est pas vérifiée. En compression, vérifiez son flambage sous {rod_force}, avec deux rotules.
    source: statics

instructions:
  lock:
    says:
      en: Set the length, turn both heads to the middle of their tilt, then tighten both lock nuts.
      fr: Réglez la longueur, placez les deux têtes au milieu de leur basculement, puis serrez les deux contre-écrous.
    source: the method
