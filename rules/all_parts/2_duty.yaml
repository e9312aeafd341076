# The duty, in the terms that every method uses.
format: 1

values:
  moving:
    title: the joint moves
    is: motion.type != "static"
    source: the case
    basis: derived
  peak_radial:
    title: largest radial load
    symbol: F_r,max
    unit: N
    source: the case
    basis: derived
    cases:
      - {when: not given(load.peak), is: load.radial}
      - {when: given(load.radial) or given(load.steps), is: "max(load.radial, load.peak)"}
      - {is: load.peak}
  peak_axial:
    title: largest axial load
    symbol: F_a,max
    unit: N
    is: largest(step.axial)
    source: the case
    basis: derived
  shocked:
    title: shocks act while it moves
    is: load.shock != "none" and given(load.peak) and moving
    source: the case
    basis: derived
  step_peak_radial:
    title: largest radial load during motion
    symbol: F_r,dyn
    unit: N
    is: peak_radial if shocked else step.radial
    source: the case
    basis: derived
  moving_radial:
    title: largest radial load during motion
    symbol: F_r,dyn
    unit: N
    is: peak_radial if shocked else load.radial
    source: the case
    basis: derived
  load_pattern:
    # A load that is called constant but has steps, a least value or shocks is constant in direction only.
    title: kind of load
    values:
      constant: constant
      pulsating: pulsating
      alternating: alternating
    source: the case
    basis: derived
    cases:
      - when: >-
          load.direction == "constant" and (load.shock != "none"
          or given(load.steps) and smallest(step.radial) < load.radial
          or given(load.radial_min) and load.radial_min < load.radial)
        is: '"pulsating"'
      - {is: load.direction}
  # A rare reversal tires a housing and hammers a liner, but doesn't pump grease under the load.
  greased_pattern:
    title: kind of load for spreading grease
    values:
      constant: constant
      pulsating: pulsating
      alternating: alternating
    source: the case
    basis: derived
    cases:
      - {when: load_pattern == "alternating" and load.seldom_reverses, is: '"pulsating"', basis: assumed}
      - {is: load_pattern}
  has_shock_factor:
    title: the method has a factor for shocks
    fallback: true
    is: false
    source: the method
    basis: derived

checks:
  load_stated:
    topic: load
    title: The case gives a load
    fails: No load given
    require: peak_axial > 0 or peak_radial > 0
    otherwise: open
    reason: every load in the case is zero, so there is nothing to check the part against
    remedy: Give load.radial or load.axial.
    source: the case
    basis: given
  one_motion:
    topic: speed
    title: The case gives one kind of motion
    fails: More than one kind of motion
    # The methods for sliding surfaces read the figures of motion.type alone. Those for rollers reconcile them all.
    when: >-
      (motion.type in ["rotation", "stroke", "travel"] and (given(motion.swing) or given(step.swing)) and largest(step.swing) > 0
      or motion.type in ["swing", "stroke", "travel"] and (given(motion.speed) or given(step.speed)) and largest(step.speed) > 0
      or motion.type in ["swing", "rotation"] and (given(motion.stroke) or given(motion.velocity) or given(step.velocity)))
      and family not in ["track_roller", "profile_roller", "v_roller", "stud"]
    require: false
    otherwise: open
    reason: the case mixes swing, rotation or motion in a line, and the method judges one at a time
    remedy: Remove the figures that don't belong to motion.type. If the motions do combine, ask the maker.
    source: the case
    basis: given
  shock_stated:
    topic: load
    title: The size of the shocks is known
    fails: Shocks of unknown size
    when: load.shock == "heavy" and not has_shock_factor
    require: given(load.peak)
    settled_by: load.peak
    otherwise: open
    reason: this method has no factor for shocks, so heavy ones must be given as a load
    remedy: Give load.peak.
    source: the case
    basis: assumed

cautions:
  point_or_thousands:
    when: given(dotted)
    says: A figure such as 35.125 N is read as about 35 N. If its point parts thousands, write it without one.
    source: the case
  shocks_not_counted:
    when: load.shock == "moderate" and not given(load.peak) and not has_shock_factor
    says: This method has no factor for shocks. If they exceed the radial load, give their size as load.peak.
    source: the case
warnings:
  made_to_order:
    when: made_to_order
    says: This variant is made on request. Have the maker confirm its order code and its ratings.
    source: the catalogue
  delivery_on_request:
    when: delivery_on_request and not made_to_order
    says: Price and delivery are on request.
    source: the catalogue

assumptions:
  peak_at_rest:
    when: given(load.peak) and load.shock == "none" and moving
    says: the peak load acts at rest only; if it acts during motion, give load.shock
    source: the case
  loads_as_weights:
    when: given(weighed)
    says: a load in kg, t (1000 kg) or lb is the weight of that mass, at 9.81 m/s²
    source: the case
