# The speed and the life factors of each face, and the life of the part.
format: 1
fields:
  factors.c1:
    <<: &reading
      role: reading
      nonzero: true
      why: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
    title: load factor of an SKF bush
    symbol: c_1
    most: 1.5
    question: "What do you read for c1 in diagram 3 (p. 12) of SKF composite plain bearings?"
    example: "1.3"
  factors.c2:
    <<: *reading
    title: speed factor of an SKF bush
    symbol: c_2
    most: 1
    question: "What do you read for c2 in diagram 4 (p. 12) of SKF composite plain bearings?"
    example: "0.9"
  factors.c3:
    <<: *reading
    title: temperature factor of an SKF bush
    symbol: c_3
    most: 1
    question: "What do you read for c3 in diagram 5 (p. 12) of SKF composite plain bearings?"
    example: "0.8"
  factors.c4:
    <<: *reading
    title: roughness factor of an SKF bush
    symbol: c_4
    most: 1
    question: "What do you read for c4 in diagram 6 (p. 12) of SKF composite plain bearings?"
    example: "0.6"

tables:
  life_constants:
    by: liner
    columns:
      bush_constant: {title: life constant of a bush, symbol: K_M}
      washer_constant: {title: life constant of a washer, symbol: K_M}
      least_pv: {title: least pv of the life formula, symbol: pv_min, unit: N/mm²·m/s}
    rows: {ptfe_composite: [480, 300, 0.025], pom_composite: [1900, 1900, 0.1]}
    source: SKF composite plain bearings, p. 13
  temperature_factor:
    title: temperature factor
    symbol: c_3
    given: factors.c3
    by: liner
    at: temperature.max
    x_unit: °C
    x:
      ptfe_composite: [0, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130, 135, 140, 145, 150, 160, 170, 180, 190, 200, 210, 220, 230, 240, 250]
      pom_composite: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100, 105, 110, 115, 120, 125, 130]
    y:
      ptfe_composite: [1, 1, 0.996, 0.974, 0.939, 0.893, 0.837, 0.768, 0.703, 0.645, 0.592, 0.543, 0.5, 0.461, 0.428, 0.4, 0.375, 0.351, 0.304, 0.262, 0.225, 0.192, 0.164, 0.141, 0.124, 0.111, 0.103, 0.1]
      pom_composite: [0.997, 0.997, 0.997, 0.997, 0.988, 0.957, 0.917, 0.866, 0.799, 0.719, 0.642, 0.569, 0.5, 0.437, 0.382, 0.337, 0.3, 0.266, 0.232, 0.2, 0.172, 0.145, 0.121, 0.098, 0.077, 0.058, 0.042]
    below: hold
    above: hold at best
    source: SKF composite plain bearings, p. 12, diagram 5
    basis: digitised
  roughness_factor:
    title: roughness factor
    symbol: c_4
    given: factors.c4
    by: liner
    at: roughness
    x_unit: µm
    x:
      ptfe_composite: [0, 0.15, 0.175, 0.2, 0.225, 0.25, 0.275, 0.3, 0.325, 0.35, 0.375, 0.4]
      pom_composite: [0, 0.15, 0.175, 0.2, 0.225, 0.25, 0.275, 0.3, 0.325, 0.35, 0.375, 0.4, 0.425, 0.45, 0.475, 0.5, 0.525, 0.55, 0.575, 0.6, 0.625, 0.65, 0.675, 0.7, 0.725, 0.75, 0.775, 0.8]
    y:
      ptfe_composite: [1, 0.996, 0.987, 0.966, 0.937, 0.899, 0.852, 0.804, 0.755, 0.706, 0.654, 0.599]
      pom_composite: [1, 1, 0.984, 0.962, 0.937, 0.91, 0.88, 0.844, 0.803, 0.767, 0.732, 0.699, 0.663, 0.626, 0.588, 0.551, 0.515, 0.481, 0.453, 0.426, 0.401, 0.375, 0.35, 0.326, 0.302, 0.278, 0.255, 0.235]
    below: hold
    above: hold at best
    source: SKF composite plain bearings, p. 12, diagram 6
    basis: digitised

