# Schaeffler HG 1, pp. 223-225.
format: 1
title: Link of a transfer system
family: rod_end
load: {radial: 16 kN, axial: 1.2 kN, direction: constant}
motion: {type: swing, swing: 27 deg, frequency: 12 /min}
temperature: 100 °C
require: {life: 6000 h, bore: 25 mm}
part: GAR25-UK
factors: {X: 1.23, f_p: 0.96, f_v: 0.99, f_pv: 1, f_theta: 0.92, f_A: 1, f_Hz: 1}

expect:
  verdict: pass
  values:
    equivalent_load_n: 19680
    permissible_load_n: 105000
    pressure_mpa: 38.51
    sliding_speed_m_s: 0.00335
    life_h: {value: 6725, within: 2 %}
