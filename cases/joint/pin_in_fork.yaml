# M = 2000 × (20 + 4 × 10 + 2 × 10) / 8 = 20 000 Nmm, and W = π × 14³ / 32 = 269.4 mm³.
# τ = 4/3 × 2000 / (2 × 153.9), and the pressure in the fork is 2000 / (2 × 10 × 14).
format: 1
title: A 14 mm pin in a wide fork
load: {radial: 2 kN}
motion: {type: static}
pin: {mounting: fork, material: C45, cheek: 10 mm, gap: 10 mm}
require: {bore: 14 mm}
part: EGB1420-E40

expect:
  verdict: pass
  values: {pin_bending_mpa: 74.24, pin_shear_mpa: 8.66, fork_pressure_mpa: 7.14}
