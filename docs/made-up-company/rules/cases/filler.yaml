# MADE UP. Worked out for AC12: S_0 = 20 000 N × 0.75 / 3000 N = 5, and L = 900 000 × 15 000 / 3000 / (30 × 20) = 7500 h.
format: 1
title: Link of a filling machine
family: rod_end
load: {radial: 3 kN}
motion: {swing: 30 deg, frequency: 20 /min}
temperature: 80 °C
environment: {food: true}
require: {bore: 12 mm, gender: female, life: 5000 h}
part: AC12

expect:
  verdict: pass
  values: {static_safety: 5, life_h: 7500}
  passing: [AC12, GKIW12]
  failing: [AC12Z, GIR12-UK]
