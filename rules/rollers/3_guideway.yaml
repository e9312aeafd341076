# Rollers that run on a round shaft or a V rail. Their makers give no contact pressure, tilt or greasing period.
format: 1
applies_to: family != "track_roller" or known(guide_diameter)

checks:
  guide_material:
    topic: track
    title: The guide is hardened
    fails: Guide not hardened
    when: given(track.material)
    require: track.material in ["100Cr6H", "16MnCr5E", "Cf53HI", "Cf56HI"]
    otherwise: open
    reason: its ratings are for the supplier's own shaft or rail, and no contact pressure is given for {track.material}
    remedy: &own_guide Use the supplier's shaft or rail, or ask about yours.
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed
  guide_surface:
    topic: track
    title: The shaft can be a hardened one
    fails: Shaft not a hardened one
    when: known(guide_diameter) and given(counterface.material)
    require: counterface.material in ["steel", "hard_chrome", "stainless"] # FLI's three kinds of hardened shaft
    otherwise: open
    reason: its ratings are for a hardened shaft, and the case's is of {counterface.material}
    remedy: *own_guide
    source: FLI GLF-1C, pp. B10 to B15
    basis: assumed
  straight_guide:
    topic: track
    title: The guide is straight
    fails: Guide not straight
    require: not given(track.radius) and not given(track.circle)
    otherwise: open
    reason: it is rated on a straight guide only
    remedy: *own_guide
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed
  aligned:
    topic: geometry
    title: It runs square to its guide
    fails: Not square to its guide
    require: motion.tilt == 0 and (not given(track.skew) or track.skew == 0)
    otherwise: open
    reason: no permissible tilt or skew is printed for it
    remedy: Align it, ask the supplier, or take a crowned track roller.
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed

assumptions:
  own_guide:
    when: not given(track.material)
    says: it runs on the supplier's matching rail or hardened shaft
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet

warnings:
  greasing_unstated:
    when: not known(rolling_elements) and (not lubrication.relubricate or greasing_stated)
    says: >-
      No regreasing is prescribed for this roller, so it is taken to run on its first fill. Have that confirmed for a long
      life.
    source: FLI GLF-1C, pp. B13 to B15; GL/GV selection sheet
