# A roller whose figures the case gives. It stands here to share the rollers' rules on motion, surroundings and track.
format: 1
method:
  title: Roller, by the figures of its datasheet
  applies_to: known(from_datasheet) and family in ["track_roller", "profile_roller", "v_roller"]
  sources:
    the catalogue: the datasheet
    the maker's temperature range: the datasheet where it gives a limit; else Palier's own judgement
    the maker's materials and coatings: the datasheet

values:
  maker:
    <<: &derived {source: the datasheet, basis: derived}
    title: maker
    cases:
      - {when: not given(require.maker), is: '"datasheet"'}
      - open: require.maker picks among the catalogue's parts; remove it to check this one
  rolling_diameter:
    <<: *derived
    title: rolling diameter
    symbol: D_w
    unit: mm
    cases:
      - {when: known(stated_rolling_diameter), is: stated_rolling_diameter}
      - {when: family == "track_roller", is: outer}
      # A groove runs on less than its outside diameter, so it turns faster and rolls less far.
      - {is: 0.75 * outer, source: &judged Palier's own judgement, basis: assumed}

  # The shared checks hold it to a range where one is given, and ask for the end that the duty needs.
  range_printed:
    <<: *derived
    is: known(stated_coldest) or known(stated_hottest) or not (temperature.min >= -20 and temperature.max <= 80)
  coldest: {<<: *derived, is: -20 if not known(stated_coldest) and temperature.min >= -20 else stated_coldest}
  hottest: {<<: *derived, is: 80 if not known(stated_hottest) and temperature.max <= 80 else stated_hottest}
  full_load_heat:
    title: temperature up to which its ratings hold
    symbol: ϑ_r
    unit: °C
    cases:
      - {<<: *derived, when: known(stated_full_load_heat), is: stated_full_load_heat}
      - {is: 40 if known(tyre) and tyre == "polyamide" else 120, source: *judged, basis: assumed}

  safety_needed: {title: safety factor against breaking, symbol: S_B, is: 4, source: usual practice, basis: assumed}
  # On a track the outer ring bends, and a stud does, so a roller carries less than the bearing inside it.
  rating_share:
    title: share of the static rating that it is taken to carry
    symbol: k_0
    is: 0.25 if family == "track_roller" and not (known(design) and design == "yoke") else 0.5
    source: *judged
    basis: assumed
  body_rated: {<<: *derived, title: a load is given for it, is: known(stated_radial_load) or known(stated_breaking_load)}
  body_load:
    <<: *derived
    title: load that its maker permits in service
    symbol: F_lim
    unit: N
    cases:
      - when: known(stated_radial_load) and known(stated_breaking_load)
        is: min(stated_radial_load, stated_breaking_load / safety_needed)
      - {when: known(stated_breaking_load), is: stated_breaking_load / safety_needed}
      - {is: stated_radial_load}
  permissible_load:
    <<: *derived
    cases:
      - {when: body_rated and known(static_rating), is: "min(body_load, static_rating)"}
      - {when: body_rated, is: body_load}
      - {is: rating_share * static_rating}
  static_safety: {<<: *derived, is: (static_rating if known(static_rating) else permissible_load) / peak_radial}
  stud_stress:
    title: bending stress in the stud
    symbol: σ_b
    unit: N/mm²
    is: 32 * peak_radial * ((ring_width if known(ring_width) else outer / 2) / 2 + 1) / (pi * bore**3)
    source: statics
    basis: derived
  axial_limit:
    <<: *derived
    title: permissible axial load
    symbol: F_a,per
    unit: N
    cases:
      - when: known(stated_axial_breaking_load) and known(stated_axial_load)
        is: min(stated_axial_breaking_load / safety_needed, stated_axial_load)
      - {when: known(stated_axial_breaking_load), is: stated_axial_breaking_load / safety_needed}
      - {is: stated_axial_load}
  load_share:
    title: share of the permissible loads that is used
    symbol: u
    is: peak_radial / permissible_load + peak_axial / axial_limit
    source: *judged
    basis: assumed
  minimum_load:
    title: least load that drives the roller
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll and family == "track_roller"
    source: usual practice
    basis: assumed
    cases:
      - {when: known(static_rating), is: static_rating / 60}
      - {when: known(dynamic_rating), is: dynamic_rating / 50}
      - {is: permissible_load / 30}

  life_exponent:
    title: life exponent
    symbol: p
    source: ISO 281
    cases:
      - {when: known(rolling_elements), is: 3 if on_balls else 10 / 3}
      - {is: 3, source: *judged, basis: assumed}
  equivalent_load:
    source: ISO 281
    cases:
      - when: peak_axial > 0
        open: a dynamic rating gives no life under an axial load; ask its maker, or give datasheet.rated_distance
      - {when: not may_roll, is: peak_radial}
      - {when: given(load.steps), is: mean(step_turns * step_radial ** life_exponent) ** (1 / life_exponent), empirical: true}
      - {is: radial_load}
  shock_factor:
    title: load factor for shocks
    symbol: f_w
    is: 1 if load.shock == "none" else 1.2 if load.shock == "moderate" else 1.5
    source: *judged
    basis: assumed
  rating_life:
    title: rating life in millions of turns
    symbol: L_10
    is: (dynamic_rating / (shock_factor * equivalent_load)) ** life_exponent
    source: ISO 281
  step_share:
    <<: *derived
    title: share of the permissible loads that is used
    symbol: LF
    is: step_radial / stated_radial_load + (step.axial / stated_axial_load if peak_axial > 0 else 0)
  life_distance:
    when: may_roll
    empirical: true
    cases:
      - when: known(stated_distance)
        is: stated_distance / (shock_factor**3 * mean(step_turns * step_share**3))
        source: Bishop-Wisecarver DualVee catalogue (2011), p. 24
      - {is: pi * rolling_diameter * rating_life, source: kinematics, basis: derived}
  life_spread:
    source: ISO 281
    basis: derived
    cases:
      - {when: known(stated_distance) or not known(rating_life), is: 1}
      - is: >-
          (1 if known(rolling_elements) else max(1, rating_life ** (1 / 9)))
          * (1 if family == "track_roller" or known(stated_rolling_diameter) else 1 / 0.75)
  makers_life:
    <<: *derived
    cases:
      - {when: known(stated_distance), is: running_life}
      - when: life_spread > 1
        open: give datasheet.rolling_elements and, for a grooved roller, datasheet.rolling_diameter
      - {is: running_life}
  speed_allowed:
    title: permissible speed
    symbol: v_per
    unit: m/s
    cases:
      - {<<: *derived, when: known(stated_velocity_limit), is: stated_velocity_limit}
      - {is: 1, source: *judged, basis: assumed}

checks:
  static_load:
    <<: &given {topic: load, source: the datasheet, basis: given}
    title: It carries the largest load
    fails: Largest load too high
    require: peak_radial <= permissible_load
    open_if: not body_rated and peak_radial <= static_rating
    doubt: a static rating doesn't vouch for its outer ring or stud, so it is held to {permissible_load}
    settled_by: stated_radial_load
    remedy: &larger Take a larger roller, or share the load among more.
    source: &either the datasheet where it gives a limit; else Palier's own judgement
    basis: derived
  stud_strength:
    <<: &judgement {topic: load, otherwise: open, source: *judged, basis: assumed}
    title: Its stud carries the load
    fails: Stud too weak
    when: not body_rated and known(design) and design == "stud"
    require: stud_stress <= 200
    settled_by: stated_radial_load
    reason: its stud is bent at {stud_stress}, and its figures don't say what it bears
    remedy: *larger
  changing_load:
    <<: *judgement
    title: It has a reserve against fatigue
    fails: Too little reserve against fatigue
    when: known(stated_breaking_load) and not known(stated_radial_load) and (moving or load_pattern != "constant")
    require: peak_radial <= stated_breaking_load / safety_needed / 2
    settled_by: stated_radial_load
    reason: a breaking load says little about a load that is repeated, so a safety of 8 is asked for
    remedy: *larger
  moving_load:
    <<: *judgement
    title: It carries the load in motion
    fails: Too small for the load in motion
    when: rolls and (known(dynamic_rating) or not known(stated_radial_load))
    require: moving_radial <= dynamic_rating / 2
    reason: above half the dynamic rating, the life may be shorter than the formula gives
    remedy: Ask the maker, or take a larger roller.
    source: ISO 281
    basis: printed
  axial_load:
    <<: *given
    title: It takes the axial load
    fails: Axial load too high
    when: peak_axial > 0
    require: peak_axial <= axial_limit
    remedy: *larger
  combined_load:
    <<: *judgement
    title: It carries radial and axial load together
    fails: Combined load too high
    when: peak_axial > 0
    require: load_share <= 1
    reason: each load is rated alone, and together they use more than the whole part
    remedy: Ask the maker, or take a larger roller.
  minimum_load: &minimum
    <<: *judgement
    title: The load is enough to drive the roller
    fails: Load too light to drive the roller
    when: rolls and family == "track_roller" and step_turns > 0
    require: lightest_step >= minimum_load
    margin: false
    reason: it may skid under so light a load
    remedy: "Take a smaller roller, or preload this one above {minimum_load}."
  least_load:
    <<: *minimum
    title: The load never falls too low to drive it
    fails: Least load too light to drive it
    when: rolls and family == "track_roller" and (given(load.radial_min) or load.direction == "pulsating" and not given(load.steps))
    require: lightest_load >= minimum_load
  hot_strength:
    <<: *judgement
    topic: temperature
    title: Its ratings hold at this temperature
    fails: Ratings not known at this temperature
    when: temperature.max > 40
    require: temperature.max <= full_load_heat
    settled_by: stated_full_load_heat
    reason: its ratings may fall above {full_load_heat}
    remedy: Give its ratings at {temperature.max}, and that temperature as datasheet.full_load_temperature.
  tilt:
    <<: *given
    topic: geometry
    title: It takes the tilt
    fails: Too much tilt
    when: motion.tilt > 0
    require: motion.tilt <= tilt
    remedy: Align it better, or take a part that tilts further.
  turning_speed:
    <<: *given
    topic: speed
    title: The speed of rotation is permissible
    fails: Speed above its limit
    when: rolls and known(speed_limit)
    require: step_speed <= speed_limit
    open_if: family != "track_roller" and not known(stated_rolling_diameter) and 0.75 * step_speed <= speed_limit and not turns_stated
    doubt: its rolling diameter is estimated on the safe side
    settled_by: stated_rolling_diameter
    remedy: &slower Lower the speed, or take a part that is rated for it.
  rolling_speed:
    <<: *given
    topic: speed
    title: The speed of travel is permissible
    fails: Speed above its limit
    when: rolls and not known(speed_limit)
    require: top_velocity <= speed_allowed
    open_if: not known(stated_velocity_limit)
    doubt: without its limiting speed it is trusted only up to {speed_allowed}
    settled_by: stated_velocity_limit
    source: *either
    basis: derived
    remedy: *slower
  regreasing:
    <<: *given
    topic: lubrication
    title: It gets the lubrication that it needs
    fails: Lacks the grease that it needs
    when: rolls and not lubrication.relubricate
    require: maintenance_free
    reason: it needs grease, and nobody will grease it
    remedy: Take a maintenance-free part.

cautions:
  fast_and_loaded:
    when: rolls and known(speed_limit) and moving_radial > dynamic_rating / 10 and roller_speed > speed_limit / 2
    says: A limiting speed usually holds for a light load, so under this one it may overheat at {roller_speed}.
    source: usual practice

warnings:
  figures_given:
    says: Its figures are as the case gives them, and Palier has not verified them. The maker's own rules may ask for more.
    source: the datasheet
  axle_unchecked:
    when: family == "track_roller" and not (known(design) and (design == "stud" or known(bore) and known(width)))
    says: Its axle or stud is not checked without datasheet.design, datasheet.bore and datasheet.width.
    source: the datasheet

assumptions:
  rated_as_roller:
    when: rolls and known(dynamic_rating) and not known(stated_distance)
    says: it runs on balls or rollers, and its dynamic rating is that for a million turns on a track
    source: ISO 281
  steel_tread:
    when: on_track and tyre == "steel"
    says: its tread is of steel
    source: the datasheet
  usual_tread:
    when: on_track and tyre == "steel" and contact == "point" and not known(crown_radius)
    says: its tread is crowned to a radius of 500 mm
    source: *judged
