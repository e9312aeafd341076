# The life of steel on steel and steel on bronze. HG 1 gives the factors as diagrams. Their equations here come from
# those of INA catalogue 238, rearranged into HG 1's form. A reading under `factors` replaces any of them.
format: 1

tables:
  greased_curves:
    by: liner
    columns:
      load_scale: {title: scale of the load factor, symbol: a_p}
      load_power: {title: exponent of the load factor, symbol: e_p}
      speed_power: {title: exponent of the speed factor, symbol: e_v}
      swing_power: {title: exponent of the swing factor, symbol: e_β}
      sphere_power: {title: exponent of the sphere factor, symbol: e_d}
    rows:
      steel: [42, 1.48, 0.5, 1.2, 0.36]
      bronze: [4.6, 0.6, 0.2, 0.2, 0.2]
    source: &c238 INA catalogue 238, pp. 97-99
    basis: derived
  temperature_factor:
    title: temperature factor
    symbol: f_ϑ
    given: factors.f_theta
    by: liner
    at: temperature.max
    x_unit: °C
    x: [150, 180, 200, 250]
    y: {steel: [1, 0.9, 0.7, null], bronze: [1, 0.9, 0.8, 0.5]}
    between: up
    below: hold
    above: open
    source: Schaeffler HG 1, p. 60

values:
  load_curve:
    <<: &rearranged {source: *c238, basis: derived, empirical: true}
    title: load curve
    symbol: f_p(p)
    is: min(1, load_scale / life_pressure ** load_power)
  load_factor:
    <<: *rearranged
    title: load factor
    symbol: f_p
    given: factors.f_p
    is: load_curve
  speed_factor:
    <<: *rearranged
    title: speed factor
    symbol: f_v
    given: factors.f_v
    is: (life_speed / 0.1) ** speed_power
  # A tilt adds to the sliding speed, but both diagrams are read at the swing alone: it may be a mere misalignment.
  greased_swing:
    title: angle that spreads the grease
    symbol: β
    unit: deg
    source: Schaeffler HG 1, pp. 65 and 68
    cases:
      - {when: swing_angle > 0, is: swing_angle}
      - {is: sliding_angle, basis: assumed}
  swing_factor:
    <<: *rearranged
    title: swing factor
    symbol: f_β
    given: factors.f_beta
    is: (min(greased_swing, 180) / 180) ** swing_power
  sphere_factor:
    <<: *rearranged
    title: sphere factor
    symbol: f_dK
    given: factors.f_dK
    cases:
      # The gain isn't carried beyond the largest sphere of series E.
      - {when: ball_diameter > 375, is: (375 / 50) ** sphere_power, basis: assumed}
      - {is: (ball_diameter / 50) ** sphere_power}
  change_factor:
    <<: *rearranged
    title: changing load factor
    symbol: f_Hz
    given: factors.f_Hz
    cases:
      - {when: greased_pattern == "alternating", is: 2, source: "Schaeffler HG 1, p. 66", basis: printed}
      - when: mean_share < 1
        is: min(2, min(1, load_scale / (life_pressure * mean_share) ** load_power) / (load_curve * mean_share))
      - {is: 1, source: "Schaeffler HG 1, p. 66", basis: printed}

  greasings:
    title: greasings in the life of one fill
    symbol: L_h/l_w
    is: formula_life / greasing_interval
    source: Schaeffler HG 1, p. 68
  interval_factor:
    title: regreasing factor for the interval
    symbol: f_NH
    given: factors.f_NH
    source: *c238
    cases:
      - {when: liner == "steel", is: "0.121 * min(greasings - 1, 35) + 1.28"}
      - {is: "0.14 * min(greasings - 1, 20) + 1.26"}
  narrowest_swing:
    title: smallest swing
    symbol: β_min
    unit: deg
    is: smallest(180 if resting else greased_swing)
    source: Schaeffler HG 1, p. 68
    basis: derived
  spreading_factor:
    title: regreasing factor for the swing
    symbol: f_Nβ
    given: factors.f_Nbeta
    source: *c238
    empirical: true
    cases:
      - {when: liner == "steel", is: "0.21 * clamp(narrowest_swing, 7, 30) - 0.66"}
      - {is: "0.055 * clamp(narrowest_swing, 5, 60) + 0.727"}

  life_greased_once:
    title: life without regreasing
    symbol: L_h,1
    unit: h
    key: life_greased_once_h
    when: greased and sliding and has_life_formula
    is: formula_life
    source: Schaeffler HG 1, p. 52
  greased_life:
    title: life with regreasing
    symbol: L_hN
    unit: h
    source: Schaeffler HG 1, pp. 52 and 68
    cases:
      - when: given(factors.f_NH) and not greasing_stated
        open: factors.f_NH holds for one greasing interval; give that one as lubrication.interval
      - {when: regreased and greasings >= 2, is: life_greased_once * interval_factor * spreading_factor}
      - {is: life_greased_once}

assumptions:
  full_pulse:
    when: greased and sliding and load.direction == "pulsating" and not (given(load.radial_min) or given(load.steps))
    says: without load.radial_min, the load wears as if it stayed at its largest
    source: Schaeffler HG 1, p. 67
