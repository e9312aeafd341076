# The limits of the bore that takes a stud, or of the axle. Each entry holds up to its diameter, that one included.
format: 1

values:
  seat_diameter:
    title: diameter of the seat
    symbol: d_s
    unit: mm
    fallback: true
    is: eccentric_diameter if known(eccentric_diameter) else bore
    source: the catalogue
    basis: derived
  seat_class:
    title: tolerance class of the seat
    values: {H6: H6, H7: H7, F7: F7, g6: g6, h6: h6, k5: k5}
    fallback: true
    when: false # unknown, unless the method gives it
    is: '"H7"'
    source: the method

tables:
  seat_upper:
    title: upper deviation of the seat
    symbol: Δ_s,max
    by: seat_class
    at: seat_diameter
    <<: &iso {unit: mm, x_unit: mm, between: up, below: hold, above: open, source: ISO 286-2}
    x: &sizes [3, 6, 10, 18, 30, 50, 80, 120, 180]
    y:
      g6: [-0.002, -0.004, -0.005, -0.006, -0.007, -0.009, -0.01, -0.012, -0.014]
      h6: [0, 0, 0, 0, 0, 0, 0, 0, 0]
      k5: [0.004, 0.006, 0.007, 0.009, 0.011, 0.013, 0.015, 0.018, 0.021]
      H6: [0.006, 0.008, 0.009, 0.011, 0.013, 0.016, 0.019, 0.022, 0.025]
      F7: [0.016, 0.022, 0.028, 0.034, 0.041, 0.05, 0.06, 0.071, 0.083]
      H7: [0.01, 0.012, 0.015, 0.018, 0.021, 0.025, 0.03, 0.035, 0.04]
  seat_lower:
    title: lower deviation of the seat
    symbol: Δ_s,min
    by: seat_class
    at: seat_diameter
    <<: *iso
    x: *sizes
    y:
      g6: [-0.008, -0.012, -0.014, -0.017, -0.02, -0.025, -0.029, -0.034, -0.039]
      h6: [-0.006, -0.008, -0.009, -0.011, -0.013, -0.016, -0.019, -0.022, -0.025]
      k5: [0, 0.001, 0.001, 0.001, 0.002, 0.002, 0.002, 0.003, 0.003]
      F7: [0.006, 0.01, 0.013, 0.016, 0.02, 0.025, 0.03, 0.036, 0.043]
      H6 | H7: [0, 0, 0, 0, 0, 0, 0, 0, 0]

callouts:
  stud_seat:
    line: housing_seat
    when: design == "stud"
    size: &seat {diameter: seat_diameter, tolerance: seat_class, upper: seat_upper, lower: seat_lower}
    source: &fits ISO 286-2; the maker's mounting rules
  axle_seat: {line: shaft_seat, when: design == "yoke", size: *seat, source: *fits}
