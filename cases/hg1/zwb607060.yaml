# Schaeffler HG 1, pp. 329-330. The example rounds pv from 0.105 to 0.10.
format: 1
title: Pivot of a bell crank
family: bush
load: {radial: 120 kN}
motion: {type: swing, swing: 30 deg, frequency: 6 /min}
temperature: {min: 0 °C, max: 30 °C}
counterface: {material: hard_chrome, rz: 1.6 um}
require: {life: 15000 h, bore: 60 mm}
part: ZWB607060
factors: {f_p: 0.99, f_pv_star: 0.9, f_theta: 1, f_R: 0.82, f_W: 1, f_A: 1, f_B: 0.7, f_beta: 0.75}

expect:
  verdict: pass
  values: {pressure_mpa: 33.33, life_h: {value: 26850, within: 6 %}}
