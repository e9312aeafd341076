# SKF composite plain bearings, p. 14. SKF's half angle of 90° is a swing of 180°.
format: 1
title: Linkage of a tram door
family: bush
load: {radial: 0.8 kN, peak: 15 kN, rotating: true}
motion: {type: swing, swing: 180 deg, frequency: 10 /min}
temperature: 30 °C
counterface: {ra: 0.4 um}
require: {bore: 20 mm, maker: skf}
part: PCM 202325 E
expect:
  verdict: pass
  values:
    pressure_mpa: 1.64
    sliding_speed_m_s: {value: 0.01, within: 5 %}
    life_h: {value: 22500, within: 2 %}
    life_cycles: {value: 13500000, within: 2 %}
    static_safety: 8
