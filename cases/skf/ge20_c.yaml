# SKF spherical plain bearings and rod ends, example 2 (p. 64). 100 000 km at 65 km/h are 1540 h.
format: 1
title: Eye of a shock absorber
family: spherical
load: {radial: 7 kN, axial: 0.7 kN, direction: alternating, frequency: 5 Hz}
motion: {type: swing, swing: 16 deg, frequency: 15 /min}
temperature: {max: 75 °C}
lubrication: {relubricate: false}
require: {life: 1540 h, maker: skf}
part: GE 20 C
factors: {y: 1.4, pv_region: I}

expect:
  verdict: pass
  values:
    equivalent_load_n: 9800
    pressure_mpa: 31
    sliding_speed_m_s: {value: 0.002, within: 2 %}
    life_h: {value: 1600, within: 2 %}
