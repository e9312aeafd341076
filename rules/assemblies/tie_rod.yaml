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
        load.direction: {when: cranked, is: '"alternating"'}
        shank.mate: {when: given(assembly.rod_material) and not given(shank.mate), is: assembly.rod_material}
        motion.type:
          - {when: given(assembly.right.speed), is: '"rotation"'}
          - {when: given(assembly.right.swing), is: '"swing"'}
        motion.swing: {when: given(assembly.right.speed) and given(motion.swing), is: 0}
        motion.speed: {when: given(assembly.right.swing) and given(motion.speed), is: 0}
        motion.frequency: {when: given(assembly.left.speed) and given(assembly.right.swing) and not given(motion.frequency), is: assembly.left.speed}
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
        load.direction: {when: cranked, is: '"alternating"'}
        shank.mate: {when: given(assembly.rod_material) and not given(shank.mate), is: assembly.rod_material}
        motion.type:
          - {when: given(assembly.left.speed), is: '"rotation"'}
          - {when: given(assembly.left.swing), is: '"swing"'}
        motion.swing: {when: given(assembly.left.speed) and given(motion.swing), is: 0}
        motion.speed: {when: given(assembly.left.swing) and given(motion.speed), is: 0}
        motion.frequency: {when: given(assembly.right.speed) and given(assembly.left.swing) and not given(motion.frequency), is: assembly.right.speed}

fields:
  assembly.tension_only:
    type: flag
    default: false
    title: the rod only ever pulls
    question: Is the rod always in tension?
    why: Only a rod that pushes can buckle.
    example: "true"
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
  tension_reverses:
    when: assembly.tension_only and given(load.direction) and load.direction == "alternating"
    field: assembly.tension_only
    says: an alternating load pushes as well as pulls. Remove assembly.tension_only, or change load.direction.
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
      - {when: given(load.peak) and not given(load.radial) and not given(load.steps), is: load.peak}
      - {is: load.radial}
  rod_thrust: {title: force in the rod, symbol: F, unit: N, is: rod_force, source: statics, basis: derived}
  cranked: &stated
    title: a crank drives the rod
    is: (given(assembly.right.speed) or given(assembly.left.speed)) and not given(load.direction) and not assembly.tension_only
    source: the case
    basis: derived
  rod_checked:
    <<: *stated
    title: the rod is checked
    is: given(assembly.rod) or given(assembly.rod_bore) or may_buckle
  may_buckle: {<<: *stated, title: the rod is checked for buckling, is: given(assembly.length) and not assembly.tension_only}
  safety_wanted: {title: safety wanted against buckling, symbol: "S_k,req", is: 3, source: Palier's own judgement, basis: assumed}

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
  matching_ends:
    topic: geometry
    title: Both ends are of one series
    fails: The ends are of different series
    when: not (given(assembly.right.part) and given(assembly.left.part))
    require: >-
      right.maker == left.maker and right.series == left.series and same(right.liner, left.liner)
      and same(right.seal, left.seal) and same(right.finish, left.finish)
    remedy: Name both ends, to have two that differ checked.
    source: Palier's own judgement
    basis: assumed
  thread_on_rod:
    topic: geometry
    title: The rod can take its thread
    fails: Thread too large for the rod
    when: given(assembly.rod)
    require: right.thread_diameter <= (assembly.rod if right.gender == "female" else 0.875 * assembly.rod)
    margin: false
    otherwise: open
    reason: the thread is too large for a rod of {assembly.rod}, so it needs an adapter
    remedy: Take a smaller thread or a thicker rod, or design an adapter.
    source: Palier's own judgement
    basis: assumed
  long_enough:
    topic: geometry
    title: Both ends fit in its length
    fails: Link too short for its ends
    when: given(assembly.length)
    require: right.centre_height + left.centre_height < assembly.length
    margin: false
    reason: the two rod ends are longer than the link
    remedy: Lengthen the link.
    source: statics
    basis: derived

cautions:
  rod_not_checked:
    when: not given(assembly.length) and not assembly.tension_only
    says: The rod is not checked for buckling. If it ever pushes, give assembly.length and assembly.rod.
    source: statics

assumptions:
  crank:
    when: cranked
    says: a crank pushes and pulls its rod in turn
    source: statics
  pushes:
    when: may_buckle
    says: the rod's largest force may push; if it only pulls, give assembly.tension_only
    source: statics

instructions:
  tube_ends:
    when: assembly.rod_bore > 0
    says: Where the tube's bore doesn't suit the thread, close it with threaded ends, and check how they are fixed.
    source: statics
  lock:
    says: Set the length, turn both heads to the middle of their tilt, then tighten both lock nuts.
    source: the method

policy:
  preferences:
    ends_suit_rod:
      worth: 3
      when: given(assembly.rod) and known(right.thread_diameter)
      require: right.thread_diameter >= 0.5 * assembly.rod
      comparative: true
      lacks: its thread is slight for such a rod
