# Worked out: each of the two upper rollers carries 1200 N / 2 and 1500 N × 0.1 m / 0.3 m, which is 1100 N, then
# 1500 N × tan 20° / 2 = 273 N from the teeth, and the least preload on offer, 50 N. The rack's figures are made up, in
# place of readings from the supplier's graph: with them the rack needs size 25.
format: 1
title: Gantry axis on a rack rail
assembly:
  type: rack_drive
  layout: upright
  weight: 1200 N
  wheelbase: 300 mm
  gauge: 120 mm
  height: 100 mm
  force_along: 1500 N
motion: {type: travel, velocity: 1 m/s}
rack:
  max_force: {10: 400 N, 15: 700 N, 20: 1200 N, 25: 2000 N, 35: 4000 N}
require: {life: 20000 km}

expect:
  verdict: pass
  values: {heaviest_roller_n: 1423, rack_force_n: 1500}
  first: GL25 + GLE25
