# What the drawing sheet shows of a sphere's order code and seats.
format: 1
applies_to: family == "spherical"

callouts:
  code_with_clearance: {line: order_code, when: group != "CN", says: "{designation}-{group}", source: "Schaeffler HG 1, p. 72"}
  code: {line: order_code, when: group == "CN", says: "{designation}", source: the catalogue}
  shaft:
    line: shaft_seat
    size: {diameter: bore, tolerance: shaft_class, upper: shaft_upper, lower: shaft_lower}
    source: &fits ISO 286-2; Schaeffler HG 1, p. 101
  housing:
    line: housing_seat
    size: {diameter: outer, tolerance: housing_class, upper: housing_upper, lower: housing_lower}
    source: *fits
  finish: {line: roughness, says: "Rz 10 on the shaft and Rz 16 in the housing, or better.", source: &seats "Schaeffler HG 1, pp. 90 and 91"}
  lead_in: {line: chamfers, says: Lead-in chamfers of 10° to 20°., source: *seats}
