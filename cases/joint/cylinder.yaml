# 21 N/mm² × π/4 × 80² = 105.6 kN, and 21 × π/4 × (80² − 56²) = 53.8 kN.
format: 1
title: Eye of an 80/56 cylinder
assembly: {type: cylinder, piston: 80 mm, rod: 56 mm, pressure: 210 bar}
motion: {swing: 30 deg, frequency: 2 /min}
require: {bore: 50 mm, gender: female}

expect:
  verdict: pass
  values: {push_n: 105560, pull_n: 53830}
