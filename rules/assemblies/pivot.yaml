# A shaft on two bushes or spherical bearings. The case's load acts on the shaft, and may stand outside the bearings.
format: 1

assembly:
  types:
    pivot: The pivot
  chooses:
    assembly.thrust:
      when: load.axial > 0
      only_if:
        flange: not given(require.family) or "bush" in require.family
        sphere: not given(require.family) or "spherical" in require.family
    counterface.material: {}
    counterface.rz: {when: not given(counterface.ra)}
  members:
    near:
      title: near bearing
      takes: {part: assembly.near.part}
      sets:
        require.family:
          - {when: thrust_on == "sphere", is: '["spherical"]'}
          - &radial_bearings {when: not given(require.family), is: '["bush", "spherical"]'}
        require.design: {when: thrust_on == "flange", is: '["flanged"]'}
        load.radial: max(near_load, idle_load)
        load.radial_min: {when: given(load.radial_min), is: near_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: near_share * load.peak + from_moment}
        load.axial: {when: 'thrust_on not in ["flange", "sphere"]', is: 0}
        pin.moment: shaft_moment
        pin.peak_moment: &peak {when: given(load.peak), is: shaft_peak_moment}
    far:
      title: far bearing
      takes: {part: assembly.far.part}
      sets:
        require.family: *radial_bearings
        load.radial: max(far_load, idle_load)
        load.radial_min: {when: given(load.radial_min), is: far_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: far_share * load.peak + from_moment}
        load.axial: 0
        pin.moment: shaft_moment
        pin.peak_moment: *peak
    thrust_bearing:
      title: thrust bearing
      when: thrust_on in ["washer", "axial_bearing"]
      drops: [require.bore, require.outer, require.width, require.series, require.design, load.peak, load.radial_min, pin]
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
  pivot_with_fork:
    when: >-
      assembly.type == "pivot"
      and (given(pin.mounting) or given(pin.cheek) or given(pin.gap) or given(pin.fork_material) or given(pin.moment))
    field: pin
    says: a pivot's statics give the bending of its shaft. Under pin, keep only material.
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
  idle_load:
    title: load on an idle bearing
    symbol: F_0
    unit: N
    is: (load.axial if near_load + far_load == 0 else max(near_load, far_load)) / 100
    source: Palier's own judgement
    basis: assumed
  shaft_lever:
    <<: *statics
    title: lever of the force on the shaft
    symbol: l_M
    unit: mm
    cases:
      - {when: force == 0 and not given(load.peak), is: 0}
      - {when: assembly.overhang >= 0, is: assembly.overhang}
      - {when: assembly.overhang < -assembly.span, is: -assembly.overhang - assembly.span}
      - {is: -assembly.overhang * (1 + assembly.overhang / assembly.span)}
  shaft_moment:
    <<: *statics
    title: bending moment in the shaft
    symbol: M_p
    unit: Nm
    key: shaft_moment_nm
    is: force * shaft_lever / 1000 + assembly.moment
    empirical: true
  shaft_peak_moment:
    <<: *statics
    title: bending moment in the shaft at the peak load
    symbol: M_p,peak
    unit: Nm
    is: load.peak * shaft_lever / 1000 + assembly.moment
    empirical: true
  shaft_bending:
    <<: *statics
    title: bending stress in the shaft
    symbol: σ_p
    unit: N/mm²
    key: pin_bending_mpa
    is: (load.factor if given(load.factor) else 1) * 32000 * shaft_moment / (pi * near.bore**3)
    empirical: true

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
  one_maker:
    <<: *fit
    title: Both bearings are of one maker
    fails: The bearings are of two makers
    when: not given(assembly.near.part) and not given(assembly.far.part)
    require: near.maker == far.maker
    remedy: Name the bearings, to have two that differ checked.
    source: Palier's own judgement
    basis: assumed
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
    reason: no washer or axial bearing that carries the load is made for that bore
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
  idle_bearing:
    when: min(near_load, far_load) < idle_load
    says: an idle bearing carries a hundredth of the largest load
    source: Palier's own judgement
  one_way_thrust:
    when: load.axial > 0
    says: the axial load acts in one direction
    source: statics

warnings:
  shaft_slope:
    says: The shaft is checked as a plain bar, without torque or notches. Give its slope at the bearings as motion.tilt.
    source: statics

policy:
  preferences:
    # One housing bore and one spare, and the two can't be mixed up.
    alike:
      worth: 2
      require: near.series == far.series and near.outer == far.outer and near.width == far.width and same(near.seal, far.seal)
      comparative: true
      lacks: its two bearings differ