values:
  half_angle:
    title: half the swing
    symbol: β_h
    unit: deg
    is: 90 if motion.type == "rotation" else step.swing / 2
    source: SKF composite plain bearings, p. 12
  cycle_rate:
    title: cycles or turns per minute
    symbol: f
    unit: /min
    source: SKF composite plain bearings, p. 12
    cases:
      - {when: motion.type == "rotation", is: step.speed * 1, empirical: true}
      - {is: step.frequency}
  sliding_diameter:
    title: sliding diameter
    symbol: d_m
    unit: mm
    is: (bore + outer) / 2 if takes_thrust else bore
    source: SKF composite plain bearings, p. 12
  stroke_speed:
    title: mean speed of the stroke
    symbol: v_H
    unit: m/s
    is: 2 * motion.stroke * step.frequency / 60000
    empirical: true
    source: the case
    basis: derived
  main.face_speed:
    title: sliding speed
    symbol: v
    unit: m/s
    source: SKF composite plain bearings, p. 12
    empirical: true
    cases:
      - {when: turning, is: 5.82 * 10 ** -7 * sliding_diameter * half_angle * cycle_rate}
      - {when: motion.type == "travel" or known(step.velocity) and not known(step.frequency), is: step.velocity, basis: derived}
      - {when: known(step.velocity), is: "max(step.velocity, stroke_speed)", basis: derived}
      - {is: stroke_speed, basis: derived}
  flange.face_speed:
    title: sliding speed of the flange
    symbol: v_a
    unit: m/s
    is: main.face_speed * (bore + flange_diameter) / 2 / bore
    source: SKF composite plain bearings, p. 12
  resting:
    title: the step has no motion
    is: given(load.steps) and main.face_speed == 0 and largest(main.face_speed) > 0
    source: the case
    basis: derived
  pressure: {when: sliding, is: largest(main.face_pressure), source: "SKF composite plain bearings, p. 12"}
  sliding_speed: {when: sliding, is: largest(main.face_speed), source: "SKF composite plain bearings, p. 12"}
  pv: {when: sliding, is: largest(main.face_pressure * main.face_speed), source: "SKF composite plain bearings, p. 12"}
  friction_torque:
    title: largest friction torque
    symbol: M
    unit: Nm
    key: friction_torque_nm
    when: sliding and turning
    source: SKF composite plain bearings, p. 7
    basis: derived
    empirical: true
    cases:
      - {when: flange_loaded, is: friction * largest(main.load * bore + flange.load * (bore + flange_diameter) / 2) / 2000}
      - {is: friction * equivalent_load * sliding_diameter / 2000}

  main.load_factor: {title: load factor, symbol: c_1, given: factors.c1, is: main.load_curve, source: &p12 "SKF composite plain bearings, p. 12"}
  main.speed_factor: {title: speed factor, symbol: c_2, given: factors.c2, is: main.speed_curve, source: *p12}
  main.zone_factor:
    title: factor for the loaded zone
    symbol: c_5
    source: SKF composite plain bearings, p. 13
    cases:
      # SKF's example earns it with a swing of 180°. A smaller one leaves the load on part of the bush.
      - {when: load.rotating and family == "bush" and half_angle >= 90, is: 1.5}
      - {is: 1}
  main.life_constant:
    title: life constant of the pair
    symbol: K_M
    is: washer_constant if takes_thrust else bush_constant
    source: SKF composite plain bearings, p. 13
  flange.load_factor: {title: load factor, symbol: "c_1,a", is: flange.load_curve, source: *p12}
  flange.speed_factor: {title: speed factor, symbol: "c_2,a", is: flange.speed_curve, source: *p12}
  flange.zone_factor: {title: factor for the loaded zone, symbol: "c_5,a", is: 1, source: &p13 "SKF composite plain bearings, p. 13"}
  # SKF names no constant for a flange, which slides as a washer does.
  flange.life_constant: {title: life constant of the pair, symbol: "K_M,a", is: washer_constant, source: *p13, basis: assumed}

  running_life:
    symbol: G_h
    source: SKF composite plain bearings, p. 13
    cases:
      - when: not turning or family == "strip"
        open: SKF's life formula is for a bush or a washer that swings or turns; ask SKF
      - when: wet and not at_best
        open: SKF gives no life in {environment.medium}; ask SKF
      - when: >-
          not at_best and (largest(0 if resting else main.face_pressure * main.chart_speed / main.pv_allowed) > 1
          or flange_loaded and largest(0 if resting else flange.top_pv / flange.pv_allowed) > 1)
        open: SKF's life formula holds in range I only; ask SKF
      - {when: flange_loaded, is: "min(main.face_life, flange.face_life)"}
      - {is: main.face_life}
  life_spread:
    source: SKF composite plain bearings, p. 13
    basis: derived
    cases:
      - {when: flange_loaded, is: "max(1, min(main.unfloored_life, flange.unfloored_life) / running_life)"}
      - {is: "max(1, main.unfloored_life / running_life)"}
  makers_life:
    source: SKF composite plain bearings, p. 13
    cases:
      - when: life_spread > 1.001
        open: SKF's life formula starts at pv = {least_pv} and at 0.002 m/s; ask SKF for the life of so light a duty
      - {is: running_life}
  beyond_formula:
    title: the duty has something that the life formula leaves out
    is: >-
      temperature.min < 0 or environment.dirt != "clean" or environment.medium == "weather"
      or load.shock != "none" or motion.tilt > 0 or largest(hardly_moves and step.frequency >= 30)
      or load_pattern != "constant" and known(load.frequency) and load.frequency > 5
    source: SKF composite plain bearings, pp. 11 and 12
    basis: assumed
  reserve_needed:
    title: reserve of life asked for
    is: 4 if environment.dirt == "heavy" or load.shock == "heavy" else 2
    source: SKF composite plain bearings, p. 11
    basis: assumed
  life_reserve:
    title: life over the life wanted
    symbol: L/L_req
    source: the case
    basis: derived
    cases:
      - {when: given(require.life.hours), is: life / require.life.hours}
      - {when: given(require.life.cycles), is: life_cycles / require.life.cycles}
      - {is: life_distance / require.life.distance}

