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
    title: axial factor at the largest step
    symbol: Y_i
    at: peak_axial / load.radial

values:
  mean_radial:
    title: mean radial load
    symbol: F_m
    unit: N
    key: mean_load_n
    cases:
      - {when: given(load.steps), is: sqrt(mean(step.radial ** 2)), source: "FLI rod ends, formula 3"}
      - {is: load.radial, source: "FLI rod ends, formula 2"}
  equivalent_load:
    symbol: F_e
    source: FLI rod ends, formulas 2 and 4
    cases:
      - {when: peak_axial > 0, is: mean_radial + axial_factor * peak_axial}
      - {is: mean_radial}
  peak_equivalent_load:
    title: largest equivalent load
    symbol: F_e,max
    unit: N
    source: FLI rod ends, formula 2
    cases:
      - {when: peak_axial > 0, is: "max(equivalent_load, peak_radial + peak_axial_factor * peak_axial)"}
      - {is: peak_radial}

  # FLI's illustration 1 shows the same factors as FLURO's, whose method it prints. Both of FLI's examples use 0.5.
  load_factor:
    title: load factor
    symbol: f_B
    source: FLURO main catalogue, p. 18
    cases:
      - {when: load_pattern == "constant", is: 1}
      - {when: load_pattern == "alternating" and gender == "male", is: 0.35, basis: assumed}
      - {is: 0.5}
  permissible_load:
    symbol: F_r,adm
    is: static_rating * load_factor * temperature_factor
    source: FLI rod ends, formula 6
  axial_share:
    title: share of the permissible load that may be axial
    symbol: a
    cases:
      - {when: 'series in ["GI", "GA"]', is: 0.4, source: "FLI rod ends, formula 1"}
      - {is: 0.2, source: "FLI rod ends, example 2", basis: assumed}
  permissible_axial_load:
    title: permissible axial load
    symbol: F_a,adm
    unit: N
    key: permissible_axial_load_n
    is: axial_share * permissible_load
    source: FLI rod ends, formula 6a
  static_safety:
    is: static_rating * temperature_factor / peak_equivalent_load
    source: FLI rod ends, static load rating
    basis: derived

checks:
  housing_strength:
    topic: load
    title: The housing carries the radial load
    require: peak_radial <= permissible_load
    remedy: &stronger Take a larger size, or a series with a 42CrMo4 housing (GAXS, GIXS, GAXSW, GIXSW).
    source: FLI rod ends, formula 6
  combined_load:
    topic: load
    title: The housing carries radial and axial load together
    when: peak_axial > 0
    require: peak_equivalent_load <= permissible_load
    remedy: *stronger
    source: FLI rod ends, formulas 2 and 6
  axial_load:
    topic: load
    title: The insert holds the axial load
    when: peak_axial > 0
    require: peak_axial <= permissible_axial_load
    remedy: Take a larger size, or a GI or GA, which are made for axial load.
    source: FLI rod ends, formula 6a

warnings:
  along_the_shank:
    says: >-
      C0 holds only for a load along the shank. A side load bends the thread, which is how most rod ends break, and this
      method doesn't check it.
    source: FLI rod ends, static load rating

instructions:
  lock_nuts:
    says: If two nuts clamp the thread or the rod, add the tension that they cause to the load.
    source: FLI rod ends, choice of size
