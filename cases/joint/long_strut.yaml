# The same load over 50 in needs 1.507 in. Euler's formula, with E 210 000 N/mm² in place of 30 000 ksi, gives
# a safety of 3 × 210 / 206.8.
format: 1
title: A long strut
assembly: {type: tie_rod, length: 50 in, rod: 1.507 in, rod_material: S355}
load: {radial: 10 kip}
motion: {type: static}

expect:
  verdict: pass
  values: {buckling_safety: 3.046}
