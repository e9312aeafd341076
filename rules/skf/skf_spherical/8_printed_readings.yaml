# The points of SKF's diagrams that its own examples read. They show what to expect, and never stand in for a reading.
format: 1

printed_readings:
  lined_cross_load:
    field: factors.y
    when: cross_diagram == 2
    at: worst_cross_share
    points: [[0.1, 1.4]]
    source: SKF spherical plain bearings, p. 64
  fabric_speed:
    field: factors.b4
    when: liner == "ptfe_fabric"
    at: [pressure, sliding_speed]
    points: [[51.8, 0.0063, 0.57], [77.7, 0.0063, 0.48], [129.5, 0.0063, 0.31]]
    source: SKF spherical plain bearings, pp. 65 and 66
