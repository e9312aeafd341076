# What the drawing sheet shows of a sphere's order code and seats.
format: 1
applies_to: family == "spherical"

callouts:
  code_with_clearance:
    line: order_code
    when: greased and clearance_group != "CN"
    says: "{designation}/{clearance_group}"
    source: SKF spherical plain bearings, p. 103
  shaft:
    line: shaft_seat
    size: {diameter: bore, tolerance: shaft_class, upper: shaft_upper, lower: shaft_lower}
    source: &fits SKF spherical plain bearings, pp. 73 and 74
  housing:
    line: housing_seat
    size: {diameter: outer, tolerance: housing_class, upper: housing_upper, lower: housing_lower}
    source: *fits
  finish: {line: roughness, says: "Rz 10 on the shaft and Rz 16 in the housing, or better.", source: &seats "SKF spherical plain bearings, pp. 72 and 82"}
  lead_in: {line: chamfers, says: Lead-in chamfers of 10° to 20°., source: *seats}
  fillets:
    line: chamfers
    says: Keep the fillet at the shoulder within {inner_chamfer} on the shaft, and {outer_chamfer} in the housing.
    source: the catalogue
  shaft_shoulder: {line: shoulders, says: "On the shaft: {shaft_shoulder_min} to {shaft_shoulder_max} across.", source: the catalogue}
  housing_shoulder: {line: shoulders, says: "In the housing: {housing_shoulder_min} to {housing_shoulder_max} across.", source: the catalogue}
