# What the drawing sheet shows of a bush's seats.
format: 1
applies_to: family == "bush"

values:
  least_shoulder:
    title: smallest housing shoulder
    symbol: "D_a,min"
    unit: mm
    is: bore + 0.8
    empirical: true
    source: &design SKF composite plain bearings, p. 23

callouts:
  shaft:
    line: shaft_seat
    when: has_iso_fits or given(fit.shaft)
    size: {diameter: bore, tolerance: shaft_class, upper: shaft_upper, lower: shaft_lower}
    source: &fits ISO 286-2; SKF composite plain bearings, pp. 15 and 16
  housing:
    line: housing_seat
    when: has_iso_fits or given(fit.housing)
    size: {diameter: outer, tolerance: housing_class, upper: housing_upper, lower: housing_lower}
    source: *fits
  inch_shaft_limits:
    line: shaft_seat
    when: inch_size and not given(fit.shaft)
    size: {diameter: bore, upper: recommended_shaft_max - bore, lower: recommended_shaft_min - bore}
    source: &inch SKF composite plain bearings, pp. 19 to 22
  inch_housing_limits:
    line: housing_seat
    when: inch_size and not given(fit.housing)
    size: {diameter: outer, upper: recommended_housing_max - outer, lower: recommended_housing_min - outer}
    source: *inch
  shoulder: {line: housing_seat, says: "Any shoulder behind it is at least {least_shoulder} across.", source: *design}
