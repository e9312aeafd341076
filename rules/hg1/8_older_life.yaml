# Without readings, the life of ELGOGLIDE, PTFE composite and PTFE film comes from the equations of HG 1's forerunner,
# INA catalogue 238 (2008). They stand in for the life formula only: HG 1's limits are checked all the same.
format: 1

tables:
  # Below 25 N/mm² catalogue 238 wants to be consulted on ELGOGLIDE, so a lighter load counts as that much.
  older_range:
    by: liner
    columns:
      older_least_pressure: {title: least pressure of the older method, unit: N/mm²}
      older_changing_pressure: {title: largest changing pressure of the older method, unit: N/mm²}
      older_top_speed: {title: largest speed of the older method, unit: mm/s}
      older_least_speed_factor: {title: least speed factor of the older method}
    rows:
      elgoglide: [25, 100, 296, 0.2]
      ptfe_composite: [5, 60, 398, 0.4]
      ptfe_film: [5, 50, 211, 0.4]
    source: &c238 INA catalogue 238, pp. 64-72
    basis: older method

values:
  older_pressure:
    <<: &older {source: *c238, basis: older method, empirical: true}
    title: pressure in the older method
    symbol: p_238
    unit: N/mm²
    is: max(step_pressure * mean_share, older_least_pressure)
  older_speed:
    <<: *older
    title: sliding speed in the older method
    symbol: v_238
    unit: mm/s
    is: 1000 * life_speed
  older_distance:
    <<: *older
    title: sliding distance
    symbol: s
    unit: m
    cases:
      - {when: liner == "elgoglide" and older_pressure <= 45, is: 1408185 / 1.0291 ** older_pressure}
      - {when: liner == "elgoglide", is: 791020 / 1.01599 ** older_pressure}
      - {when: liner == "ptfe_composite" and older_pressure <= 25, is: 4510227 / older_pressure ** 1.22302}
      - {when: liner == "ptfe_composite", is: 13717016 / older_pressure ** 1.568}
      - {when: older_pressure <= 25, is: 6837121 / older_pressure ** 1.2263}
      - {when: older_pressure <= 45, is: 24115273 / older_pressure ** 1.61789}
      - {when: older_pressure <= 65, is: 32897507 / older_pressure ** 1.69947}
      - {is: 42052415 / older_pressure ** 1.75829}
  # Under a light load catalogue 238 lets the PTFE liners slide up to 2.3 times as far as HG 1 does with every factor at 1.
  # 14 and 2.1048 are that catalogue's constant and its speed factor at rest, so its other factors still lower the life.
  capped_distance:
    title: sliding distance within HG 1's formula
    symbol: s_L
    unit: m
    is: min(older_distance, life_constant / life_pv * 60 * older_speed / (14 * 2.1048))
    empirical: true
    source: Schaeffler HG 1, p. 52
    basis: derived
  older_speed_factor:
    <<: *older
    title: speed factor of the older method
    symbol: f_v,238
    cases:
      - {when: liner == "elgoglide" and older_pressure <= 50, is: 1.6228 / 1.004243 ** (older_speed * older_pressure ** 0.31876)}
      - {when: liner == "elgoglide", is: 1.6228 / 1.000295 ** (older_speed * older_pressure)}
      - {when: liner == "ptfe_composite", is: 2.1048 / 2.255 ** (older_speed * 1.0399 ** older_pressure / 236.89)}
      - {is: 2.1048 / 2.255 ** (older_speed * 1.0305 ** older_pressure / 109.771)}
  older_swing_factor:
    <<: *older
    title: swing factor of the older method
    symbol: f_6
    cases:
      - {when: liner == "elgoglide", is: "0.7579 * 1.0093 ** min(sliding_angle, 180)"}
      - {is: 1}
  older_temperature_factor:
    <<: *older
    title: temperature factor of the older method
    symbol: f_2
    given: factors.f_theta
    cases:
      - {when: liner == "elgoglide" and temperature.min < -20 and not at_best, is: read_temperature_factor}
      # Catalogue 238 has 1 here, but HG 1's examples read 0.6 at -20 °C.
      - {when: liner == "elgoglide" and temperature.min < 0, is: 0.6, source: "Schaeffler HG 1, p. 149", basis: assumed}
      - {when: liner == "ptfe_composite" and temperature.max > 95, is: 163341 / temperature.max ** 2.64}
      - {when: liner == "ptfe_film" and temperature.max > 100, is: 1.5 - 0.005 * temperature.max}
      - {is: 1}
  older_frequency_factor:
    <<: *older
    title: load frequency factor of the older method
    symbol: f_Hz,238
    cases:
      - {when: liner == "elgoglide", is: 0.5442 / 1.0171 ** (load.frequency * older_pressure)}
      - {when: liner == "ptfe_composite", is: 0.433 - load.frequency * older_pressure ** 1.25 / 447.15}
      - {is: 0.433 - load.frequency * older_pressure ** 1.6 / 790.5}
  older_change_factor:
    <<: *older
    title: changing load factor of the older method
    symbol: f_c
    cases:
      - {when: wear_pattern == "constant", is: 1}
      - {when: wear_pattern == "pulsating", is: 1.4 * older_frequency_factor}
      - {is: older_frequency_factor}
  # The equations of the PTFE liners run down to zero and beyond, and say little on the way there.
  older_least_change_factor:
    title: least changing load factor of the older method
    is: 0.05
    source: Palier's own judgement
    basis: assumed

  older_step_life:
    <<: *older
    title: life of one duty by the older method
    symbol: L_238,i
    unit: h
    is: >-
      older_constant * older_temperature_factor
      * (max(older_speed_factor, older_least_speed_factor) if at_best else older_speed_factor)
      * (max(older_change_factor, older_least_change_factor) if at_best else older_change_factor)
      * older_tilt_factor * capped_distance / (60 * older_swing_factor * older_speed)
  older_life:
    <<: *older
    title: life by the older method
    symbol: L_238
    unit: h
    is: 1 / mean(0 if resting else 1 / older_step_life)

  within_older_range:
    <<: *older
    title: the duty is in the older method's range
    is: >-
      older_speed <= older_top_speed and older_speed_factor >= older_least_speed_factor and older_change_factor >= older_least_change_factor
      and (wear_pattern == "constant" or older_pressure <= older_changing_pressure)
  by_older_method:
    <<: *older
    title: the life comes from the older method
    is: >-
      liner in ["elgoglide", "ptfe_composite", "ptfe_film"] and turning and not readings_given
      and (at_best or smallest(within_older_range))

warnings:
  older_method:
    when: by_older_method and known(running_life)
    says: >-
      This life comes from an older method, which gives less than HG 1's in all three of its examples. For HG 1's own
      figure, read its diagrams and give the readings under factors.
    source: *c238
