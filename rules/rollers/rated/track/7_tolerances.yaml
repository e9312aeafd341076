# Seats, tolerances and clearance, for the drawing. Each entry of a table holds up to its size, that one included.
# The seats serve FLI's rollers too. The roller's own tolerances and clearance are INA's alone.
format: 1

tables:
  stud_upper:
    title: upper deviation of the stud
    symbol: es
    key: stud_upper_mm
    when: known(stud_tolerance)
    by: stud_tolerance
    at: seat_diameter
    <<: &iso {unit: mm, x_unit: mm, between: up, below: hold, above: open, source: ISO 286-2}
    x: &studs [3, 6, 10, 18, 30, 50]
    y:
      h7: [0, 0, 0, 0, 0, 0]
      h9: [0, 0, 0, 0, 0, 0]
      r6: [0.016, 0.023, 0.028, 0.034, 0.041, 0.05]
  stud_lower:
    title: lower deviation of the stud
    symbol: ei
    key: stud_lower_mm
    when: known(stud_tolerance)
    by: stud_tolerance
    at: seat_diameter
    <<: *iso
    x: *studs
    y:
      h7: [-0.01, -0.012, -0.015, -0.018, -0.021, -0.025]
      h9: [-0.025, -0.03, -0.036, -0.043, -0.052, -0.062]
      r6: [0.01, 0.015, 0.019, 0.023, 0.028, 0.034]
  ring_bore_lower:
    title: lower deviation of the bore (the upper is 0)
    symbol: Δ_dmp
    key: ring_bore_lower_mm
    when: maker == "schaeffler" and design == "yoke" and inner_ring
    at: bore
    <<: *iso
    x: [18, 30, 50, 80, 120, 180]
    y: [-0.008, -0.01, -0.012, -0.015, -0.02, -0.025]
    source: &normal "ISO 492, class Normal; INA track rollers, pp. 971 and 993"
  normal_outer_lower:
    title: lower deviation of a cylindrical tread
    symbol: Δ_Dmp
    at: outer
    <<: *iso
    x: [18, 30, 50, 80, 120]
    y: [-0.008, -0.009, -0.011, -0.013, -0.015]
    source: *normal
  h10_outer_lower:
    title: lower deviation h10
    symbol: Δ_h10
    at: outer
    <<: *iso
    x: [80, 120, 180, 250, 315]
    y: [-0.12, -0.14, -0.16, -0.185, -0.21]
  ring_width_lower:
    title: lower deviation h12 of the width (the upper is 0)
    symbol: Δ_Bs
    key: ring_width_lower_mm
    when: maker == "schaeffler" and series in ["NATR", "NATR..-PP", "NATV", "NATV..-PP", "NUTR", "PWTR..-2RS"]
    at: width
    <<: *iso
    x: [10, 18, 30, 50]
    y: [-0.15, -0.18, -0.21, -0.25]
    source: ISO 286-2; INA track rollers, p. 971

  radial_clearance_min:
    title: least radial clearance
    symbol: G_r,min
    key: radial_clearance_min_mm
    when: &sized known(clearance_table)
    by: clearance_table
    at: bore
    <<: *iso
    x: &clearance_bores
      C2 | CN: [30, 40, 50, 65, 80, 100, 120, 140]
      ball: [10, 18, 30, 40, 50, 65]
    y:
      C2: [0, 0.005, 0.005, 0.01, 0.01, 0.015, 0.015, 0.015]
      CN: [0.02, 0.025, 0.03, 0.04, 0.04, 0.05, 0.05, 0.06]
      ball: [0.002, 0.003, 0.005, 0.006, 0.006, 0.008]
    source: &clearance INA track rollers, pp. 971 and 993
  radial_clearance_max:
    title: largest radial clearance
    symbol: G_r,max
    key: radial_clearance_max_mm
    when: *sized
    by: clearance_table
    at: bore
    <<: *iso
    x: *clearance_bores
    y:
      C2: [0.025, 0.03, 0.035, 0.04, 0.045, 0.05, 0.055, 0.06]
      CN: [0.045, 0.05, 0.06, 0.07, 0.075, 0.085, 0.09, 0.105]
      ball: [0.013, 0.018, 0.02, 0.02, 0.023, 0.028]
    source: *clearance

values:
  seat_diameter:
    title: diameter of the seat
    symbol: d_s
    unit: mm
    is: eccentric_diameter if design == "stud" and eccentric else bore
    source: the catalogue
    basis: derived
  seat_class:
    title: tolerance class of the seat
    values: {H6: H6, H7: H7, F7: F7, g6: g6, h6: h6, k5: k5}
    source: INA track rollers, pp. 955, 957 and 991
    cases:
      - {when: design == "stud", is: '"H7"'}
      - {when: on_balls, is: '"h6"'}
      - {when: inner_ring, is: '"g6"'}
      - {is: '"k5"'}
  raceway_roundness:
    title: roundness of the axle
    symbol: t_1
    unit: mm
    when: seat_class == "k5"
    is: (seat_upper - seat_lower) / 4
    source: INA track rollers, p. 955
  raceway_parallelism:
    title: parallelism of the axle
    symbol: t_2
    unit: mm
    when: seat_class == "k5"
    is: (seat_upper - seat_lower) / 2
    source: INA track rollers, p. 955
  tread_lower:
    title: lower deviation of the outside diameter (the upper is 0)
    symbol: Δ_D
    key: tread_lower_mm
    unit: mm
    when: maker == "schaeffler" and tyre == "steel" or known(outer_lower_deviation)
    source: *clearance
    empirical: true
    cases:
      - {when: known(outer_lower_deviation), is: outer_lower_deviation / 1000, source: the catalogue}
      - {when: series == "NNTR..-2ZL", is: h10_outer_lower}
      - {when: tread == "cylindrical", is: normal_outer_lower}
      - {is: -0.05}
  # Without an inner ring the axle sets the clearance. A ball roller's stud isn't the bore by which its table is read.
  clearance_table:
    title: group of radial clearance
    values: {C2: about C2, CN: CN, ball: CN for balls}
    when: maker == "schaeffler" and (inner_ring if design == "yoke" else not on_balls)
    source: *clearance
    cases:
      - {when: on_balls, is: '"ball"'}
      - {when: 'series in ["STO", "STO..-TV", "NA22..-2RSR"]', is: '"CN"'}
      - {is: '"C2"'}
  nut_standard:
    title: standard of the nut
    values: {ISO4032: ISO 4032, ISO8673: ISO 8673}
    when: design == "stud" and known(thread) and not on_balls
    is: '"ISO4032" if thread in ["M6", "M8"] else "ISO8673"'
    source: INA track rollers, p. 957

instructions:
  seat_limits:
    when: known(seat_upper)
    says: "Its seat is {seat_diameter} {seat_class}: from {seat_lower} to {seat_upper} off that size."
    source: ISO 286-2
