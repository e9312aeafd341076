format: 1
applies_to: family == "spherical"

instructions:
  seats:
    says: Machine the seats to Rz 10 on the shaft and Rz 16 in the housing or better, with lead-in chamfers of 10° to 20°.
    source: SKF spherical plain bearings, pp. 72 and 82
  one_piece_housing:
    line: fitting
    says: Use an interference fit only in a one-piece housing. A thin housing or a hollow shaft needs a tighter fit.
    source: SKF spherical plain bearings, p. 71
  press_on_the_ring:
    says: Press only on the ring that is being seated, never through the sphere, and never with a hammer.
    source: SKF spherical plain bearings, p. 92
  hold_axially:
    line: shoulders
    says: Hold both rings axially, with shoulders, circlips or spacers. A tight fit alone doesn't keep them in place.
    source: SKF spherical plain bearings, p. 75
  shoulder:
    line: shoulders
    when: design == "radial" and motion.tilt > 0
    says: Keep the shaft's shoulders within {shaft_shoulder_max}, or it can't tilt its full {tilt}.
    source: SKF spherical plain bearings, p. 104
  split_across_load:
    line: fitting
    when: design == "radial"
    says: Turn the split of the outer ring to 90° from the main load.
    source: SKF spherical plain bearings, p. 92
  heating:
    line: fitting
    says: If you warm it for mounting, stay within its own limit of {hottest}.
    source: SKF spherical plain bearings, pp. 79, 102 and 129
  fumes:
    when: not greased
    says: Keep flames and welding away from it, since PTFE gives off toxic fumes above 280 °C.
    source: SKF spherical plain bearings, p. 94
  floating:
    when: design == "radial"
    says: As a floating bearing, let it slide on a shaft of 50 HRC or more, and never in its housing.
    source: SKF spherical plain bearings, p. 72
  loose_on_shaft:
    line: pin
    when: shaft_class in ["f7", "g6", "h6", "h7", "h8"]
    says: With a loose fit on the shaft, harden the shaft to 50 HRC or more.
    source: SKF spherical plain bearings, pp. 72 and 73
  floating_with_grease:
    when: greasing == "both_rings" and greased
    says: Where it slides on its shaft, grease it through the shaft.
    source: SKF spherical plain bearings, p. 90
  cover_force:
    line: fitting
    when: series == "GEP..FS"
    says: Its split outer ring presses on the housing's cover with up to 30 % of the radial load. Size the cover for that.
    source: SKF spherical plain bearings, p. 75
  preload:
    line: fitting
    when: design == "angular"
    says: Preload a new pair with {preload}, which gives a friction torque of {preload_torque_min} to {preload_torque_max}.
    source: SKF spherical plain bearings, p. 153
