# FLURO main catalogue, p. 23, example 2. It cuts the sliding speed from 0.0116 to 0.011 m/s, which lengthens its life.
format: 1
title: Feeder that can't be reached for greasing, with a FLURO rod end
family: rod_end
load:
  axial: 0.65 kN
  steps:
    - {radial: 2 kN, share: 50 %}
    - {radial: 4 kN, share: 16 %}
    - {radial: 2.4 kN, share: 24 %}
    - {radial: 1 kN, share: 10 %}
motion: {type: swing, swing: 30 deg, frequency: 60 /min}
temperature: {max: 70 °C}
lubrication: {relubricate: false}
require: {maker: fluro, gender: male}
part: GASW12

expect:
  verdict: pass
  values:
    mean_load_n: 2460
    equivalent_load_n: {value: 3280, within: 2 %}
    permissible_load_n: 11750
    permissible_axial_load_n: 2350
    pressure_mpa: {value: 15.38, within: 2 %}
    sliding_speed_m_s: {value: 0.011, within: 6 %}
    pv: {value: 0.17, within: 8 %}
    life_h: {value: 11100, within: 6 %}
  passing: [GASW12, GAXSW12]
  failing: [GAS12]
