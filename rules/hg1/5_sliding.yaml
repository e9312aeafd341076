# Pressure, speed and heat, in every step of the duty. Each method gives `sliding`, `step_pressure` and `step_speed`.
format: 1

values:
  turning:
    title: it swings or turns
    is: motion.type in ["swing", "rotation"]
    source: Schaeffler HG 1, p. 44
  # With these two, one formula gives the speed of both motions: a turn slides as far as 180° there and back.
  swing_angle:
    title: swing
    symbol: β
    unit: deg
    source: Schaeffler HG 1, pp. 44 and 65
    cases:
      - {when: motion.type == "rotation", is: 180, basis: derived}
      - {is: step.swing}
  cycle_rate:
    title: cycles or turns per minute
    symbol: f
    unit: /min
    source: Schaeffler HG 1, p. 44
    cases:
      - {when: motion.type == "rotation", is: step.speed * 1, empirical: true}
      - {is: step.frequency}

  step_pv:
    title: pv value
    symbol: pv
    unit: N/mm²·m/s
    is: step_pressure * step_speed
    source: Schaeffler HG 1, p. 46
  pressure: {when: sliding, is: largest(step_pressure), source: "Schaeffler HG 1, p. 41"}
  sliding_speed: {when: sliding, is: largest(step_speed), source: "Schaeffler HG 1, p. 44"}
  pv: {when: sliding, is: largest(step_pv), source: "Schaeffler HG 1, p. 46"}

  pressure_allowed:
    title: permissible pressure
    symbol: p_adm
    unit: N/mm²
    source: Schaeffler HG 1, p. 50
    cases:
      - {when: load_pattern == "constant", is: steady_pressure_allowed}
      # Steel on steel bears more under a changing load, but shocks on top of a steady one earn nothing.
      - {when: load.direction == "constant", is: "min(steady_pressure_allowed, changing_pressure_allowed)", basis: derived}
      - {is: changing_pressure_allowed}
  # C is the most that a part may carry while it moves, however briefly.
  shock_pressure:
    title: pressure in a shock
    symbol: p_max
    unit: N/mm²
    when: sliding and shocked
    is: rated_pressure * static_load / moving_capacity
    source: Schaeffler HG 1, pp. 35 and 37
  moving_capacity: {title: dynamic load rating, symbol: C, unit: N, fallback: true, is: dynamic_rating, source: "Schaeffler HG 1, p. 35"}
  shock_pv:
    title: pv value in a shock
    symbol: pv_max
    unit: N/mm²·m/s
    is: shock_pressure * sliding_speed
    source: Schaeffler HG 1, pp. 37 and 46
  floats_in_oil:
    title: it could run on a film of oil
    is: liner == "e40" and environment.medium == "oil" and motion.type == "rotation"
    source: Schaeffler HG 1, p. 301

checks:
  pressure:
    topic: load
    title: The sliding surface bears the pressure
    fails: Bearing pressure too high
    when: sliding
    require: step_pressure <= pressure_allowed
    remedy: Take a larger size, or ELGOGLIDE, which bears most.
    source: Schaeffler HG 1, p. 50
  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    require: step_speed <= speed_allowed
    open_if: floats_in_oil
    doubt: E40 can turn faster on a film of oil, which Schaeffler calculates on request
    remedy: Slow the motion, or take a smaller diameter.
    source: Schaeffler HG 1, p. 50
  pv:
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding
    require: step_pv <= pv_allowed
    open_if: floats_in_oil or liner == "e40" and step_pv <= 3.6 and (motion.duty < 100 or mean(step_pv) <= pv_allowed)
    doubt: E40 takes 3.6 N/mm²·m/s for a short time, and more on a film of oil; only Schaeffler can say if this duty qualifies
    remedy: Take a wider or larger part, or slow the motion.
    source: Schaeffler HG 1, p. 50
  shock_pressure:
    topic: load
    title: The sliding surface bears the shocks
    fails: Shocks too hard for the sliding surface
    when: sliding and shocked
    require: shock_pressure <= changing_pressure_allowed
    remedy: Take a larger size. If the peak acts only at rest, leave load.shock out.
    source: Schaeffler HG 1, pp. 37 and 50
  shock_pv:
    topic: speed
    title: The pv value stays in range in a shock
    fails: pv value too high in a shock
    when: sliding and shocked
    require: shock_pv <= pv_allowed
    open_if: floats_in_oil or liner == "e40" and shock_pv <= 3.6
    doubt: E40 takes 3.6 N/mm²·m/s for a short time, and more on a film of oil; only Schaeffler can say if this duty qualifies
    remedy: Take a wider or larger part, or slow the motion.
    source: Schaeffler HG 1, pp. 37 and 50
