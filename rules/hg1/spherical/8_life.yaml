# The life formula, with the factors that the matrix on p. 55 gives each sliding pair.
format: 1

values:
  has_life_formula:
    title: HG 1 gives a life for this series
    is: series not in ["GE..-DW", "GE..-DW-2RS2", "GE..-AX", "GE..-DF-G9"]
    source: Schaeffler HG 1, pp. 49 and 55
  rotation_factor:
    title: rotation factor
    symbol: f_A
    given: factors.f_A
    is: 1
    source: Schaeffler HG 1, p. 62
  read_tilt_factor:
    title: tilt factor
    symbol: f_α
    given: factors.f_alpha
    cases:
      - {when: running_tilt == 0, is: 1, source: "Schaeffler HG 1, p. 65", basis: derived}
      - open: read factors.f_alpha in figure 25 (p. 65) at α1 = α2 = {running_tilt}
  # The older method has no tilt factor. It stays under HG 1's examples, which tilt by 1.2° and read 0.91 for it, so each
  # further 1.2° is taken to cost as much again. A part never fails on this allowance.
  older_tilt_factor:
    title: allowance for the tilt
    symbol: f_α,238
    source: Schaeffler HG 1, p. 149
    basis: assumed
    cases:
      - {when: elgoglide_lined and running_tilt > 1.2, is: 0.91 ** (running_tilt / 1.2 - 1), empirical: true}
      - {is: 1}
  older_constant:
    title: constant of the older method
    symbol: k_238
    is: 14
    source: INA catalogue 238, pp. 64-72
    basis: older method

  step_life:
    title: life of one duty
    symbol: L_h,i
    unit: h
    source: Schaeffler HG 1, pp. 52 and 55
    empirical: true
    cases:
      # K / p is C / P, with p held at the lower end of the formula's range.
      - when: greased
        is: >-
          life_constant / life_speed * (rated_pressure / life_pressure) * load_factor * speed_factor * temperature_factor
          * rotation_factor * swing_factor * sphere_factor * change_factor
      - when: elgoglide_lined
        is: >-
          life_constant / life_pv * read_load_factor * read_relative_friction_factor * read_temperature_factor
          * rotation_factor * read_tilt_factor * read_swing_factor * read_change_factor
      - is: >-
          life_constant / life_pv * read_load_factor * read_speed_factor * read_friction_factor * read_temperature_factor
          * rotation_factor * read_change_factor
  running_life:
    source: Schaeffler HG 1, p. 52
    cases:
      - when: not has_life_formula
        open: HG 1 gives no life for the series {series} (p. 49); ask Schaeffler
      - when: not sliding
        open: a sphere has no life for this motion
      - when: wet and not at_best or environment.medium == "oil"
        open: HG 1's life formula doesn't cover a sphere in a liquid or in steam (p. 49); ask Schaeffler
      - {when: greased, is: greased_life}
      - {is: wear_life}

cautions:
  tilt_estimated:
    when: sliding and by_older_method and known(running_life) and older_tilt_factor < 0.8
    says: The life holds only an estimate for so large a tilt; HG 1's figure 25 has the true factor.
    source: Schaeffler HG 1, p. 65
