# The example of Bishop-Wisecarver's DualVee catalogue (2011), p. 24. LF = 300 / 900 + 100 / 2181 = 0.3792, and the life is
# 6.84 million in / LF³ = 125.5 million in = 3187 km. It prints 124.7 million, with LF rounded to 0.38.
title: V wheel under radial and axial load
datasheet:
  name: W4X
  maker: Bishop-Wisecarver
  family: v_roller
  max_radial_load: 2181 lbf
  max_axial_load: 900 lbf
  rated_distance: 6840000 in
load: {radial: 100 lbf, axial: 300 lbf}
motion: {velocity: 0.5 m/s}
require: {life: 3000 km}
expect:
  verdict: pass
  values: {life_km: 3187}
