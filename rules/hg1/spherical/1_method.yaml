format: 1

method:
  title: {en: Schaeffler spherical plain bearings and rod ends, fr: Rotules et embouts à rotule Schaeffler}
  applies_to: maker == "schaeffler" and family in ["spherical", "rod_end"]

checks:
  kind_of_motion:
    topic: geometry
    title: {en: A sphere suits the motion, fr: Une rotule convient au mouvement}
    require: motion.type not in ["stroke", "travel"]
    reason: {en: "a sphere swings, turns or tilts, and guides nothing along a line", fr: "une rotule oscille, tourne ou bascule, et ne guide rien en translation"}
    remedy:
      en: >-
        On a moving rod, give the angle through which the sphere itself swings. For a shaft that slides, take a bush, or
        ask for a bore lined with ELGOGLIDE (W7, W8).
      fr: >-
        Au bout d'une tige mobile, donnez l'angle d'oscillation de la sphère elle-même. Pour un arbre qui coulisse, prenez
        une bague, ou demandez un alésage revêtu d'ELGOGLIDE (W7, W8).
    source: Schaeffler HG 1, p. 25
  tilt:
    topic: geometry
    title: {en: The sphere tilts far enough, fr: La sphère bascule assez}
    require: motion.tilt <= tilt
    remedy:
      en: GE..-FO and GE..-FW tilt further. Rod ends of series E come with an FW bearing on request.
      fr: Les GE..-FO et GE..-FW basculent davantage. Les embouts de la série E existent sur demande avec une rotule FW.
    source: Schaeffler HG 1, p. 45

warnings:
  alternating_on_ptfe:
    when: liner in ["ptfe_composite", "ptfe_film", "grp_ptfe"] and load_pattern == "alternating"
    says:
      en: This liner suits an alternating load only under conditions. ELGOGLIDE (-UK-2RS, -UK-2TS, -DW) is made for it.
      fr: Ce revêtement ne convient à une charge alternée que sous conditions. L'ELGOGLIDE (-UK-2RS, -UK-2TS, -DW) est fait pour cela.
    source: Schaeffler HG 1, pp. 31, 216 and 397
  shocks_on_a_liner:
    when: upkeep == "dry" and load_pattern == "alternating" and load.shock != "none"
    says:
      en: For an alternating load with shocks, Schaeffler prefers steel on steel.
      fr: Pour une charge alternée avec chocs, Schaeffler préfère l'acier sur acier.
    source: Schaeffler HG 1, p. 174
  one_way_on_metal:
    when: greased and sliding and load_pattern != "alternating"
    says:
      en: Under a one-way load, grease reaches the loaded zone poorly. A maintenance-free part suits it better.
      fr: Sous une charge unidirectionnelle, la graisse atteint mal la zone chargée. Une pièce sans entretien convient mieux.
    source: Schaeffler HG 1, pp. 138 and 248
