# A loaded flange is a second sliding face, with its own pressure, speed and life. Only E40 bushes have one.
format: 1

values:
  flange_loaded:
    title: the flange is loaded
    is: flanged and peak_axial > 0
    source: Schaeffler HG 1, p. 51
  flange_step_pressure:
    title: pressure on the flange
    symbol: p_a
    unit: N/mm²
    is: rated_pressure * step.axial / axial_dynamic_rating
    source: Schaeffler HG 1, p. 41
  flange_step_speed:
    title: sliding speed of the flange
    symbol: v_a
    unit: m/s
    is: step_speed * flange_diameter / bore
    source: Schaeffler HG 1, p. 44
  flange.curve_pressure:
    title: pressure on the flange for the life
    symbol: p_L,a
    unit: N/mm²
    is: max(flange_step_pressure, least_pressure)
    source: Schaeffler HG 1, p. 50
  flange.curve_speed:
    title: speed of the flange for the life
    symbol: v_L,a
    unit: m/s
    is: max(flange_step_speed, 0.001)
    source: Schaeffler HG 1, p. 50
  flange.curve_pv:
    title: pv of the flange for the life
    symbol: pv_L,a
    unit: N/mm²·m/s
    is: max(flange.curve_pressure * flange.curve_speed, least_pv)
    source: Schaeffler HG 1, p. 50
  flange_step_life:
    title: life of the flange in one duty
    symbol: L_h,a,i
    unit: h
    is: >-
      life_constant / flange.curve_pv * flange.load_curve * flange.speed_curve * flange.friction_curve
      * temperature_factor * roughness_factor * shaft_factor
    empirical: true
    source: Schaeffler HG 1, pp. 52 and 300
  flange_life:
    title: life of the flange in hours of dry running
    symbol: L_h,a
    unit: h
    key: flange_life_h
    when: flange_loaded and sliding
    is: 1 / mean(0 if resting else 1 / flange_step_life)
    source: Schaeffler HG 1, pp. 51 and 53

checks:
  flange_static_load:
    topic: load
    title: The flange carries its load at rest
    fails: Load at rest too high for the flange
    when: flange_loaded
    require: peak_axial < axial_static_rating
    remedy: &washer Take a larger size, or a bush and a thrust washer.
    source: Schaeffler HG 1, p. 40
  flange_pressure:
    topic: load
    title: The flange bears the pressure
    fails: Pressure on the flange too high
    when: flange_loaded and sliding
    require: flange_step_pressure <= pressure_allowed
    remedy: *washer
    source: Schaeffler HG 1, p. 50
  flange_speed:
    topic: speed
    title: The flange slides slowly enough
    fails: The flange slides too fast
    when: flange_loaded and sliding
    require: flange_step_speed <= speed_allowed
    remedy: Slow the motion, or take a smaller diameter.
    source: Schaeffler HG 1, p. 50
  flange_pv:
    topic: speed
    title: The flange sheds its friction heat
    fails: Too much friction heat at the flange
    when: flange_loaded and sliding
    require: flange_step_pressure * flange_step_speed <= pv_allowed
    remedy: *washer
    source: Schaeffler HG 1, p. 50

assumptions:
  readings_for_the_bore:
    when: flange_loaded and (given(factors.f_p) or given(factors.f_v) or given(factors.f_pv))
    says: f_p, f_v and f_pv were read for the bore; the flange takes its own from Palier's curves
    source: Schaeffler HG 1, p. 300
