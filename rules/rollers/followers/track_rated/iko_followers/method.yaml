# IKO prints limits for its followers, but no safety factor or load factor. The reserves here are Palier's own, and
# falling short of one leaves a follower open.
format: 1

method:
  title: IKO cam followers and roller followers
  applies_to: maker == "iko" and family == "track_roller"

tables:
  listed_hardness_factor:
    title: listed track capacity factor
    symbol: f_H,tab
    by: tread
    at: listed_hardness
    x_unit: HRC
    x: [20, 25, 30, 35, 38, 40, 42, 44, 46, 48, 50, 52, 54, 56, 58]
    y:
      crowned: [0.22, 0.31, 0.45, 0.65, 0.85, 1, 1.23, 1.52, 1.85, 2.27, 2.8, 3.46, 4.21, 5.13, 6.26]
      cylindrical: [0.37, 0.46, 0.58, 0.75, 0.89, 1, 1.15, 1.32, 1.51, 1.73, 1.99, 2.29, 2.61, 2.97, 3.39]
    below: open
    above: hold
    source: &track IKO linear motion catalogue, pp. F-11 and F-82
  speed_product:
    title: limit of diameter times speed, with grease
    symbol: d·n
    by: [design, rolling_elements]
    rows:
      stud: {needle_caged: 84000, needle_full: 42000, roller_full: 66000}
      yoke: {needle_caged: 84000, needle_full: 42000, roller_full: 72000}
    source: &speed IKO linear motion catalogue, pp. F-12 and F-83

