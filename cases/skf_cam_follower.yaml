# SKF prints no example for its track rollers. NUKR 35 A has C = 16.8 kN and C0 = 17.6 kN, so it lasts
# (16.8 / 2.5)^(10/3) = 572.7 million turns, or 47,720 h at 200 rpm, and needs 0.0167 × 17.6 kN = 294 N to roll.
format: 1
title: SKF cam follower on a hardened track
family: track_roller
load: {radial: 2500 N}
motion: {speed: 200 rpm}
track: {material: 100Cr6H}
require: {maker: skf}
part: NUKR 35 A

expect:
  verdict: pass
  values: {life_h: 47720, minimum_load_n: 294, static_safety: 7.04}
