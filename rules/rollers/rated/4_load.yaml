# INA's load limits, for every roller that has load ratings. FLI prints no method, so its rollers take INA's.
format: 1

values:
  working_load:
    title: largest load while rolling
    symbol: F_r,dyn
    unit: N
    is: moving_radial
    source: the case
    basis: derived
  static_load:
    title: largest static load
    symbol: F_0r
    unit: N
    is: peak_radial
    source: INA track rollers, p. 946
  dynamic_limit:
    title: permissible load while rolling
    symbol: F_r,per
    unit: N
    source: INA track rollers, p. 944
    cases:
      - {when: tyre == "polyamide", is: permissible_dynamic_load, source: "INA track rollers, p. 989"}
      - {when: known(permissible_dynamic_load), is: "min(permissible_dynamic_load, static_rating)"}
      - {is: "min(dynamic_rating, static_rating)"}
  static_limit:
    title: permissible load at rest
    symbol: F_0r,per
    unit: N
    key: permissible_static_load_n
    source: INA track rollers, p. 944
    cases:
      - {when: tyre == "polyamide", is: permissible_static_load, source: "INA track rollers, p. 989"}
      - {when: known(permissible_static_load), is: "min(permissible_static_load, static_rating)"}
      - {is: static_rating}
  permissible_load:
    is: dynamic_limit if may_roll else static_limit
    source: INA track rollers, p. 944
  static_safety:
    source: INA track rollers, p. 946
    cases:
      - {when: tyre == "polyamide", is: static_limit / static_load, basis: assumed}
      - {is: static_rating / static_load}

  # Where FLI prints no permissible load, the outer ring may break well below the ratings.
  ring_unrated:
    title: no strength is printed for the outer ring
    is: not ratings_are_limits and not known(permissible_dynamic_load)
    source: the catalogue
    basis: derived
  ring_dynamic_limit:
    title: rolling load that a like outer ring carries
    symbol: F_r,like
    unit: N
    source: INA track rollers, pp. 944 and 976 to 983
    basis: assumed
    cases:
      - {when: known(twin), is: twin_permissible_dynamic_load}
      - {is: 0.37 * static_rating} # the lowest ratio in INA's tables, that of NUTR50
  ring_static_limit:
    title: static load that a like outer ring carries
    symbol: F_0r,like
    unit: N
    source: INA track rollers, pp. 944 and 976 to 983
    basis: assumed
    cases:
      - {when: known(twin), is: twin_permissible_static_load}
      - {is: 0.73 * static_rating} # likewise

  minimum_load:
    title: least load that drives the roller
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll
    source: INA track rollers, p. 946
    cases:
      - {when: tyre == "polyamide", is: inner_bearing_static_rating / 60, basis: assumed}
      - {is: static_rating / 60}

checks:
  dynamic_load:
    topic: load
    title: It carries the load while rolling
    fails: Rolling load too high
    when: may_roll # a roller rolls under its working load, unless the case says that it stands still
    require: working_load <= dynamic_limit
    remedy: Take a larger roller, or share the load among more. A load that it bears only at rest goes in load.peak, without load.shock.
    source: INA track rollers, p. 944
  static_load:
    topic: load
    title: It carries the largest load
    fails: Largest load too high
    require: static_load <= static_limit
    remedy: &larger Take a larger roller, or share the load among more.
    source: INA track rollers, p. 944
  static_reserve:
    topic: load
    title: The static safety is at least 2
    fails: Static safety below 2
    when: tyre == "steel"
    require: static_safety >= 2
    reason: below 1 the raceways are dented for good
    open_if: static_safety >= 1
    doubt: the maker is to be consulted below a static safety of 2
    remedy: *larger
    source: INA track rollers, p. 946
  ring_strength: &ring
    topic: load
    title: A like outer ring carries the rolling load
    fails: Rolling load high for a like outer ring
    when: ring_unrated and rolls
    require: working_load <= ring_dynamic_limit
    otherwise: open
    reason: FLI prints no permissible load for it, and the outer ring of a like roller isn't allowed this much
    remedy: Ask FLI for the permissible load, or take a larger roller.
    source: INA track rollers, p. 944
    basis: assumed
  ring_static_strength:
    <<: *ring
    title: A like outer ring carries the largest load
    fails: Largest load high for a like outer ring
    when: ring_unrated
    require: static_load <= ring_static_limit

  minimum_load: &minimum
    topic: load
    title: The load is enough to drive the roller
    fails: Load too light to drive the roller
    when: rolls and step_turns > 0
    require: lightest_step > minimum_load
    margin: false
    reason: it is too lightly loaded, and would skid on the track instead of rolling
    open_if: step.radial > minimum_load
    doubt: it is pressed on its track hard enough only if the service factor always acts
    remedy: Take a smaller roller, or preload this one above {minimum_load}.
    source: INA track rollers, p. 946
  least_load:
    <<: *minimum
    title: The load never falls too low to drive it
    fails: Least load too light to drive it
    when: rolls and (given(load.radial_min) or load.direction == "pulsating" and not given(load.steps))
    require: lightest_load > minimum_load
    open_if: load.radial_min > minimum_load

  axial_load:
    topic: load
    title: It is loaded radially only
    fails: Can't take axial load
    require: peak_axial == 0
    reason: needles and cylindrical rollers take at most the thrust of a slight misalignment, and no axial load from outside
    open_if: on_balls
    doubt: its balls take axial load both ways, but the maker prints no limit and no equivalent load; ask for both
    remedy: Carry the axial load on a second roller at right angles, or take a roller that is rated for it (RV, RPC, GL, GV).
    source: INA track rollers, pp. 932, 938 and 988

warnings:
  heavily_loaded:
    when: tyre == "steel" and static_safety < 8
    says: With a static safety of {static_safety}, below 8, it counts as heavily loaded.
    source: INA track rollers, p. 946

assumptions:
  ina_method:
    when: maker == "fli"
    says: FLI prints no method for its rollers, so INA's is applied
    source: INA track rollers, pp. 944 to 948
