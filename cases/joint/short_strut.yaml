# A textbook strut: 10 kip over 25 in needs 1.096 in for a safety of 3, with Re 48 ksi and E 30 000 ksi. In S355,
# λ = 4 × 635 / 27.84 = 91.2, and Johnson's formula gives 355 − (355 × 91.2 / 2π)² / 210 000 = 228.5 N/mm² on 608.7 mm².
format: 1
title: A short strut
assembly: {type: tie_rod, length: 25 in, rod: 1.096 in, rod_material: S355}
load: {radial: 10 kip}
motion: {type: static}

expect:
  verdict: pass
  values: {buckling_safety: 3.126}
