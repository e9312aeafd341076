# M10: 2000 / 57.99 mm² + 32 × 200 × 25 / (π × 8.16³) = 34.5 + 93.7 N/mm².
format: 1
title: A male rod end with a side load
load: {radial: 2 kN, side: 200 N}
motion: {type: static}
shank: {length: 25 mm, engagement: 15 mm, mate: S355}
require: {bore: 10 mm}
part: GAS10

expect:
  verdict: pass
  values: {shank_stress_mpa: 128.2}
  checks: {shank_bending: pass, engagement: pass}
