# The sliding surface: load ratio, pressure, speed and heat.
format: 1

tables:
  hardened_pair_pressure:
    title: permissible pressure of the pair
    symbol: p_adm
    unit: N/mm²
    by: pair
    rows: {bronze: 50, steel: 100, ptfe: 150}
    source: FLI rod ends, table 1
  least_load_ratio:
    title: least load ratio
    symbol: (C/F)_min
    by: pair
    rows: {bronze | steel: 2, ptfe: 1.75}
    source: FLI rod ends, table 3
  speed_allowed:
    title: permissible sliding speed
    symbol: v_adm
    unit: m/s
    by: [pair, motion.type]
    rows:
      bronze: {swing: 0.25, rotation: 1}
      steel: {swing: 0.15, rotation: 0.1}
      ptfe: {swing: 0.25, rotation: 0.35}
    source: FLI rod ends, table 5
  pv_allowed:
    title: permissible pv value
    symbol: pv_adm
    unit: N/mm²·m/s
    by: upkeep
    rows: {greased: 0.5, dry: 1.3}
    source: FLI rod ends, table 6

values:
  pair_pressure:
    title: permissible pressure of the pair
    symbol: p_adm
    unit: N/mm²
    source: FLI rod ends, table 1
    cases:
      - {when: liner == "steel" and without_insert, is: 50, basis: derived} # the housing isn't hardened
      - {is: hardened_pair_pressure}
  sliding:
    title: the ball slides
    is: motion.type in ["swing", "rotation"]
    source: FLI rod ends, forces on a bearing
  overrated:
    title: its dynamic rating is more than its area bears
    fallback: true
    is: false
    source: FLI rod ends, table 1
    basis: derived
  # The maker defines C as the permissible pressure times the projected area, and formula 8 is right only then.
  sliding_rating:
    title: dynamic rating that its area bears
    symbol: C_A
    unit: N
    is: pair_pressure * ball_diameter * ring_width if overrated else dynamic_rating
    source: FLI rod ends, table 1
    basis: derived
  load_ratio:
    title: load ratio
    symbol: C/F
    key: load_ratio
    when: sliding
    source: FLI rod ends, formula 5
    cases:
      - {when: overrated, is: sliding_rating / equivalent_load, basis: derived}
      - {is: dynamic_rating / equivalent_load}
  pressure:
    is: pair_pressure / load_ratio
    source: FLI rod ends, formula 8
  sliding_radial:
    title: largest radial load during motion
    symbol: F_r,dyn
    unit: N
    source: the case
    basis: derived
    cases:
      - {when: resting_steps, is: largest(step_peak_radial if step_sliding_speed > 0 else 0)}
      - {is: moving_radial}
  step_pressure:
    title: pressure under the largest load in motion
    symbol: p_i
    unit: N/mm²
    source: FLI rod ends, formulas 2 and 8
    basis: derived
    cases:
      - {when: at_best and peak_axial > sliding_radial / 2, is: pair_pressure * 2.5 * sliding_radial / sliding_rating}
      - {when: peak_axial > 0, is: pair_pressure * (sliding_radial + step_axial_factor * peak_axial) / sliding_rating}
      - {is: pair_pressure * sliding_radial / sliding_rating}
  pressure_allowed:
    title: permissible pressure at this temperature
    symbol: p_adm,ϑ
    unit: N/mm²
    source: FLI rod ends, tables 1 and 4
    cases:
      - {when: upkeep == "dry", is: pair_pressure * temperature_factor}
      - {is: pair_pressure}

  # The formula has the swing alone. Tilting slides the ball too, so it is added as a second, crosswise angle.
  sliding_angle:
    title: angle slid through
    symbol: β_1
    unit: deg
    cases:
      - {when: running_tilt > 0, is: sqrt(step.swing ** 2 + (2 * running_tilt) ** 2), source: "Schaeffler HG 1, p. 46", basis: assumed}
      - {is: step.swing, source: "FLI rod ends, formula 9"}
  step_sliding_speed:
    title: sliding speed of the step
    symbol: v_i
    unit: m/s
    source: FLI rod ends, formula 9
    empirical: true
    cases:
      - {when: motion.type == "rotation", is: ball_diameter * 180 * step.speed / (1000 * 57.3 * 60)}
      - {is: ball_diameter * sliding_angle * step.frequency / (1000 * 57.3 * 60)}
  steps_have_speeds:
    title: the steps have speeds of their own
    is: given(step.swing) or given(step.frequency) or given(step.speed)
    source: the case
    basis: derived
  resting_steps:
    title: it rests during some steps
    is: steps_have_speeds and sliding and smallest(step_sliding_speed) == 0
    source: the case
    basis: derived
  sliding_share:
    title: share of the duty cycle in motion
    symbol: q_s
    is: mean(1 if step_sliding_speed > 0 else 0)
    source: the case
    basis: derived
  # The method averages the loads of a duty cycle but knows one speed only. The fastest step's is on the safe side.
  sliding_speed:
    symbol: v_m
    when: sliding
    is: largest(step_sliding_speed)
    source: FLI rod ends, formula 9
  pv:
    is: pressure * sliding_speed
    source: FLI rod ends, formula 10
  top_pv:
    title: largest pv value
    symbol: pv_max
    unit: N/mm²·m/s
    # Each step at its own speed and radial load, with the whole axial load.
    is: largest((step_pressure - pair_pressure * (sliding_radial - step_peak_radial) / sliding_rating) * step_sliding_speed)
    source: FLI rod ends, formula 10
    basis: derived
  tiny_swing:
    title: it swings through less than 3°
    is: motion.type == "swing" and largest(sliding_angle) < 3
    source: Palier's own judgement
    basis: assumed
  hammered:
    title: a reversing load acts on its PTFE liner
    is: sliding and upkeep == "dry" and load_pattern == "alternating"
    source: the case
    basis: derived
  made_for_one_way:
    title: its liner is made for a load in one direction
    fallback: true
    is: false
    source: FLI rod ends, table 7
    basis: derived
  turns_briefly:
    title: its speed in rotation holds for short periods only
    fallback: true
    is: upkeep == "dry"
    source: FLI rod ends, table 5

