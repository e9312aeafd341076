# Pressure, speed and friction on the sphere, and the guide values of C/P.
format: 1

tables:
  diameter_share:
    title: share of the sphere's diameter that slides
    symbol: d_x/d_K
    by: design
    rows: {radial: 1, angular: 0.9, axial: 0.7}
    source: Schaeffler HG 1, p. 44
  least_load_ratio:
    title: least guide value of C/P
    symbol: (C/P)_min
    by: [liner, design, guide_pattern]
    rows:
      elgoglide | elgoglide_w11 | ptfe_composite | ptfe_film:
        radial | angular | axial: {constant | pulsating: 1, alternating: 2}
      bronze:
        radial: {constant | pulsating | alternating: 1}
      steel:
        radial: {constant | pulsating: 1.7, alternating: 1}
        angular: {constant | pulsating: 2, alternating: 1.5}
        axial: {constant | pulsating: 2}
    source: Schaeffler HG 1, pp. 31 and 33

values:
  guide_pattern:
    title: kind of load
    values:
      constant: constant
      pulsating: pulsating
      alternating: alternating
    source: the case
    basis: derived
    is: greased_pattern if greased else load_pattern
  sliding:
    title: the sphere slides
    is: turning
    source: Schaeffler HG 1, p. 44
  load_ratio:
    title: load ratio
    symbol: C/P
    key: load_ratio
    when: sliding
    is: dynamic_rating / (static_load if shocked else equivalent_load)
    source: Schaeffler HG 1, p. 31
  step_pressure:
    title: bearing pressure
    symbol: p
    unit: N/mm²
    is: rated_pressure * step_load / dynamic_rating
    source: Schaeffler HG 1, p. 41
  sliding_angle:
    title: angle slid through
    symbol: β_1
    unit: deg
    source: Schaeffler HG 1, p. 46
    cases:
      - {when: running_tilt > 0, is: sqrt(swing_angle ** 2 + (2 * running_tilt) ** 2)}
      - {is: swing_angle}
  step_speed:
    title: sliding speed
    symbol: v
    unit: m/s
    is: diameter_share * ball_diameter * pi / 60000 * 2 * sliding_angle * cycle_rate / 360
    empirical: true
    source: Schaeffler HG 1, p. 44
  # HG 1 leaves a combined load to integration. The equivalent load stands in for it.
  friction_torque:
    title: largest friction torque
    symbol: M
    unit: Nm
    key: friction_torque_nm
    when: sliding
    source: Schaeffler HG 1, p. 70
    empirical: true
    cases:
      - {when: worst_cross_share > 0, is: equivalent_load * friction * ball_diameter / 2000, basis: assumed}
      - {is: equivalent_load * friction * ball_diameter / 2000}

checks:
  load_ratio:
    topic: load
    title: The load ratio is high enough
    fails: Load ratio too low
    when: sliding and liner != "grp_ptfe"
    require: load_ratio >= least_load_ratio
    open_if: load_ratio >= 1
    doubt: this is under Schaeffler's guide value for a {guide_pattern} load; ask Schaeffler
    remedy: Take a larger size.
    source: Schaeffler HG 1, pp. 31 and 33
