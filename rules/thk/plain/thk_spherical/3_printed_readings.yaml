# The point of THK's diagram that its own example reads.
format: 1

printed_readings:
  material:
    field: factors.thk_b5
    at: load_ratio
    points: [[10.2, 2.2]]
    source: THK General Catalog, p. A-913
