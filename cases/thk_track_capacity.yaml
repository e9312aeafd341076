# THK General Catalog, pp. A-887 and A-904: a track of 50 HRC under a follower whose track capacity is 5.29 kN.
# The example names no part and no duty. NAST25R has that capacity, and with so few passes the track won't pit.
format: 1
title: THK roller follower on a track of 50 HRC
family: track_roller
load: {radial: 8 kN}
motion: {velocity: 0.1 m/s}
track: {hardness: 50 HRC, passes: 1000000}
require: {maker: thk}
part: NAST25R

expect:
  verdict: pass
  values: {track_capacity_n: 12300}
  checks: {track_capacity: pass}
