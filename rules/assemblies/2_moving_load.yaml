# The load that a carriage or a mast moves: its weight, how fast it gathers speed, and its shocks.
format: 1
extends: [carriage, mast]

fields:
  assembly.wheelbase:
    unit: mm
    symbol: a
    nonzero: true
    title: wheelbase
    question: How far apart are the first and the last roller of a row?
    why: It turns pitch and yaw moments into roller loads.
    example: 400 mm
  assembly.weight:
    units: {mass: kg, force: N}
    symbol: G
    title: weight with its load
    question: What does the carriage weigh, with its load?
    why: The rollers share it.
    example: 250 kg
  assembly.empty_weight:
    units: {mass: kg, force: N}
    symbol: G_0
    title: weight when empty
    question: What does the carriage weigh when it runs empty?
    why: A roller that is too lightly loaded skids.
    example: 60 kg
  assembly.acceleration:
    unit: m/s²
    symbol: a_t
    most: 1000
    title: acceleration or braking
    question: How hard does it accelerate or brake?
    why: The load's inertia tips the carriage.
    example: 3 m/s2
  assembly.shock_factor:
    symbol: k_s
    least: 1
    most: 20
    title: load in a shock over the running load
    question: By what factor does a shock raise the loads?
    why: One overload is enough to deform a part for good.
    example: "2"

conflicts:
  load_on_carriage:
    when: >-
      assembly.type in ["carriage", "rack_drive", "mast"]
      and (given(load.radial) or given(load.axial) or given(load.peak) or given(load.radial_min) or given(load.steps)
      or given(load.side))
    field: load
    says: >-
      the statics give each roller's load. Put the forces under assembly, such as weight, and the size of the shocks in
      assembly.shock_factor.

values:
  weight:
    <<: &force {unit: N, source: statics, basis: derived}
    title: weight with its load
    symbol: G
    cases:
      - {when: given(assembly.weight.force), is: assembly.weight.force}
      - {is: 9.80665 * assembly.weight.mass, empirical: true}
  least_weight:
    <<: *force
    title: least weight
    symbol: G_0
    cases:
      - {when: given(assembly.empty_weight.force), is: assembly.empty_weight.force}
      - {when: given(assembly.empty_weight), is: 9.80665 * assembly.empty_weight.mass, empirical: true}
      - {is: weight}

  stroke_time:
    <<: &motion {empirical: true, source: statics, basis: derived}
    title: longest time for one stroke
    symbol: t
    unit: s
    is: motion.duration if given(motion.duration) else 30 / motion.frequency
  timed:
    <<: *motion
    title: the case times its stroke
    is: given(motion.stroke) and (given(motion.frequency) or given(motion.duration))
  top_over_mean:
    <<: *motion
    title: top speed over the mean speed
    symbol: k_v
    is: 1000 * motion.velocity * stroke_time / motion.stroke
  # No motion covers the stroke in that time more gently than by accelerating for one half and braking for the other.
  # A lower top speed leaves less time for both, and a higher one must be reached within half the stroke. A speed that is
  # about the mean one says nothing of the top.
  implied_acceleration:
    <<: *motion
    title: least acceleration that the stroke needs
    symbol: a_min
    unit: m/s²
    cases:
      - {when: not given(motion.velocity) or top_over_mean <= 1.05, is: 4 * motion.stroke / 1000 / stroke_time**2}
      - {when: top_over_mean < 2, is: motion.velocity**2 / (motion.velocity * stroke_time - motion.stroke / 1000)}
      - {is: 1000 * motion.velocity**2 / motion.stroke}
  accelerates: {<<: *motion, title: it accelerates, is: timed or given(assembly.acceleration)}
  acceleration:
    <<: *motion
    title: acceleration or braking
    symbol: a_t
    unit: m/s²
    key: acceleration_m_s2
    when: accelerates
    cases:
      - {when: not timed, is: assembly.acceleration}
      - {when: given(assembly.acceleration), is: "max(assembly.acceleration, implied_acceleration)"}
      - {is: implied_acceleration}
  inertia_share:
    <<: *motion
    title: inertia over weight
    symbol: k_a
    is: acceleration / 9.80665 if accelerates else 0

checks:
  empty_is_lighter:
    topic: load
    title: It is lighter when empty
    fails: Heavier when empty
    when: given(assembly.empty_weight)
    require: least_weight <= weight
    margin: false
    reason: assembly.empty_weight is above assembly.weight, which includes the load
    remedy: Swap the two.
    source: the case
    basis: given
  one_maker:
    topic: geometry
    title: All rollers are of one maker and one system of units
    fails: Rollers of two makers or systems of units
    when: not given(assembly.roller.part) and not given(assembly.guide.part)
    require: roller.maker == guide.maker and (guide.inch_size if roller.inch_size else not guide.inch_size)
    remedy: Name the rollers, to have two that differ checked.
    source: Palier's own judgement
    basis: assumed

cautions:
  too_gentle:
    when: timed and given(assembly.acceleration) and assembly.acceleration < 0.99 * implied_acceleration
    says: The stroke needs at least {implied_acceleration}, which is used in place of the acceleration given.
    source: statics

assumptions:
  gentlest_motion:
    when: timed and not given(assembly.acceleration)
    says: it accelerates at {implied_acceleration}, the least that its stroke needs, and never brakes harder
    source: statics
  always_loaded:
    when: not given(assembly.empty_weight)
    says: it never runs lighter than the weight given
    source: statics
  empty_in_place:
    when: given(assembly.empty_weight)
    says: its centre of gravity is in the same place when it is empty
    source: statics
