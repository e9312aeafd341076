# Combined loads, and what the bearing carries at rest.
# HG 1 gives X and Y as diagrams. Catalogue 238 prints their equations, which match all of HG 1's examples.
format: 1

tables:
  cross_share_allowed:
    title: largest ratio of cross load to main load
    symbol: q_max
    by: design
    rows: {radial: 0.3, angular: 3, axial: 0.5}
    source: Schaeffler HG 1, p. 38
  last_factor:
    title: combined load factor at the end of its diagram
    by: design
    rows: {radial: 2.457, angular: 3, axial: 1.618}
    source: INA catalogue 238, pp. 64-72
    basis: derived
  axial_reach:
    title: largest axial load within the method, over the rating
    by: design
    rows: {radial: 0.122, angular: 1} # q_max / X at q_max
    source: Schaeffler HG 1, p. 39
    basis: derived

values:
  cross_share:
    title: ratio of cross load to main load
    symbol: q
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust and running_radial > 0, is: running_radial / step.axial}
      - {when: not takes_thrust and step.axial > 0, is: step.axial / running_radial}
      - {is: 0}
  peak_cross_share:
    title: ratio of cross load to main load at the peak
    symbol: q_0
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust and largest_radial > 0, is: largest_radial / peak_axial}
      - {when: not takes_thrust and peak_axial > 0, is: peak_axial / largest_radial}
      - {is: 0}
  worst_cross_share:
    title: largest ratio of cross load to main load in the duty
    symbol: q
    is: max(largest(cross_share), peak_cross_share)
    source: Schaeffler HG 1, p. 38
  main_peak:
    title: peak of the main load
    symbol: F_0
    unit: N
    is: peak_axial if takes_thrust else largest_radial
    source: Schaeffler HG 1, p. 38

  axial_factor:
    title: axial load factor
    symbol: X
    given: factors.X
    source: &c238 INA catalogue 238, p. 18
    cases:
      - {when: cross_share == 0, is: 1, source: "Schaeffler HG 1, p. 36"}
      - {when: at_best and cross_share > cross_share_allowed, is: last_factor}
      - when: cross_share > cross_share_allowed
        open: &beyond HG 1 gives no equivalent load for so large a cross load
      - {when: design == "radial", is: "max(1, 0.978 * 21.546 ** cross_share)"}
      - {when: cross_share <= 2.35, is: 1.009 * 1.4714 ** cross_share}
      - {is: 0.7678 * cross_share + 0.6966}
  radial_factor:
    title: radial load factor
    symbol: Y
    given: factors.Y
    source: *c238
    cases:
      - {when: at_best and cross_share > cross_share_allowed, is: last_factor}
      - {when: cross_share > cross_share_allowed, open: *beyond}
      - {is: "max(1, 0.998 * 2.6254 ** cross_share)"}
  peak_factor:
    title: combined load factor at the peak
    symbol: X_0
    source: *c238
    cases:
      - {when: peak_cross_share == 0, is: 1, source: "Schaeffler HG 1, p. 36"}
      - {when: at_best and peak_cross_share > cross_share_allowed, is: last_factor}
      - {when: peak_cross_share > cross_share_allowed, open: *beyond}
      - {when: design == "radial", is: "max(1, 0.978 * 21.546 ** peak_cross_share)"}
      - {when: design == "axial", is: "max(1, 0.998 * 2.6254 ** peak_cross_share)"}
      - {when: peak_cross_share <= 2.35, is: 1.009 * 1.4714 ** peak_cross_share}
      - {is: 0.7678 * peak_cross_share + 0.6966}

  step_load:
    title: equivalent load
    symbol: P
    unit: N
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust, is: radial_factor * step.axial}
      - {is: axial_factor * running_radial}
  equivalent_load: {is: largest(step_load), source: "Schaeffler HG 1, pp. 36 and 38"}
  static_load:
    title: equivalent static load
    symbol: P_0
    unit: N
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: given(factors.X) or given(factors.Y), is: "max(peak_factor * main_peak, equivalent_load)"}
      - {is: peak_factor * main_peak}
  # A rod end's C0 rates its housing alone, and in some sizes the bearing inside is the weaker.
  static_capacity:
    title: load that it carries at rest
    symbol: C_0
    unit: N
    source: Schaeffler HG 1, pp. 35, 222 and 259
    cases:
      - {when: family == "spherical", is: static_rating}
      # HG 1 doesn't rate the stainless bearing at rest, where it carries at least what it does in motion.
      - {when: stainless_rod_end, is: "min(static_rating, dynamic_rating)", basis: derived}
      - {is: "min(static_rating, bearing_static)", basis: derived}
  static_safety: {is: static_capacity / static_load, source: "Schaeffler HG 1, p. 40"}

checks:
  axial_load:
    topic: load
    title: It takes this mix of radial and axial load
    fails: Wrong mix of radial and axial load
    when: takes_thrust or peak_axial > 0
    require: worst_cross_share <= cross_share_allowed
    margin: false
    reason: it isn't made for a load in this direction
    # A radial load lifts an axial bearing out of its seat, however light it is. The others are open only while the
    # axial load is one that HG 1 allows them under a larger radial load.
    open_if: >-
      not takes_thrust and main_peak > 0 and largest_radial < static_capacity and peak_axial < axial_reach * static_capacity
      and not (sliding and (moving_radial > dynamic_rating or peak_axial > axial_reach * dynamic_rating))
    doubt: HG 1's method ends there; ask Schaeffler
    remedy: A radial bearing takes Fa up to 0.3 Fr, an angular one up to 3 Fr, and an axial one from 2 Fr.
    source: Schaeffler HG 1, p. 38
  one_way_thrust:
    topic: load
    title: The load keeps its direction
    fails: The load reverses
    when: takes_thrust and greased
    require: load_pattern != "alternating"
    reason: HG 1 allows this series a one-way load only
    remedy: Take a pair of angular bearings.
    source: Schaeffler HG 1, p. 33
  warm_plastic:
    topic: temperature
    title: The plastic carries the load when warm
    fails: Load high for the plastic when warm
    when: liner == "grp_ptfe" and temperature.max > 50
    require: static_load <= dynamic_rating / 2
    otherwise: open
    reason: this liner carries less above 50 °C, and HG 1 doesn't say how much less
    remedy: Ask Schaeffler, or take a size that is loaded to half at most.
    source: Schaeffler HG 1, p. 398
    basis: assumed

cautions:
  opposed_partner:
    when: design == "angular"
    says: An angular bearing can't work alone, since a radial load pushes it apart. It needs an opposed partner.
    source: Schaeffler HG 1, p. 104
  ring_screws:
    when: series in ["GE..-DW", "GE..-DW-2RS2"] and static_load > dynamic_rating
    says: The screws of its outer ring hold only up to {dynamic_rating}. Clamp both halves between side covers.
    source: Schaeffler HG 1, pp. 158-159
  thrust_one_way:
    when: takes_thrust and load_pattern == "alternating"
    says: It takes axial load in one direction only, so it needs a second bearing that faces the other way.
    source: Schaeffler HG 1, p. 104

warnings:
  strong_seats:
    when: rated_pressure * static_load / dynamic_rating >= 80
    says: From 80 N/mm² on the sphere, check the strength of the shaft and the housing too.
    source: Schaeffler HG 1, p. 91
