format: 1

choices:
  grease:
    title: {en: grease, fr: graisse}
    when: upkeep != "dry"
    options: [lithium, lithium_mos2, special, special_mos2]
    given: lubrication.grease
    source: Schaeffler HG 1, pp. 180 and 358

values:
  solid_additives:
    title: {en: the grease holds solid additives, fr: la graisse contient des additifs solides}
    is: grease in ["lithium_mos2", "special_mos2"]
    source: Schaeffler HG 1, p. 180

checks:
  grease_for_steel:
    topic: lubrication
    title: {en: The grease keeps steel from steel, fr: La graisse sépare l'acier de l'acier}
    when: liner == "steel"
    require: solid_additives
    otherwise: open
    reason:
      en: Schaeffler's figures for steel on steel are for a grease with solid additives
      fr: les valeurs Schaeffler pour l'acier sur acier supposent une graisse à additifs solides
    remedy: {en: "Use an EP grease with about 3 % MoS2, or ask the grease's maker.", fr: "Utilisez une graisse extrême pression à environ 3 % de MoS2, ou consultez son fabricant."}
    source: Schaeffler HG 1, p. 180
  grease_additives:
    topic: lubrication
    title: {en: The grease spares the sliding surface, fr: La graisse ménage la surface de glissement}
    when: liner in ["bronze", "e50"]
    require: not solid_additives
    reason: {en: "MoS2 and other solid additives wear {liner}", fr: "le MoS2 et les autres additifs solides usent le couple {liner}"}
    remedy: {en: Use a plain lithium grease., fr: Utilisez une graisse au lithium ordinaire.}
    source: Schaeffler HG 1, pp. 180 and 358
  grease_temperature:
    topic: lubrication
    title: {en: The grease stands the temperature, fr: La graisse supporte la température}
    when: upkeep != "dry"
    require: grease in ["special", "special_mos2"] or temperature.min >= -30 and temperature.max <= 120
    otherwise: open
    reason:
      en: an ordinary lithium grease works from about -30 to 120 °C, and Schaeffler gives no range for it
      fr: une graisse au lithium ordinaire convient de -30 à 120 °C environ, et Schaeffler n'en donne pas la plage
    remedy: {en: Have the grease's maker name one for this temperature., fr: Demandez au fabricant de graisse un produit adapté à cette température.}
    source: Schaeffler HG 1, p. 180
    basis: assumed
  runs_dry:
    topic: lubrication
    title: {en: The liner stays free of lubricant, fr: Le revêtement reste sans lubrifiant}
    when: upkeep == "dry" and liner != "grp_ptfe"
    require: environment.medium != "oil"
    reason:
      en: a maintenance-free part must not be lubricated, and this one would work in oil
      fr: une pièce sans entretien ne doit pas être lubrifiée, or celle-ci travaillerait dans l'huile
    open_if: liner in ["e40", "elgotex", "elgotex_wa"]
    doubt:
      en: "{liner} tolerates some oils, at a cost in life that only Schaeffler can give"
      fr: "le revêtement {liner} tolère certaines huiles, au prix d'une perte de durée que seul Schaeffler peut chiffrer"
    remedy:
      en: Take a part made for lubricant (E50, steel or bronze), or ask Schaeffler about this oil.
      fr: Prenez une pièce faite pour être lubrifiée (E50, acier ou bronze), ou consultez Schaeffler pour cette huile.
    source: Schaeffler HG 1, pp. 143, 294, 326 and 349

warnings:
  not_to_be_greased:
    when: >-
      upkeep == "dry" and liner != "grp_ptfe"
      and (given(lubrication.interval) or given(lubrication.grease) or sealing.outside == "grease_collar")
    says:
      en: Leave this part out of the greasing round, since grease cuts the life of its liner.
      fr: Excluez cette pièce de la tournée de graissage, car la graisse abrège la durée de son revêtement.
    source: Schaeffler HG 1, pp. 143, 294 and 327

instructions:
  never_grease:
    when: upkeep == "dry" and liner != "grp_ptfe"
    says:
      en: Never grease or oil the liner. Keep mounting oil, and the grease of any seal, away from it.
      fr: Ne graissez ni ne huilez jamais le revêtement. Tenez-en à l'écart l'huile de montage et la graisse des joints.
    source: Schaeffler HG 1, pp. 115, 143 and 294
