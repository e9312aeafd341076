format: 1
method:
  title: "SKF composite bushes, thrust washers and strips"
  applies_to: maker == "skf" and family in ["bush", "thrust_washer", "strip"]

tables:
  material_limits:
    by: liner
    columns:
      pressure_allowed: {title: permissible pressure, symbol: K, unit: N/mm²}
      resting_pressure_allowed: {title: permissible pressure at rest, symbol: "p_0,adm", unit: N/mm²}
      speed_allowed: {title: permissible sliding speed, symbol: v_adm, unit: m/s}
      coldest: {title: lowest temperature of the part, symbol: ϑ_low, unit: °C}
      hottest: {title: highest temperature of the part, symbol: ϑ_high, unit: °C}
      friction: {title: largest friction coefficient, symbol: μ_max}
      wear_layer: {title: thickness of the wear layer, unit: mm}
    rows:
      ptfe_composite: [80, 250, 2, -200, 250, 0.25, 0.2]
      pom_composite: [120, 250, 2.5, -40, 110, 0.2, 0.3]
    source: SKF composite plain bearings, p. 7

values:
  pom:
    title: lined with POM
    is: liner == "pom_composite"
    source: SKF composite plain bearings, p. 6
  takes_thrust:
    title: made for an axial load
    is: family == "thrust_washer"
    source: SKF composite plain bearings, p. 4
  flanged:
    title: it has a flange
    is: family == "bush" and design == "flanged"
    source: SKF composite plain bearings, p. 4
  flange_loaded:
    title: the flange is loaded
    is: flanged and peak_axial > 0
    source: SKF composite plain bearings, p. 12
  turning:
    title: it swings or turns
    is: motion.type in ["swing", "rotation"]
    source: SKF composite plain bearings, p. 12
  linear:
    title: it slides along a line
    is: motion.type in ["stroke", "travel"]
    source: the case
    basis: derived
  sliding:
    title: it slides as it is made to
    is: turning and family != "strip" or linear and not takes_thrust and not flanged
    source: SKF composite plain bearings, pp. 4 and 7
    basis: derived
  bearing_length:
    title: length of the sliding surface
    symbol: B
    unit: mm
    source: SKF composite plain bearings, p. 23
    basis: derived
    cases:
      - {when: family == "strip", is: "min(contact.length, length)"}
      - {when: takes_thrust, is: outer}
      - {is: width}
  misalignment:
    title: misalignment over the sliding surface
    symbol: Δ
    unit: mm
    is: bearing_length * tan(motion.tilt)
    source: SKF composite plain bearings, p. 23
    basis: derived

checks:
  kind_of_motion:
    topic: geometry
    title: This kind of part suits the motion
    fails: Wrong kind of part for the motion
    require: sliding or not moving
    reason: washers and flanged bushes only swing or turn, and strips only slide along a line
    remedy: A cylindrical bush does both.
    source: SKF composite plain bearings, pp. 4 and 7
    basis: derived
  tilt:
    topic: geometry
    title: The shaft is aligned well enough
    fails: Shaft too far out of line
    when: motion.tilt > 0
    # SKF prints no angle. This is Schaeffler's bound for the same kind of part.
    require: misalignment <= 0.02
    reason: a tilted shaft bears on the edge of the liner
    open_if: misalignment <= (operating_clearance_max if family == "bush" else wear_layer)
    doubt: SKF gives no figure for misalignment; it wants the ends of the seat relieved, and prefers POM
    remedy: Take a spherical plain bearing.
    source: Schaeffler HG 1, p. 103
    basis: assumed
  stroke:
    topic: geometry
    title: The stroke is short enough
    fails: Stroke too long
    when: sliding and linear and not pom
    require: motion.type == "stroke" and motion.stroke <= 2.5 * bearing_length
    otherwise: open
    reason: SKF rates dry PTFE only as fair in linear motion, and a long stroke carries it away
    remedy: Take the POM composite, or ask SKF.
    source: Schaeffler HG 1, p. 64
    basis: assumed

cautions:
  edge_load:
    when: motion.tilt > 0 and misalignment <= 0.02
    says: Even so small a misalignment shortens the life, and it must not change in service.
    source: SKF composite plain bearings, p. 23
