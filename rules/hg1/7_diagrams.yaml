# The factors of ELGOGLIDE, ELGOTEX and the PTFE liners of spheres. Palier lacks their diagrams, so the case gives them.
# A duty cycle has one set of readings. These factors fall as the duty gets harder, so they are read at the hardest step.
format: 1

values:
  # f_ϑ alone leaves the older method in charge, and takes it below -20 °C.
  readings_given:
    title: the case gives readings for the life
    is: >-
      given(factors.f_p) or given(factors.f_v) or given(factors.f_pv) or given(factors.f_pv_star)
      or given(factors.f_R) or given(factors.f_B) or given(factors.f_L) or given(factors.f_alpha) or given(factors.f_beta)
      or given(factors.f_Hz)
    source: the case
    basis: derived
  relative_pv:
    title: relative pv value
    symbol: pv*
    source: Schaeffler HG 1, p. 60
    empirical: true
    cases:
      - {when: liner == "elgotex", is: largest(life_speed * (60 + life_pressure ** 1.25) / 10.8)}
      - {is: largest(life_speed * (100 + life_pressure ** 1.25) / 30)}
  widest_swing:
    title: largest swing
    symbol: β_max
    unit: deg
    is: largest(swing_angle)
    source: Schaeffler HG 1, p. 65

  read_load_factor:
    title: load factor
    symbol: f_p
    given: factors.f_p
    open: read factors.f_p in HG 1's figure 13 (p. 56) at p = {pressure}
  read_speed_factor:
    title: speed factor
    symbol: f_v
    given: factors.f_v
    open: read factors.f_v in figure 16 (p. 58) at v = {sliding_speed}
  read_friction_factor:
    title: friction factor
    symbol: f_pv
    given: factors.f_pv
    open: read factors.f_pv in figure 17 (p. 59) at pv = {pv}
  read_relative_friction_factor:
    title: relative friction factor
    symbol: f_pv*
    given: factors.f_pv_star
    open: read factors.f_pv_star in figure 17 (p. 59) at pv* = {relative_pv}
  read_temperature_factor:
    title: temperature factor
    symbol: f_ϑ
    given: factors.f_theta
    cases:
      - when: temperature.min < temperature.max
        open: read factors.f_theta in figure 18 (p. 60) at {temperature.min} and {temperature.max}, and give the lower
      - open: read factors.f_theta in figure 18 (p. 60) at {temperature.max}
  read_swing_factor:
    title: swing factor
    symbol: f_β
    given: factors.f_beta
    source: Schaeffler HG 1, p. 65
    cases:
      - {when: widest_swing >= 180 and liner == "elgotex", is: 0.2}
      - {when: widest_swing >= 180, is: 0.15}
      - open: read factors.f_beta in figure 26 (p. 65) at β = {widest_swing}
  read_change_factor:
    title: changing load factor
    symbol: f_Hz
    given: factors.f_Hz
    source: Schaeffler HG 1, p. 66
    cases:
      - {when: wear_pattern == "constant", is: 1}
      - when: load.frequency >= 0
        open: >-
          read factors.f_Hz in figure {change_figure} (pp. 66-67) at p = {pressure} and {load.frequency}, {wear_pattern}
          load

tables:
  change_figure:
    title: figure for a changing load
    by: liner
    rows: {elgoglide | elgoglide_w11: 27, ptfe_composite: 28, ptfe_film: 29}
    source: Schaeffler HG 1, p. 66

checks:
  readings_for_one_duty:
    topic: load
    title: The readings hold in every step
    fails: The readings don't hold in every step
    when: >-
      given(load.steps) and (family in ["spherical", "rod_end"] and (given(factors.X) or given(factors.Y))
      or liner in ["steel", "bronze", "e40", "e50"] and (given(factors.f_p) or given(factors.f_v) or given(factors.f_pv)
      or given(factors.f_beta) or given(factors.f_Hz) or given(factors.f_Nbeta)))
    require: >-
      smallest(step.radial) == largest(step.radial) and smallest(step.axial) == largest(step.axial)
      and (not sliding or smallest(step_speed) == largest(step_speed))
    otherwise: open
    reason: a reading holds for one load and one motion, and the steps of this duty cycle differ
    remedy: >-
      Remove X and Y from factors. For steel, bronze, E40 and E50, remove f_p, f_v, f_pv, f_beta, f_Hz and f_Nbeta too.
      Palier then works them out for each step.
    source: Schaeffler HG 1, p. 53
    basis: derived

assumptions:
  readings_for_all_steps:
    when: given(load.steps) and sliding and readings_given and upkeep == "dry" and liner != "e40"
    says: the readings are the least favourable of the duty cycle, which reaches p = {pressure} and v = {sliding_speed}
    source: Schaeffler HG 1, p. 53
