# The loads on the main sliding face and on a flange, and what they carry at rest.
format: 1
values:
  contact_area:
    title: area in contact
    symbol: A
    unit: mm²
    is: bearing_length * min(contact.width, width)
    source: the case
    basis: derived
  main.load:
    title: load on the sliding face
    symbol: F
    unit: N
    is: step_axial if takes_thrust else step_radial
    source: SKF composite plain bearings, p. 12
  main.top_load:
    title: largest load in motion
    symbol: F_max
    unit: N
    is: step_axial if takes_thrust else step_peak_radial
    source: SKF composite plain bearings, p. 10
    basis: derived
  main.rating:
    title: load that it carries in motion
    symbol: C
    unit: N
    source: SKF composite plain bearings, p. 10
    cases:
      - {when: family == "strip", is: pressure_allowed * contact_area, basis: derived, empirical: true}
      - {is: dynamic_rating}
  flange.load: &on_flange {title: load on the flange, symbol: F_a, unit: N, is: step_axial, source: "SKF composite plain bearings, p. 12"}
  flange.top_load: *on_flange
  flange.rating: {title: axial dynamic load rating, symbol: C_a, unit: N, is: axial_dynamic_rating, source: "SKF composite plain bearings, p. 12"}
  equivalent_load: {is: largest(main.load), source: "SKF composite plain bearings, p. 12"}
  static_load:
    title: static load
    symbol: P_0
    unit: N
    is: peak_axial if takes_thrust else peak_radial
    source: SKF composite plain bearings, p. 10
  static_capacity:
    title: load that it carries at rest
    symbol: C_0
    unit: N
    source: SKF composite plain bearings, p. 10
    cases:
      - {when: family == "strip", is: resting_pressure_allowed * contact_area, basis: derived, empirical: true}
      - {is: static_rating}
  static_safety:
    source: SKF composite plain bearings, p. 10
    cases:
      - {when: flange_loaded, is: "min(static_capacity / static_load, axial_static_rating / peak_axial)"}
      - {is: static_capacity / static_load}
  load_ratio:
    title: load ratio
    symbol: C/F
    source: SKF composite plain bearings, p. 11
    cases:
      - {when: flange_loaded, is: "min(main.rating / largest(main.top_load), flange.rating / peak_axial)"}
      - {is: main.rating / largest(main.top_load)}

checks:
  axial_load:
    topic: load
    title: It takes the axial load
    fails: Axial load too high
    when: not takes_thrust and not flanged
    require: peak_axial == 0
    reason: it has no face to take an axial load
    remedy: Take a flanged bush, or give the axial load to a thrust washer and check that apart.
    source: SKF composite plain bearings, p. 4
  radial_load:
    topic: load
    title: It takes the radial load
    fails: Can't take the radial load
    when: takes_thrust
    require: peak_radial == 0
    reason: a thrust washer takes no radial load
    remedy: Take a flanged bush, or give the radial load to a bush and check that apart.
    source: SKF composite plain bearings, p. 4
  static_load:
    topic: load
    title: It carries the peak load at rest
    fails: Peak load too high at rest
    require: static_load <= static_capacity
    remedy: Take a larger size.
    source: SKF composite plain bearings, p. 10
  flange_static_load:
    topic: load
    title: The flange carries its load at rest
    fails: Load at rest too high for the flange
    when: flange_loaded
    require: peak_axial <= axial_static_rating
    remedy: Take a larger size, or a bush and a thrust washer.
    source: SKF composite plain bearings, p. 10
  vibration:
    topic: load
    title: It carries a quickly changing load
    fails: Quickly changing load too high
    # SKF counts such a load as dynamic, and doesn't say how quick it is.
    when: not moving and (load.frequency >= 1 if given(load.frequency) else load.direction == "alternating")
    require: load_ratio >= 1
    open_if: not given(load.frequency)
    doubt: a load that changes once a second or faster is held to the dynamic rating; give load.frequency
    remedy: Take a larger size.
    source: SKF composite plain bearings, p. 10
    basis: assumed
  warm_liner:
    topic: temperature
    title: The liner carries the load when warm
    fails: Load high for the liner when warm
    # From these temperatures on, SKF's own life factor has fallen by a quarter or more.
    when: temperature.max > (50 if pom else 100)
    require: static_safety >= 2 and (not sliding or load_ratio >= 2)
    otherwise: open
    reason: SKF's ratings hold at room temperature, and it doesn't say how they fall with heat
    remedy: Ask SKF, or take a size that is loaded to half at most.
    source: SKF composite plain bearings, p. 10
    basis: assumed
  axial_shock:
    topic: load
    title: The size of the axial shocks is known
    fails: Axial shocks of unknown size
    when: takes_thrust or flange_loaded
    require: load.shock != "heavy"
    otherwise: open
    reason: SKF has no factor for shocks, and load.peak is a radial load
    remedy: Put the shocks into load.axial, and give load.direction pulsating in place of load.shock.
    source: SKF composite plain bearings, p. 10
    basis: assumed

cautions:
  thrust_one_way:
    when: (takes_thrust or flange_loaded) and load_pattern == "alternating"
    says: It takes axial load in one direction only. If that load reverses, fit a second one facing the other way, without play.
    source: SKF composite plain bearings, p. 4
  alternating_on_pom:
    when: pom and load_pattern == "alternating" and not takes_thrust
    says: SKF rates POM only as fair under an alternating load, and its life formula has no factor for one.
    source: SKF composite plain bearings, p. 7
  strong_seats:
    when: static_safety < 2
    says: So near to its static rating, it needs a shaft and a housing of high strength.
    source: SKF composite plain bearings, p. 10

warnings:
  usable_width:
    when: family == "strip"
    says: The usable width of a strip can be less than its nominal {width}.
    source: SKF composite plain bearings, p. 44
