# Worked out: F = 240 N·m / (0.08 m × sin 60°) = 3464 N. At the end that swings 30°, FLI's formula 11 gives
# 3 × 3.69 × 6.755 / 0.00997 = 7500 h for size 10, and 3 × 4.19 × 9.238 / 0.01163 = 9970 h for size 12.
format: 1
title: Tie rod from a rocking lever
assembly:
  type: tie_rod
  torque: 240 Nm
  lever: 80 mm
  angle: 60 deg
  right: {swing: 30 deg}
  left: {swing: 10 deg, tilt: 3 deg}
load: {direction: alternating}
motion: {frequency: 60 /min}
lubrication: {relubricate: false}
require: {maker: fli, gender: male, series: GKAW, life: 8000 h}

expect:
  verdict: pass
  values: {rod_force_n: 3464}
  first: GKAW12 + GKLAW12
