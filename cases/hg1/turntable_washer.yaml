# p = 140 × 5000 / C_a = 5000 / (π/4 × (44² - 26²)) = 5.05 N/mm², and v = π × 44 × 10 / 60 000 = 0.02304 m/s.
# L_h = 1000 / (5.05 × 0.02304) × 0.998 (f_v) × 0.98 (Rz 2) × f_W = 8400 h × f_W, so plain steel (0.5) isn't enough.
format: 1
title: Thrust washer of a turntable
family: thrust_washer
load: {axial: 5 kN}
motion: {type: rotation, speed: 10 rpm}
require: {life: 6000 h, bore: 26 mm}
part: EGW26-E40

expect:
  verdict: pass
  values: {pressure_mpa: 5.05, life_h: 8400}
  options: {shaft_surface: hard_chrome}
