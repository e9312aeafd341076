format: 1

method:
  title: SKF spherical plain bearings and rod ends
  applies_to: maker == "skf" and family in ["spherical", "rod_end"]

tables:
  pair_limits:
    by: pair
    columns:
      rated_pressure: {title: pressure at the dynamic rating, symbol: K, unit: N/mm²}
      resting_pressure: {title: pressure at the static rating, symbol: K_0, unit: N/mm²}
      friction: {title: largest friction coefficient, symbol: μ_max}
    rows:
      steel: [100, 500, 0.2]
      steel_inch: [100, 300, 0.2]
      bronze: [50, 80, 0.25]
      sintered: [100, 250, 0.25]
      fabric: [300, 500, 0.15]
      fabric_inch: [150, 300, 0.15]
      frp_moulded: [50, 80, 0.2]
      frp_shells: [80, 120, 0.2]
    source: SKF spherical plain bearings, pp. 40, 45 and 69

values:
  pair:
    title: sliding pair
    values:
      steel: steel on steel
      steel_inch: steel on steel, in inch sizes
      bronze: steel on bronze
      sintered: PTFE sintered bronze
      fabric: PTFE fabric
      fabric_inch: PTFE fabric, in inch sizes
      frp_moulded: moulded PTFE FRP
      frp_shells: shells of PTFE FRP
    source: SKF spherical plain bearings, p. 45
    cases:
      - {when: liner == "steel", is: '"steel_inch" if inch_size else "steel"'}
      - {when: liner == "bronze", is: '"bronze"'}
      - {when: liner == "ptfe_composite", is: '"sintered"'}
      - {when: liner == "ptfe_fabric", is: '"fabric_inch" if inch_size else "fabric"'}
      - {when: family == "spherical" and design == "radial", is: '"frp_shells"'}
      - {is: '"frp_moulded"'}
  greased:
    title: metal slides on metal
    is: liner in ["steel", "bronze"]
    source: SKF spherical plain bearings, p. 17
  sliding:
    title: the sphere slides
    is: motion.type in ["swing", "rotation"]
    source: SKF spherical plain bearings, p. 46

checks:
  kind_of_motion:
    topic: geometry
    title: A sphere suits the motion
    fails: Wrong motion for a sphere
    require: motion.type not in ["stroke", "travel"]
    reason: a sphere swings, turns or tilts, and guides nothing along a line
    remedy: On a moving rod, give the angle through which the sphere itself swings. For a shaft that slides, take a bush.
    source: SKF spherical plain bearings, p. 39
    basis: derived
  tilt:
    topic: geometry
    title: The sphere tilts far enough
    fails: Too much tilt
    require: motion.tilt <= tilt
    remedy: GEH bearings tilt further, and so do the rod ends SIKAC, SAKAC, SIKB and SAKB.
    source: SKF spherical plain bearings, pp. 29 and 104
