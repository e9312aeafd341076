# A right-hand and a left-hand rod end on one rod, so that turning the rod sets its length. Both carry the rod's force:
# the case's own load, or the one that a torque puts on a lever.
format: 1

assembly:
  types:
    tie_rod: The tie rod
  members:
    right:
      title: right-hand end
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
      title: left-hand end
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
    title: torque on the lever
    example: 200 Nm
  assembly.lever:
    unit: mm
    symbol: r
    nonzero: true
    title: length of the lever
    question: How long is the lever, from its shaft to the rod end?
    why: It turns the torque into the rod's force.
    example: 80 mm
  assembly.angle:
    unit: deg
    symbol: μ
    least: 5
    most: 175
    title: worst angle between lever and rod
    default:
      when: given(assembly.torque)
      is: 90
      assumption: the rod stays square to the lever
    example: 60 deg
  assembly.right.bore: {role: wish, type: range, unit: mm, bare: true, example: 12 mm, title: bore of the right-hand end}
  assembly.right.swing: {unit: deg, plus_minus: 2, nonzero: true, example: 30 deg, title: swing of the right-hand end}
  assembly.right.speed: {unit: rpm, nonzero: true, example: 60 rpm, title: "speed of the right-hand end, on a crank"}
  assembly.right.tilt: {unit: deg, plus_minus: 1, most: 90, example: 2 deg, title: tilt of the right-hand end}
  assembly.right.part: {role: note, type: text, title: right-hand rod end}
  assembly.left.bore: {role: wish, type: range, unit: mm, bare: true, example: 12 mm, title: bore of the left-hand end}
  assembly.left.swing: {unit: deg, plus_minus: 2, nonzero: true, example: 30 deg, title: swing of the left-hand end}
  assembly.left.speed: {unit: rpm, nonzero: true, example: 60 rpm, title: "speed of the left-hand end, on a crank"}
  assembly.left.tilt: {unit: deg, plus_minus: 1, most: 90, example: 2 deg, title: tilt of the left-hand end}
  assembly.left.part: {role: note, type: text, title: left-hand rod end}

conflicts:
  torque_and_load:
    when: given(assembly.torque) and (given(load.radial) or given(load.steps))
    field: assembly.torque
    says: assembly.torque gives the rod's force, and so does load. Keep one of the two.
  lever_without_torque:
    when: given(assembly.lever) and not given(assembly.torque)
    field: assembly.lever
    says: assembly.lever has no torque on it. Add assembly.torque, or remove the lever.
  swings_and_turns:
    when: >-
      given(assembly.right.swing) and given(assembly.right.speed) or given(assembly.left.swing) and given(assembly.left.speed)
    field: assembly
    says: an end of the rod has both a swing and a speed. Keep one of the two.

values:
  rod_force:
    title: force in the rod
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
    title: Both ends have the same thread
    fails: The ends have different threads
    require: known(right.thread) and right.thread == left.thread
    remedy: Give both ends the same bore.
    source: the case
    basis: given
  same_gender:
    topic: geometry
    title: Both ends are male or both female
    fails: One end is male and the other female
    require: right.gender == left.gender
    remedy: Take two ends of one kind.
    source: the case
    basis: given

warnings:
  rod_not_checked:
    says: The rod itself is not checked. In compression, check it for buckling under {rod_force}, with both ends pinned.
    source: statics

instructions:
  lock:
    says: Set the length, turn both heads to the middle of their tilt, then tighten both lock nuts.
    source: the method
