# FBJ prints one static load and no method. It doesn't say whether that load is permissible or breaks the part, so it
# is taken as a breaking load. Every other limit here is Palier's own.
format: 1
method:
  title: FBJ inch rod ends
  applies_to: maker == "fbj" and family == "rod_end"

values:
  safety_needed:
    <<: &assumed {source: "FBJ bearings catalogue, p. 149, which gives no rule", basis: assumed}
    title: safety factor against breaking
    symbol: S_B
    is: 4
  equivalent_load: {is: peak_radial, source: the case, basis: derived}
  permissible_load: {<<: *assumed, is: static_rating / safety_needed}
  # A wish for static safety is a reserve against deformation, which comes well before the part breaks.
  static_safety: {<<: *assumed, is: permissible_load / peak_radial}
  running_life:
    open: FBJ gives neither a dynamic rating nor a life; take a maker that does

checks:
  kind_of_motion:
    <<: *assumed
    topic: geometry
    title: A rod end suits the motion
    fails: Wrong motion for a rod end
    require: motion.type not in ["stroke", "travel"]
    reason: a rod end swings or turns, and guides nothing along a line
    remedy: For a rod end on a moving rod, give the angle through which its own ball swings.
  tilt:
    <<: *assumed
    topic: geometry
    title: The ball tilts far enough
    fails: Too much tilt
    require: motion.tilt <= tilt
    open_if: motion.tilt <= 2 * tilt
    doubt: FBJ doesn't say whether its angle is to each side or from side to side
    remedy: Align the rod better, or take a size that tilts further.
  static_load:
    <<: *assumed
    topic: load
    title: It carries the peak load at rest
    fails: Peak load too high at rest
    require: peak_radial <= permissible_load
    remedy: Take a larger size.
  changing_load:
    <<: *assumed
    topic: load
    title: It has a reserve against fatigue
    fails: Too little reserve against fatigue
    when: load_pattern != "constant"
    require: peak_radial <= permissible_load / 2
    otherwise: open
    reason: FBJ gives no figure for a changing load, so a safety of 8 against breaking is asked for
    remedy: Take a larger size, or ask FBJ.
  axial_load:
    <<: *assumed
    topic: load
    title: It takes the axial load
    fails: Axial load too high
    require: peak_axial == 0
    reason: the axial load is above what it may carry even along its shank
    open_if: peak_axial <= permissible_load
    doubt: FBJ gives this series no axial rating
    remedy: Ask FBJ, or take a maker that rates this duty.
  at_rest:
    <<: *assumed
    topic: speed
    title: The joint stays at rest
    fails: Not rated for motion
    require: motion.type not in ["swing", "rotation"]
    otherwise: open
    reason: FBJ rates it at rest only, and names no sliding pair, pressure, speed or grease
    remedy: Ask FBJ, or take a maker that rates this duty.
  temperature:
    <<: *assumed
    topic: temperature
    title: It stands the temperature
    fails: Temperature out of range
    require: temperature.min >= -20 and temperature.max <= 80
    reason: it isn't made for {temperature.max}
    open_if: temperature.max <= 250
    doubt: FBJ gives no temperature range, and Palier assumes -20 to 80 °C
    remedy: Ask FBJ, or take a maker that rates this duty.
  medium:
    <<: *assumed
    topic: material
    title: It suits the medium
    fails: Not made for this medium
    require: >-
      environment.medium in ["dry", "weather"] and not environment.corrosive
      and (not given(environment.ph) or 6 <= environment.ph <= 8)
    otherwise: open
    reason: FBJ names neither the grade of its stainless steel nor the sliding pair
    remedy: Ask FBJ, or take a maker that rates this duty.
  sealing:
    <<: *assumed
    topic: sealing
    title: Dirt stays out
    fails: Dirt gets in
    require: environment.dirt != "heavy"
    otherwise: open
    reason: it has no seals
    remedy: Take a sealed rod end, or enclose the joint and state the dirt inside the cover.

warnings:
  breaking_load:
    says: FBJ doesn't say what its static load of {static_rating} means. Palier takes it as the breaking load along the shank, with a safety factor of 4.
    source: FBJ bearings catalogue, p. 149
