# p = 10 000 N / (29 × 12 mm) = 28.74 N/mm². v = π × 0.029 m × (2 × 30° / 360°) × 10 / 60 s = 0.002531 m/s. pv = 0.0727.
# Every limit holds, but none of them gives a life.
title: Lever pivot with a wish for life
datasheet:
  name: SB-20
  family: spherical
  bore: 20 mm
  width: 16 mm
  ring_width: 12 mm
  ball_diameter: 29 mm
  static_rating: 146 kN
  dynamic_rating: 30 kN
  max_speed: 0.1 m/s
  max_pv: 0.4 MPa·m/s
load: {radial: 10 kN}
motion: {swing: 30 deg, frequency: 10 /min}
require: {life: 5000 h}
expect:
  verdict: open
  values: {pressure_mpa: 28.74, sliding_speed_m_s: 0.002531, pv: 0.0727, static_safety: 14.6}
  checks: {moving_load: pass, pv: pass, life: open}
