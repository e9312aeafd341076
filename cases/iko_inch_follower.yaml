# IKO prints no example for its followers. CR16VUUR is 25.4 mm across and has C = 13.1 kN, so it lasts
# (13.1 / 1.5)^(10/3) = 1,372 million turns, or 109,500 km. Its track bears 1.97 kN at 40 HRC, and 1.52 times that at 44 HRC.
format: 1
title: IKO inch cam follower under a slide
family: track_roller
load: {radial: 1500 N}
motion: {velocity: 0.3 m/s}
track: {hardness: 44 HRC}
require: {maker: iko}
part: CR16VUUR

expect:
  verdict: pass
  values: {life_km: 109500, track_capacity_n: 2994}
