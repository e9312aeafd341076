# SLRG12-35-10: C = 8,550 N, and it rolls on 2 × 20.65 − 10 = 31.3 mm.
#   L = π × 31.3 × (8550 / 800)³ = 120,000 km
format: 1
title: Adjustable roller of a washed-down slide on 10 mm shafts
family: profile_roller
load: {radial: 800 N}
motion: {type: travel, velocity: 2 m/s}
environment: {corrosive: true}
lubrication: {relubricate: false}
require: {life: 50000 km, guide_diameter: 10 mm, stud: eccentric}

expect:
  verdict: pass
  first: SLRG12-35-10-2RS
  values: {life_km: 120000}
  options: {stud: LFE12-RB}
  failing: [LRG12-35-10-2RZ]
