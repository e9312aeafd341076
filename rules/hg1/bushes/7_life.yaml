# The life formula, with the factors that the matrix on p. 55 gives each liner and motion.
format: 1

values:
  main.curve_pressure: {title: pressure, symbol: p_L, unit: N/mm², is: life_pressure, source: &p50 "Schaeffler HG 1, p. 50"}
  main.curve_speed: {title: sliding speed, symbol: v_L, unit: m/s, is: life_speed, source: *p50}
  main.curve_pv: {title: pv value, symbol: pv_L, unit: N/mm²·m/s, is: life_pv, source: *p50}

  load_factor:
    <<: &digitised {source: "Schaeffler TPI 211, pp. 12-13", basis: digitised}
    title: load factor
    symbol: f_p
    given: factors.f_p
    is: main.load_curve
  speed_factor:
    <<: *digitised
    title: speed factor
    symbol: f_v
    given: factors.f_v
    is: main.speed_curve
  friction_factor:
    <<: *digitised
    title: friction factor
    symbol: f_pv
    given: factors.f_pv
    is: main.friction_curve
  temperature_factor:
    <<: *digitised
    title: temperature factor
    symbol: f_ϑ
    given: factors.f_theta
    cases:
      # The curves start at 0 °C with 1.
      - {when: temperature.min < 0, is: temperature_curve, basis: assumed}
      - {is: temperature_curve}
  roughness_factor:
    <<: *digitised
    title: roughness factor
    symbol: f_R
    given: factors.f_R
    cases:
      - {when: metal_polymer, is: roughness_curve}
      - open: read factors.f_R in figure 19 (p. 61) at Rz = {roughness}
  rotation_factor:
    title: rotation factor
    symbol: f_A
    given: factors.f_A
    source: Schaeffler HG 1, p. 62
    cases:
      - {when: load.rotating and motion.type == "rotation" and family == "bush", is: 2}
      - {is: 1}
  width_ratio:
    title: width over bore
    symbol: B/d
    is: width / bore
    source: Schaeffler HG 1, p. 63
  read_width_factor:
    title: width factor
    symbol: f_B
    given: factors.f_B
    open: read factors.f_B in figure 21 (p. 63) at B/d = {width_ratio}
  stroke_ratio:
    title: stroke over width
    symbol: H/B
    is: motion.stroke / width
    source: Schaeffler HG 1, p. 64
  stroke_factor:
    title: stroke factor
    symbol: f_L
    given: factors.f_L
    cases:
      - {when: liner == "e40", is: 0.65 / (1 + stroke_ratio), source: "Schaeffler TPI 211, p. 15"}
      - open: read factors.f_L in figure 23 (p. 64) for a stroke of {motion.stroke} and a width of {width}
  older_tilt_factor: {title: allowance for the tilt, symbol: "f_α,238", is: 1, source: "Schaeffler HG 1, p. 55"}
  older_constant:
    title: constant of the older method for a bush
    symbol: k_238
    is: 10 * shaft_factor * 1.357 * 0.737 ** max(roughness, 1)
    empirical: true
    source: INA catalogue 238, pp. 64-72
    basis: older method

  plain_life:
    title: life before the factors of the motion
    symbol: L_b
    unit: h
    source: Schaeffler HG 1, pp. 52 and 55
    empirical: true
    cases:
      - when: liner == "e40"
        is: life_constant / life_pv * load_factor * speed_factor * friction_factor * temperature_factor * roughness_factor * shaft_factor
      - when: liner == "e50"
        is: life_constant / life_pv * load_factor * speed_factor * friction_factor * temperature_factor * roughness_factor
      - is: life_constant / life_pv * read_load_factor * read_relative_friction_factor * read_temperature_factor * roughness_factor * shaft_factor
  step_life:
    title: life of one duty
    symbol: L_h,i
    unit: h
    source: Schaeffler HG 1, pp. 52 and 55
    cases:
      - {when: linear, is: plain_life * rotation_factor * stroke_factor}
      - {when: metal_polymer, is: plain_life * rotation_factor}
      - {when: liner == "elgotex", is: plain_life * rotation_factor * read_width_factor * read_swing_factor}
      - {is: plain_life * rotation_factor * read_width_factor * read_swing_factor * read_change_factor}
  dry_life:
    title: life of the face that wears first
    symbol: L_h,d
    unit: h
    source: Schaeffler HG 1, p. 51
    cases:
      - {when: flange_loaded, is: "min(wear_life, flange_life)"}
      - {is: wear_life}
  running_life:
    source: Schaeffler HG 1, p. 52
    cases:
      - when: family == "strip" or liner == "elgotex_wa"
        open: HG 1 gives no life for the series {series} (pp. 49 and 340); ask Schaeffler
      - when: not sliding or motion.type == "travel" or linear and (liner == "e50" or stroke_ratio > 2.5)
        open: HG 1 gives no life for this motion on {liner} (pp. 49 and 64); ask Schaeffler
      # E40 that is wet and dry by turns lasts a fifth as long.
      - {when: liner == "e40" and rained_on, is: 0.2 * dry_life, source: "Schaeffler TPI 211, p. 9"}
      - when: wet and not at_best or environment.medium == "oil" and liner != "e50"
        open: HG 1's life formula is for dry running (p. 49); ask Schaeffler for the life in {environment.medium}
      - {is: dry_life}

assumptions:
  washer_without_play:
    when: takes_thrust and sliding
    says: the washer runs without play, against a flat face at least as large as itself
    source: Schaeffler HG 1, p. 49
