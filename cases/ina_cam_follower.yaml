# INA track rollers, p. 958. The example gives no motion, so the checks of speed stay open.
format: 1
title: Stud roller NUKR35 on a cam
family: track_roller
load: {radial: 2500 N}
track: {radius: 80 mm}
require: {maker: schaeffler}
part: NUKR35

expect:
  verdict: open
  values:
    hertz_mpa: {value: 1063, within: 3 %}
  checks: {track_pressure: pass, speed_limit: open}
