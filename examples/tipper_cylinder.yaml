# The case of the README's first screen.
format: 1
title: Tipper cylinder
family: rod_end
load: {radial: 45 kN, direction: alternating}
motion: {type: swing, swing: 40 deg, frequency: 3 /min, tilt: 1 deg}
temperature: 0 to 50 °C
environment: {medium: weather, dirt: dusty}
require: {life: 8000 h}
