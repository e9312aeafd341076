# THK gives its factors as ranges. A follower passes at the strict end, fails at the lenient end, and is open between.
format: 1

method:
  title: THK cam followers and roller followers
  applies_to: maker == "thk" and family == "track_roller"

tables:
  safety_range:
    by: [design, load.shock]
    columns:
      safety_least: {title: lowest static safety that THK accepts, symbol: "f_S,min"}
      safety_advised: {title: static safety advised, symbol: f_S}
    rows:
      stud: {none: [1, 2], moderate | heavy: [2, 3]}
      yoke: {none: [1, 3], moderate | heavy: [3, 5]}
    source: &loads THK General Catalog, pp. A-885 and A-902
  load_factor_range:
    by: load.shock
    columns:
      load_factor_least: {title: lowest load factor, symbol: "f_W,min"}
      load_factor_most: {title: highest load factor, symbol: "f_W,max"}
    rows: {none: [1, 1.2], moderate: [1.2, 1.5], heavy: [1.5, 3]}
    source: &life THK General Catalog, pp. A-886 and A-903
  track_tensile_strength:
    title: tensile strength of the track
    symbol: R_m
    unit: N/mm²
    at: listed_hardness
    x_unit: HRC
    x: [20, 25, 30, 35, 40, 45, 50, 55, 58]
    y: [775, 863, 981, 1118, 1245, 1442, 1648, 1922, 2108]
    below: open
    above: hold
    source: &track THK General Catalog, pp. A-887 and A-904

values:
  permissible_load:
    source: *loads
    cases:
      - {when: design == "stud", is: "min(static_rating, stud_load) / safety_advised"}
      - {is: static_rating / safety_advised}
  stud_safety:
    title: safety of the stud
    symbol: f_M
    key: stud_safety
    when: design == "stud"
    is: stud_load / peak_radial
    source: THK General Catalog, p. A-885
  minimum_load:
    title: least load that drives the roller
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll
    is: static_rating / 60 # THK prints none; INA and SKF both ask this of the same rollers
    source: usual practice
    basis: assumed
  least_load_printed: {title: the maker prints a least load, is: false, source: *loads}
  takes_some_thrust:
    title: it takes some thrust
    is: known(permissible_axial_load) and peak_axial <= permissible_axial_load
    source: THK General Catalog, pp. A-881, A-893 and A-905

  has_shock_factor: {is: true, source: *life}
  # The loads already hold the case's own factor, which counts toward the strict end of THK's range.
  load_factor:
    title: load factor
    symbol: f_W
    source: *life
    cases:
      - {when: given(factors.roller_load), is: "max(factors.roller_load, load_factor_least)"}
      - {when: given(load.factor), is: "max(load_factor_most / load.factor, load_factor_least)"}
      - {is: load_factor_most}
  life_spread:
    is: 1 if given(factors.roller_load) else (load_factor / load_factor_least) ** life_exponent
    source: *life
  makers_life: {is: running_life * (load_factor / factors.roller_load) ** life_exponent, source: *life}
  life_trusted: {title: multiple of a like roller's life that passes, is: 3, source: Palier's own judgement, basis: assumed}
  heat_factor:
    title: temperature factor
    symbol: f_T
    given: factors.roller_heat
    source: *life
    cases:
      - {when: temperature.max <= 80 or at_best, is: 1, basis: derived}
      - open: Palier doesn't hold the maker's diagram of the temperature factor; read it, and give factors.roller_heat
  rating_life:
    title: rating life in millions of turns
    symbol: L_10
    is: (heat_factor * dynamic_rating / equivalent_load) ** life_exponent
    source: *loads

  # Hertz's laws. The cube gives THK's one printed reading, 2.32 at 50 HRC.
  hardness_factor:
    title: track capacity factor
    symbol: f_H
    given: factors.roller_track
    is: (track_tensile_strength / 1245) ** (2 if tread == "cylindrical" else 3)
    empirical: true
    source: *track
    basis: derived
  speed_allowed:
    title: limiting speed with its seals
    symbol: n_per
    unit: rpm
    source: &tables THK General Catalog, pp. B-808 to B-825
    cases:
      - {when: seal != "UU", is: speed_limit}
      - {when: design == "stud", is: 0.7 * speed_limit}
      - {is: 0.4 * speed_limit}

  range_printed: {is: true, source: *tables}
  hottest:
    source: *tables
    cases:
      - {when: seal == "UU", is: 80}
      - {is: 250, source: *life, basis: derived} # where the diagram of the temperature factor ends
  coldest:
    source: usual practice
    cases:
      - {when: temperature.min >= -20, is: -20, basis: assumed}
      - open: THK prints no lowest temperature, and wants to be asked about the cold

  needs_grease: {title: it needs fresh grease, is: true, source: &grease "THK General Catalog, pp. A-891 and A-906"}
  calendar_period:
    title: greasing period in light service
    symbol: t_0
    unit: h
    is: 4380 if caged else 730
    source: *grease
  greasing_overdue:
    title: the maker's longest greasing period is passed
    is: greasing_period > (17532 if caged else 4383)
    source: *grease

