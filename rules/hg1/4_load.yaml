# The loads as a part of each kind sees them, and static safety. Each method gives `static_load` and `static_capacity`.
format: 1

tables:
  resting_pressure_bound:
    title: {en: most that the liner bears at rest, fr: pression statique maximale du revêtement}
    symbol: p_0,max
    unit: N/mm²
    by: liner
    rows: {elgoglide | elgoglide_w11: 500, ptfe_composite | ptfe_film: 250, elgotex: 200}
    source: Schaeffler HG 1, pp. 155, 157, 165, 326 and 349
    basis: derived

values:
  outline_area:
    title: {en: projected area of the whole part, fr: surface projetée de la pièce entière}
    symbol: A_max
    unit: mm²
    empirical: true
    source: Schaeffler HG 1, pp. 35 and 42
    basis: derived
    cases:
      - {when: takes_thrust, is: pi / 4 * outer ** 2}
      - {when: family == "bush", is: bore * width}
      - {is: ball_diameter * ring_width}
  least_resting_pressure:
    title: {en: pressure at rest over that area, fr: pression statique sur cette surface}
    symbol: p_0
    unit: N/mm²
    is: static_load / outline_area
    empirical: true
    source: Schaeffler HG 1, p. 42
    basis: derived
  least_running_pressure:
    title: {en: pressure in motion over that area, fr: pression dynamique sur cette surface}
    symbol: p_A
    unit: N/mm²
    is: equivalent_load / outline_area
    empirical: true
    source: Schaeffler HG 1, p. 42
    basis: derived
  thrust_only:
    title: {en: the case gives an axial load alone, fr: le cas ne donne qu'une charge axiale}
    is: design == "axial" and family != "strip" and given(load.axial) and not (given(load.radial) or given(load.steps) or given(load.peak))
    source: the case
    basis: derived
  running_radial:
    title: {en: radial load in operation, fr: charge radiale en service}
    symbol: F_r
    unit: N
    source: the case
    cases:
      - {when: thrust_only, is: 0, basis: assumed}
      - {is: step.radial, basis: derived}
  largest_radial:
    title: {en: radial load at its peak, fr: charge radiale de pointe}
    symbol: F_r0
    unit: N
    source: the case
    cases:
      - {when: thrust_only, is: 0, basis: assumed}
      - {is: peak_radial, basis: derived}
  takes_thrust:
    title: {en: made for an axial load, fr: conçu pour une charge axiale}
    is: family != "strip" and design == "axial"
    source: Schaeffler HG 1, p. 25

checks:
  static_load:
    topic: load
    title: {en: It carries the peak load at rest, fr: La pièce porte la charge de pointe à l'arrêt}
    require: static_load < static_capacity
    remedy: {en: Take a larger size or a stronger series., fr: Prenez une taille supérieure ou une série plus résistante.}
    source: Schaeffler HG 1, p. 40
  # A variant without ratings can't pass, but its size alone can show that it is too weak.
  unrated_at_rest: &unrated
    topic: load
    title: {en: Its size could carry the peak load, fr: Sa taille pourrait porter la charge de pointe}
    when: made_to_order and not known(static_rating)
    require: least_resting_pressure <= resting_pressure_bound
    remedy: {en: Take a larger size., fr: Prenez une taille supérieure.}
    source: Schaeffler HG 1, p. 35
    basis: derived
  unrated_in_motion:
    <<: *unrated
    title: {en: Its size could carry the load in motion, fr: Sa taille pourrait porter la charge en mouvement}
    when: made_to_order and not known(dynamic_rating) and sliding
    require: least_running_pressure <= pressure_allowed
  axial_shock:
    topic: load
    title: {en: The size of the axial shocks is known, fr: L'intensité des chocs axiaux est connue}
    when: takes_thrust
    require: load.shock != "heavy"
    otherwise: open
    reason:
      en: HG 1 has no factor for shocks, and load.peak is a radial load
      fr: le HG 1 n'a pas de facteur de choc, et load.peak est une charge radiale
    remedy:
      en: Put the shocks into load.axial, and give load.direction pulsating in place of load.shock.
      fr: Comptez les chocs dans load.axial, et indiquez load.direction pulsating au lieu de load.shock.
    source: Schaeffler HG 1, p. 48
    basis: assumed

assumptions:
  no_radial_load:
    when: thrust_only
    says: {en: no radial load, fr: pas de charge radiale}
    source: the case
