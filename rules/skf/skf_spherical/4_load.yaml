# Combined loads, and what the bearing carries at rest. Palier lacks the diagrams of y, so the case gives it.
format: 1

tables:
  cross_load_range:
    by: [design, liner]
    columns:
      cross_share_allowed: {title: largest ratio of cross load to main load, symbol: q_max}
      cross_diagram: {title: diagram for a combined load}
    rows:
      radial: {steel | bronze: [0.25, 1], ptfe_composite | ptfe_fabric | grp_ptfe: [0.4, 2]}
      angular: {grp_ptfe: [2, 3]}
      axial: {grp_ptfe: [0.5, 4]}
    source: SKF spherical plain bearings, pp. 42 and 43

values:
  takes_thrust:
    title: made for an axial load
    is: design == "axial"
    source: SKF spherical plain bearings, p. 34
  main_load:
    title: main load of the step
    symbol: F
    unit: N
    source: SKF spherical plain bearings, pp. 41 to 43
    cases:
      - {when: takes_thrust, is: step.axial}
      - {is: step.radial}
  main_peak:
    title: peak of the main load
    symbol: F_0
    unit: N
    source: SKF spherical plain bearings, pp. 41 to 43
    cases:
      - {when: takes_thrust, is: peak_axial}
      - {is: peak_radial}
  cross_load:
    title: cross load of the step
    symbol: F_q
    unit: N
    is: step.radial if takes_thrust else step.axial
    source: SKF spherical plain bearings, pp. 41 to 43
  cross_peak:
    title: peak of the cross load
    symbol: F_q0
    unit: N
    is: peak_radial if takes_thrust else peak_axial
    source: SKF spherical plain bearings, pp. 41 to 43
  worst_cross_share:
    title: largest ratio of cross load to main load in the duty
    symbol: q
    source: SKF spherical plain bearings, pp. 42 and 43
    cases:
      - {when: cross_peak == 0, is: 0}
      - {is: "max(largest(cross_load / main_load if cross_load > 0 else 0), cross_peak / main_peak)"}

  # y rises with the ratio, so one reading at the largest ratio is safe for every step and for the peak.
  read_cross_factor:
    title: factor for a combined load
    symbol: y
    given: factors.y
    cases:
      - {when: at_best, is: 1, source: "SKF spherical plain bearings, pp. 41 to 43", basis: derived}
      - {when: worst_cross_share > cross_share_allowed, open: SKF gives no equivalent load for so large a cross load}
      - open: read factors.y in SKF's diagram {cross_diagram} (pp. 42-43) at a load ratio of {worst_cross_share}
  peak_factor:
    title: combined load factor at the peak
    symbol: y_0
    is: read_cross_factor if cross_peak > 0 else 1
    source: SKF spherical plain bearings, pp. 41 to 43
  step_load:
    title: equivalent load
    symbol: P
    unit: N
    source: SKF spherical plain bearings, pp. 41 to 43
    cases:
      - {when: cross_load > 0, is: read_cross_factor * main_load}
      - {is: main_load}
  equivalent_load: {is: largest(step_load), source: "SKF spherical plain bearings, pp. 41 to 43"}
  static_load:
    title: equivalent static load
    symbol: P_0
    unit: N
    is: peak_factor * main_peak
    source: SKF spherical plain bearings, p. 43
  # A rod end's C0 rates its housing alone, and in some sizes the bearing inside is the weaker.
  cold_capacity:
    title: load that it carries at rest at room temperature
    symbol: C_0
    unit: N
    source: SKF spherical plain bearings, pp. 39 and 45
    cases:
      - {when: family == "spherical", is: static_rating}
      - {is: "min(static_rating, dynamic_rating * resting_pressure / rated_pressure)", basis: derived}
  static_capacity:
    title: load that it carries at rest
    symbol: C_0,ϑ
    unit: N
    is: cold_capacity * heat_share
    source: SKF spherical plain bearings, p. 39
  static_safety: {is: static_capacity / static_load, source: "SKF spherical plain bearings, p. 39"}

checks:
  static_load:
    topic: load
    title: It carries the peak load at rest
    fails: Peak load too high at rest
    require: static_load <= static_capacity
    remedy: Take a larger size or a stronger series.
    source: SKF spherical plain bearings, p. 39
  # A liner has the check `pounding` for this.
  vibration:
    topic: load
    title: It carries a quickly changing load
    fails: Quickly changing load too high
    when: greased and not moving and load_pattern != "constant" and given(load.frequency) and load.frequency >= 1
    require: (equivalent_load if load.shock == "none" else static_load) <= dynamic_rating * heat_share
    otherwise: open
    reason: a load that changes once a second or faster makes the surfaces slip, and the static rating doesn't cover that
    remedy: Take a larger size.
    source: SKF composite plain bearings, p. 10
    basis: assumed
  # No reading can lower a load or raise a rating, so a part that is too small fails without one.
  unread_at_rest:
    topic: load
    title: Its size could carry the peak load
    fails: Too small for the peak load
    when: not known(static_safety)
    require: max(peak_radial, peak_axial) <= cold_capacity
    remedy: Take a larger size.
    source: SKF spherical plain bearings, pp. 39 and 42
    basis: derived
  axial_load:
    topic: load
    title: It takes this mix of radial and axial load
    fails: Wrong mix of radial and axial load
    when: cross_peak > 0
    require: worst_cross_share <= cross_share_allowed
    margin: false
    reason: it isn't made for a load in this direction
    open_if: worst_cross_share <= 1 if takes_thrust else main_peak > 0
    doubt: SKF's method ends at a ratio of {cross_share_allowed}, and this duty has {worst_cross_share}; ask SKF
    remedy: A radial bearing takes Fa up to 0.25 Fr (0.4 Fr if lined), GAC up to 2 Fr, and GX from 2 Fr.
    source: SKF spherical plain bearings, pp. 42 and 43
  one_way_thrust:
    topic: load
    title: The load keeps its direction
    fails: The load reverses
    when: takes_thrust
    require: load.direction != "alternating"
    reason: it takes an axial load in one direction only
    remedy: Take a pair of angular bearings.
    source: SKF spherical plain bearings, p. 34
  axial_shock:
    topic: load
    title: The size of the axial shocks is known
    fails: Axial shocks of unknown size
    when: takes_thrust
    require: load.shock != "heavy"
    otherwise: open
    reason: SKF has no factor for shocks, and load.peak is a radial load
    remedy: Put the shocks into load.axial, and give load.direction pulsating in place of load.shock.
    source: SKF spherical plain bearings, p. 39
    basis: assumed
