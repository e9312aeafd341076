format: 1

method:
  title: Schaeffler bushes, thrust washers and strips
  applies_to: maker == "schaeffler" and family in ["bush", "thrust_washer", "strip"]

values:
  metal_polymer:
    title: metal/polymer composite
    is: liner in ["e40", "e50"]
    source: Schaeffler HG 1, p. 27
  flanged:
    title: it has a flange
    is: family == "bush" and design == "flanged"
    source: Schaeffler HG 1, p. 25
  linear:
    title: it slides along a line
    is: motion.type in ["stroke", "travel"]
    source: the case
    basis: derived
  sliding:
    title: it slides as it is made to
    is: turning and family != "strip" or linear and not takes_thrust and not flanged
    source: Schaeffler HG 1, p. 25
  bearing_length:
    title: length of the sliding surface
    symbol: B
    unit: mm
    source: Schaeffler HG 1, pp. 64 and 103
    cases:
      - {when: family == "strip", is: contact_length, basis: assumed}
      - {when: takes_thrust, is: outer}
      - {is: width}
  misalignment:
    title: misalignment over the sliding surface
    symbol: Δ
    unit: mm
    is: bearing_length * tan(motion.tilt)
    source: Schaeffler HG 1, p. 103
    basis: derived

checks:
  kind_of_motion:
    topic: geometry
    title: This kind of part suits the motion
    fails: Wrong kind of part for the motion
    require: sliding or not moving
    reason: washers and flanged bushes only swing or turn, and strips only slide along a line
    remedy: A cylindrical bush does both.
    source: Schaeffler HG 1, pp. 25 and 371
  tilt:
    topic: geometry
    title: The shaft is aligned well enough
    fails: Shaft too far out of line
    when: motion.tilt > 0
    require: misalignment <= 0.02
    reason: a tilted shaft bears on the edge of the liner
    remedy: Take a spherical plain bearing.
    source: Schaeffler HG 1, p. 103
  endless_travel:
    topic: geometry
    title: The liner suits a long travel
    fails: Liner unfit for a long travel
    when: sliding and motion.type == "travel"
    require: liner == "e50"
    reason: a dry-running liner takes strokes of 2.5 times its length at most
    remedy: &long_stroke Take E50, which is made for long strokes, or give a short one as motion.stroke on a part that is long enough.
    source: Schaeffler HG 1, p. 64
  stroke:
    topic: geometry
    title: The stroke is short enough
    fails: Stroke too long
    when: sliding and motion.type == "stroke" and liner != "e50"
    require: motion.stroke <= 2.5 * bearing_length
    remedy: *long_stroke
    source: Schaeffler HG 1, p. 64

cautions:
  fixed_tilt_only:
    when: motion.tilt > 0 and misalignment <= 0.02
    says: Even so small a misalignment shortens the life, and it must not change in service.
    source: Schaeffler HG 1, p. 103

warnings:
  thin_materials:
    when: liner == "e40" and (given(require.outer) or pressure > pressure_allowed)
    says: >-
      Where space is short, two materials 0.5 mm thick are made on request: E421 (150 N/mm² in motion, 200 at rest, 1.5
      m/s, pv 1.8, -200 to 180 °C) and E60 (80 N/mm² in motion, 1 m/s, -200 to 260 °C).
    source: Schaeffler HG 1, pp. 395 and 396
