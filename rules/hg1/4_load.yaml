# The loads as a part of each kind sees them, and static safety. Each method gives `static_load` and `static_capacity`.
format: 1

tables:
  resting_pressure_bound:
    title: most that the liner bears at rest
    symbol: p_0,max
    unit: N/mm²
    by: liner
    rows: {elgoglide | elgoglide_w11: 500, ptfe_composite | ptfe_film: 250, elgotex: 200}
    source: Schaeffler HG 1, pp. 155, 157, 165, 326 and 349
    basis: derived
  # HG 1's static ratings hold at room temperature. These are about half of each liner's range, and where steel's f_ϑ falls.
  softens_above:
    title: temperature up to which the static rating is trusted
    symbol: ϑ_0
    unit: °C
    by: liner
    rows:
      e50 | elgotex | elgotex_wa: 60
      elgoglide | elgoglide_w11: 80
      e40 | ptfe_composite | ptfe_film: 100
      steel | bronze: 150
    source: Schaeffler HG 1, pp. 35 and 60
    basis: assumed

values:
  outline_area:
    title: projected area of the whole part
    symbol: A_max
    unit: mm²
    empirical: true
    source: Schaeffler HG 1, pp. 35 and 42
    basis: derived
    cases:
      - {when: takes_thrust, is: pi / 4 * outer ** 2}
      - {when: family == "bush", is: bore * width}
      - {is: ball_diameter * ring_width}
  least_resting_pressure:
    title: pressure at rest over that area
    symbol: p_0
    unit: N/mm²
    is: static_load / outline_area
    empirical: true
    source: Schaeffler HG 1, p. 42
    basis: derived
  least_running_pressure:
    title: pressure in motion over that area
    symbol: p_A
    unit: N/mm²
    is: (static_load if shocked else equivalent_load) / outline_area
    empirical: true
    source: Schaeffler HG 1, p. 42
    basis: derived
  thrust_only:
    title: the case gives an axial load alone
    is: design == "axial" and family != "strip" and given(load.axial) and not (given(load.radial) or given(load.steps) or given(load.peak))
    source: the case
    basis: derived
  running_radial:
    title: radial load in operation
    symbol: F_r
    unit: N
    source: the case
    cases:
      - {when: thrust_only, is: 0, basis: assumed}
      - {is: step.radial, basis: derived}
  largest_radial:
    title: radial load at its peak
    symbol: F_r0
    unit: N
    source: the case
    cases:
      - {when: thrust_only, is: 0, basis: assumed}
      - {is: peak_radial, basis: derived}
  takes_thrust:
    title: made for an axial load
    is: family != "strip" and design == "axial"
    source: Schaeffler HG 1, p. 25

checks:
  static_load:
    topic: load
    title: It carries the peak load at rest
    fails: Peak load too high at rest
    require: static_load < static_capacity
    remedy: Take a larger size or a stronger series.
    source: Schaeffler HG 1, p. 40
  hot_static_load:
    topic: temperature
    title: It has a reserve at rest when hot
    fails: Too little reserve at rest when hot
    when: liner != "grp_ptfe" and temperature.max > softens_above
    require: static_safety >= 2
    otherwise: open
    reason: its static rating holds at room temperature, and HG 1 doesn't say what is left of it above {softens_above}
    remedy: Ask Schaeffler, or take a size that is loaded to half at most.
    source: Schaeffler HG 1, p. 35
    basis: assumed
  vibration:
    topic: load
    title: It carries a quickly changing load
    fails: Quickly changing load too high
    when: not moving and load_pattern != "constant" and given(load.frequency) and load.frequency >= 1
    require: rated_pressure * (equivalent_load if load.shock == "none" else static_load) / moving_capacity <= changing_pressure_allowed
    otherwise: open
    reason: a load that changes once a second or faster makes the surfaces slip, and the static rating doesn't cover that
    remedy: Take a larger size.
    source: SKF composite plain bearings, p. 10
    basis: assumed
  # A variant without ratings can't pass, but its size alone can show that it is too weak.
  unrated_at_rest: &unrated
    topic: load
    title: Its size could carry the peak load
    fails: Too small for the peak load
    when: made_to_order and not known(static_rating)
    require: least_resting_pressure <= resting_pressure_bound
    remedy: Take a larger size.
    source: Schaeffler HG 1, p. 35
    basis: derived
  unrated_in_motion:
    <<: *unrated
    title: Its size could carry the load in motion
    fails: Too small for the load in motion
    when: made_to_order and not known(dynamic_rating) and sliding
    require: least_running_pressure <= pressure_allowed
  axial_shock:
    topic: load
    title: The size of the axial shocks is known
    fails: Axial shocks of unknown size
    when: takes_thrust or family == "bush" and design == "flanged" and peak_axial > 0
    require: load.shock != "heavy"
    otherwise: open
    reason: HG 1 has no factor for shocks, and load.peak is a radial load
    remedy: Put the shocks into load.axial, and give load.direction pulsating in place of load.shock.
    source: Schaeffler HG 1, p. 48
    basis: assumed

assumptions:
  no_radial_load:
    when: thrust_only
    says: no radial load
    source: the case
