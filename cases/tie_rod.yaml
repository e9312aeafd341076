# By hand: F = 240 N·m / (0.08 m × sin 60°) = 3464 N. A male end takes 0.35 of its static rating under a reversing load.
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
