# The equivalent load, and what the housing carries.
format: 1

tables:
  axial_factor: &table_2
    title: {en: axial factor, fr: facteur axial}
    symbol: Y
    at: peak_axial / mean_radial
    x: [0.1, 0.2, 0.3, 0.4, 0.5]
    y: [0.8, 1, 1.5, 2.5, 3]
    below: hold
    above: open
    source: FLI rod ends, table 2
  peak_axial_factor:
    <<: *table_2
    title: {en: axial factor at the peak load, fr: facteur axial sous la charge de pointe}
    symbol: Y_max
    at: peak_axial / peak_radial
  step_axial_factor:
    <<: *table_2
    title: {en: axial factor at the largest step, fr: facteur axial au palier le plus chargé}
    symbol: Y_i
    at: peak_axial / load.radial

values:
  mean_radial:
    title: {en: mean radial load, fr: charge radiale moyenne}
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
    title: {en: largest equivalent load, fr: charge équivalente maximale}
    symbol: F_e,max
    unit: N
    source: FLI rod ends, formula 2
    cases:
      - {when: peak_axial > 0, is: "max(equivalent_load, peak_radial + peak_axial_factor * peak_axial)"}
      - {is: peak_radial}

  # FLI's illustration 1 shows the same factors as FLURO's, whose method it prints. Both of FLI's examples use 0.5.
  load_factor:
    title: {en: load factor, fr: facteur de charge}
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
    title: {en: share of the permissible load that may be axial, fr: part axiale de la charge admissible}
    symbol: a
    cases:
      - {when: 'series in ["GI", "GA"]', is: 0.4, source: "FLI rod ends, formula 1"}
      - {is: 0.2, source: "FLI rod ends, example 2", basis: assumed}
  permissible_axial_load:
    title: {en: permissible axial load, fr: charge axiale admissible}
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
    title: {en: The housing carries the radial load, fr: Le corps supporte la charge radiale}
    require: peak_radial <= permissible_load
    remedy: &stronger
      en: Take a larger size, or a series with a 42CrMo4 housing (GAXS, GIXS, GAXSW, GIXSW).
      fr: Prenez une taille supérieure, ou une série à corps en 42CrMo4 (GAXS, GIXS, GAXSW, GIXSW).
    source: FLI rod ends, formula 6
  combined_load:
    topic: load
    title: {en: The housing carries radial and axial load together, fr: Le corps supporte la charge combinée}
    when: peak_axial > 0
    require: peak_equivalent_load <= permissible_load
    remedy: *stronger
    source: FLI rod ends, formulas 2 and 6
  axial_load:
    topic: load
    title: {en: The insert holds the axial load, fr: Le coussinet retient la charge axiale}
    when: peak_axial > 0
    require: peak_axial <= permissible_axial_load
    remedy: {en: "Take a larger size, or a GI or GA, which are made for axial load.", fr: "Prenez une taille supérieure, ou un GI ou GA, conçus pour la charge axiale."}
    source: FLI rod ends, formula 6a

warnings:
  along_the_shank:
    says:
      en: >-
        C0 holds only for a load along the shank. A side load bends the thread, which is how most rod ends break, and
        this method doesn't check it.
      fr: >-
        C0 ne vaut que pour une charge dans l'axe de la tige. Un effort latéral fait fléchir le filetage, cause de la
        plupart des ruptures d'embouts, et cette méthode ne le vérifie pas.
    source: FLI rod ends, static load rating

instructions:
  lock_nuts:
    says:
      en: If two nuts clamp the thread or the rod, add the tension that they cause to the load.
      fr: Si deux écrous serrent le filetage ou la tige, ajoutez à la charge la tension qu'ils produisent.
    source: FLI rod ends, choice of size
