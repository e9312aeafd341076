# Worked out: 6 kN at 60 mm beyond a span of 120 mm gives 6 × 180 / 120 = 9 kN and 6 × 60 / 120 = 3 kN.
format: 1
title: Jib pivot with an overhung load
assembly: {type: pivot, span: 120 mm, overhang: 60 mm}
load: {radial: 6 kN, axial: 2 kN}
motion: {type: swing, swing: 90 deg, frequency: 2 /min}
lubrication: {relubricate: false}
require: {bore: 25 mm, life: 5000 h}

expect:
  verdict: pass
  values: {near_load_n: 9000, far_load_n: 3000}
