# The points of HG 1's diagrams that its own examples read. They show what to expect, and never stand in for a reading.
format: 1

printed_readings:
  elgoglide_load:
    <<: &elgoglide {when: 'liner in ["elgoglide", "elgoglide_w11"]', source: "Schaeffler HG 1, pp. 149 and 152"}
    field: factors.f_p
    at: pressure
    points: [[66.85, 0.94], [113.51, 0.7]]
  elgoglide_friction:
    <<: *elgoglide
    field: factors.f_pv_star
    at: relative_pv
    points: [[0.069, 0.84], [0.11, 0.78]]
  elgoglide_cold:
    <<: *elgoglide
    when: liner in ["elgoglide", "elgoglide_w11"] and temperature.min < 0
    field: factors.f_theta
    at: temperature.min
    points: [[-20, 0.6]]
  elgoglide_tilt:
    <<: *elgoglide
    field: factors.f_alpha
    at: running_tilt
    points: [[1.2, 0.91]]
  elgoglide_swing:
    <<: *elgoglide
    field: factors.f_beta
    at: widest_swing
    points: [[12, 0.78]]
  elgoglide_change:
    <<: *elgoglide
    field: factors.f_Hz
    at: [pressure, load.frequency]
    points: [[66.85, 0.2, 0.7], [113.51, 0.2, 0.6]]

  elgotex_load: {<<: &elgotex {when: liner == "elgotex", source: "Schaeffler HG 1, p. 330"}, field: factors.f_p, at: pressure, points: [[33.33, 0.99]]}
  elgotex_friction: {<<: *elgotex, field: factors.f_pv_star, at: relative_pv, points: [[0.04, 0.9]]}
  elgotex_heat: {<<: *elgotex, field: factors.f_theta, at: temperature.max, points: [[30, 1]]}
  elgotex_swing: {<<: *elgotex, field: factors.f_beta, at: widest_swing, points: [[30, 0.75]]}

  composite_load: {<<: &composite {when: liner == "ptfe_composite", source: "Schaeffler HG 1, p. 225"}, field: factors.f_p, at: pressure, points: [[38.51, 0.96]]}
  composite_speed: {<<: *composite, field: factors.f_v, at: sliding_speed, points: [[0.00335, 0.99]]}
  composite_friction: {<<: *composite, field: factors.f_pv, at: pv, points: [[0.13, 1]]}
  composite_heat: {<<: *composite, field: factors.f_theta, at: temperature.max, points: [[100, 0.92]]}
