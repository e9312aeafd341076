# The equivalent load, and what the housing carries.
format: 1

tables:
  axial_factor: &table_2
    title: axial factor
    symbol: Y
    at: peak_axial / mean_radial
    x: [0.1, 0.2, 0.3, 0.4, 0.5]
    y: [0.8, 1, 1.5, 2.5, 3]
    below: hold
    above: open
    source: FLI rod ends, table 2
  peak_axial_factor:
    <<: *table_2
    title: axial factor at the peak load
    symbol: Y_max
    at: peak_axial / peak_radial
  step_axial_factor:
    <<: *table_2
    title: axial factor at the largest load in motion
    symbol: Y_i
    at: peak_axial / sliding_radial

values:
  mean_radial:
    title: mean radial load
    symbol: F_m
    unit: N
    key: mean_load_n
    source: FLI rod ends, formula 3
    cases:
      # A pause under a light load must not thin out the load under which the ball slides.
      - {when: resting_steps, is: "sqrt(mean(step_radial ** 2 if step_sliding_speed > 0 else 0) / sliding_share)", basis: derived}
      - {when: given(load.steps), is: sqrt(mean(step_radial ** 2))}
      - {is: radial_load, source: "FLI rod ends, formula 2"}
  equivalent_load:
    symbol: F_e
    source: FLI rod ends, formulas 2 and 4
    cases:
      # A thrust bearing's ratings are axial. As in formula 4, the axial load counts in full all the time.
      - {when: takes_thrust, is: peak_axial, basis: assumed}
      # Beyond table 2 the load is no less than at its end.
      - {when: at_best and peak_axial > mean_radial / 2, is: 2.5 * mean_radial, basis: derived}
      - {when: peak_axial > 0, is: mean_radial + axial_factor * peak_axial}
      - {is: mean_radial}
  peak_equivalent_load:
    title: largest equivalent load
    symbol: F_e,max
    unit: N
    source: FLI rod ends, formula 2
    cases:
      - {when: takes_thrust, is: peak_axial, basis: assumed}
      - {when: at_best and peak_axial > peak_radial / 2, is: 2.5 * peak_radial, basis: derived}
      - {when: peak_axial > 0, is: "max(equivalent_load, peak_radial + peak_axial_factor * peak_axial)"}
      - {is: peak_radial}

  load_changes:
    title: the load changes
    is: load_pattern != "constant" or given(load.steps) and smallest(step_axial) < peak_axial
    source: the case
    basis: derived
  # FLI's illustration 1 shows the same factors as FLURO's, whose method it prints. Both examples use 0.5.
  load_factor:
    title: load factor
    symbol: f_B
    source: FLURO main catalogue, p. 18
    cases:
      - {when: not load_changes, is: 1}
      - {when: load_pattern == "alternating" and male, is: 0.35, basis: assumed}
      - {is: 0.5}
  male:
    title: it has a male thread
    is: family == "rod_end" and gender == "male"
    source: the catalogue
    basis: derived
  static_capacity:
    title: load that it carries at rest
    symbol: C_0
    unit: N
    fallback: true
    is: static_rating
    source: FLI rod ends, static load rating
  permissible_load:
    symbol: F_r,adm
    when: not takes_thrust
    is: static_capacity * load_factor * temperature_factor
    source: FLI rod ends, formula 6
  axial_share:
    title: share of the permissible load that may be axial
    symbol: a
    fallback: true
    cases:
      - {when: 'series in ["GI", "GA"]', is: 0.4, source: "FLI rod ends, formula 1"}
      - {is: 0.2, source: "FLI rod ends, example 2", basis: assumed}
  axial_share_unprinted:
    title: the maker prints no axial share for this series
    fallback: true
    is: false
    source: FLI rod ends, formula 1
  permissible_axial_load:
    title: permissible axial load
    symbol: F_a,adm
    unit: N
    key: permissible_axial_load_n
    cases:
      - {when: takes_thrust, is: static_capacity * load_factor * temperature_factor, source: "FLI rod ends, formula 6", basis: assumed}
      - {is: axial_share * permissible_load, source: "FLI rod ends, formula 6a"}
  static_safety:
    is: static_capacity * temperature_factor / peak_equivalent_load
    source: FLI rod ends, static load rating
    basis: derived

checks:
  housing_strength:
    topic: load
    title: The housing carries the radial load
    fails: Radial load too high for the housing
    when: family == "rod_end"
    require: peak_radial <= permissible_load
    remedy: &stronger Take a larger size, or a series with a 42CrMo4 housing (GAXS, GIXS, GAXSW, GIXSW).
    source: FLI rod ends, formula 6
  male_thread:
    topic: load
    title: The male thread stands the changing load
    fails: Changing load high for the male thread
    when: male and load_changes and load_pattern != "alternating"
    require: (peak_equivalent_load if peak_radial > 0 else peak_axial / axial_share) <= 0.35 * static_rating * temperature_factor
    otherwise: open
    reason: the rule allows a male thread 0.35 C0 under a changing load, and only the worked example takes 0.5 C0
    remedy: Take a larger size or a female rod end, or ask {maker_name}.
    source: FLURO main catalogue, pp. 18 and 23
  combined_load:
    topic: load
    title: It carries radial and axial load together
    fails: Combined load too high
    # At rest, formula 1 covers an axial load that acts alone.
    when: peak_axial > 0 and not takes_thrust and (moving or peak_radial > 0)
    require: peak_equivalent_load <= permissible_load
    remedy: Take a larger size or a stronger series.
    source: FLI rod ends, formulas 2 and 6
  axial_load:
    topic: load
    title: It holds the axial load
    fails: Axial load too high
    when: peak_axial > 0
    require: peak_axial <= permissible_axial_load
    # No series has a share above 0.4, but an angular bearing is built for more.
    open_if: axial_share_unprinted and peak_axial <= (1 if design == "angular" else 0.4) * permissible_load
    doubt: "{maker_name} prints no axial limit for this series, so only a small axial load passes; ask {maker_name}"
    remedy: Take a larger size, or a GI or GA, which are made for axial load.
    source: FLI rod ends, formula 6a

warnings:
  along_the_shank:
    when: family == "rod_end" and not given(load.side)
    says: >-
      C0 holds only for a load along the shank. A side load bends the thread, which is how most rod ends break, and
      this method doesn't check it.
    source: FLI rod ends, static load rating

instructions:
  lock_nuts:
    when: known(thread)
    says: If two nuts clamp the thread or the rod, add the tension that they cause to the load.
    source: FLI rod ends, choice of size
