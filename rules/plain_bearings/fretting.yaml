# No maker's life formula counts fretting. This folder holds no method, so the file serves them all.
format: 1
applies_to: family in ["spherical", "rod_end", "bush", "thrust_washer", "strip"]

values:
  hardly_moves:
    title: the movement is too small to renew the contact
    source: Palier's own judgement
    basis: assumed
    cases:
      - {when: motion.type == "swing", is: 0 < sqrt(step.swing ** 2 + (2 * running_tilt) ** 2) < 3}
      - {when: motion.type == "stroke", is: motion.stroke < 1}
      - {is: false}

cautions:
  # A dry liner takes slow small movements well. Grease doesn't get back into the contact at any pace.
  fretting_by_motion:
    when: largest(hardly_moves and (step.frequency >= 30 or not maintenance_free))
    says: So small a movement wears one spot by fretting, which the calculated life leaves out.
    source: Schaeffler HG 1, p. 48
  fretting_by_vibration:
    when: given(load.frequency) and load.frequency >= 10 and not largest(hardly_moves)
    says: A load that changes so fast can fret the sliding surface and the seats, which the method leaves out.
    source: Schaeffler HG 1, p. 48
