format: 1

tables:
  friction_coefficient:
    title: friction coefficient (top of its range)
    symbol: f
    by: rolling_elements
    rows: {ball_single: 0.002, ball_double | roller_full: 0.003, needle_caged: 0.004, needle_full: 0.007}
    source: INA track rollers, p. 949

values:
  friction_torque:
    title: friction torque without seals
    symbol: M_R
    unit: Nm
    key: friction_torque_nm
    when: may_roll and tyre == "steel"
    is: friction_coefficient * load.radial * (bore + outer) / 4 / 1000
    empirical: true
    source: INA track rollers, p. 948
  rolling_resistance:
    title: rolling resistance on hardened steel
    symbol: F_v
    unit: N
    key: rolling_resistance_n
    is: 2 * (0.05 * load.radial + 1000 * friction_torque) / outer
    empirical: true
    source: INA track rollers, p. 949
