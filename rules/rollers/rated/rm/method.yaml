format: 1

method:
  title: FLI RM V rollers
  applies_to: maker == "fli" and family == "v_roller" and known(dynamic_rating)

values:
  # FLI doesn't say where the V touches its rail. That lies outside the circle of the balls, and the smaller diameter
  # gives the shorter life and the higher speed.
  rolling_diameter:
    title: least rolling diameter
    symbol: D_w
    unit: mm
    is: (bore + outer) / 2
    source: FLI GLF-1C, p. B16
    basis: assumed
