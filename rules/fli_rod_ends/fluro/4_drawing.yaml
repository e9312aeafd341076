# What the drawing sheet shows of a loose bearing's seats.
format: 1
applies_to: family == "spherical" and design == "radial"

callouts:
  shaft:
    line: shaft_seat
    size: {diameter: bore, tolerance: shaft_class, upper: shaft_upper, lower: shaft_lower}
    source: &fits ISO 286-2; FLURO main catalogue, pp. 15-16
  housing:
    line: housing_seat
    size: {diameter: outer, tolerance: housing_class, upper: housing_upper, lower: housing_lower}
    source: *fits
