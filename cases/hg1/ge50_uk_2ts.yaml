# Schaeffler HG 1, pp. 147-149.
format: 1
title: Steering column joint, radial bearing
family: spherical
load: {radial: 70 kN, radial_min: 10 kN, axial: 20 kN, direction: pulsating, frequency: 0.2 Hz}
motion: {type: swing, swing: 12 deg, tilt: 1.2 deg, frequency: 30 /min}
temperature: {min: -20 °C, max: 50 °C}
require: {life: 8500 h, bore: 50 mm}
part: GE50-UK-2TS
factors: {X: 2.4, f_p: 0.7, f_pv_star: 0.78, f_theta: 0.6, f_A: 1, f_alpha: 0.91, f_beta: 0.78, f_Hz: 0.6}

expect:
  verdict: fail
  values: {equivalent_load_n: 168000, pressure_mpa: 113.51, sliding_speed_m_s: 0.00705, pv: 0.8, life_h: 4359}
  checks: {life: fail, axial_load: pass, pressure: pass}
