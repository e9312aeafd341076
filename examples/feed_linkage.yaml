# The case of docs/example-report.pdf.
format: 1
title: Feed linkage
project: Example packaging line
author: Design office
revision: A
date: 2026-12-01
family: rod_end
load: {radial: 4 kN, axial: 0.3 kN, peak: 7 kN, direction: alternating}
motion: {type: swing, swing: 30 deg, frequency: 60 /min, tilt: 2 deg}
temperature: {min: 5 °C, max: 60 °C}
lubrication: {relubricate: false}
require: {life: 4000 h, bore: 16 mm, gender: female}
