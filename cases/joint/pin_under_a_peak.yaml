# After EN 1993-1-8, table 3.10. The lever is (21 + 4 × 2.75 + 2 × 8) / 8 = 6 mm, so 35.7 kN reaches
# M_Rd = 1.5 × 402.1 mm³ × 355 = 214 Nm, and with the shear the pin is past its limit.
format: 1
title: A 16 mm pin of S355 in a jam
load: {radial: 2 kN, peak: 35.7 kN}
motion: {type: static}
pin: {material: S355, cheek: 8 mm, gap: 2.75 mm}
require: {bore: 16 mm}
part: GIXS16

expect:
  verdict: fail
  values: {pin_bending_mpa: 29.84}
  checks: {pin_strength: pass, pin_peak: fail}
