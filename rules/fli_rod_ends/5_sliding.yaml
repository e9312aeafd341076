# The sliding surface: load ratio, pressure, speed and heat.
format: 1

tables:
  pair_pressure:
    title: permissible pressure of the pair
    symbol: p_adm
    unit: N/mm²
    by: liner
    rows: {brass: 50, bronze: 50, ptfe: 150}
    source: FLI rod ends, table 1
  least_load_ratio:
    title: least load ratio
    symbol: (C/F)_min
    by: liner
    rows: {brass: 2, bronze: 2, ptfe: 1.75}
    source: FLI rod ends, table 3
  speed_allowed:
    title: permissible sliding speed
    symbol: v_adm
    unit: m/s
    by: [upkeep, motion.type]
    rows:
      greased: {swing: 0.25, rotation: 1}
      dry: {swing: 0.25, rotation: 0.35}
    source: FLI rod ends, table 5
  pv_allowed:
    title: permissible pv value
    symbol: pv_adm
    unit: N/mm²·m/s
    by: upkeep
    rows: {greased: 0.5, dry: 1.3}
    source: FLI rod ends, table 6

values:
  sliding:
    title: the ball slides
    is: motion.type in ["swing", "rotation"]
    source: FLI rod ends, forces on a bearing
  load_ratio:
    title: load ratio
    symbol: C/F
    key: load_ratio
    when: sliding
    is: dynamic_rating / equivalent_load
    source: FLI rod ends, formula 5
  pressure:
    is: pair_pressure / load_ratio
    source: FLI rod ends, formula 8
  step_pressure:
    title: pressure at the largest step
    symbol: p_i
    unit: N/mm²
    source: FLI rod ends, formulas 2 and 8
    basis: derived
    cases:
      - {when: peak_axial > 0, is: pair_pressure * (load.radial + step_axial_factor * peak_axial) / dynamic_rating}
      - {is: pair_pressure * load.radial / dynamic_rating}
  pressure_allowed:
    title: permissible pressure at this temperature
    symbol: p_adm,ϑ
    unit: N/mm²
    source: FLI rod ends, tables 1 and 4
    cases:
      - {when: upkeep == "dry", is: pair_pressure * temperature_factor}
      - {is: pair_pressure}

  # FLI's formula has the swing alone. Tilting slides the ball too, so it is added as a second, crosswise angle.
  sliding_angle:
    title: angle slid through
    symbol: β_1
    unit: deg
    cases:
      - {when: motion.tilt > 0, is: sqrt(step.swing ** 2 + (2 * motion.tilt) ** 2), source: "Schaeffler HG 1, p. 46", basis: assumed}
      - {is: step.swing, source: "FLI rod ends, formula 9"}
  # FLI averages the loads of a duty cycle but knows one speed only. The fastest step's is on the safe side.
  sliding_speed:
    symbol: v_m
    when: sliding
    source: FLI rod ends, formula 9
    empirical: true
    cases:
      - {when: motion.type == "rotation", is: largest(ball_diameter * 180 * step.speed / (1000 * 57.3 * 60))}
      - {is: largest(ball_diameter * sliding_angle * step.frequency / (1000 * 57.3 * 60))}
  pv:
    is: pressure * sliding_speed
    source: FLI rod ends, formula 10

checks:
  load_ratio:
    topic: load
    title: The load ratio is high enough
    when: sliding
    require: load_ratio >= least_load_ratio
    remedy: &larger Take a larger size, or a PTFE-lined series.
    source: FLI rod ends, formula 5
  rating_within_housing:
    topic: load
    title: The housing can use the dynamic rating needed
    when: sliding
    require: least_load_ratio * equivalent_load <= static_rating
    remedy: Take a larger size or a stronger housing.
    source: FLI GLF-1C, p. A9
  pressure:
    topic: load
    title: The sliding surface bears the pressure
    when: sliding
    require: pressure <= pressure_allowed
    remedy: *larger
    source: FLI rod ends, formula 8
  step_pressure:
    topic: load
    title: The sliding surface bears the largest step
    when: sliding and given(load.steps)
    require: step_pressure <= pressure_allowed
    remedy: *larger
    source: FLI rod ends, table 1
    basis: derived

  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    when: sliding
    require: sliding_speed <= speed_allowed
    remedy: Slow the motion, or take a smaller ball.
    source: FLI rod ends, table 5
  lasting_rotation:
    topic: speed
    title: The liner can turn for long
    when: motion.type == "rotation" and upkeep == "dry"
    require: sliding_speed <= 0.25 # what table 5 allows this liner without a time limit, when it swings
    otherwise: open
    reason: FLI allows PTFE to turn at up to {speed_allowed} for short periods only, and doesn't say how short
    remedy: Ask FLI, or take a bronze insert.
    source: FLI rod ends, table 5
    basis: assumed
  speed_limit:
    topic: speed
    title: It turns below its limiting speed
    when: motion.type == "rotation"
    require: step.speed <= speed_limit
    remedy: GAS and GIS turn fastest, and small sizes faster than large ones.
    source: FLI GLF-1C, pp. A12 to A23
  pv:
    topic: speed
    title: {en: It sheds its friction heat, context: rod end}
    when: sliding
    require: pv <= pv_allowed
    remedy: Take a larger size, or slow the motion.
    source: FLI rod ends, table 6

warnings:
  brief_rotation:
    when: motion.type == "rotation" and upkeep == "dry"
    says: FLI's speed for a PTFE liner in rotation holds for short periods only. Have continuous rotation confirmed.
    source: FLI rod ends, table 5

assumptions:
  fastest_step:
    when: given(step.swing) or given(step.frequency) or given(step.speed)
    says: the whole duty cycle runs as fast as its fastest step
    source: FLI rod ends, formula 9
