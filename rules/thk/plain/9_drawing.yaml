# THK's fits depend on which ring the load travels round, so its instruction gives them together, in words.
format: 1
applies_to: family == "spherical"

callouts:
  housing: {line: housing_seat, size: {diameter: outer}, says: its class goes with that of the shaft, source: THK General Catalog}
