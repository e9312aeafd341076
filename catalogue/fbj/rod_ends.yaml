# FBJ's inch rod ends, converted to millimetres and newtons. FBJ names no sliding pair, no upkeep and no left-hand code.
# `static_n` is its static load, which the rules take as a breaking load.
format: 1
makers: {fbj: FBJ}
traits: {maker: fbj, family: rod_end, design: radial, hand: right, seal: none, finish: stainless, inch_size: true}
figures:
  length_mm: {source: "FBJ bearings catalogue, p. 149: centre height and half the head", basis: derived}
  # The ball's face would sink into the head before the printed angle was reached to one side.
  tilt_deg: {source: "FBJ bearings catalogue, p. 149: half the printed angle, which is read as from side to side", basis: assumed}
tables:
  - file: lm.csv
    source: FBJ bearings catalogue, p. 149
    traits: {series: LM, gender: male}
  - file: lf.csv
    source: FBJ bearings catalogue, p. 149
    traits: {series: LF, gender: female}
errata: errata.csv