checks:
  readings_for_one_duty:
    topic: life
    title: The readings hold in every step
    fails: The readings don't hold in every step
    when: sliding and given(load.steps) and (given(factors.c1) or given(factors.c2))
    require: >-
      (not given(factors.c1) or smallest(pressure if resting else main.face_pressure) == pressure)
      and (not given(factors.c2) or smallest(sliding_speed if resting else main.face_speed) == sliding_speed)
    otherwise: open
    reason: a reading holds for one load and one motion, and the steps of this duty cycle differ
    remedy: Remove c1 and c2 from factors. Palier then reads them for each step.
    source: SKF composite plain bearings, p. 12
    basis: derived
  life_reserve:
    topic: life
    title: The life has a reserve for what its formula leaves out
    fails: Too little reserve of life
    when: given(require.life) and sliding and beyond_formula and known(life_reserve)
    require: life_reserve >= reserve_needed
    margin: false
    otherwise: open
    reason: SKF's life counts no frost, dirt, weather, shocks, misalignment, fretting or fast load cycles, so {reserve_needed} times the life is asked for
    remedy: Take a larger size, or ask SKF.
    source: SKF composite plain bearings, pp. 11 and 12
    basis: assumed

cautions:
  life_leaves_out:
    when: sliding and known(running_life) and beyond_formula
    says: SKF's life counts no frost, dirt, weather, shocks, misalignment, fretting or fast load cycles.
    source: SKF composite plain bearings, pp. 11 and 12
  quasi_static:
    when: sliding and sliding_speed < 0.002
    says: Below 0.002 m/s SKF wants to be asked, or a test. The duty is judged as if it ran at that speed.
    source: SKF composite plain bearings, pp. 10 and 11

assumptions:
  readings_for_the_bore:
    when: flange_loaded and (given(factors.c1) or given(factors.c2))
    says: c1 and c2 were read for the bore; the flange takes its own from Palier's curves
    source: SKF composite plain bearings, p. 12
