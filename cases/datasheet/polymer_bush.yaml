# p = 600 N / (20 × 15 mm) = 2 N/mm². v = π × 0.020 m × 60 / 60 s = 0.06283 m/s. pv = 0.1257, against 0.4.
# So it may turn 0.4 / 0.1257 × 60 = 191 rpm, or carry 0.4 / 0.06283 × 300 = 1910 N.
title: Idler on a polymer bush
datasheet:
  name: P-2023-15
  family: bush
  bore: 20 mm
  width: 15 mm
  max_pressure: 50 MPa
  max_speed: 1 m/s
  max_pv: 0.4 MPa·m/s
  temperature: -40 to 100 °C
  maintenance_free: true
load: {radial: 600 N}
motion: {speed: 60 rpm}
lubrication: {relubricate: false}
expect:
  verdict: pass
  values: {pressure_mpa: 2, sliding_speed_m_s: 0.06283, pv: 0.1257, static_safety: 25, max_speed_rpm: 191, max_radial_load_n: 1910}
