# Pressure, speed, heat and wear of each sliding face, in every step of the duty. A model digitised the curves.
format: 1
each:
  main: {title: main face}
  flange: {title: flange, symbol: a, when: flange_loaded}

tables:
  # The diagrams draw p over v on logarithmic axes. As pv over v their edges are nearly straight. The level part of
  # range I takes the printed 80 and 120 N/mm², which are drawn at 78 and 122.
  pv_allowed:
    title: edge of range I, where the life formula holds
    symbol: pv_I
    unit: N/mm²·m/s
    by: liner
    at: chart_speed
    x_unit: m/s
    x:
      ptfe_composite: [0.002, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.2, 1.4, 1.6, 1.7, 1.8, 1.85, 1.86]
      pom_composite: [0.002, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.2, 1.4, 1.6, 1.7, 1.8, 1.85, 1.86]
    y:
      ptfe_composite: [0.16, 0.8, 1.15, 1.28, 1.28, 1.31, 1.34, 1.38, 1.4, 1.42, 1.43, 1.33, 1.24, 1.13, 0.93, 0.67, 0.362, 0.185, 0]
      pom_composite: [0.24, 1.2, 1.8, 2, 1.91, 1.82, 1.72, 1.62, 1.57, 1.5, 1.45, 1.34, 1.25, 1.13, 0.933, 0.663, 0.351, 0.185, 0]
    below: hold
    above: hold
    source: SKF composite plain bearings, pp. 10 and 11
    basis: digitised
  pv_cooled:
    title: edge of range III, with very good cooling
    symbol: pv_III
    unit: N/mm²·m/s
    by: liner
    at: chart_speed
    x_unit: m/s
    x:
      ptfe_composite: [0.002, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.2, 1.4, 1.6, 1.7, 1.8, 2, 2.08, 2.09]
      pom_composite: [0.002, 0.01, 0.015, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 1, 1.2, 1.4, 1.6, 1.7, 1.8, 2, 2.2, 2.45, 2.46]
    y:
      ptfe_composite: [0.199, 0.996, 1.49, 1.9, 1.99, 2, 2.02, 2.04, 2.05, 2.06, 2.06, 2, 1.84, 1.64, 1.41, 1.27, 1.1, 0.478, 0.208, 0]
      pom_composite: [0.292, 1.46, 2.19, 2.78, 2.88, 2.77, 2.65, 2.54, 2.48, 2.4, 2.34, 2.27, 2.16, 2, 1.82, 1.73, 1.64, 1.43, 1.03, 0.245, 0]
    below: hold
    above: hold
    source: SKF composite plain bearings, pp. 10 and 11
    basis: digitised
  load_curve:
    title: load curve
    symbol: c_1(p)
    by: liner
    at: face_pressure
    x_unit: N/mm²
    x:
      ptfe_composite: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80]
      pom_composite: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120]
    y:
      ptfe_composite: [1.297, 1.284, 1.262, 1.234, 1.2, 1.162, 1.119, 1.071, 1.017, 0.957, 0.891, 0.824, 0.758, 0.694, 0.632, 0.572, 0.514]
      pom_composite: [1.491, 1.317, 1.201, 1.107, 1.027, 0.956, 0.892, 0.834, 0.781, 0.733, 0.687, 0.646, 0.606, 0.57, 0.536, 0.504, 0.473, 0.445, 0.418, 0.393, 0.37, 0.347, 0.326, 0.306, 0.288]
    below: hold
    above: hold at best
    source: SKF composite plain bearings, p. 12, diagram 3
    basis: digitised
  speed_curve:
    title: speed curve
    symbol: c_2(v)
    by: liner
    at: face_speed
    x_unit: m/s
    x:
      ptfe_composite: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2]
      pom_composite: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 1.9, 2, 2.1, 2.2, 2.3, 2.4, 2.5]
    y:
      ptfe_composite: [0.997, 0.997, 0.997, 0.997, 0.997, 0.99, 0.972, 0.945, 0.907, 0.861, 0.805, 0.735, 0.649, 0.556, 0.466, 0.386, 0.316, 0.256, 0.214, 0.186, 0.166]
      pom_composite: [0.997, 0.985, 0.972, 0.952, 0.92, 0.878, 0.834, 0.789, 0.742, 0.696, 0.648, 0.598, 0.549, 0.504, 0.464, 0.43, 0.401, 0.373, 0.344, 0.316, 0.288, 0.261, 0.235, 0.211, 0.189, 0.17]
    below: hold
    above: hold at best
    source: SKF composite plain bearings, p. 12, diagram 4
    basis: digitised

values:
  face_pressure:
    title: bearing pressure
    symbol: p
    unit: N/mm²
    is: pressure_allowed * load / rating
    source: SKF composite plain bearings, p. 12
  top_pressure:
    title: largest pressure in motion
    symbol: p_max
    unit: N/mm²
    is: pressure_allowed * top_load / rating
    source: SKF composite plain bearings, p. 12
  # Range II lies below 0.002 m/s. So slow a duty wears no faster than one at that edge.
  chart_speed:
    title: sliding speed for the life
    symbol: v_L
    unit: m/s
    source: SKF composite plain bearings, pp. 10 and 11
    cases:
      - {when: face_speed < 0.002, is: 0.002, basis: assumed}
      - {is: face_speed}
  top_pv:
    title: largest pv value
    symbol: pv_max
    unit: N/mm²·m/s
    is: top_pressure * chart_speed
    source: SKF composite plain bearings, pp. 10 and 11
  life_pv:
    title: pv for the life
    symbol: pv_L
    unit: N/mm²·m/s
    is: max(face_pressure * chart_speed, least_pv)
    source: SKF composite plain bearings, p. 13
  step_life:
    title: life of one duty
    symbol: G_h,i
    unit: h
    source: SKF composite plain bearings, p. 13
    empirical: true
    cases:
      - when: pom and life_pv > 1
        is: load_factor * speed_factor * temperature_factor * roughness_factor * zone_factor * life_constant / life_pv ** 3
      - is: load_factor * speed_factor * temperature_factor * roughness_factor * zone_factor * life_constant / life_pv
  face_life:
    title: life of the liner
    symbol: G_h
    unit: h
    is: 1 / mean(0 if resting else 1 / step_life)
    source: SKF composite plain bearings, p. 13
  unfloored_life:
    title: life if the formula held below its range
    symbol: G_h,0
    unit: h
    is: 1 / mean(0 if resting else face_pressure * face_speed / life_pv / step_life)
    source: SKF composite plain bearings, p. 13
    basis: derived

checks:
  pressure:
    topic: load
    title: The sliding surface bears the pressure
    fails: Bearing pressure too high
    when: sliding and not resting
    require: top_pressure <= pressure_allowed
    remedy: Take a larger size, or the POM composite.
    source: SKF composite plain bearings, pp. 7 and 10
  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    require: face_speed <= speed_allowed
    remedy: Slow the motion, or take a smaller diameter.
    source: SKF composite plain bearings, p. 7
  pv:
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding and not resting
    require: top_pv <= pv_allowed
    open_if: top_pv <= pv_cooled
    doubt: the duty lies in SKF's range III, which needs very good cooling; ask SKF, or test it
    remedy: Take a wider or larger part, or slow the motion.
    source: SKF composite plain bearings, pp. 10 and 11
