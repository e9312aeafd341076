# The housing of a GIR..-DO carries C0 / 3 under an alternating load, and half of that in frost.
format: 1
title: Eye of a tipping cylinder, outdoors
family: rod_end
load: {radial: 25 kN, direction: alternating}
motion: {type: swing, swing: 60 deg, frequency: 2 /min}
temperature: {min: -20 °C, max: 40 °C}
environment: {medium: weather, dirt: dusty}
require: {life: 10000 h, bore: 40 mm, gender: female, maker: schaeffler}
part: GIR40-DO-2TS

expect:
  verdict: pass
  checks: {housing_temperature: pass, sealing: pass, greasing_interval: pass}
  options: {outside_seal: none, grease: lithium_mos2}
  passing: [GIR40-DO-2TS, GIHRK40-DO]
