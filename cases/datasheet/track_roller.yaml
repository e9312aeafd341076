# L10 = (12 / 2)^(10/3) = 392.5 million turns of π × 40 mm, or 49 323 km. At 0.5 m/s that is 27 402 h.
title: Yoke roller on a steel track
datasheet:
  name: YR-17
  family: track_roller
  design: yoke
  rolling_elements: needles
  bore: 17 mm
  outer: 40 mm
  width: 21 mm
  dynamic_rating: 12 kN
  static_rating: 15 kN
  max_speed: 2000 rpm
load: {radial: 2 kN}
motion: {velocity: 0.5 m/s}
require: {life: 20000 h}
expect:
  verdict: pass
  values: {life_km: 49323, life_h: 27402, static_safety: 7.5, roller_speed_rpm: 238.7}
  checks: {track_pressure: pass}
