# What the drawing sheet shows of the seats of a bush or a washer.
format: 1

values:
  seat_shift:
    <<: &shift {unit: mm, source: "Schaeffler HG 1, p. 86", basis: derived}
    title: shift of the housing's limits
    symbol: Δd_G
    is: seat_undersize if known(seat_undersize) else 0
  shaft_shift:
    <<: *shift
    title: shift of the shaft's limits
    symbol: Δd_W
    is: seat_shift + (shaft_undersize if known(shaft_undersize) else 0)

callouts:
  shaft:
    line: shaft_seat
    when: (has_iso_fits or given(fit.shaft)) and shaft_shift == 0
    size: {diameter: bore, tolerance: shaft_class, upper: shaft_upper, lower: shaft_lower}
    source: &fits ISO 286-2; Schaeffler HG 1, p. 102
  shifted_shaft:
    line: shaft_seat
    when: (has_iso_fits or given(fit.shaft)) and shaft_shift > 0
    size: {diameter: bore, upper: shaft_upper - shaft_shift, lower: shaft_lower - shaft_shift}
    says: "{shaft_class}, made {shaft_shift} smaller for the temperature"
    source: &shifted ISO 286-2; Schaeffler HG 1, pp. 86 and 102
  housing:
    line: housing_seat
    when: (has_iso_fits or given(fit.housing)) and seat_shift == 0
    size: {diameter: outer, tolerance: housing_class, upper: housing_upper, lower: housing_lower}
    source: *fits
  shifted_housing:
    line: housing_seat
    when: (has_iso_fits or given(fit.housing)) and seat_shift > 0
    size: {diameter: outer, upper: housing_upper - seat_shift, lower: housing_lower - seat_shift}
    says: "{housing_class}, made {seat_shift} smaller for the temperature"
    source: *shifted
  inch_shaft_limits:
    line: shaft_seat
    when: inch and not given(fit.shaft)
    size:
      diameter: bore
      upper: recommended_shaft_max - bore - shaft_shift
      lower: recommended_shaft_min - bore - shaft_shift
    source: &inch Schaeffler HG 1, pp. 84 and 86
  inch_housing_limits:
    line: housing_seat
    when: inch and not given(fit.housing)
    size:
      diameter: outer
      upper: recommended_housing_max - outer - seat_shift
      lower: recommended_housing_min - outer - seat_shift
    source: *inch
  recess_bore:
    line: housing_seat
    size: {diameter: recess_diameter, upper: recess_upper, lower: recess_lower}
    source: the catalogue
  housing_finish: {line: roughness, when: family == "bush", says: "Housing bore: Rz {housing_seat_rz}.", source: "Schaeffler HG 1, p. 95"}
  alignment:
    line: form
    says: Align the shaft to 0.02 mm over the whole guided length.
    source: Schaeffler HG 1, pp. 103 and 120
