# A loaded flange is a second sliding face, with its own pressure, speed and life. Only E40 bushes have one.
format: 1

values:
  flange_loaded:
    title: {en: the flange is loaded, fr: la collerette est chargée}
    is: flanged and peak_axial > 0
    source: Schaeffler HG 1, p. 51
  flange_step_pressure:
    title: {en: pressure on the flange, fr: pression sur la collerette}
    symbol: p_a
    unit: N/mm²
    is: rated_pressure * step.axial / axial_dynamic_rating
    source: Schaeffler HG 1, p. 41
  flange_step_speed:
    title: {en: sliding speed of the flange, fr: vitesse de glissement de la collerette}
    symbol: v_a
    unit: m/s
    is: step_speed * flange_diameter / bore
    source: Schaeffler HG 1, p. 44
  flange.curve_pressure:
    title: {en: pressure on the flange for the life, fr: pression sur la collerette retenue pour la durée}
    symbol: p_L,a
    unit: N/mm²
    is: max(flange_step_pressure, least_pressure)
    source: Schaeffler HG 1, p. 50
  flange.curve_speed:
    title: {en: speed of the flange for the life, fr: vitesse de la collerette retenue pour la durée}
    symbol: v_L,a
    unit: m/s
    is: max(flange_step_speed, 0.001)
    source: Schaeffler HG 1, p. 50
  flange.curve_pv:
    title: {en: pv of the flange for the life, fr: pv de la collerette retenu pour la durée}
    symbol: pv_L,a
    unit: N/mm²·m/s
    is: max(flange.curve_pressure * flange.curve_speed, least_pv)
    source: Schaeffler HG 1, p. 50
  flange_step_life:
    title: {en: life of the flange in one duty, fr: durée de la collerette pour un régime}
    symbol: L_h,a,i
    unit: h
    is: >-
      life_constant / flange.curve_pv * flange.load_curve * flange.speed_curve * flange.friction_curve
      * temperature_factor * roughness_factor * shaft_factor
    empirical: true
    source: Schaeffler HG 1, pp. 52 and 300
  flange_life:
    title: {en: life of the flange in hours of dry running, fr: durée de la collerette en heures de marche à sec}
    symbol: L_h,a
    unit: h
    key: flange_life_h
    when: flange_loaded and sliding
    is: 1 / mean(0 if resting else 1 / flange_step_life)
    source: Schaeffler HG 1, pp. 51 and 53

checks:
  flange_static_load:
    topic: load
    title: {en: The flange carries its load at rest, fr: La collerette porte sa charge à l'arrêt}
    when: flange_loaded
    require: peak_axial < axial_static_rating
    remedy: &washer {en: "Take a larger size, or a bush and a thrust washer.", fr: "Prenez une taille supérieure, ou une bague et une rondelle de butée."}
    source: Schaeffler HG 1, p. 40
  flange_pressure:
    topic: load
    title: {en: The flange bears the pressure, fr: La collerette supporte la pression}
    when: flange_loaded and sliding
    require: flange_step_pressure <= pressure_allowed
    remedy: *washer
    source: Schaeffler HG 1, p. 50
  flange_speed:
    topic: speed
    title: {en: The flange slides slowly enough, fr: La vitesse de la collerette est admissible}
    when: flange_loaded and sliding
    require: flange_step_speed <= speed_allowed
    remedy: {en: "Slow the motion, or take a smaller diameter.", fr: "Ralentissez le mouvement, ou prenez un diamètre plus petit."}
    source: Schaeffler HG 1, p. 50
  flange_pv:
    topic: speed
    title: {en: The flange sheds its friction heat, fr: La collerette évacue sa chaleur de frottement}
    when: flange_loaded and sliding
    require: flange_step_pressure * flange_step_speed <= pv_allowed
    remedy: *washer
    source: Schaeffler HG 1, p. 50

assumptions:
  readings_for_the_bore:
    when: flange_loaded and (given(factors.f_p) or given(factors.f_v) or given(factors.f_pv))
    says:
      en: f_p, f_v and f_pv were read for the bore; the flange takes its own from Palier's curves
      fr: f_p, f_v et f_pv ont été lus pour l'alésage ; la collerette prend les siens sur les courbes de Palier
    source: Schaeffler HG 1, p. 300