checks:
  load_ratio:
    topic: load
    title: The load ratio is high enough
    fails: Load ratio too low
    when: sliding
    require: load_ratio >= least_load_ratio
    remedy: &larger Take a larger size, or a PTFE-lined series.
    source: FLI rod ends, formula 5
  rating_within_housing:
    topic: load
    title: The housing can use the dynamic rating needed
    fails: Housing too weak for the dynamic rating needed
    when: sliding and family == "rod_end"
    require: least_load_ratio * equivalent_load <= static_rating
    remedy: Take a larger size or a stronger housing.
    source: FLI GLF-1C, p. A9
  pressure:
    topic: load
    title: The sliding surface bears the pressure
    fails: Bearing pressure too high
    when: sliding
    require: pressure <= pressure_allowed
    remedy: *larger
    source: FLI rod ends, formula 8
  step_pressure:
    topic: load
    title: The sliding surface bears the largest load in motion
    fails: Largest load in motion too high
    when: sliding and not takes_thrust and (given(load.steps) or load.shock != "none")
    require: step_pressure <= pressure_allowed
    remedy: *larger
    source: FLI rod ends, table 1
    basis: derived

  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    require: sliding_speed <= speed_allowed
    remedy: Slow the motion, or take a smaller ball.
    source: FLI rod ends, table 5
  lasting_rotation:
    topic: speed
    title: It can turn for long
    fails: Not made for long turning
    when: motion.type == "rotation" and turns_briefly and pair != "steel"
    require: sliding_speed <= 0.25 # what table 5 allows these pairs without a time limit, when they swing
    otherwise: open
    reason: "{maker_name} lets it turn at up to {speed_allowed} for short periods only, and doesn't say how short"
    remedy: Ask {maker_name}, or take a rod end with a rolling bearing.
    source: FLI rod ends, table 5
    basis: assumed
  speed_limit:
    topic: speed
    title: It turns below its limiting speed
    fails: Speed above its limit
    when: motion.type == "rotation"
    require: step.speed <= speed_limit
    remedy: GAS and GIS turn fastest, and small sizes faster than large ones.
    source: FLI GLF-1C, pp. A12 to A23
  pv:
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding
    require: pv <= pv_allowed
    remedy: Take a larger size, or slow the motion.
    source: FLI rod ends, table 6
  step_pv:
    topic: speed
    title: It sheds the heat of its heaviest step
    fails: Too much friction heat under the largest load
    when: sliding and not takes_thrust and (given(load.steps) or shocked)
    require: top_pv <= pv_allowed
    otherwise: open
    reason: its pv value reaches {top_pv} under the largest load, and only a brief load averages out
    remedy: Take a larger size, or slow the motion.
    source: FLI rod ends, table 6
    basis: derived

cautions:
  brief_rotation:
    when: motion.type == "rotation" and turns_briefly
    says: "{maker_name} lets this part turn for short periods only. Have continuous rotation confirmed."
    source: FLI rod ends, table 5
  hammered_liner:
    when: hammered and (load.shock != "none" or load.frequency >= 0.5)
    says: Fast or hard reversal of the load hammers a PTFE liner, which the calculated life leaves out.
    source: FLI rod ends, table 7

assumptions:
  fastest_step:
    when: steps_have_speeds
    says: whenever it moves, it runs as fast as in its fastest step
    source: FLI rod ends, formula 9
