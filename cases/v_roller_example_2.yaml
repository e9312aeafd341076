# GL/GV selection sheet, combined loads: P = 3.12 kN takes size 25, and GV25 needs Cd = 24 kN.
format: 1
title: V roller under radial and axial load
family: v_roller
load: {radial: 2 kN, axial: 0.2 kN, factor: 1.2}
require: {life: 100000 km}
part: GV25

expect:
  verdict: pass
  values: {equivalent_load_n: 3120, required_dynamic_n: 24000}
  first: GV25
  passing: [GV25]
  failing: [GL20, GV20]
