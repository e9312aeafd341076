# Schaeffler HG 1, pp. 79-80. The example has no load, so any light one will do. It rounds each term to 1 µm.
format: 1
title: Clearance of a mounted GE50-DO
family: spherical
load: {radial: 25 kN}
motion: {type: static}
housing: {material: steel, outer: 120 mm}
fit: {shaft: m6, housing: M7, clearance: CN}
require: {bore: 50 mm}
part: GE50-DO

expect:
  verdict: pass
  values:
    clearance_loss_mm: 0.022
    clearance_loss_max_mm: {value: 0.045, within: 2 %}
    mounted_clearance_mm: 0.068 # (0.06 + 0.12) / 2 - 0.022
    mounted_clearance_min_mm: {value: 0.015, within: 6 %}
  checks: {clearance: pass}
