# What every life formula of HG 1 shares. Each method gives `step_life`, and `running_life` from the lives here.
format: 1

tables:
  life_constants:
    by: liner
    columns:
      life_constant: {title: life constant of the pair, symbol: K_L}
      least_pressure: {title: least pressure of the life formula, symbol: p_min, unit: N/mm²}
      least_pv: {title: least pv of the life formula, symbol: pv_min, unit: N/mm²·m/s}
    rows:
      e40: [1000, 1, 0.01]
      e50: [2500, 1, 0.1]
      elgoglide | elgoglide_w11: [25000, 1, 0.005]
      elgotex: [7000, 1, 0.005]
      ptfe_composite: [1000, 1, 0.005]
      ptfe_film: [1000, 2, 0.002]
      steel: [30, 1, 0.001]
      bronze: [2.3, 1, 0.001]
    source: Schaeffler HG 1, pp. 50 and 52

values:
  life_pressure:
    title: pressure for the life
    symbol: p_L
    unit: N/mm²
    is: max(step_pressure, least_pressure)
    source: Schaeffler HG 1, p. 50
  life_speed:
    title: sliding speed for the life
    symbol: v_L
    unit: m/s
    is: max(step_speed, 0.001)
    source: Schaeffler HG 1, p. 50
  # A duty below the formula's range wears no faster than one at its lower end.
  life_pv:
    title: pv for the life
    symbol: pv_L
    unit: N/mm²·m/s
    source: Schaeffler HG 1, p. 50
    cases:
      - {when: life_pressure * life_speed < least_pv, is: least_pv, basis: assumed}
      - {is: life_pressure * life_speed}
  resting:
    title: the step has no motion
    is: given(load.steps) and step_speed == 0 and largest(step_speed) > 0
    source: the case
    basis: derived
  # Steps are worked out one by one, each under its own steady load, and HG 1's life leaves shocks out.
  wear_pattern:
    title: kind of load for the life
    values:
      constant: constant
      pulsating: pulsating
      alternating: alternating
    source: Schaeffler HG 1, pp. 48, 53 and 66
    basis: derived
    cases:
      - {when: load.direction == "alternating", is: '"alternating"'}
      - when: >-
          given(load.radial_min) and load.radial_min < load.radial
          or load.direction == "pulsating" and (given(load.direction) or given(load.frequency) or not given(load.steps))
        is: '"pulsating"'
      - {is: '"constant"'}
  mean_share:
    title: root mean square of the load over its largest
    symbol: F_m/F_max
    source: INA catalogue 238, pp. 64-72
    cases:
      - when: wear_pattern == "pulsating" and given(load.radial_min) and not takes_thrust and load.radial_min < step.radial
        is: sqrt((1 + (load.radial_min / step.radial) ** 2) / 2)
      - {is: 1, basis: derived}

  formula_life:
    title: life by HG 1's formula
    symbol: L_h,0
    unit: h
    is: 1 / mean(0 if resting else 1 / step_life)
    source: Schaeffler HG 1, pp. 52 and 53
  wear_life:
    title: life of the liner
    symbol: L_h,w
    unit: h
    cases:
      - when: elgoglide_lined and temperature.min < -40 and not at_best
        open: HG 1's life formula for ELGOGLIDE ends at -40 °C (p. 50); ask Schaeffler
      - {when: by_older_method, is: older_life, source: "INA catalogue 238, pp. 64-72", basis: older method}
      - {is: formula_life, source: "Schaeffler HG 1, p. 52"}

  # HG 1's life goes as 1 / pv, so a step that was raised to a method's least speed or pv may last that much longer.
  underload:
    title: gain in life if the formula held below its range
    is: 1 / mean(0 if resting else life_pressure * step_speed / life_pv / step_life) / formula_life
    source: Schaeffler HG 1, p. 50
    basis: derived
  below_range:
    title: the duty is lighter or slower than the life formula's range
    is: largest(not resting and life_pressure * step_speed < life_pv)
    source: Schaeffler HG 1, p. 50
    basis: derived
  # The older method gives 0.65 to 0.96 of HG 1's printed lives, and about half under a constant load.
  method_spread:
    title: how much longer the maker's current method could make the life
    source: Schaeffler HG 1, pp. 147 to 152 and 223
    basis: assumed
    cases:
      - when: by_older_method
        is: >-
          2.5 / older_tilt_factor / older_life
          / mean(0 if resting else min(1, life_pressure / older_least_pressure) * step_speed / life_speed / older_step_life)
      - {when: below_range, is: underload}
      - {is: 1}
  # The shared rules multiply this by the gain of a brisk movement, which already holds most of the gain below the range.
  life_spread:
    source: Schaeffler HG 1, p. 50
    basis: derived
    cases:
      - when: untimed and brisk_gain > 1
        is: max(method_spread / brisk_gain, supposing(motion.duration, brisk_movement, method_spread))
      - {is: method_spread}
  makers_life:
    source: Schaeffler HG 1, p. 52
    cases:
      - {when: by_older_method, is: formula_life}
      - when: below_range and not untimed
        open: the life formula starts at 0.001 m/s and pv = {least_pv} (p. 50); ask Schaeffler for the life of so light a duty
      - {is: running_life}

  life_in_hand:
    title: life over the life wanted
    symbol: L/L_req
    is: reserve("life")
    source: the case
    basis: derived

checks:
  harsh_life_reserve:
    topic: load
    title: The life has a reserve for what its formula leaves out
    fails: Too little reserve of life
    # A greased bearing's swing factor already counts a small swing.
    when: >-
      sliding and given(require.life) and known(life_in_hand) and life_in_hand >= 1
      and (load.shock == "heavy" or environment.dirt == "heavy" or not greased and largest(hardly_moves and step.frequency >= 30))
    require: life_in_hand >= 2
    margin: false
    otherwise: open
    reason: the life formula has no factor for heavy shocks, heavy dirt or fretting, so only twice the life wanted passes
    remedy: Take a larger size, or ask Schaeffler.
    source: Schaeffler HG 1, p. 48
    basis: assumed

cautions:
  harsh_for_the_life:
    when: sliding and known(running_life) and (environment.dirt == "heavy" or environment.corrosive or shocked)
    says: The life counts neither heavy dirt, corrosion nor shocks, and each of them can shorten it a great deal.
    source: Schaeffler HG 1, p. 48

warnings:
  life_at_range_end:
    when: sliding and known(running_life) and not by_older_method and below_range
    says: The duty is lighter or slower than the life formula's range, so the life is worked out at its lower end.
    source: Schaeffler HG 1, p. 50
  life_leaves_out:
    when: sliding and known(running_life) and needs_sealing and not rained_on
    says: The life holds only while the seals keep dirt and moisture out.
    source: Schaeffler HG 1, p. 48
