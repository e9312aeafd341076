# Pressure, speed and friction on the sphere. SKF's β is half the swing, and 90° for a rotation.
format: 1

tables:
  diameter_share:
    title: share of the sphere's diameter that slides
    symbol: d_m/d_K
    by: design
    rows: {radial: 1, angular: 0.9, axial: 0.7}
    source: SKF spherical plain bearings, p. 47
  changing_pressures:
    by: liner
    columns:
      slow_change_pressure: {title: permissible pressure under a slowly changing load, symbol: "p_adm,v", unit: N/mm²}
      fast_change_pressure: {title: permissible pressure under a quickly changing load, symbol: "p_adm,v", unit: N/mm²}
      slow_change_up_to: {title: highest frequency of a slow change, unit: Hz}
    rows: {ptfe_composite: [60, 40, 0.5], ptfe_fabric: [100, 50, 1], grp_ptfe: [40, 25, 0.5]}
    source: SKF spherical plain bearings, pp. 55, 57 and 60
  diagram_speed:
    title: speed at which SKF's pv diagram ends
    symbol: v_max
    unit: m/s
    by: liner
    rows: {steel: 0.3, bronze: 0.4, ptfe_composite | ptfe_fabric: 0.5, grp_ptfe: 0.1}
    source: SKF spherical plain bearings, pp. 46 to 50
  # Palier lacks the borders of SKF's pv diagrams. These are half of what Schaeffler allows the same kind of pair, and
  # every printed example of SKF's lies within them.
  sure_range:
    by: liner
    columns:
      sure_speed: {title: speed up to which Palier takes region I for granted, symbol: v_I, unit: m/s}
      sure_pv: {title: pv up to which Palier takes region I for granted, symbol: pv_I, unit: N/mm²·m/s}
    rows:
      steel | bronze: [0.05, 0.2]
      ptfe_composite: [0.2, 1]
      ptfe_fabric: [0.15, 3.45]
      grp_ptfe: [0.0375, 0.6]
    source: Schaeffler HG 1, pp. 50 and 398
    basis: assumed

values:
  half_swing:
    title: half the swing
    symbol: β_h
    unit: deg
    source: SKF spherical plain bearings, pp. 39 and 46
    cases:
      - {when: motion.type == "rotation", is: 90}
      - {is: step.swing / 2}
  sliding_angle:
    title: half the angle slid through
    symbol: β_1
    unit: deg
    source: SKF spherical plain bearings, p. 46
    cases:
      - {when: running_tilt > 0, is: sqrt(half_swing ** 2 + running_tilt ** 2), basis: assumed}
      - {is: half_swing}
  cycle_rate:
    title: cycles or turns per minute
    symbol: f
    unit: /min
    source: SKF spherical plain bearings, p. 46
    cases:
      - {when: motion.type == "rotation", is: step.speed * 1, empirical: true}
      - {is: step.frequency}
  step_speed:
    title: sliding speed
    symbol: v
    unit: m/s
    is: 5.82 / 10 ** 7 * diameter_share * ball_diameter * sliding_angle * cycle_rate
    empirical: true
    source: SKF spherical plain bearings, p. 46
  resting:
    title: the step has no motion
    is: given(load.steps) and step_speed == 0 and largest(step_speed) > 0
    source: the case
    basis: derived
  step_pressure:
    title: bearing pressure
    symbol: p
    unit: N/mm²
    is: rated_pressure * step_load / dynamic_rating
    source: SKF spherical plain bearings, p. 46
  step_pv:
    title: pv value
    symbol: pv
    unit: N/mm²·m/s
    is: step_pressure * step_speed
    source: SKF spherical plain bearings, p. 46
  pressure: {when: sliding, is: largest(step_pressure), source: "SKF spherical plain bearings, p. 46"}
  sliding_speed: {when: sliding, is: largest(step_speed), source: "SKF spherical plain bearings, p. 46"}
  pv: {when: sliding, is: largest(step_pv), source: "SKF spherical plain bearings, p. 46"}
  load_ratio:
    title: load ratio
    symbol: C/P
    key: load_ratio
    when: sliding
    is: dynamic_rating / equivalent_load
    source: SKF spherical plain bearings, p. 45
  friction_torque:
    title: largest friction torque
    symbol: M
    unit: Nm
    key: friction_torque_nm
    when: sliding
    is: friction * equivalent_load * diameter_share * ball_diameter / 2000
    empirical: true
    source: SKF spherical plain bearings, p. 69

  moving_pressure:
    title: largest pressure during motion
    symbol: p_dyn
    unit: N/mm²
    is: rated_pressure * static_load / dynamic_rating if shocked else step_pressure
    source: SKF spherical plain bearings, pp. 38 and 46
  # SKF's third example works out each step of a one-way duty cycle under a constant load.
  changing:
    title: the load changes within each step
    is: >-
      load.direction == "alternating" or given(load.radial_min) and load.radial_min < load.radial
      or load.direction == "pulsating" and (given(load.direction) or given(load.frequency) or not given(load.steps))
    source: SKF spherical plain bearings, pp. 55 and 65
    basis: derived
  pressure_allowed:
    title: permissible pressure
    symbol: p_adm
    unit: N/mm²
    source: SKF spherical plain bearings, pp. 38, 55, 57 and 60
    cases:
      - {when: greased or not changing, is: rated_pressure * heat_share}
      - {when: load.frequency <= slow_change_up_to, is: "min(slow_change_pressure, rated_pressure * heat_share)"}
      - {is: "min(fast_change_pressure, rated_pressure * heat_share)"}
  # SKF sizes the greased pairs from C/P = 2, and has a further region for steel under an alternating load.
  sure_pressure:
    title: pressure up to which Palier takes region I for granted
    symbol: p_I
    unit: N/mm²
    source: SKF spherical plain bearings, pp. 45 to 47
    cases:
      - {when: liner == "bronze" or greased_pattern == "alternating", is: 0.8 * rated_pressure, basis: assumed}
      - {is: rated_pressure / 2, basis: derived}

