# Worked out: 800 kg is 7845 N, or 1961 N a roller. 50 mm to the side moves 7845 × 50 / (2 × 500) = 392 N, and 100 mm
# ahead moves 7845 × 100 / (2 × 800) = 490 N.
format: 1
title: Transfer car on two flat tracks
assembly:
  type: carriage
  weight: 800 kg
  wheelbase: 800 mm
  gauge: 500 mm
  offset_along: 100 mm
  offset_side: 50 mm
motion: {type: travel, velocity: 0.5 m/s}
require: {life: 5000 km, design: stud}

expect:
  verdict: pass
  values: {heaviest_roller_n: 2844, lightest_roller_n: 1079}
