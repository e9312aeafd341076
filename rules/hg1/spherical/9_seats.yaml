# What the drawing of a sphere's seats must hold, beside the fits.
format: 1
applies_to: family == "spherical"

tables:
  shaft_it4:
    <<: &grade {unit: mm, x_unit: mm, between: up, below: hold, above: open, source: ISO 286-1}
    title: standard tolerance
    symbol: IT4
    at: bore
    x: &sizes [3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500, 630, 800, 1000, 1250, 1600]
    y: &it4 [0.003, 0.004, 0.004, 0.005, 0.006, 0.007, 0.008, 0.01, 0.012, 0.014, 0.016, 0.018, 0.02, 0.022, 0.025, 0.028, 0.033, 0.039]
  shaft_it5:
    <<: *grade
    title: standard tolerance
    symbol: IT5
    at: bore
    x: *sizes
    y: &it5 [0.004, 0.005, 0.006, 0.008, 0.009, 0.011, 0.013, 0.015, 0.018, 0.02, 0.023, 0.025, 0.027, 0.032, 0.036, 0.04, 0.047, 0.055]
  shaft_it7:
    <<: *grade
    title: standard tolerance
    symbol: IT7
    at: bore
    x: *sizes
    y: &it7 [0.01, 0.012, 0.015, 0.018, 0.021, 0.025, 0.03, 0.035, 0.04, 0.046, 0.052, 0.057, 0.063, 0.07, 0.08, 0.09, 0.105, 0.125]
  housing_it5:
    <<: *grade
    title: standard tolerance
    symbol: IT5
    at: outer
    x: *sizes
    y: *it5
  housing_it6:
    <<: *grade
    title: standard tolerance
    symbol: IT6
    at: outer
    x: *sizes
    y: &it6 [0.006, 0.008, 0.009, 0.011, 0.013, 0.016, 0.019, 0.022, 0.025, 0.029, 0.032, 0.036, 0.04, 0.044, 0.05, 0.056, 0.066, 0.078]
  housing_it7:
    <<: *grade
    title: standard tolerance
    symbol: IT7
    at: outer
    x: *sizes
    y: *it7

values:
  # The ring that turns under the load needs the truer seat. A swing loads both rings at one place.
  shaft_parallelism:
    <<: &form {unit: mm, source: "Schaeffler HG 1, p. 92"}
    title: parallelism of the shaft seat
    symbol: t_2,W
    is: shaft_it4 if motion.type == "rotation" and not load.rotating else shaft_it5
  housing_parallelism:
    <<: *form
    title: parallelism of the housing seat
    symbol: t_2,G
    is: housing_it5 if motion.type == "rotation" and load.rotating else housing_it6
  shaft_roundness: {<<: *form, title: roundness of the shaft seat, symbol: "t_1,W", is: shaft_parallelism / 2}
  housing_roundness: {<<: *form, title: roundness of the housing seat, symbol: "t_1,G", is: housing_parallelism / 2}
  shaft_runout: {<<: *form, title: axial run-out of the shaft shoulder, symbol: "t_3,W", is: shaft_it7}
  housing_runout: {<<: *form, title: axial run-out of the housing shoulder, symbol: "t_3,G", is: housing_it7}
  shaft_seat_rz: {title: largest roughness of the shaft seat, symbol: Rz_W, unit: µm, is: 10, source: &p91 "Schaeffler HG 1, p. 91"}
  housing_seat_rz: {title: largest roughness of the housing seat, symbol: Rz_G, unit: µm, is: 16, source: *p91}

instructions:
  seats:
    says: Machine the seats to Rz 10 on the shaft and Rz 16 in the housing or better, with lead-in chamfers of 10° to 20°.
    source: Schaeffler HG 1, pp. 90 and 91
  shaft_form:
    line: form
    when: known(shaft_parallelism)
    says: Keep the shaft seat round to {shaft_roundness} and parallel to {shaft_parallelism}, and its shoulder true to {shaft_runout}.
    source: Schaeffler HG 1, p. 92
  housing_form:
    line: form
    when: known(housing_parallelism)
    says: >-
      Keep the housing seat round to {housing_roundness} and parallel to {housing_parallelism}, and its shoulder true to
      {housing_runout}.
    source: Schaeffler HG 1, p. 92
  shoulders:
    line: shoulders
    when: known(shaft_shoulder_max) and known(housing_shoulder_min)
    says: Make the shaft's shoulder {shaft_shoulder_max} across at most, and the housing's {housing_shoulder_min} at least.
    source: Schaeffler HG 1, p. 90
  fillets:
    line: chamfers
    when: known(inner_chamfer) and known(outer_chamfer)
    says: Keep the fillet at the shoulder within {inner_chamfer} on the shaft, and {outer_chamfer} in the housing.
    source: Schaeffler HG 1, p. 90
