# SKF prints no check of the track. It is judged by its Hertz pressure, in the files that all track rollers share.
format: 1

method:
  title: SKF track rollers
  applies_to: maker == "skf" and family == "track_roller"

values:
  dynamic_limit:
    title: permissible load while rolling
    symbol: F_r,per
    unit: N
    is: min(permissible_dynamic_load, static_rating)
    source: &loads SKF Rolling bearings (2018), pp. 935, 949 and 973
  static_limit:
    title: permissible load at rest
    symbol: F_0r,per
    unit: N
    key: permissible_static_load_n
    is: min(permissible_static_load, static_rating)
    source: *loads
  permissible_load: {is: dynamic_limit if may_roll else static_limit, source: *loads}
  # The rows for continuous motion in which some permanent deformation is accepted.
  safety_advised:
    title: static safety advised
    symbol: S_0,min
    source: SKF Rolling bearings (2018), pp. 106 and 107
    cases:
      - {when: on_balls, is: 1.5 if shocks else 1}
      - {is: 3 if shocks else 1.5}
  minimum_load:
    title: least load that drives the roller
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll
    is: 0.0167 * static_rating
    source: *loads
  least_load_printed: {title: the maker prints a least load, is: true, source: *loads}
  takes_some_thrust:
    title: it takes some thrust
    is: on_balls or rolling_elements == "roller_full"
    source: SKF Rolling bearings (2018), pp. 935, 946 and 966

  load_factor: {title: load factor, symbol: f_W, is: 1, source: *loads} # SKF has none: P = Fr
  rating_life:
    title: rating life in millions of turns
    symbol: L_10
    is: (dynamic_rating / equivalent_load) ** life_exponent
    source: SKF Rolling bearings (2018), p. 89

  range_printed: {is: true, source: &heat "SKF Rolling bearings (2018), pp. 936, 950 and 974"}
  hottest:
    source: *heat
    cases:
      - {when: seal == "PPA", is: 100}
      - {when: seal == "2RS", is: 120}
      - {when: on_balls, is: 150}
      - {is: 140}
  coldest:
    source: *heat
    cases:
      - {when: seal == "PPA", is: -30}
      - {when: seal == "2RS", is: -40}
      - {when: temperature.min >= -20, is: -20, basis: assumed}
      - open: its grease sets its lowest temperature, and Palier doesn't hold that range; ask SKF

  needs_grease:
    title: it needs fresh grease
    is: >-
      not on_balls or temperature.max > 70
      or rolling_elements == "ball_double" and (environment.dirt != "clean" or environment.medium not in ["dry", "oil"])
    source: SKF Rolling bearings (2018), pp. 933, 947 and 971
  calendar_period:
    title: greasing period in light service
    symbol: t_0
    unit: h
    is: 4380 if caged else 730
    source: usual practice
    basis: assumed
  greasing_overdue: {title: the maker's longest greasing period is passed, is: false, source: the maker prints no period}

checks:
  dynamic_load:
    topic: load
    title: It carries the load while rolling
    fails: Rolling load too high
    when: may_roll
    require: moving_radial <= dynamic_limit
    reason: the load is above what SKF allows its outer ring or its raceways
    open_if: not on_balls and moving_radial <= permissible_dynamic_load
    doubt: &above_rating SKF allows a load above the static rating only where it need not run smoothly
    remedy: Take a larger roller, or share the load among more. A load that it bears only at rest goes in load.peak.
    source: *loads
  static_load:
    topic: load
    title: It carries the largest load
    fails: Largest load too high
    require: peak_radial <= static_limit
    reason: the load is above what SKF allows its outer ring or its raceways
    open_if: not on_balls and peak_radial <= permissible_static_load
    doubt: *above_rating
    remedy: &larger "Take a larger roller, or share the load among more."
    source: *loads
  static_reserve:
    topic: load
    title: The static safety is as SKF advises
    fails: Static safety below SKF's advice
    when: may_roll or shocks
    require: static_rating / (peak_radial if shocks else moving_radial) >= safety_advised
    otherwise: open
    reason: SKF's guide for all rolling bearings asks for a static safety of {safety_advised} here
    remedy: *larger
    source: SKF Rolling bearings (2018), pp. 106 and 107
  speed_limit:
    topic: speed
    title: It turns below its limiting speed
    fails: Speed above its limit
    when: rolls
    require: roller_speed <= speed_limit
    remedy: "Slow it down, or take a roller with a cage or with balls."
    source: SKF Rolling bearings (2018), pp. 936, 950 and 974
  speed_under_load:
    topic: speed
    title: The speed suits the load
    fails: Speed high for this load
    when: rolls and step_peak_radial > dynamic_rating / 10
    require: step_speed <= speed_limit / 2
    otherwise: open
    reason: fast and heavily loaded, it may overheat below its limiting speed
    remedy: "Ask the maker, or take a larger roller."
    source: usual practice
    basis: assumed
  grease_temperature:
    topic: temperature
    title: Its grease, seals and cage suit the temperature
    fails: Temperature out of range for its grease, seals or cage
    require: temperature.min >= -20 and temperature.max <= 100
    otherwise: open
    reason: lip seals stand over 100 °C only briefly, and Palier doesn't hold the ranges of SKF's greases and plastic cages
    remedy: Ask the supplier for its range.
    source: *heat
    basis: assumed

assumptions:
  track_by_mechanics:
    says: SKF gives no check of the track, so its Hertz pressure is held to tested values for the track's material
    source: Hertz contact
  improved_crown:
    when: tread == "improved"
    says: SKF gives no radius for its improved crown, which is taken as 500 mm
    source: SKF Rolling bearings (2018), pp. 948 and 972

instructions:
  clamp:
    line: shoulders
    when: design == "yoke" and inner_ring and not on_balls
    says: Clamp the inner ring and its side rings axially.
    source: SKF Rolling bearings (2018), p. 951
  stud_bore:
    when: design == "stud"
    says: Fit the stud in an H7 bore, with a chamfer of 0.5 × 45° at most.
    source: SKF Rolling bearings (2018), p. 974
  tighten:
    line: tightening
    when: known(tightening_torque)
    says: Tighten the nut to {tightening_torque}. With less, or under shocks, the stud needs an interference fit.
    source: SKF Rolling bearings (2018), pp. 970 and 974
