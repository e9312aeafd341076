# THK General Catalog, p. A-913, with its readings. THK's half angle of 20° is a swing of 40°.
format: 1
title: SB25 under a changing load
family: spherical
load: {radial: 1.5 kN, direction: alternating}
motion: {type: swing, swing: 40 deg, frequency: 60 /min}
temperature: 80 °C
lubrication: {relubricate: true}
factors: {thk_b4: 1, thk_b5: 2.2}
require: {bore: 25 mm, maker: thk}
part: SB25
expect:
  verdict: pass
  values:
    pressure_mpa: 2.31
    sliding_speed_m_s: 0.02512
    pv: 0.058
    life_cycles: 47000000
