# Two figures that people have in more than one form. Any other file that names the field gets the value that stands for it.
format: 1

values:
  total_tilt:
    title: tilt with the fixed misalignment
    symbol: α
    unit: deg
    stands_for: motion.tilt
    is: motion.tilt + motion.mounting_tilt if given(motion.mounting_tilt) else motion.tilt
    source: the case
    basis: derived
  # Only this part of the tilt slides.
  running_tilt: {title: tilt in motion, symbol: α_1, unit: deg, is: motion.tilt, source: the case, basis: derived}

  roughness_stated:
    title: the case gives the shaft's roughness
    is: given(counterface.rz) or given(counterface.ra)
    source: the case
    basis: derived
  # SKF pairs Ra 0.3, 0.4 and 0.8 with Rz 2, 3 and 6. The largest of these ratios errs on the rough side.
  stated_rz:
    title: roughness Rz of the shaft
    symbol: Rz
    unit: µm
    stands_for: counterface.rz
    source: SKF composite plain bearings, pp. 7 and 15
    basis: derived
    cases:
      - {when: not given(counterface.ra), is: counterface.rz, source: the case}
      - {when: given(counterface.rz), is: "max(counterface.rz, 7.5 * counterface.ra)"}
      - {is: 7.5 * counterface.ra}
