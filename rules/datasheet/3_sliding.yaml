# Speeds are the means over a movement, as the makers of plain bearings state their limits.
format: 1

values:
  sliding_diameter:
    title: diameter of the sliding surface
    symbol: d_s
    unit: mm
    source: geometry
    basis: derived
    cases:
      - {when: family == "thrust_washer", is: (bore + outer) / 2}
      - {when: not has_sphere, is: bore}
      - {when: known(ball_diameter), is: ball_diameter}
      # No usual sphere is larger.
      - {is: 2 * bore + 2, source: &judged Palier's own judgement, basis: assumed}
  turning_speed:
    <<: &kinematics {source: kinematics, basis: derived, empirical: true}
    title: mean speed of rotation
    symbol: n_m
    unit: rpm
    cases:
      - {when: motion.type == "rotation", is: step.speed}
      - {when: motion.type == "swing", is: sqrt(step.swing**2 + (2 * running_tilt)**2) * step.frequency / 180}
      - open: a limit in rpm says nothing about motion in a line; give datasheet.max_speed in m/s
  step_sliding:
    <<: *kinematics
    title: sliding speed
    symbol: v
    unit: m/s
    cases:
      - {when: motion.type == "travel", is: step.velocity}
      - {when: motion.type == "stroke" and (given(motion.velocity) or given(step.velocity)) and not known(step.frequency), is: step.velocity}
      - when: motion.type == "stroke" and (given(motion.velocity) or given(step.velocity))
        is: max(step.velocity, 2 * motion.stroke * step.frequency / 60000)
      - {when: motion.type == "stroke", is: 2 * motion.stroke * step.frequency / 60000}
      - {is: pi * sliding_diameter * turning_speed / 60000}
  step_pv: {title: pv value, symbol: pv, unit: N/mm²·m/s, is: step_pressure * step_sliding, source: kinematics, basis: derived}
  sliding_speed: {when: moving, is: largest(step_sliding), source: kinematics, basis: derived}
  pv: {when: moving, is: largest(step_pv), source: kinematics, basis: derived}
  # So slow a motion makes no heat to speak of, and needs no figure.
  creeping_speed: {title: speed that any sliding pair takes, symbol: v_0, unit: m/s, is: 0.02, source: *judged, basis: assumed}
  creeping_pv: {title: pv value that any sliding pair takes, symbol: pv_0, unit: N/mm²·m/s, is: 0.02, source: *judged, basis: assumed}
  speed_allowed:
    title: permissible speed
    symbol: v_per
    unit: m/s
    is: stated_velocity_limit if known(stated_velocity_limit) else creeping_speed
    source: &sheet the datasheet
    basis: derived
  pv_allowed:
    title: permissible pv value
    symbol: pv_per
    unit: N/mm²·m/s
    is: stated_pv if known(stated_pv) else creeping_pv
    source: *sheet
    basis: derived

checks:
  sliding_speed:
    <<: &given {topic: speed, source: *sheet, basis: given}
    title: The sliding speed is permissible
    fails: Sliding speed too high
    when: moving and not known(speed_limit)
    require: step_sliding <= speed_allowed
    open_if: not known(stated_velocity_limit) or has_sphere and not known(ball_diameter)
    doubt: that rests on a cautious guess, where a figure is missing
    settled_by: [stated_velocity_limit, ball_diameter if has_sphere else 0]
    remedy: &slower Lower the speed, or take a part that is rated for it.
    source: &either the datasheet where it gives a limit; else Palier's own judgement
    basis: derived
  turning_speed:
    <<: *given
    title: The speed of rotation is permissible
    fails: Speed above its limit
    when: moving and known(speed_limit)
    require: turning_speed <= speed_limit
    remedy: *slower
  pv:
    <<: *given
    title: The pv value is permissible
    fails: Too much friction heat
    when: moving
    require: step_pv <= pv_allowed
    open_if: not known(stated_pv) or not sphere_stated
    doubt: that rests on a cautious guess, where a figure is missing
    settled_by: [stated_pv, ball_diameter * ring_width if has_sphere else 0]
    remedy: Lower the load or the speed, or take a wider part.
    source: *either
    basis: derived

assumptions:
  limits_fit:
    when: moving
    says: the datasheet's limits are those for this kind of motion and lubrication
    source: *sheet
