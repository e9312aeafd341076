format: 1

choices:
  grease:
    title: {en: grease, fr: graisse}
    when: upkeep == "greased"
    options:
      standard: {en: standard grease such as Gleitmo 805 k, fr: graisse courante telle que Gleitmo 805 k}
      high_temperature: {en: high-temperature grease such as Notropeen EHT2, fr: graisse haute température telle que Notropeen EHT2}
    source: FLI GLF-1C, p. A3

tables:
  grease_limit:
    title: {en: highest temperature of the grease, fr: température maximale de la graisse}
    symbol: ϑ_grease
    unit: °C
    by: grease
    rows: {standard: 110, high_temperature: 220}
    source: FLI GLF-1C, p. A3

checks:
  regreasing:
    topic: lubrication
    title: {en: It gets the grease that it needs, fr: Il reçoit la graisse qu'il lui faut}
    when: upkeep == "greased"
    require: lubrication.relubricate
    reason:
      en: nobody will regrease this joint, and {liner} needs regular greasing
      fr: personne ne regraissera cette liaison, or le couple {liner} demande un graissage régulier
    remedy: {en: "Take a PTFE-lined rod end, or plan to regrease.", fr: "Prenez un embout à revêtement PTFE, ou prévoyez un regraissage."}
    source: FLI GLF-1C, p. A3
  grease_nipple:
    topic: lubrication
    title: {en: It can be regreased, fr: Il peut être regraissé}
    when: upkeep == "greased" and moving
    require: greasable
    reason:
      en: this size has no grease nipple, and {liner} needs regular greasing when it moves
      fr: cette taille n'a pas de graisseur, or le couple {liner} en mouvement demande un graissage régulier
    remedy: {en: Take a larger size or a PTFE-lined rod end., fr: Prenez une taille supérieure ou un embout à revêtement PTFE.}
    source: FLI GLF-1C, pp. A3, A14 and A15
  grease_temperature:
    topic: lubrication
    title: {en: The grease stands the heat, fr: La graisse supporte la chaleur}
    when: upkeep == "greased"
    require: temperature.max <= grease_limit
    open_if: grease == "high_temperature"
    doubt:
      en: FLI names no grease for more than {grease_limit}
      fr: FLI ne cite aucune graisse au-delà de {grease_limit}
    remedy: {en: "Ask FLI for a lubricant, or take a PTFE-lined rod end.", fr: "Demandez un lubrifiant à FLI, ou prenez un embout à revêtement PTFE."}
    source: FLI GLF-1C, p. A3
  stated_grease:
    topic: lubrication
    title: {en: The grease of the case suits the heat, fr: La graisse du cas convient à la chaleur}
    when: upkeep == "greased" and given(lubrication.grease)
    require: temperature.max <= 110 or lubrication.grease in ["special", "special_mos2"]
    reason:
      en: at {temperature.max} it needs a high-temperature grease, and the case names an ordinary one
      fr: à {temperature.max} il lui faut une graisse haute température, or le cas indique une graisse courante
    remedy: {en: Set lubrication.grease to special., fr: Mettez lubrication.grease à special.}
    source: FLI GLF-1C, p. A3
  runs_dry:
    topic: lubrication
    title: {en: The liner stays free of lubricant, fr: Le revêtement reste sans lubrifiant}
    when: upkeep == "dry"
    require: environment.medium != "oil"
    reason:
      en: a maintenance-free rod end must not be lubricated, and this one would work in oil
      fr: un embout sans entretien ne doit pas être lubrifié, or celui-ci travaillerait dans l'huile
    remedy: {en: Take a bronze or brass insert., fr: Prenez un coussinet en bronze ou en laiton.}
    source: FLI GLF-1C, p. A3

warnings:
  cold_grease:
    when: upkeep == "greased" and temperature.min < 0
    says:
      en: FLI gives no lowest temperature for its greases. Check on the grease's data sheet that it works at {temperature.min}.
      fr: FLI ne donne pas de température minimale pour ses graisses. Vérifiez sur sa fiche que la graisse convient à {temperature.min}.
    source: FLI GLF-1C, p. A3
  no_nipple:
    when: upkeep == "greased" and not greasable and not moving
    says:
      en: This size has no grease nipple. It suits only as long as the joint stays at rest.
      fr: Cette taille n'a pas de graisseur. Elle ne convient que si la liaison reste immobile.
    source: FLI GLF-1C, pp. A14 and A15
  not_to_be_greased:
    when: upkeep == "dry" and given(lubrication.interval)
    says:
      en: Leave this rod end out of the greasing round, since grease harms its liner.
      fr: Excluez cet embout de la tournée de graissage, car la graisse nuit à son revêtement.
    source: FLI GLF-1C, p. A3

instructions:
  grease_regularly:
    when: upkeep == "greased" and greasable
    says:
      en: >-
        Grease it before first use and then regularly, through its DIN 3405 funnel nipple. FLI leaves the interval to
        you: shorten it for heat, dust and high pressure.
      fr: >-
        Graissez avant la mise en service puis régulièrement, par le graisseur à cuvette DIN 3405. FLI vous laisse fixer
        l'intervalle : raccourcissez-le en cas de chaleur, de poussière ou de forte pression.
    source: FLI GLF-1C, pp. A3 and A7
  never_grease:
    when: upkeep == "dry"
    says: {en: Never grease or oil it., fr: Ne jamais le graisser ni le huiler.}
    source: FLI GLF-1C, p. A3
