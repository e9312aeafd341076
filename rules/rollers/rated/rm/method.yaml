format: 1

method:
  title: {en: FLI RM V rollers, fr: Galets en V RM de FLI}
  applies_to: maker == "fli" and family == "v_roller" and known(dynamic_rating)

values:
  # FLI doesn't say where the V touches its rail. That lies outside the circle of the balls, and the smaller diameter
  # gives the shorter life and the higher speed.
  rolling_diameter:
    title: {en: least rolling diameter, fr: diamètre de roulement minimal}
    symbol: D_w
    unit: mm
    is: (bore + outer) / 2
    source: FLI GLF-1C, p. B16
    basis: assumed
