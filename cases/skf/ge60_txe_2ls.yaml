# SKF spherical plain bearings and rod ends, example 3 (pp. 65-66). A cycle takes 20 s, and the life is in hours of motion.
format: 1
title: Cylinder of a press
family: spherical
load:
  steps:
    - {radial: 300 kN, share: 10 %, b4: 0.31}
    - {radial: 180 kN, share: 40 %, b4: 0.48}
    - {radial: 120 kN, share: 50 %, b4: 0.57}
motion: {type: swing, swing: 90 deg, frequency: 3 /min}
temperature: {max: 50 °C}
lubrication: {relubricate: false}
require: {life: 525000 cycles, maker: skf}
part: GE 60 TXE-2LS
factors: {pv_region: I}

expect:
  verdict: pass
  values:
    pressure_mpa: 129.5
    sliding_speed_m_s: 0.0063
    life_h: 14940