values:
  # Where IKO prints no maximum load. Its metric studs of 3 mm and more are allowed a bending stress of 480 N/mm² or more
  # unless their needles give way first, and the outer rings of its needle followers 0.65 C0 or more.
  like_limit:
    title: static load that IKO allows a like stud or outer ring
    symbol: F_0r,like
    unit: N
    source: &loads IKO linear motion catalogue, pp. F-10 and F-81
    basis: assumed
    empirical: true
    cases:
      - {when: design == "stud", is: "min(480 * pi * bore**3 / 32 / (head_width / 2), 0.65 * static_rating)"}
      - {is: 0.65 * static_rating}
  static_limit:
    title: permissible load at rest
    symbol: F_0r,per
    unit: N
    key: permissible_static_load_n
    source: *loads
    cases:
      - {when: known(permissible_static_load), is: permissible_static_load}
      - {is: like_limit / 1.5, basis: assumed}
  safety_advised:
    title: static safety advised
    symbol: S_0,min
    is: 3 if shocks else 1.5
    source: usual practice
    basis: assumed
  dynamic_limit:
    title: permissible load while rolling
    symbol: F_r,per
    unit: N
    is: min(static_limit / 1.5, static_rating / safety_advised)
    source: usual practice
    basis: assumed
  permissible_load: {is: dynamic_limit if may_roll or shocks else static_limit, source: *loads}
  minimum_load:
    title: least load that drives the roller
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll
    # IKO's C / 100 (p. F-17) may concern its Capilube types alone. INA and SKF both ask C0 / 60 of the same rollers.
    is: max(dynamic_rating / 100, static_rating / 60)
    source: usual practice
    basis: assumed
  least_load_printed: {title: the maker prints a least load, is: false, source: *loads}
  takes_some_thrust:
    title: it takes some thrust
    is: rolling_elements == "roller_full" or series in ["CFS..W", "CFS..FW"]
    source: IKO linear motion catalogue, pp. F-5 and F-78

  load_factor:
    title: load factor
    symbol: f_W
    given: factors.roller_load
    source: IKO needle roller bearings, p. A22
    basis: assumed
    cases:
      - {when: not shocks, is: 1}
      - {when: load.shock == "moderate", is: 1.5}
      - {is: 3}
  life_spread:
    is: 1 if given(factors.roller_load) else load_factor ** life_exponent
    source: IKO needle roller bearings, p. A22
    basis: assumed
  life_trusted: {title: multiple of a like roller's life that passes, is: 1, source: Palier's own judgement, basis: assumed}
  makers_life:
    is: running_life * (load_factor / factors.roller_load) ** life_exponent if shocks else running_life
    source: IKO needle roller bearings, p. A22
  heat_factor:
    title: temperature factor
    symbol: f_T
    given: factors.roller_heat
    source: IKO needle roller bearings, p. A20
    cases:
      - {when: temperature.max <= 100 or at_best, is: 1, basis: assumed}
      - open: Palier doesn't hold the maker's diagram of the temperature factor; read it, and give factors.roller_heat
  rating_life:
    title: rating life in millions of turns
    symbol: L_10
    is: (heat_factor * dynamic_rating / equivalent_load) ** life_exponent
    source: IKO needle roller bearings, p. A17

  hardness_factor:
    title: track capacity factor
    symbol: f_H
    is: listed_hardness_factor
    given: factors.roller_track
    source: *track
  speed_allowed:
    title: limiting speed under a purely radial load
    symbol: n_per
    unit: rpm
    is: speed_product / bore
    empirical: true
    source: *speed

  small_and_delicate:
    title: a small follower with a lower temperature limit
    is: >-
      design == "stud" and (finish == "stainless" and bore <= 5 or series == "CF" and bore <= 4 or bore <= 2)
    source: &heat IKO linear motion catalogue, pp. F-16 and F-81
  range_printed: {is: true, source: *heat}
  hottest:
    source: *heat
    cases:
      - {when: design == "stud" and seal == "UU" and bore <= 5, is: 80}
      - {when: small_and_delicate, is: 110}
      - {is: 120}
  coldest: {is: -20, source: *heat}

  needs_grease: {title: it needs fresh grease, is: true, source: "IKO linear motion catalogue, pp. F-12 and F-83"}
  calendar_period:
    title: greasing period in light service
    symbol: t_0
    unit: h
    is: 4380 if caged else 730
    source: usual practice
    basis: assumed
  greasing_overdue: {title: the maker's longest greasing period is passed, is: false, source: the maker prints no period}

checks:
  static_load:
    topic: load
    title: It carries the largest load
    fails: Largest load too high
    require: peak_radial <= static_limit
    reason: the load is above what IKO allows its stud, its outer ring or its needles
    open_if: not known(permissible_static_load) and peak_radial <= static_rating
    doubt: IKO prints no strength for its stud or outer ring, and like ones leave too little reserve at this load
    remedy: &larger "Take a larger roller, or share the load among more."
    source: *loads
  dynamic_load:
    topic: load
    title: It has a reserve for rolling and for shocks
    fails: Too little reserve for rolling or shocks
    when: may_roll or shocks
    require: (peak_radial if shocks else moving_radial) <= dynamic_limit
    otherwise: open
    reason: IKO's limits are static ones with no safety factor, and this load comes too near them
    remedy: "Ask the maker, or take a larger roller."
    source: usual practice
    basis: assumed
  speed_limit:
    topic: speed
    title: It turns no faster than IKO recommends
    fails: Faster than IKO recommends
    when: rolls
    require: roller_speed <= speed_allowed / 10
    reason: it turns faster than its limit of {speed_allowed}
    open_if: roller_speed <= speed_allowed
    doubt: its limit of {speed_allowed} is for a purely radial load, and IKO recommends a tenth of it in real service
    remedy: "Slow it down, take a roller with a cage, or ask IKO."
    source: *speed
  lasting_heat:
    topic: temperature
    title: It stands the heat in continuous running
    fails: Too hot for continuous running
    when: small_and_delicate
    require: temperature.max <= 100
    otherwise: open
    reason: it may be hotter than 100 °C only for a short time
    remedy: "Ask the maker, or take a larger roller."
    source: *heat

assumptions:
  general_life:
    when: rolls
    says: IKO gives no life for its followers, so its general formula for roller bearings is applied
    source: IKO needle roller bearings, p. A17

instructions:
  stud_bore:
    when: design == "stud"
    says: "Fit the stud without play, square to the travel: the bore is H7, or H6 for CFS and F7 for inch sizes."
    source: IKO linear motion catalogue, pp. F-9 and F-16
  tighten:
    line: tightening
    when: known(tightening_torque)
    says: Hold the stud with a nut, tightened to {tightening_torque} at most, and lock the nut against vibration.
    source: IKO linear motion catalogue, p. F-16
  pin_eccentric:
    line: fitting
    when: eccentric and shocks
    says: Once the eccentric is set, pin the stud so that shocks can't turn it.
    source: IKO linear motion catalogue, p. F-16
