# NUKR52: C = 29,000 N, C0 = 40,500 N, D = 52 mm, tread 24 mm wide.
#   L_h = 26.18 × 52 / (0.8 × 20) × (29000 / 3000)^(10/3) = 163,700 h      S_0 = 40500 / 6000 = 6.75
#   Hertz's solution for a crown of 500 mm gives 1,030 N/mm², and × 0.83 = 855.
#   The rail is crossed 4.8 × 10⁷ times, for which 42 CrMo 4 V bears 980 / 4.8^(1/9) = 823: it must be hardened.
format: 1
title: Transfer carriage on a flat rail
family: track_roller
load: {radial: 3 kN, peak: 6 kN}
motion: {type: stroke, stroke: 0.8 m, frequency: 20 /min}
environment: {dirt: dusty}
require: {life: 20000 h, design: stud, maker: schaeffler}
part: NUKR52

expect:
  verdict: pass
  values: {life_h: 163700, static_safety: 6.75, hertz_mpa: {value: 855, within: 2 %}}
  options: {track_material: Cf53HI}
  failing: [KR22]
