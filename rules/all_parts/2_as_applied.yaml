# The case's figures as every method applies them. Any other file that names one of these fields gets the value that
# stands for it, so no method can overlook the user's factor, or the time that a movement takes.
format: 1

values:
  # A side load lies in the plane of the head, so the sphere carries its resultant with the load along the shank.
  radial_load: &factored
    title: radial load with the service factor
    symbol: F_r
    unit: N
    stands_for: load.radial
    is: >-
      (load.factor if given(load.factor) else 1) * sqrt(load.radial**2 + load.side**2) if given(load.side)
      else load.factor * load.radial if given(load.factor) else load.radial
    source: the case
    basis: derived
  least_radial:
    <<: *factored
    title: least radial load with the service factor
    symbol: F_r,min
    stands_for: load.radial_min
    is: load.factor * load.radial_min if given(load.factor) else load.radial_min
  axial_load:
    <<: *factored
    title: axial load with the service factor
    symbol: F_a
    stands_for: load.axial
    is: load.factor * load.axial if given(load.factor) else load.axial
  stated_peak:
    <<: *factored
    title: peak load with the service factor
    symbol: F_r,peak
    stands_for: load.peak
    is: >-
      (load.factor if given(load.factor) else 1) * sqrt(load.peak**2 + load.side**2) if given(load.side)
      else load.factor * load.peak if given(load.factor) else load.peak
  side_load:
    <<: *factored
    title: side load with the service factor
    symbol: F_s
    stands_for: load.side
    is: load.factor * load.side if given(load.factor) else load.side
  step_radial:
    <<: *factored
    stands_for: step.radial
    is: >-
      (load.factor if given(load.factor) else 1) * sqrt(step.radial**2 + load.side**2) if given(load.side)
      else load.factor * step.radial if given(load.factor) else step.radial
  step_axial:
    <<: *factored
    title: axial load with the service factor
    symbol: F_a
    stands_for: step.axial
    is: load.factor * step.axial if given(load.factor) else step.axial
  # A factor covers overloads. It can't press a lightly loaded roller onto its track.
  lightest_step: {title: radial load without the service factor, symbol: F_r, unit: N, is: step.radial, source: the case, basis: derived}
  lightest_load: {title: least radial load without the service factor, symbol: "F_r,min", unit: N, is: load.radial_min, source: the case, basis: derived}

  seldom:
    title: it makes less than one cycle a minute
    is: known(motion.type) and motion.type in ["swing", "stroke"] and known(largest(step.frequency)) and largest(step.frequency) < 1
    source: Palier's own judgement
    basis: assumed
  timed_by_speed:
    title: the stroke and the speed give the time of a movement
    is: seldom and motion.type == "stroke" and given(motion.velocity) and not given(motion.duration)
    source: the case
    basis: derived
  share_of_cycle:
    title: share of a cycle spent moving
    symbol: k_t
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: given(motion.duration), is: "min(1, motion.duration * largest(step.frequency) / 30)"}
      - {when: timed_by_speed, is: "min(1, motion.stroke / (1000 * motion.velocity) * largest(step.frequency) / 30)"}
      - {is: 1}
  pauses:
    title: it rests between its movements
    is: (given(motion.duration) or timed_by_speed) and motion.type in ["swing", "stroke"]
    source: the case
    basis: derived
  step_frequency: &while_moving
    title: frequency while it moves
    symbol: f
    unit: /min
    stands_for: step.frequency
    is: step.frequency / share_of_cycle if pauses else step.frequency
    source: the case
    basis: derived
  running_frequency:
    <<: *while_moving
    stands_for: motion.frequency
    is: motion.frequency / share_of_cycle if pauses else motion.frequency
  time_in_motion:
    title: share of the time in motion
    symbol: ED
    unit: "%"
    stands_for: motion.duty
    is: motion.duty * share_of_cycle if pauses else motion.duty
    source: the case
    basis: derived
