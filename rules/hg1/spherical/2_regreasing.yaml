format: 1

choices:
  # Nothing shorter than a shift is chosen. A case with central lubrication gives its own interval.
  greasing_interval:
    title: {en: greasing interval in hours of motion, fr: intervalle de graissage en heures de mouvement}
    symbol: l_w
    unit: h
    when: regreased and sliding and has_life_formula
    options: [2000, 1000, 500, 250, 160, 120, 80, 60, 40, 32, 24, 20, 16, 12, 8]
    given: lubrication.interval
    source: Schaeffler HG 1, p. 68

values:
  regreased:
    title: {en: it is regreased, fr: la pièce est regraissée}
    is: greased and greasable and lubrication.relubricate
    source: the case
    basis: derived

checks:
  regreasing:
    topic: lubrication
    title: {en: It gets the grease that it needs, fr: La pièce reçoit la graisse qu'il lui faut}
    when: greased
    require: lubrication.relubricate
    reason:
      en: nobody will regrease this joint, and {liner} needs regular greasing
      fr: personne ne regraissera cette liaison, or le couple {liner} demande un graissage régulier
    remedy:
      en: Take a maintenance-free series, or plan to regrease. GIHRK, GK and GF come with a UK or FW bearing on request.
      fr: Prenez une série sans entretien, ou prévoyez un regraissage. Les GIHRK, GK et GF existent sur demande avec une rotule UK ou FW.
    source: Schaeffler HG 1, pp. 181 and 257
  grease_nipple:
    topic: lubrication
    title: {en: It can be regreased, fr: La pièce peut être regraissée}
    when: greased and moving
    require: greasable
    reason:
      en: this size has no way in for grease, and {liner} needs regular greasing when it moves
      fr: cette taille n'a pas de dispositif de graissage, or le couple {liner} en mouvement demande un graissage régulier
    remedy: {en: Take a larger size or a maintenance-free series., fr: Prenez une taille supérieure ou une série sans entretien.}
    source: Schaeffler HG 1, pp. 181 and 257
  greasing_interval:
    topic: lubrication
    title: {en: It is regreased within half the life of one fill, fr: Le regraissage a lieu avant la moitié de la durée d'un graissage}
    when: regreased and sliding and has_life_formula
    require: greasing_interval <= formula_life / 2
    margin: false
    open_if: not given(lubrication.interval)
    doubt:
      en: it needs grease more than once a shift; with central lubrication, give lubrication.interval
      fr: il lui faut de la graisse plus d'une fois par poste ; avec un graissage centralisé, indiquez lubrication.interval
    remedy: {en: "Grease it more often, or take a maintenance-free series.", fr: "Graissez plus souvent, ou prenez une série sans entretien."}
    source: Schaeffler HG 1, p. 68

warnings:
  no_nipple:
    when: greased and not greasable and not moving
    says:
      en: This size can't be regreased. It suits only as long as the joint stays at rest.
      fr: Cette taille n'est pas regraissable. Elle ne convient que si la liaison reste immobile.
    source: Schaeffler HG 1, pp. 174 and 257
  no_interval_suffices:
    when: known(greasing_interval) and not given(lubrication.interval) and life < require.life.hours
    says:
      en: No greasing interval down to 8 h reaches the life wanted. The life shown is for an interval of {greasing_interval}.
      fr: Aucun intervalle de graissage jusqu'à 8 h n'atteint la durée voulue. La durée affichée vaut pour un intervalle de {greasing_interval}.
    source: Schaeffler HG 1, p. 68
  small_swing:
    when: liner == "steel" and family == "spherical" and sliding and widest_swing < 7
    says:
      en: So small a swing hardly spreads the grease. Grooves for small angles (F7) are made on request.
      fr: Un angle aussi faible répartit mal la graisse. Des rainures pour petits angles (F7) existent sur demande.
    source: Schaeffler HG 1, p. 178
  oil_bath:
    when: greased and environment.medium == "oil"
    says:
      en: Its grooves are made for grease. For an oil bath, GE..-SX comes with other grooves (F10) on request.
      fr: Ses rainures sont faites pour la graisse. Pour un bain d'huile, la GE..-SX existe sur demande avec d'autres rainures (F10).
    source: Schaeffler HG 1, p. 178

instructions:
  running_in:
    when: liner == "steel" and moving
    says:
      en: Let it make its first ten swings under load without grease, and then grease it.
      fr: Laissez-lui faire ses dix premières oscillations sous charge sans graisse, puis graissez.
    source: Schaeffler HG 1, p. 180
  grease_regularly:
    when: greased and greasable
    says:
      en: >-
        Regrease it warm, with the same grease, until a fresh collar shows, and before any long stop. Greasing much more
        often than planned shortens its life. Way in for grease: {greasing}.
      fr: >-
        Regraissez à chaud, avec la même graisse, jusqu'à voir un bourrelet neuf, et avant tout arrêt prolongé. Graisser
        bien plus souvent que prévu abrège sa durée. Dispositif de graissage : {greasing}.
    source: Schaeffler HG 1, p. 181
  may_be_greased:
    when: liner == "grp_ptfe"
    says:
      en: It runs dry, but a first fill of grease and an occasional regreasing lengthen its life.
      fr: Elle fonctionne à sec, mais un graissage initial et un regraissage occasionnel allongent sa durée.
    source: Schaeffler HG 1, p. 397
