# THK rates its rod ends, and the same bearings sold loose, by one static capacity Cs. It gives them no life.
format: 1
method:
  title: THK rod ends and their bearings
  applies_to: maker == "thk" and family in ["rod_end", "spherical"] and liner != "steel"

fields:
  factors.thk_fs:
    role: reading
    title: safety factor of a THK rod end
    symbol: f_S
    least: 2
    most: 20
    question: "Which safety factor do you take from the table on p. A-948 of THK's catalogue?"
    why: THK gives a range for each kind of load. Without your figure, only the top of that range passes.
    example: "4"

tables:
  safety_range:
    by: strength_pattern
    columns:
      least_safety: {title: bottom of THK's range of safety factors, symbol: "f_S,min"}
      full_safety: {title: top of THK's range of safety factors, symbol: "f_S,max"}
    rows: {constant: [2, 3], pulsating: [3, 5], alternating: [5, 8]}
    source: THK General Catalog, p. A-948

values:
  strength_pattern:
    title: kind of load
    values: {constant: constant, pulsating: pulsating, alternating: alternating}
    source: THK General Catalog, p. A-948
    cases:
      - {when: load_pattern == "constant" and peak_radial > radial_load, is: '"pulsating"', basis: derived}
      - {is: load_pattern}
  chosen_safety:
    title: safety factor chosen
    symbol: f_S
    given: factors.thk_fs
    open: choose factors.thk_fs between {least_safety} and {full_safety}
  safety_needed:
    title: safety factor
    symbol: f_S
    source: THK General Catalog, p. A-948
    cases:
      - {when: given(factors.thk_fs), is: "max(chosen_safety, least_safety)"}
      - {is: full_safety}
  static_capacity:
    title: load that it carries at rest
    symbol: C_S
    unit: N
    source: THK General Catalog, p. A-948
    cases:
      - {when: known(yield_load), is: "min(static_rating, yield_load)", source: "THK General Catalog, p. B-861", basis: assumed}
      - {is: static_rating}
  permissible_load: {is: static_capacity / safety_needed, source: &p948 "THK General Catalog, p. A-948"}
  static_safety: {is: static_capacity / peak_radial, source: *p948}
  step_load: {title: equivalent load, symbol: P, unit: N, is: step_radial, source: *p948}
  # THK doesn't say how a swing counts. A cycle is taken as a full turn, or as more where it slides further.
  turns:
    title: turns per minute
    symbol: n
    source: *p948
    empirical: true
    cases:
      - {when: motion.type == "rotation", is: cycle_rate * 1}
      - {is: "cycle_rate * max(1, half_angle / 90)", basis: assumed}
  # The root is not legible in the catalogue; only its 3 is.
  dynamic_capacity:
    title: load that it carries in motion
    symbol: C_d
    unit: N
    is: static_capacity / max(turns, 1) ** (1 / 3)
    empirical: true
    source: *p948
    basis: derived
  sliding_capacity:
    title: the same, if only the angle slid through counts
    symbol: C_d,β
    unit: N
    is: static_capacity / max(cycle_rate * half_angle / 90, 1) ** (1 / 3)
    empirical: true
    source: *p948
    basis: assumed
  top_pv:
    title: largest pv value
    symbol: pv_max
    unit: N/mm²·m/s
    is: step_peak_radial / (ball_diameter * ring_width) * step_speed
    empirical: true
    source: THK General Catalog, p. A-913
    basis: derived
  pv_usual:
    title: permissible pv value
    symbol: pv_adm
    unit: N/mm²·m/s
    is: 0.5 if greased else 1.3
    source: FLI rod ends, table 6
    basis: assumed
  running_life:
    open: THK gives no life for its rod ends and their bearings; ask THK, or take a maker that does
  fits_as_recommended:
    title: the fits are the recommended ones
    source: THK General Catalog, pp. B-846 to B-862
    cases:
      - when: family == "rod_end"
        is: not given(fit.shaft) or fit.shaft in ["h7", "p6"] or fit.shaft == "n6" and liner == "fluorine_resin"
      - is: >-
          (not given(fit.shaft) or fit.shaft in ["m6", "n6"]) and (not given(fit.housing) or fit.housing == "H7")
          or (not given(fit.shaft) or fit.shaft in ["h7", "k6"]) and (not given(fit.housing) or fit.housing == "M7")

checks:
  static_load:
    topic: load
    title: It carries the peak load with THK's safety factor
    fails: Peak load too high for THK's safety factor
    require: peak_radial <= permissible_load
    open_if: not given(factors.thk_fs) and static_safety >= least_safety
    doubt: its safety of {static_safety} lies within THK's range for this load, {least_safety} to {full_safety}
    settled_by: chosen_safety
    remedy: Take a larger size.
    source: *p948
  axial_load:
    topic: load
    title: It takes the axial load
    fails: Axial load too high
    require: peak_axial == 0
    reason: THK allows no axial load on this series
    remedy: Take THK's SB or SA1, or another maker's rod end.
    source: THK General Catalog, pp. A-950 and A-951
  seizure:
    topic: load
    title: It moves under the load without seizing
    fails: It would seize under the load
    when: sliding and not resting
    require: step_peak_radial <= dynamic_capacity
    open_if: step_peak_radial <= sliding_capacity
    doubt: THK doesn't say how a swing counts, and it would pass only if a small swing counted as part of a turn
    remedy: Take a larger size, or slow the motion.
    source: *p948
  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    # THK's formula has no end. These are FLI's limits for rod ends of the same build.
    require: step_speed <= (0.25 if motion.type == "swing" else 1 if greased else 0.35)
    otherwise: open
    reason: THK gives no limiting speed, and this is faster than such a joint usually runs
    remedy: Slow the motion, or ask THK.
    source: FLI rod ends, table 5
    basis: assumed
  pv:
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding
    require: top_pv <= pv_usual
    otherwise: open
    reason: THK's method leaves out friction heat, and this is more than such a joint usually sheds
    remedy: Take a larger size, or slow the motion.
    source: FLI rod ends, table 6
    basis: assumed
  impact:
    topic: load
    title: THK's method covers these shocks
    fails: Shocks not covered by THK's method
    when: load.shock != "none"
    require: load.shock != "heavy" and (liner == "bronze" or temperature.min >= 0)
    otherwise: open
    reason: THK wants to be asked about heavy shocks, and about any shock on cold zinc alloy or resin
    remedy: Ask THK.
    source: &p951 THK General Catalog, p. A-951
    basis: derived
  hottest:
    topic: temperature
    title: It stands the heat
    fails: Too hot
    # THK prints no figure for bronze. No maker here offers such a joint above 250 °C.
    require: temperature.max < 80 or liner == "bronze" and temperature.max <= 80
    reason: it isn't made for {temperature.max}
    open_if: temperature.max <= 250
    doubt: THK wants to be asked from 80 °C on
    remedy: Ask THK, or take a maker that rates this temperature.
    source: *p951
    basis: derived
  coldest:
    topic: temperature
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= -20
    otherwise: open
    reason: THK wants to be asked about low temperatures, and prints no figure
    remedy: Ask THK, or take a maker that rates this temperature.
    source: *p951
    basis: assumed
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: greased and moving
    require: lubrication.relubricate
    reason: nobody will regrease this joint, and {liner} needs regular greasing
    remedy: Take NHS..T, NOS..T or NB..T, or plan to regrease.
    source: *p951
  grease_additives:
    topic: lubrication
    title: The grease spares the sliding surface
    fails: The grease harms the sliding surface
    when: greased and given(lubrication.grease)
    require: lubrication.grease in ["lithium", "special"]
    otherwise: open
    reason: THK names a plain lithium grease, and solid additives can wear a soft metal
    remedy: Use a plain lithium grease.
    source: *p951
    basis: derived
  runs_dry:
    topic: lubrication
    title: The liner stays free of lubricant
    fails: Lubricant reaches the liner
    when: not greased
    require: environment.medium != "oil"
    otherwise: open
    reason: THK allows its resins a first oiling at most, and says nothing of running in oil
    remedy: Take a bronze or brass insert.
    source: THK General Catalog, pp. B-851 to B-862
    basis: derived

cautions:
  no_life:
    when: sliding and not given(require.life)
    says: THK gives no life, so its wear in this duty is unknown.
    source: *p948
  runs_hot:
    when: sliding and (pv > 0.4 or sliding_speed > 0.3)
    says: THK's method leaves out friction heat, so test it at this speed and load.
    source: THK General Catalog, p. A-913

warnings:
  along_the_shank:
    when: family == "rod_end"
    says: Its rating holds for a load along the shank.
    source: *p948

instructions:
  grease_regularly:
    line: greasing
    when: greased
    says: Grease it before first use and then regularly, with lithium soap grease No. 2. Don't mix greases.
    source: *p951
  rod_end_fit:
    line: shaft_seat
    when: family == "rod_end"
    says: Make the pin h7, or p6 where the direction of the load is uncertain.
    source: THK General Catalog, pp. B-846 to B-860
  bearing_fits:
    line: shaft_seat
    when: family == "spherical"
    says: >-
      If the load travels round the inner ring, make the shaft m6 and the housing H7. If it travels round the outer
      ring, make them h7 and M7. Where its direction is uncertain, the shaft is n6 or k6 instead.
    source: THK General Catalog, pp. B-856 to B-862
