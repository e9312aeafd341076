# GL/GV selection sheet, radial load alone: 1.5 kN × 1.3 = 1.95 kN takes size 20.
format: 1
title: V roller under a radial load
family: v_roller
load: {radial: 1.5 kN, factor: 1.3}
require: {life: 100000 km}

expect:
  verdict: pass
  values: {equivalent_load_n: 1950}
  first: GL20
  passing: [GV20, GLE20, GVE20]
  failing: [GL15, GV15]
