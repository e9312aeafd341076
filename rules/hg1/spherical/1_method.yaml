format: 1

method:
  title: Schaeffler spherical plain bearings and rod ends
  applies_to: maker == "schaeffler" and family in ["spherical", "rod_end"]

checks:
  kind_of_motion:
    topic: geometry
    title: A sphere suits the motion
    fails: Wrong motion for a sphere
    require: motion.type not in ["stroke", "travel"]
    reason: a sphere swings, turns or tilts, and guides nothing along a line
    remedy: >-
      On a moving rod, give the angle through which the sphere itself swings. For a shaft that slides, take a bush, or ask
      for a bore lined with ELGOGLIDE (W7, W8).
    source: Schaeffler HG 1, p. 25
  tilt:
    topic: geometry
    title: The sphere tilts far enough
    fails: Too much tilt
    require: motion.tilt <= tilt
    remedy: GE..-FO and GE..-FW tilt further. Rod ends of series E come with an FW bearing on request.
    source: Schaeffler HG 1, p. 45

cautions:
  alternating_on_ptfe:
    when: liner in ["ptfe_composite", "ptfe_film", "grp_ptfe"] and sliding and load_pattern == "alternating"
    says: This liner suits an alternating load only under conditions. ELGOGLIDE (-UK-2RS, -UK-2TS, -DW) is made for it.
    source: Schaeffler HG 1, pp. 31, 216 and 397
  shocks_on_a_liner:
    when: upkeep == "dry" and load_pattern == "alternating" and load.shock != "none"
    says: For an alternating load with shocks, Schaeffler prefers steel on steel.
    source: Schaeffler HG 1, p. 174
  one_way_on_metal:
    when: greased and sliding and load_pattern != "alternating"
    says: Under a one-way load, grease reaches the loaded zone poorly. A maintenance-free part suits it better.
    source: Schaeffler HG 1, pp. 138 and 248
