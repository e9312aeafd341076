# Temperature, media, corrosion and sealing.
format: 1

choices:
  outside_seal:
    title: outside seal
    when: needs_sealing
    options: [none, gap, shaft_seal]
    given: sealing.outside
    source: Schaeffler HG 1, p. 115

tables:
  resistance:
    title: resistance to the medium
    values:
      suits: suits
      ask: to be confirmed
      unfit: doesn't suit
    by: [liner, backing, environment.medium]
    rows:
      e40:
        steel: {water: ask, sea_water | steam: unfit}
        bronze: {water | sea_water | steam: suits}
      e50:
        steel: {water | sea_water | steam: unfit}
      elgotex:
        glass_fibre: {water: suits, sea_water | steam: ask}
      elgotex_wa:
        glass_fibre: {water | sea_water: suits, steam: ask}
      elgoglide | elgoglide_w11:
        steel: {water | sea_water | steam: unfit}
        stainless: {water | sea_water | steam: ask}
    source: Schaeffler HG 1, pp. 283-287, 293, 326, 339 and 348
    basis: derived

values:
  # HG 1 gives the seals' range for ZGB only. ZWB has the same standard lip seal.
  coldest:
    title: lowest temperature of the part
    symbol: ϑ_low
    unit: °C
    source: Schaeffler HG 1, pp. 294, 327, 350 and 358
    cases:
      - {when: seal != "none", is: "max(pair_coldest, -30)"}
      - {is: pair_coldest}
  hottest:
    title: highest temperature of the part
    symbol: ϑ_high
    unit: °C
    source: Schaeffler HG 1, pp. 294, 327, 350 and 358
    cases:
      - {when: seal != "none" and elgoglide_lined, is: 100}
      - {when: seal != "none", is: 100, basis: assumed}
      - {is: pair_hottest}
  needs_lip_seal:
    title: it needs a rubbing seal
    is: environment.dirt == "heavy" or wet or environment.medium == "weather" and liner not in ["e40", "elgotex_wa"]
    source: Schaeffler HG 1, p. 115
    basis: assumed
  lip_sealed:
    title: a rubbing seal protects it
    # HG 1 leaves a shaft seal's range to its material. This is the range of its own lip seals.
    is: seal != "none" or outside_seal == "shaft_seal" and temperature.min >= -30 and temperature.max <= 130
    source: Schaeffler HG 1, pp. 109 and 115
    basis: assumed
  rained_on: {is: environment.medium == "weather" and not lip_sealed, source: "Schaeffler HG 1, p. 115", basis: derived}
  # Otherwise E50 runs on its first fill. HG 1 is silent on dirt, but SKF wants the same material regreased in it.
  regreased:
    is: liner == "e50" and environment.dirt == "heavy" and greasable and lubrication.relubricate
    source: SKF composite plain bearings, p. 5
    basis: assumed
  plans_greasing: {is: regreased and moving, source: "SKF composite plain bearings, p. 5", basis: assumed}

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: liner == "e50" and moving and environment.dirt == "heavy"
    require: regreased
    otherwise: open
    reason: in heavy dirt, E50 no longer lasts on its first fill
    remedy: Plan to regrease it, in a size with a lubrication hole.
    source: SKF composite plain bearings, p. 5
    basis: assumed
  medium:
    topic: material
    title: It suits the medium
    fails: Not made for this medium
    when: wet
    require: resistance == "suits"
    reason: HG 1 doesn't offer {liner} on {backing} for {environment.medium}
    open_if: resistance == "ask"
    doubt: HG 1 leaves {liner} on {backing} in {environment.medium} to be confirmed; ask Schaeffler
    remedy: Take E40-B, or ELGOTEX-WA, which is made to order for water. Strips come with a bronze back on request.
    source: Schaeffler HG 1, pp. 283-287, 293, 326, 339 and 348
  ph:
    topic: material
    title: It stands the pH
    fails: pH out of range
    when: given(environment.ph)
    require: 5 <= environment.ph <= 9
    reason: "{liner} doesn't resist a pH below 5 or above 9"
    open_if: not metal_polymer
    doubt: HG 1 gives no pH range for {liner}; ask Schaeffler
    remedy: ELGOTEX has no metal, and resists many media.
    source: Schaeffler HG 1, pp. 293, 325 and 357
  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: environment.corrosive or not_neutral and not metal_polymer
    require: backing != "steel"
    reason: its steel back is unprotected
    open_if: finish == "tin"
    doubt: the tin on its steel back suffices in most places, but HG 1 doesn't offer it for corrosive ones; ask Schaeffler
    remedy: Take E40-B or ELGOTEX, or ask for a stainless back (ZGB..-W1).
    source: Schaeffler HG 1, pp. 283-287 and 293
  sealing:
    topic: sealing
    title: Dirt and rain stay out
    fails: Dirt or rain gets in
    when: needs_sealing
    require: lip_sealed or not needs_lip_seal and (environment.dirt == "clean" or outside_seal == "gap")
    otherwise: open
    reason: it has no seals, and no outside seal of HG 1 suits this dirt, weather and temperature
    remedy: HG 1 has gap seals and shaft seals for bushes. Design any other with a seal maker.
    source: Schaeffler HG 1, p. 115

cautions:
  bronze_attacked:
    when: backing == "bronze" and environment.corrosive
    says: Oxidising acids, halogens, ammonia and hydrogen sulphide attack its bronze back, above all when damp.
    source: Schaeffler HG 1, p. 293
  swells_in_oil:
    when: liner == "e40" and environment.medium == "oil" and temperature.max > 100
    says: Above 100 °C some mineral oils swell E40 until it jams. Give it more clearance.
    source: Schaeffler HG 1, p. 294
  under_water:
    when: liner == "elgotex" and wet
    says: Under water, ELGOTEX wears much faster and has more friction. ELGOTEX-WA is made for it.
    source: Schaeffler HG 1, p. 326
  e40_in_water:
    when: liner == "e40" and wet and moving
    says: Schaeffler wants to confirm each use of E40 in a liquid or in steam.
    source: Schaeffler HG 1, p. 294

warnings:
  rained_on:
    when: liner == "e40" and rained_on and sliding and known(running_life)
    says: Rain reaches the liner, so the life is a fifth of the dry one. Behind shaft seals it would run dry.
    source: Schaeffler TPI 211, p. 9
  built_in_seals:
    when: exposed and not metal_polymer and seal == "none"
    says: It is also made on request with a lip seal on one side (-RS) or on both (-2RS).
    source: Schaeffler HG 1, pp. 327 and 349
  rudder_approval:
    when: liner == "elgotex_wa" and pressure > 15
    says: Its approval for rudder bearings (MCM-0112) holds only up to 15 N/mm².
    source: Schaeffler HG 1, p. 341
  no_lubrication_hole:
    when: liner == "e50" and not greasable and greasing_stated
    says: This size has no lubrication hole, so it runs on its first fill. Its life is worked out for that.
    source: Schaeffler HG 1, p. 363
