# Schaeffler HG 1, pp. 182-185.
format: 1
title: Joint of a crane tie rod
family: spherical
load: {radial: 25 kN, axial: 5 kN, direction: alternating}
motion: {type: swing, swing: 35 deg, frequency: 6 /min}
temperature: {min: -20 °C, max: 60 °C}
lubrication: {interval: 16 h}
require: {life: 10000 h, bore: 50 mm}
part: GE50-DO
factors: {X: 1.8, f_p: 0.29, f_v: 0.2, f_theta: 1, f_A: 1, f_dK: 1.1, f_beta: 0.14, f_Hz: 2, f_NH: 4.7, f_Nbeta: 5.6}

expect:
  verdict: pass
  values:
    equivalent_load_n: 45000
    pressure_mpa: 28.66
    life_greased_once_h: {value: 467, within: 2 %}
    life_h: {value: 12291, within: 2 %}
  options: {grease: lithium_mos2}
