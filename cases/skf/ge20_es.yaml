# SKF spherical plain bearings and rod ends, example 1 (pp. 62-63), first try. SKF's β = 15° is a swing of 30°.
format: 1
title: Torque support, first try
family: spherical
load: {radial: 12 kN, direction: alternating}
motion: {type: swing, swing: 30 deg, frequency: 10 /min}
temperature: {max: 80 °C}
lubrication: {interval: 40 h}
require: {life: 7000 h, maker: skf}
part: GE 20 ES
factors: {b3: 1.5, b4: 1.1, b5: 3.7, f_Nbeta: 5.2, f_H: 1.8, pv_region: I}

expect:
  verdict: fail
  values:
    pressure_mpa: 40
    sliding_speed_m_s: {value: 0.0025, within: 2 %}
    life_greased_once_h: {value: 160, within: 3 %}
    life_h: {value: 1500, within: 3 %}
  checks: {life: fail}
