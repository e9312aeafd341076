# Schaeffler HG 1, pp. 259-262.
format: 1
title: Linkage of a packaging line
family: rod_end
load: {radial: 20 kN, radial_min: 10 kN, direction: pulsating}
motion: {type: swing, swing: 45 deg, frequency: 20 /min, duty: 25 %}
temperature: 21 °C
lubrication: {interval: 40 h}
require: {life: 5000 h, bore: 25 mm}
part: GIKR25-PB
factors: {f_p: 0.75, f_v: 0.71, f_theta: 1, f_A: 1, f_beta: 0.76, f_dK: 0.97, f_Hz: 1.45, f_NH: 2.1, f_Nbeta: 3.2}

expect:
  verdict: pass
  values:
    permissible_load_n: 24300
    pressure_mpa: 21.23
    life_greased_once_h: {value: 280, within: 3 %}
    life_h: {value: 7524, within: 3 %}
  options: {grease: lithium}
