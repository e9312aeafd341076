# What THK's rod ends and spherical plain bearings share: motion and tilt.
format: 1
values:
  sliding:
    title: the ball slides
    is: motion.type in ["swing", "rotation"]
    source: THK General Catalog, pp. A-913 and A-948
  # THK's formula has the swing alone. Tilting slides the ball too, so it is added as a second, crosswise angle.
  half_angle:
    title: half the swing
    symbol: β_h
    unit: deg
    source: THK General Catalog, p. A-913
    cases:
      - {when: motion.type == "rotation", is: 90}
      - {when: running_tilt > 0, is: sqrt((step.swing / 2) ** 2 + running_tilt ** 2), basis: assumed}
      - {is: step.swing / 2}
  cycle_rate:
    title: cycles or turns per minute
    symbol: f
    unit: /min
    source: THK General Catalog, p. A-913
    cases:
      - {when: motion.type == "rotation", is: step.speed * 1, empirical: true}
      - {is: step.frequency}
  step_speed:
    title: sliding speed
    symbol: V
    unit: m/s
    is: pi * ball_diameter * half_angle * cycle_rate / (90 * 60 * 1000)
    empirical: true
    source: THK General Catalog, p. A-913
  resting:
    title: the step has no motion
    is: given(load.steps) and step_speed == 0 and largest(step_speed) > 0
    source: the case
    basis: derived
  # Each method gives `step_load`.
  step_pressure:
    title: bearing pressure
    symbol: p
    unit: N/mm²
    is: step_load / (ball_diameter * ring_width)
    empirical: true
    source: THK General Catalog, p. A-913
  equivalent_load: {is: largest(step_load), source: "THK General Catalog, p. A-912"}
  pressure: {when: sliding, is: largest(step_pressure), source: &p913 "THK General Catalog, p. A-913"}
  sliding_speed: {when: sliding, is: largest(step_speed), source: *p913}
  pv: {when: sliding, is: largest(step_pressure * step_speed), source: *p913}

checks:
  kind_of_motion:
    topic: geometry
    title: A sphere suits the motion
    fails: Wrong motion for a sphere
    require: motion.type not in ["stroke", "travel"]
    reason: a sphere swings, turns or tilts, and guides nothing along a line
    remedy: For a rod end on a moving rod, give the angle through which its own ball swings.
    source: THK General Catalog, pp. A-910 and A-948
    basis: derived
  tilt:
    topic: geometry
    title: The sphere tilts far enough
    fails: Too much tilt
    require: motion.tilt <= tilt
    open_if: motion.tilt <= (third_tilt if seal == "none" else second_tilt)
    doubt: THK allows {second_tilt} or {third_tilt} only with certain shapes of shaft; compare yours with its sketches
    remedy: Align the rod better, or take a size that tilts further.
    source: THK General Catalog, pp. A-917 and A-949
