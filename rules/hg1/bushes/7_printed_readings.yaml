# The points of HG 1's diagrams for bushes that its own example reads.
format: 1

printed_readings:
  elgotex_roughness:
    <<: &elgotex {when: liner == "elgotex", source: "Schaeffler HG 1, p. 330"}
    field: factors.f_R
    at: roughness
    points: [[1.6, 0.82]]
  elgotex_width:
    <<: *elgotex
    field: factors.f_B
    at: width_ratio
    points: [[1, 0.7]]
