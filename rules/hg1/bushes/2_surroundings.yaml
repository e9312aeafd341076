# Temperature, media, corrosion and sealing.
format: 1

choices:
  outside_seal:
    title: {en: outside seal, fr: étanchéité extérieure}
    when: exposed
    options: [none, gap, shaft_seal]
    given: sealing.outside
    source: Schaeffler HG 1, p. 115

tables:
  resistance:
    title: {en: resistance to the medium, fr: tenue au milieu}
    values:
      suits: {en: suits, fr: convient}
      ask: {en: to be confirmed, fr: à confirmer}
      unfit: {en: doesn't suit, fr: ne convient pas}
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
    title: {en: lowest temperature of the part, fr: température minimale de la pièce}
    symbol: ϑ_low
    unit: °C
    source: Schaeffler HG 1, pp. 294, 327, 350 and 358
    cases:
      - {when: seal != "none", is: "max(pair_coldest, -30)"}
      - {is: pair_coldest}
  hottest:
    title: {en: highest temperature of the part, fr: température maximale de la pièce}
    symbol: ϑ_high
    unit: °C
    source: Schaeffler HG 1, pp. 294, 327, 350 and 358
    cases:
      - {when: seal != "none" and elgoglide_lined, is: 100}
      - {when: seal != "none", is: 100, basis: assumed}
      - {is: pair_hottest}
  needs_lip_seal:
    title: {en: it needs a rubbing seal, fr: il faut une étanchéité frottante}
    is: environment.dirt == "heavy" or wet or environment.medium == "weather" and liner not in ["e40", "elgotex_wa"]
    source: Schaeffler HG 1, p. 115
    basis: assumed
  lip_sealed:
    title: {en: a rubbing seal protects it, fr: une étanchéité frottante protège la pièce}
    # HG 1 leaves a shaft seal's range to its material. This is the range of its own lip seals.
    is: seal != "none" or outside_seal == "shaft_seal" and temperature.min >= -30 and temperature.max <= 130
    source: Schaeffler HG 1, pp. 109 and 115
    basis: assumed

checks:
  medium:
    topic: material
    title: {en: It suits the medium, fr: La pièce convient au milieu}
    when: wet
    require: resistance == "suits"
    reason: {en: "HG 1 doesn't offer {liner} on {backing} for {environment.medium}", fr: "le HG 1 ne propose pas {liner} sur {backing} pour ce milieu ({environment.medium})"}
    open_if: resistance == "ask"
    doubt:
      en: HG 1 leaves {liner} on {backing} in {environment.medium} to be confirmed; ask Schaeffler
      fr: le HG 1 demande de confirmer {liner} sur {backing} dans ce milieu ({environment.medium}) ; consultez Schaeffler
    remedy:
      en: Take E40-B, or ELGOTEX-WA, which is made to order for water. Strips come with a bronze back on request.
      fr: Prenez l'E40-B, ou l'ELGOTEX-WA, fabriqué sur demande pour l'eau. Les plaques existent sur demande avec un support en bronze.
    source: Schaeffler HG 1, pp. 283-287, 293, 326, 339 and 348
  ph:
    topic: material
    title: {en: It stands the pH, fr: La pièce supporte le pH}
    when: given(environment.ph)
    require: 5 <= environment.ph <= 9
    reason: {en: "{liner} doesn't resist a pH below 5 or above 9", fr: "{liner} ne résiste pas à un pH inférieur à 5 ou supérieur à 9"}
    open_if: not metal_polymer
    doubt: {en: "HG 1 gives no pH range for {liner}; ask Schaeffler", fr: "le HG 1 ne donne pas de plage de pH pour {liner} ; consultez Schaeffler"}
    remedy: {en: "ELGOTEX has no metal, and resists many media.", fr: "L'ELGOTEX, sans métal, résiste à de nombreux produits."}
    source: Schaeffler HG 1, pp. 293, 325 and 357
  corrosion:
    topic: material
    title: {en: It resists corrosion, fr: La pièce résiste à la corrosion}
    when: environment.corrosive or not_neutral and not metal_polymer
    require: backing != "steel"
    reason: {en: its steel back is unprotected, fr: son support en acier n'est pas protégé}
    open_if: finish == "tin"
    doubt:
      en: the tin on its steel back suffices in most places, but HG 1 doesn't offer it for corrosive ones; ask Schaeffler
      fr: l'étamage de son support suffit le plus souvent, mais le HG 1 ne le propose pas en ambiance corrosive ; consultez Schaeffler
    remedy: {en: "Take E40-B or ELGOTEX, or ask for a stainless back (ZGB..-W1).", fr: "Prenez l'E40-B ou l'ELGOTEX, ou demandez un support inox (ZGB..-W1)."}
    source: Schaeffler HG 1, pp. 283-287 and 293
  sealing:
    topic: sealing
    title: {en: Dirt and rain stay out, fr: Les impuretés et la pluie restent dehors}
    when: exposed
    require: lip_sealed or not needs_lip_seal and (environment.dirt == "clean" or outside_seal == "gap")
    otherwise: open
    reason:
      en: it has no seals, and no outside seal of HG 1 suits this dirt, weather and temperature
      fr: elle n'a pas de joints, et aucune étanchéité extérieure du HG 1 ne convient à cette saleté, ce climat et cette température
    remedy:
      en: HG 1 has gap seals and shaft seals for bushes. Design any other with a seal maker.
      fr: Le HG 1 prévoit pour les bagues un passage étroit ou des bagues d'étanchéité. Définissez toute autre solution avec un fabricant de joints.
    source: Schaeffler HG 1, p. 115

warnings:
  built_in_seals:
    when: exposed and not metal_polymer and seal == "none"
    says:
      en: It is also made on request with a lip seal on one side (-RS) or on both (-2RS).
      fr: Elle existe aussi sur demande avec un joint à lèvre d'un côté (-RS) ou des deux (-2RS).
    source: Schaeffler HG 1, pp. 327 and 349
  bronze_attacked:
    when: backing == "bronze" and environment.corrosive
    says:
      en: Oxidising acids, halogens, ammonia and hydrogen sulphide attack its bronze back, above all when damp.
      fr: Les acides oxydants, les halogènes, l'ammoniac et l'hydrogène sulfuré attaquent son support en bronze, surtout humides.
    source: Schaeffler HG 1, p. 293
  swells_in_oil:
    when: liner == "e40" and environment.medium == "oil" and temperature.max > 100
    says:
      en: Above 100 °C some mineral oils swell E40 until it jams. Give it more clearance.
      fr: Au-dessus de 100 °C, certaines huiles minérales font gonfler l'E40 jusqu'au blocage. Augmentez son jeu.
    source: Schaeffler HG 1, p. 294
  under_water:
    when: liner == "elgotex" and wet
    says:
      en: Under water, ELGOTEX wears much faster and has more friction. ELGOTEX-WA is made for it.
      fr: Sous l'eau, l'ELGOTEX s'use bien plus vite et frotte davantage. L'ELGOTEX-WA est fait pour cela.
    source: Schaeffler HG 1, p. 326
  rudder_approval:
    when: liner == "elgotex_wa" and pressure > 15
    says:
      en: Its approval for rudder bearings (MCM-0112) holds only up to 15 N/mm².
      fr: Son homologation pour paliers de gouvernail (MCM-0112) ne vaut que jusqu'à 15 N/mm².
    source: Schaeffler HG 1, p. 341
  no_lubrication_hole:
    when: liner == "e50" and not greasable and given(lubrication.interval)
    says:
      en: This size has no lubrication hole, so it runs on its first fill. Its life is worked out for that.
      fr: Cette taille n'a pas de trou de graissage et fonctionne sur son graissage initial. Sa durée est calculée ainsi.
    source: Schaeffler HG 1, p. 363