checks:
  static_reserve: &reserve
    topic: load
    title: The static safety is as THK asks
    fails: Static safety below THK's minimum
    require: static_safety >= safety_advised
    reason: THK asks for a safety of at least {safety_least}
    open_if: static_safety >= safety_least
    doubt: THK puts the least safety between {safety_least} and {safety_advised}, and doesn't say where for this duty
    remedy: "Take a larger roller, or share the load among more."
    source: *loads
  stud_strength:
    <<: *reserve
    title: The stud carries the load
    fails: Load too high for the stud
    when: design == "stud"
    require: stud_safety >= safety_advised
    open_if: stud_safety >= safety_least
  speed_limit:
    topic: speed
    title: It turns below its limiting speed
    fails: Speed above its limit
    when: rolls
    require: roller_speed <= speed_allowed
    remedy: "Slow it down, or take a roller with a cage or with balls."
    source: *tables
  speed_under_load:
    topic: speed
    title: The speed suits the load
    fails: Speed high for this load
    when: rolls and step_peak_radial > dynamic_rating / 10
    require: step_speed <= speed_allowed / 4 # THK's limits are two to four times those of other makers' like rollers
    otherwise: open
    reason: fast and heavily loaded, it may overheat below its limiting speed
    remedy: "Ask the maker, or take a larger roller."
    source: usual practice
    basis: assumed
  normal_service:
    topic: temperature
    title: The temperature is that of normal service
    fails: Temperature beyond normal service
    when: seal != "UU"
    require: temperature.max <= 80
    otherwise: open
    reason: THK wants to be asked above 80 °C
    remedy: Ask the supplier for its range.
    source: *tables
  hard_track:
    topic: track
    title: The track is as hard as THK recommends
    fails: Track softer than THK recommends
    require: track_hardness >= 20
    otherwise: open
    margin: false
    reason: THK recommends a track of at least 20 HRC, and gives no capacity for {track_grade}
    remedy: "Take a quenched and tempered or a hardened track, or ask THK."
    source: *track

cautions:
  impact:
    when: load.shock == "heavy"
    says: THK wants to be asked about heavy shocks, even where its factors are met.
    source: THK General Catalog, pp. A-893 and A-907

warnings:
  stainless_ratings:
    when: finish == "stainless" and design == "stud"
    says: THK prints one set of ratings for carbon and stainless steel. Other makers rate stainless steel a fifth lower.
    source: *tables

instructions:
  stud_bore:
    when: design == "stud"
    says: Fit the stud in an H7 bore, with a chamfer of 0.5 × 45° at most.
    source: THK General Catalog, p. A-888
  tighten:
    line: tightening
    when: known(tightening_torque)
    says: Hold the stud with a nut, tightened to {tightening_torque} at most, and lock the nut against vibration.
    source: THK General Catalog, pp. A-888 and A-889
