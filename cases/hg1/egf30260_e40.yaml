# Schaeffler HG 1, pp. 298-300. The readings are those of the bore.
format: 1
title: Bearing of an extruder screw
family: bush
load: {radial: 14 kN, axial: 3 kN}
motion: {type: rotation, speed: 25 rpm}
temperature: 35 °C
counterface: {material: steel, rz: 2 um}
require: {life: 500 h, bore: 30 mm}
part: EGF30260-E40
factors: {f_p: 1, f_v: 1, f_pv: 0.96, f_theta: 1, f_R: 0.97, f_W: 0.5, f_A: 1}

expect:
  verdict: pass
  values: {pressure_mpa: 21.21, sliding_speed_m_s: 0.039, pv: 0.83, life_h: 560, flange_life_h: {value: 720, within: 2 %}}