checks:
  pressure:
    topic: load
    title: The sliding surface bears the pressure
    fails: Bearing pressure too high
    when: sliding
    require: moving_pressure <= pressure_allowed
    open_if: liner == "ptfe_fabric" and changing and moving_pressure <= rated_pressure / 2
    doubt: SKF may allow this liner more than {pressure_allowed} under a changing load; ask SKF
    remedy: Take a larger size or a stronger series.
    source: SKF spherical plain bearings, pp. 38, 55, 57 and 60
  unread_in_motion:
    topic: load
    title: Its size could carry the load in motion
    fails: Too small for the load in motion
    when: sliding and not known(static_safety)
    require: max(moving_radial, peak_axial) <= dynamic_rating
    remedy: Take a larger size.
    source: SKF spherical plain bearings, pp. 38 and 42
    basis: derived
  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    require: step_speed <= diagram_speed
    remedy: Slow the motion, or take a smaller diameter.
    source: SKF spherical plain bearings, pp. 46 to 50
    basis: derived
  pv: &region_one
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding and not given(factors.pv_region)
    require: moving_pressure * step_speed <= sure_pv
    otherwise: open
    settled_by: factors.pv_region
    reason: SKF's pv diagram (pp. 46-50), which Palier lacks, must show p = {moving_pressure} and v = {step_speed} in region I
    remedy: Read the diagram and give factors.pv_region, or take a larger size or a slower motion.
    source: SKF spherical plain bearings, pp. 46 to 50
    basis: assumed
  speed_in_region:
    <<: *region_one
    title: The speed is surely in region I of the pv diagram
    fails: Speed may be outside region I of the pv diagram
    require: step_speed <= sure_speed
  pressure_in_region:
    <<: *region_one
    topic: load
    title: The pressure is surely in region I of the pv diagram
    fails: Pressure may be outside region I of the pv diagram
    when: greased and sliding and not given(factors.pv_region)
    require: moving_pressure <= sure_pressure
  pv_region:
    topic: speed
    title: The duty lies where SKF's life formula holds
    fails: Duty outside SKF's life formula
    when: sliding and given(factors.pv_region)
    require: factors.pv_region == "I" or factors.pv_region == "IV" and liner == "steel" and greased_pattern == "alternating"
    reason: the duty lies outside SKF's pv diagram
    open_if: factors.pv_region != "outside"
    doubt: SKF wants to be asked in regions II and III, and region IV is for steel on steel under an alternating load
    remedy: Ask SKF, or take another size.
    source: SKF spherical plain bearings, pp. 46 to 50
  load_frequency:
    topic: load
    title: The load changes slowly enough for the liner
    fails: The load changes too fast for the liner
    when: not greased and changing and (sliding or given(load.frequency))
    require: load.frequency <= 5
    otherwise: open
    margin: false
    reason: SKF's figures for a liner end at a load frequency of 5 Hz
    remedy: Ask SKF, or take steel on steel.
    source: SKF spherical plain bearings, pp. 55, 57 and 60
  short_fast_swings:
    topic: speed
    title: The swings are slow enough for the liner
    fails: Swings too fast for the liner
    when: liner in ["ptfe_composite", "grp_ptfe"] and motion.type == "swing"
    require: cycle_rate <= 300
    otherwise: open
    margin: false
    reason: above 300 swings a minute the liner tires, and SKF's life formula doesn't hold
    remedy: Ask SKF.
    source: SKF spherical plain bearings, pp. 54 and 59
  pounding:
    topic: load
    title: The liner bears the blows
    fails: Blows too hard for the liner
    when: not greased and (load.shock != "none" or changing and not sliding)
    require: load.shock != "heavy" and rated_pressure * static_load / dynamic_rating <= fast_change_pressure
    otherwise: open
    reason: SKF wants to be asked about a liner under shocks, or under a load that changes at rest
    remedy: Take steel on steel, or ask SKF. Without heavy shocks, a size that stays within {fast_change_pressure} passes.
    source: SKF spherical plain bearings, p. 18
    basis: assumed
