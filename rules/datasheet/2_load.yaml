format: 1

values:
  safety_needed:
    title: safety factor against breaking
    symbol: S_B
    is: 4
    source: &usual usual practice for inch rod ends
    basis: assumed
  rated_peak:
    <<: &derived {source: the datasheet, basis: derived}
    title: largest load
    symbol: F_max
    unit: N
    is: peak_axial if takes_thrust else peak_radial
  rated_step:
    <<: *derived
    title: load during motion
    symbol: F_dyn
    unit: N
    is: step.axial if takes_thrust else step_peak_radial
  equivalent_load: {<<: *derived, is: largest(rated_step) if known(moving) and moving else rated_peak}
  sphere_stated:
    <<: *derived
    title: the size of its sliding surface is given
    is: not has_sphere or known(ball_diameter) and (takes_thrust or known(ring_width))
  bearing_area:
    title: projected bearing area
    symbol: A
    unit: mm²
    source: geometry
    basis: derived
    cases:
      - {when: family == "thrust_washer", is: pi / 4 * (outer**2 - bore**2)}
      - when: takes_thrust
        open: the sizes of an axial sphere don't give its bearing area; give its load ratings, and ask its maker about speed
      - {when: family == "strip", is: length * width}
      - {when: family == "bush", is: bore * width}
      - {when: sphere_stated, is: ball_diameter * ring_width}
      # A sphere of 1.3 times the bore, in a ring half as wide as the ball: less than usual designs have.
      - when: known(ring_width) and ring_width < width / 2
        is: 1.3 * bore * ring_width
        source: &judged Palier's own judgement
        basis: assumed
      - {is: 0.65 * bore * width, source: *judged, basis: assumed}
  step_pressure: {title: bearing pressure, symbol: p, unit: N/mm², is: rated_step / bearing_area, source: statics, basis: derived}
  pressure: {is: largest(step_pressure), when: moving, source: statics, basis: derived}
  peak_pressure:
    title: pressure under the largest load
    symbol: p_0
    unit: N/mm²
    key: peak_pressure_mpa
    is: rated_peak / bearing_area
    source: statics
    basis: derived
  resting_pressure:
    <<: *derived
    title: permissible pressure at rest
    symbol: p_0,per
    unit: N/mm²
    is: stated_static_pressure if known(stated_static_pressure) else stated_pressure

  working_load:
    <<: *derived
    title: load that its maker permits in service
    symbol: F_lim
    unit: N
    is: stated_axial_load if takes_thrust else stated_radial_load
  breaking_load:
    <<: *derived
    title: breaking load
    symbol: F_B
    unit: N
    is: stated_axial_breaking_load if takes_thrust and known(stated_axial_breaking_load) else stated_breaking_load
  load_at_rest:
    <<: *derived
    title: load that its maker permits at rest
    symbol: F_0,lim
    unit: N
    cases:
      - {when: known(static_rating) and known(working_load), is: "min(static_rating, working_load)"}
      - {when: known(working_load), is: working_load}
      - {is: static_rating}
  load_rated: {<<: *derived, title: a load is given for it, is: known(breaking_load) or known(load_at_rest)}
  rated_load:
    <<: *derived
    title: permissible load
    symbol: F_per
    unit: N
    cases:
      - {when: known(breaking_load) and known(load_at_rest), is: "min(breaking_load / safety_needed, load_at_rest)"}
      - {when: known(breaking_load), is: breaking_load / safety_needed}
      - {when: known(load_at_rest), is: load_at_rest}
      # A rod end's head or shank gives way long before its sphere does.
      - {when: family != "rod_end" and known(resting_pressure), is: resting_pressure * bearing_area}
      - {when: family != "rod_end" and known(dynamic_rating), is: dynamic_rating}
      - when: has_sphere
        open: its strength is unknown; give datasheet.breaking_load, or datasheet.static_rating if its maker permits that load in service
      - {is: stated_pressure * bearing_area}
  permissible_load: {<<: *derived, when: not takes_thrust, is: rated_load}
  # A wish for static safety is a reserve against deformation, which comes well before the part breaks.
  static_safety:
    <<: *derived
    cases:
      - {when: load_rated and known(resting_pressure), is: "min(rated_load / rated_peak, resting_pressure / peak_pressure)"}
      - {is: rated_load / rated_peak}
  changing_limit:
    title: changing load that it is taken to bear
    symbol: F_D,per
    unit: N
    source: *judged
    basis: assumed
    cases:
      - {when: known(stated_fatigue_load), is: stated_fatigue_load, source: the datasheet, basis: given}
      # A third, as the largest of HG 1's load factors for a rod end's housing.
      - {when: family == "rod_end" and known(breaking_load) and known(load_at_rest), is: "min(breaking_load / safety_needed / 2, load_at_rest / 3)"}
      - {when: family == "rod_end" and known(load_at_rest), is: load_at_rest / 3}
      - {when: not load_rated and known(stated_pressure) and family != "rod_end", is: stated_pressure * bearing_area / 2}
      - {when: family != "rod_end" and known(dynamic_rating), is: "min(rated_load, dynamic_rating) / 2"}
      - {is: rated_load / 2}
  moving_limit:
    <<: *derived
    title: permissible load during motion
    symbol: F_dyn,per
    unit: N
    cases:
      - {when: known(dynamic_rating), is: dynamic_rating}
      - {when: known(stated_pressure) or not has_sphere and not known(working_load), is: stated_pressure * bearing_area}
      - {when: known(working_load), is: working_load}
      - {is: dynamic_rating}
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
  radial_limit:
    <<: *derived
    title: permissible radial load
    symbol: F_r,lim
    unit: N
    is: rated_load if load_pattern == "constant" else min(rated_load, changing_limit)
  load_share:
    title: share of the permissible loads that is used
    symbol: u
    source: *judged
    basis: assumed
    cases:
      - {when: moving, is: "max(peak_radial / radial_limit, moving_radial / moving_limit) + peak_axial / axial_limit"}
      - {is: peak_radial / radial_limit + peak_axial / axial_limit}
  no_face:
    <<: *derived
    title: it has no face for an axial load
    is: family == "strip" or family == "bush" and known(design) and design == "plain"

