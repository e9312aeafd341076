format: 1

method:
  title: FLI rod ends
  applies_to: maker == "fli" and family == "rod_end"

tables:
  upkeep:
    title: upkeep
    values:
      greased: greased
      dry: maintenance-free
    by: liner
    rows: {brass | bronze: greased, ptfe: dry}
    source: FLI rod ends, lubrication

checks:
  kind_of_motion:
    topic: geometry
    title: A rod end suits the motion
    require: motion.type not in ["stroke", "travel"]
    reason: a rod end swings or turns, and guides nothing along a line
    remedy: For a rod end on a moving rod, give the angle through which its own ball swings.
    source: FLI rod ends, forces on a bearing
    basis: derived
  tilt:
    topic: geometry
    title: The ball tilts far enough
    require: motion.tilt <= tilt
    remedy: Align the rod better, or take a size that tilts further.
    source: FLI GLF-1C, p. A2

warnings:
  tilt_is_a_guide:
    when: motion.tilt > tilt / 2
    says: The tilt of {tilt} is a guide value. A wide fork or large washers beside the ball allow less; check the drawing.
    source: FLI GLF-1C, p. A2
