# FLURO main catalogue, p. 22, example 1.
format: 1
title: Feed lever of a paper machine, with a FLURO rod end
family: rod_end
load: {radial: 2 kN, direction: alternating}
motion: {type: swing, swing: 20 deg, frequency: 150 /min}
temperature: 50 °C
lubrication: {relubricate: true}
require: {maker: fluro, bore: 16 mm, gender: female}
part: GIS16

expect:
  verdict: pass
  values:
    permissible_load_n: 16000
    pressure_mpa: 4.65
    sliding_speed_m_s: 0.025
    pv: {value: 0.12, within: 4 %}
    life_h: {value: 32500, within: 3 %}
  passing: [GIS16, GIXS16]
