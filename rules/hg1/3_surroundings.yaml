# Temperature, and the surroundings in HG 1's terms. Each method gives its own `coldest` and `hottest`.
format: 1

values:
  wet:
    title: {en: works in water or steam, fr: travaille dans l'eau ou la vapeur}
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  not_neutral:
    title: {en: acid or alkaline medium, fr: milieu acide ou basique}
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: HG 1 prints no pH range for steel
    basis: assumed
  exposed:
    title: {en: exposed to dirt or weather, fr: exposé à la saleté ou aux intempéries}
    is: environment.dirt != "clean" or environment.medium == "weather"
    source: Schaeffler HG 1, p. 106
    basis: derived
  heat_limited_by:
    title: {en: what limits the heat, fr: ce qui limite la chaleur}
    values: {seals: {en: its seals, fr: ses joints}, materials: {en: its materials, fr: ses matériaux}}
    source: Schaeffler HG 1, pp. 29 and 109
    basis: derived
    cases:
      - {when: seal != "none" and hottest < pair_hottest, is: '"seals"'}
      - {is: '"materials"'}

checks:
  hottest:
    topic: temperature
    title: {en: It stands the heat, fr: La pièce supporte la chaleur}
    require: temperature.max <= hottest
    reason: {en: "{heat_limited_by} end at {hottest}", fr: "{heat_limited_by} sont limités à {hottest}"}
    remedy:
      en: Where the seals set the limit, take an unsealed part with an outside seal. Bronze goes to 250 °C, and E40 to 280 °C.
      fr: Si les joints fixent la limite, prenez une pièce sans joints et une étanchéité extérieure. Le bronze va à 250 °C, l'E40 à 280 °C.
    source: Schaeffler HG 1, pp. 29 and 109
  coldest:
    topic: temperature
    title: {en: It stands the cold, fr: La pièce supporte le froid}
    require: temperature.min >= coldest
    remedy:
      en: Where the seals set the limit, take an unsealed part. Steel on steel goes to -60 °C, and E40 to -200 °C.
      fr: Si les joints fixent la limite, prenez une pièce sans joints. L'acier sur acier descend à -60 °C, l'E40 à -200 °C.
    source: Schaeffler HG 1, pp. 29 and 109
