# Schaeffler HG 1, pp. 150-152.
format: 1
title: Steering column joint, angular bearing
family: spherical
load: {radial: 70 kN, radial_min: 10 kN, axial: 20 kN, direction: pulsating, frequency: 0.2 Hz}
motion: {type: swing, swing: 12 deg, tilt: 1.2 deg, frequency: 30 /min}
temperature: {min: -20 °C, max: 50 °C}
require: {life: 8500 h, bore: 50 mm}
part: GE50-SW
factors: {X: 1.13, f_p: 0.94, f_pv_star: 0.84, f_theta: 0.6, f_A: 1, f_alpha: 0.91, f_beta: 0.78, f_Hz: 0.7}

expect:
  verdict: pass
  values: {equivalent_load_n: 79100, pressure_mpa: 66.85, sliding_speed_m_s: 0.0071, life_h: {value: 12520, within: 2 %}}
