# What the drawing sheet shows of a track roller, beside its instructions.
format: 1

callouts:
  stud_chamfer: {line: chamfers, when: design == "stud", says: "0.5 × 45° at most, at the bore.", source: "INA track rollers, pp. 957 and 991"}
  raceway_finish:
    <<: &raceway {when: design == "yoke" and not inner_ring, source: "INA track rollers, p. 955"}
    line: roughness
    says: Ra 0.4 (Rz 2) on the axle.
  raceway_form:
    <<: *raceway
    line: form
    says: The axle is round within {raceway_roundness}, and parallel within {raceway_parallelism}.
  own_stud:
    line: own_limits
    size: {diameter: seat_diameter, tolerance: stud_tolerance, upper: stud_upper, lower: stud_lower}
    says: its stud
    source: the catalogue
  own_ring_bore: {line: own_limits, size: {diameter: bore, upper: 0, lower: ring_bore_lower}, says: its bore, source: the catalogue}
  own_tread: {line: own_limits, size: {diameter: outer, upper: 0, lower: tread_lower}, says: its outside diameter, source: the catalogue}
  own_clearance:
    line: own_limits
    says: Radial clearance of {radial_clearance_min} to {radial_clearance_max}.
    source: the catalogue
