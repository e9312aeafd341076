# At its rated force: 32 000 × (25 + 25) / 8 / 1534 mm³ = 130 N/mm², against 0.15 × 1000 for 42CrMo4.
format: 1
title: A cylinder eye on its usual pin
load: {radial: 32 kN, direction: alternating}
motion: {type: static}
require: {bore: 25 mm}
part: GIHNRK25-LO

expect:
  values: {pin_bending_mpa: 130.4}
  options: {pin_material: 42CrMo4}
  checks: {pin_yield: pass}
