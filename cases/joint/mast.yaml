# After Euro-Bearings: 20 kN × 600 mm / (2 × 500 mm) = 12 kN on each roller.
format: 1
title: Lift carriage in a mast
assembly: {type: mast, weight: 20 kN, reach: 600 mm, wheelbase: 500 mm}
motion: {velocity: 0.3 m/s}
require: {life: 2000 km}

expect:
  verdict: pass
  values: {heaviest_roller_n: 12000}
