# Permissible: 9000 lbf / 4 = 2250 lbf = 10 008 N. Static safety: 2250 / 1000. Reversing: 1000 <= 9000 / 8 = 1125 lbf.
# Shank: the stress area of 1/2-20 is 0.1600 in², so 1000 / 0.1600 = 6250 psi = 43.1 N/mm².
# Pin: 4448 N × (15.875 + 12.7) / 8 mm = 15 889 Nmm, over π × 12.7³ / 32 = 201.1 mm³, is 79.0 N/mm².
title: Brace with an inch rod end
datasheet:
  name: Acme M-8
  family: rod_end
  bore: 1/2 in
  width: 5/8 in
  thread: 1/2-20
  gender: male
  breaking_load: 9000 lbf
  tilt: 6 deg
load: {radial: 1000 lbf, direction: alternating}
motion: {type: static, tilt: 2 deg}
expect:
  verdict: pass
  values: {permissible_load_n: 10008, static_safety: 2.25, shank_stress_mpa: 43.1, pin_bending_mpa: 79.0, max_radial_load_n: 5004}
