# A shaft on two bushes or spherical bearings. The case's load acts on the shaft, and may stand outside the bearings.
format: 1

assembly:
  types:
    pivot: The pivot
  chooses:
    assembly.thrust: {when: load.axial > 0}
    counterface.material: {}
    counterface.rz: {}
  members:
    near:
      title: near bearing
      takes: {part: assembly.near.part}
      sets:
        require.family:
          - {when: thrust_on == "sphere", is: '["spherical"]'}
          - &radial_bearings {when: not given(require.family), is: '["bush", "spherical"]'}
        require.design: {when: thrust_on == "flange", is: '["flanged"]'}
        load.radial: near_load
        load.radial_min: {when: given(load.radial_min), is: near_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: near_share * load.peak + from_moment}
        load.axial: {when: 'thrust_on not in ["flange", "sphere"]', is: 0}
    far:
      title: far bearing
      takes: {part: assembly.far.part}
      sets:
        require.family: *radial_bearings
        load.radial: far_load
        load.radial_min: {when: given(load.radial_min), is: far_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: far_share * load.peak + from_moment}
        load.axial: 0
    thrust_bearing:
      title: thrust bearing
      when: thrust_on in ["washer", "axial_bearing"]
      drops: [require.bore, require.outer, require.width, require.series, require.design, load.peak, load.radial_min]
      takes: {part: assembly.thrust_bearing.part}
      sets:
        require.family: [{when: thrust_on == "washer", is: '["thrust_washer"]'}, {is: '["spherical"]'}]
        require.design: '["axial"]'
        load.radial: 0
        load.direction: load.direction

fields:
  assembly.span:
    unit: mm
    symbol: l
    nonzero: true
    title: distance between the bearings
    question: How far apart are the middles of the two bearings?
    why: It turns an overhang or a moment into bearing loads.
    example: 120 mm
  assembly.overhang:
    unit: mm
    symbol: e
    least: null
    title: overhang of the load
    question: How far beyond the near bearing does the load act (negative between the bearings)?
    why: An overhung load is multiplied at the near bearing.
    example: 60 mm
  assembly.moment:
    unit: Nm
    symbol: M
    default: 0
    title: tilting moment
    example: 300 Nm
  assembly.thrust:
    role: choice
    type: word
    title: axial load carried by
    values:
      flange: the flange of the near bush
      washer: a thrust washer
      sphere: the near spherical bearing
      axial_bearing: an axial spherical bearing
    example: washer
  assembly.near.part: {role: note, type: text, title: near bearing}
  assembly.far.part: {role: note, type: text, title: far bearing}
  assembly.thrust_bearing.part: {role: note, type: text, title: thrust washer or axial bearing}

conflicts:
  pivot_with_steps:
    when: assembly.type == "pivot" and given(load.steps)
    field: load.steps
    says: a pivot takes no duty cycle. Give its largest load as load.radial, and its least as load.radial_min.
  thrust_without_axial_load:
    when: (given(assembly.thrust) or given(assembly.thrust_bearing)) and not load.axial > 0
    field: assembly
    says: the pivot has a thrust bearing but no axial load. Give load.axial, or remove it.

values:
  thrust_on:
    title: what carries the axial load
    values:
      nothing: there is none
      flange: a flange
      washer: a washer
      sphere: a sphere
      axial_bearing: an axial bearing
    is: assembly.thrust if load.axial > 0 else "nothing"
    source: the case
    basis: derived
  force:
    <<: &statics {source: statics, basis: derived}
    title: radial force on the shaft
    symbol: F
    unit: N
    cases:
      - {when: given(assembly.moment) and not given(load.radial) and not given(load.peak), is: 0}
      - {is: load.radial}
  near_share:
    <<: *statics
    title: share of the force at the near bearing
    symbol: k_1
    cases: [{when: force == 0 and not given(load.peak), is: 0}, {is: abs(1 + assembly.overhang / assembly.span)}]
  far_share:
    <<: *statics
    title: share of the force at the far bearing
    symbol: k_2
    cases: [{when: force == 0 and not given(load.peak), is: 0}, {is: abs(assembly.overhang / assembly.span)}]
  from_moment:
    <<: *statics
    title: load on each bearing from the moment
    symbol: F_M
    unit: N
    is: 1000 * assembly.moment / assembly.span
    empirical: true
  near_load:
    <<: *statics
    title: radial load on the near bearing
    symbol: F_1
    unit: N
    key: near_load_n
    is: near_share * force + from_moment
  far_load:
    <<: *statics
    title: radial load on the far bearing
    symbol: F_2
    unit: N
    key: far_load_n
    is: far_share * force + from_moment

checks:
  one_shaft: &fit
    topic: geometry
    title: Both bearings fit one shaft
    fails: The bearings don't fit one shaft
    require: near.bore == far.bore
    remedy: Take two bearings of one bore.
    source: the case
    basis: given
  one_kind:
    <<: *fit
    title: Both bearings are of one kind
    fails: The bearings are of different kinds
    require: near.family == far.family and near.liner == far.liner and near.design != "axial" and far.design != "axial"
    remedy: Take two radial bearings with the same sliding pair.
  room:
    <<: *fit
    title: The bearings have room
    fails: No room for the bearings
    require: (near.width + far.width) / 2 <= assembly.span
    margin: false
    remedy: Move the bearings apart.
  thrust_on_shaft:
    <<: *fit
    title: The thrust bearing goes on that shaft
    fails: The thrust bearing doesn't fit the shaft
    # A washer is located by its housing and only has to clear the shaft. It must still lie against the bush's housing.
    require: >-
      near.bore <= thrust_bearing.bore <= near.outer + 2 if thrust_bearing.family == "thrust_washer"
      else thrust_bearing.bore == near.bore
    remedy: Take a shaft diameter for which a washer or an axial bearing is made.
    basis: assumed
  one_upkeep:
    <<: *fit
    title: Both run dry or both are greased
    fails: One runs dry and the other is greased
    require: thrust_bearing.maintenance_free if near.maintenance_free else not thrust_bearing.maintenance_free
    reason: grease from one would reach the other's dry liner
    remedy: Take the same sliding layer for both.
    basis: assumed

assumptions:
  moment_alone:
    when: given(assembly.moment) and not given(load.radial)
    says: no radial force besides the moment
    source: statics
  one_way_thrust:
    when: load.axial > 0
    says: the axial load acts in one direction
    source: statics

warnings:
  shaft_not_checked:
    says: The shaft is not checked for strength or bending. Give the slope that bending causes at the bearings as motion.tilt.
    source: statics