checks:
  static_load:
    <<: &given {topic: load, source: the datasheet, basis: given}
    title: It carries the peak load at rest
    fails: Peak load too high at rest
    when: load_rated or family == "rod_end" or not known(resting_pressure)
    require: rated_peak <= rated_load
    open_if: not load_rated
    doubt: its dynamic rating is all that is known of its strength; give datasheet.static_rating
    remedy: &larger Take a larger size.
  inch_capacity:
    <<: *given
    title: It holds even if its static capacity is a breaking load
    fails: Its static capacity may be a breaking load
    when: family == "rod_end" and inch_size and known(static_rating) and not known(breaking_load) and not known(working_load)
    require: rated_peak <= static_rating / safety_needed / (1 if load_pattern == "constant" or known(stated_fatigue_load) else 2)
    otherwise: open
    settled_by: [stated_breaking_load, stated_radial_load]
    reason: the static capacity of an inch rod end is usually the load that breaks it
    remedy: Give it as datasheet.breaking_load, or as datasheet.max_radial_load if its maker permits it in service.
    source: *usual
    basis: assumed
  static_pressure:
    <<: *given
    title: It bears the pressure under the largest load
    fails: Peak load too high at rest
    when: known(resting_pressure)
    require: peak_pressure <= resting_pressure
    open_if: not sphere_stated
    doubt: &small_sphere its sliding surface is estimated on the safe side; give datasheet.ball_diameter and datasheet.ring_width
    remedy: Take a larger size. If its maker allows more at rest, give datasheet.max_static_pressure.
  changing_load:
    <<: *given
    title: It has a reserve against fatigue
    fails: Too little reserve against fatigue
    when: load_pattern != "constant"
    require: rated_peak <= changing_limit
    open_if: not known(stated_fatigue_load)
    doubt: its ratings are for a steady load, so one that changes is held to {changing_limit}
    settled_by: stated_fatigue_load
    remedy: Take a larger size, or ask its maker for datasheet.fatigue_load.
    source: *judged
    basis: assumed
  moving_load:
    <<: *given
    title: It carries the load in motion
    fails: Too small for the load in motion
    when: moving and (known(dynamic_rating) or not known(stated_pressure))
    require: rated_step <= moving_limit
    remedy: *larger
  # The makers here stop a sphere under a steady load at 0.5 to 1 times its rating, by its sliding pair.
  load_ratio:
    <<: *given
    title: The load ratio is high enough
    fails: Load ratio too low
    when: moving and has_sphere and known(dynamic_rating) and not known(stated_pressure) and not known(working_load)
    require: rated_step <= dynamic_rating / 2
    otherwise: open
    settled_by: [stated_pressure, working_load]
    reason: many makers allow a sphere only half of its dynamic rating
    remedy: Ask the maker, or take a larger size.
    source: FLI rod ends, table 3
    basis: assumed
  pressure:
    <<: *given
    title: It bears the pressure in motion
    fails: Bearing pressure too high
    when: moving and known(stated_pressure)
    require: step_pressure <= stated_pressure
    open_if: not sphere_stated
    doubt: *small_sphere
    remedy: *larger
  radial_load:
    <<: *given
    title: It is loaded axially only
    fails: Can't take the radial load
    when: takes_thrust
    require: peak_radial == 0
    reason: it takes a load along the shaft, and none across it
    open_if: has_sphere or not given(load.radial) and not given(load.steps)
    doubt: its ratings are for an axial load, and load.radial and load.peak act across the shaft
    remedy: Give its largest load as load.axial, and carry the radial load on another part.
  axial_face:
    <<: *given
    title: It is loaded radially only
    fails: Can't take axial load
    when: no_face
    require: peak_axial == 0
    reason: it has no face for an axial load
    remedy: Take a flanged bush, or add a thrust washer.
  axial_load:
    <<: *given
    title: It takes the axial load
    fails: Axial load too high
    when: peak_axial > 0 and not takes_thrust and not no_face
    require: peak_axial <= axial_limit
    remedy: *larger
  combined_load:
    <<: *given
    title: It carries radial and axial load together
    fails: Combined load too high
    when: peak_axial > 0 and not takes_thrust and not no_face
    require: load_share <= 1
    otherwise: open
    reason: each load is rated alone, and together they use more than the whole part
    remedy: Ask the maker, or take a larger size.
    source: *judged
    basis: assumed
  axial_in_motion:
    <<: *given
    title: Its axial rating holds in this duty
    fails: Axial load too high
    when: peak_axial > 0 and not takes_thrust and not no_face and not known(stated_axial_load) and (moving or load_pattern != "constant")
    require: peak_axial <= axial_limit / 2
    otherwise: open
    settled_by: stated_axial_load
    reason: its axial breaking load is for a steady load at rest
    remedy: Ask its maker for datasheet.max_axial_load.
    source: *judged
    basis: assumed

cautions:
  thrust_rubs:
    when: moving and peak_axial > 0 and not takes_thrust and not no_face
    says: Its pressure and pv value count the radial load alone, and the axial load rubs too.
    source: the datasheet

warnings:
  breaking_load:
    when: known(breaking_load)
    says: Its breaking load of {breaking_load} takes a safety factor of 4.
    source: *usual
