# The loads as a part of each kind sees them, and static safety. Each method gives `static_load` and `static_capacity`.
format: 1

values:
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
