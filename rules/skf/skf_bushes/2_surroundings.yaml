# Temperature, media, sealing and grease.
format: 1
choices:
  outside_seal:
    title: outside seal
    when: needs_seal
    options: [none, shaft_seal]
    given: sealing.outside
    source: SKF composite plain bearings, p. 24
  grease:
    title: grease
    when: pom
    options: [lithium, special]
    given: lubrication.grease
    source: SKF composite plain bearings, p. 25

values:
  wet:
    title: works in water or steam
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  not_neutral:
    title: acid or alkaline medium
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: SKF prints no pH range
    basis: assumed
  needs_seal:
    title: it needs a rubbing seal
    is: environment.dirt == "heavy" or environment.medium == "weather"
    source: SKF composite plain bearings, p. 24
    basis: derived
  lip_sealed:
    title: a rubbing seal protects it
    # SKF leaves a seal's range to its material. This is that of nitrile rubber.
    is: >-
      family != "strip" and outside_seal in ["shaft_seal", "v_ring", "two_part", "tpu_ring"]
      and temperature.min >= -30 and temperature.max <= 100
    source: SKF composite plain bearings, p. 24
    basis: assumed
  # Otherwise POM runs on its first fill, and the life takes no credit for more.
  regreased:
    is: >-
      greasable and lubrication.relubricate
      and (environment.dirt == "heavy" or motion.tilt > 0 or needs_seal and collared)
    source: SKF composite plain bearings, pp. 5 and 24
    basis: derived
  collared:
    title: a grease collar seals it
    is: given(sealing.outside) and sealing.outside == "grease_collar"
    source: the case
    basis: derived
  plans_greasing: {is: regreased and (moving or collared), source: "SKF composite plain bearings, pp. 5 and 24", basis: derived}

checks:
  hottest:
    topic: temperature
    title: It stands the heat
    fails: Too hot
    require: temperature.max <= hottest
    open_if: pom and temperature.max <= 130
    doubt: POM stands 130 °C for brief periods only, and SKF doesn't say how brief
    remedy: The PTFE composite works from -200 to 250 °C.
    source: SKF composite plain bearings, p. 7
  coldest:
    topic: temperature
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= coldest
    remedy: The PTFE composite works from -200 to 250 °C.
    source: SKF composite plain bearings, p. 7
  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: environment.corrosive or wet or not_neutral
    require: backing != "steel"
    reason: its steel back has little or no protection
    open_if: not environment.corrosive and environment.medium not in ["sea_water", "steam"]
    doubt: SKF doesn't say that its steel back and its bronze last in this medium
    remedy: Ask SKF for a back plated with nickel, chromium or zinc, or take a bush without steel.
    source: SKF composite plain bearings, p. 9
    basis: derived
  sealing:
    topic: sealing
    title: Dirt and rain stay out
    fails: Dirt or rain gets in
    when: needs_seal
    # SKF gives no interval for a collar. Schaeffler renews one daily.
    require: lip_sealed or collared and regreased and greasing_period <= 24
    otherwise: open
    reason: it has no seals, and no ordinary outside seal suits this part and temperature
    remedy: Design a seal with SKF.
    source: SKF composite plain bearings, p. 24
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: pom and moving and (environment.dirt == "heavy" or motion.tilt > 0)
    require: regreased
    otherwise: open
    reason: in heavy dirt or out of line, POM no longer lasts on its first fill
    remedy: Plan to regrease it, in a size with a lubrication hole.
    source: SKF composite plain bearings, p. 5
  grease_additives:
    topic: lubrication
    title: The grease spares the sliding surface
    fails: The grease harms the sliding surface
    when: pom
    require: grease not in ["lithium_mos2", "special_mos2"]
    reason: "MoS2 and other solid additives wear {liner}"
    remedy: Use a plain lithium grease.
    source: SKF composite plain bearings, p. 25
  grease_temperature:
    topic: lubrication
    title: The grease stands the temperature
    fails: Temperature out of the grease's range
    when: pom
    require: grease in ["special", "special_mos2"] or temperature.max <= 80 and temperature.min >= -30
    reason: lithium grease serves up to 80 °C, and a silicone grease above
    open_if: temperature.max <= 80
    doubt: an ordinary lithium grease stiffens below about -30 °C
    remedy: Set lubrication.grease to special.
    source: SKF composite plain bearings, p. 25

cautions:
  seals_wear:
    when: environment.dirt == "heavy" and moving
    says: Sand and clay soon wear out a rubber seal, so SKF relies on regular greasing there.
    source: SKF composite plain bearings, p. 24
  grease_on_ptfe:
    when: not pom and given(lubrication.grease)
    says: Fit it dry, or renew its grease regularly. A single fill turns to a paste that wears PTFE faster.
    source: SKF composite plain bearings, p. 25

warnings:
  in_oil:
    when: environment.medium == "oil" and sliding
    says: The life takes no credit for the oil, which lengthens it only while the supply is kept up.
    source: SKF composite plain bearings, p. 25

instructions:
  runs_dry:
    line: greasing
    when: not pom
    says: Fit it dry. Grease helps only if it is renewed regularly.
    source: SKF composite plain bearings, p. 25
  first_fill:
    line: greasing
    when: pom and not plans_greasing
    says: Fill its pockets with grease before first use. One fill is usually enough, and regreasing lengthens its life.
    source: SKF composite plain bearings, p. 25
  fill_and_regrease:
    line: greasing
    when: plans_greasing
    says: Fill its pockets with grease before first use, and regrease it at the stated interval until clean grease shows.
    source: SKF composite plain bearings, pp. 24 and 25
  silicone_grease:
    line: grease
    when: pom and temperature.max > 80
    says: Use a silicone grease.
    source: SKF composite plain bearings, p. 25
