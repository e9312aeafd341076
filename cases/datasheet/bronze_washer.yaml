# A = π/4 × (50² − 30²) = 1257 mm², so p = 3.979 N/mm². At the mean diameter v = π × 0.040 × 300 / 60 = 0.6283 m/s,
# which is above the 0.5 m/s of the datasheet. pv = 2.5.
title: Thrust washer that turns too fast
datasheet:
  name: Bronze washer 30 x 50
  family: thrust_washer
  bore: 30 mm
  outer: 50 mm
  max_pressure: 25 MPa
  max_static_pressure: 45 MPa
  max_speed: 0.5 m/s
load: {axial: 5 kN}
motion: {speed: 300 rpm}
expect:
  verdict: fail
  values: {pressure_mpa: 3.979, sliding_speed_m_s: 0.6283, pv: 2.5}
  checks: {pressure: pass, sliding_speed: fail, pv: open}
