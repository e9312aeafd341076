# Regreasing of needles and cylindrical rollers. INA prints its periods for stud rollers on central lubrication.
format: 1
applies_to: rolling_elements in ["needle_caged", "needle_full", "roller_full"]

tables:
  listed_period:
    title: {en: listed regreasing period, fr: période de regraissage du tableau}
    symbol: t_tab
    unit: h
    by: load_band
    at: roller_speed / speed_limit
    x: [0.1, 0.25, 0.5, 1]
    y:
      heavy: [960, null, null, null]
      medium: [1920, 640, 160, null]
      light: [1920, 1280, 320, 80]
    between: up
    below: hold
    above: open
    source: INA track rollers, p. 954

values:
  load_band:
    title: {en: load ratio for regreasing, fr: rapport de charge pour le regraissage}
    values:
      light: {en: 10 or more, fr: 10 ou plus}
      medium: {en: 5 to 10, fr: de 5 à 10}
      heavy: {en: 3 to 5, fr: de 3 à 5}
    source: INA track rollers, p. 954
    cases:
      - {when: static_rating >= 10 * working_load, is: '"light"'}
      - {when: static_rating >= 5 * working_load, is: '"medium"'}
      - {when: static_rating >= 3 * working_load, is: '"heavy"'}
      - open:
          en: INA's regreasing table ends at a third of the static rating; ask the maker, or take a larger roller
          fr: le tableau de regraissage INA s'arrête au tiers de la charge statique de base ; consultez le fabricant, ou prenez un galet plus grand
  regreasing_period:
    title: {en: regreasing period in hours of motion, fr: période de regraissage en heures de mouvement}
    symbol: t_fR
    unit: h
    key: regreasing_period_h
    when: moving and not on_balls
    source: INA track rollers, p. 954
    cases:
      - {when: maker == "schaeffler" and known(grease_quantity), is: listed_period}
      - {is: listed_period, basis: assumed}
  service_hours:
    title: {en: hours of motion wanted, fr: heures de mouvement voulues}
    symbol: L_h,req
    unit: h
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: given(require.life.distance), is: require.life.distance / (3.6 * mean(rolling_velocity))}
      - {when: given(require.life.cycles), is: running_life * require.life.cycles / life_cycles}
      - {is: require.life.hours * motion.duty / 100}
  sealed_for_good:
    title: {en: it can't be regreased, fr: il n'est pas regraissable}
    is: known(greasable) and not greasable
    source: the catalogue
    basis: derived

checks:
  regreasing:
    topic: lubrication
    title: {en: It gets the grease that it needs, fr: Il reçoit la graisse qu'il lui faut}
    when: rolls and (not lubrication.relubricate or sealed_for_good and given(require.life))
    require: given(require.life) and service_hours <= regreasing_period
    otherwise: open
    reason:
      en: it won't be regreased, and INA doesn't say how long its first fill lasts beyond one regreasing period
      fr: il ne sera pas regraissé, et INA ne dit pas combien sa graisse d'origine dure au-delà d'une période de regraissage
    remedy: {en: "Plan to regrease, take a sealed ball roller, or ask the maker.", fr: "Prévoyez un regraissage, prenez un galet à billes étanche, ou consultez le fabricant."}
    source: INA track rollers, p. 954
    basis: assumed
  regreasing_interval:
    topic: lubrication
    title: {en: It is greased often enough, fr: Il est graissé assez souvent}
    when: rolls and given(lubrication.interval) and not sealed_for_good
    require: lubrication.interval <= regreasing_period
    remedy: {en: "Grease it more often, or take a larger roller.", fr: "Graissez plus souvent, ou prenez un galet plus grand."}
    source: INA track rollers, p. 954

warnings:
  no_nipple:
    when: sealed_for_good
    says: {en: It can't be regreased., fr: Il n'est pas regraissable.}
    source: INA track rollers, p. 941
  greasing_path_unstated:
    when: rolls and lubrication.relubricate and not known(greasable)
    says:
      en: The catalogue doesn't say how it is regreased. Plan a grease passage through the axle, and have it confirmed.
      fr: Le catalogue ne dit pas comment le regraisser. Prévoyez un passage de graisse dans l'axe, et faites-le confirmer.
    source: the catalogue
  period_unlisted:
    when: rolls and known(roller_speed) and known(working_load) and not known(regreasing_period)
    says:
      en: INA lists no regreasing period for this load and speed. Ask the maker for one.
      fr: INA ne donne pas de période de regraissage pour cette charge et cette vitesse. Demandez-la au fabricant.
    source: INA track rollers, p. 954

instructions:
  grease_regularly:
    when: lubrication.relubricate and not sealed_for_good and known(regreasing_period)
    says:
      en: Regrease it within every {regreasing_period} of motion, warm and turning, with a lithium grease such as Arcanol LOAD150.
      fr: Regraissez-le au plus tard toutes les {regreasing_period} de mouvement, chaud et en rotation, avec une graisse au lithium telle qu'Arcanol LOAD150.
    source: INA track rollers, pp. 950, 954 and 969
  grease_adapter:
    when: lubrication.relubricate and known(grease_adapter)
    says:
      en: For central lubrication, press in the adapter {grease_adapter} and plug the other end with the nipple supplied.
      fr: Pour un graissage centralisé, emmanchez l'adaptateur {grease_adapter} et obturez l'autre côté avec le graisseur fourni.
    source: INA track rollers, pp. 951 to 954
  grease_quantity:
    when: lubrication.relubricate and known(grease_quantity)
    says:
      en: >-
        On central lubrication, spread {grease_quantity} of fluid grease over each period: {grease_pulses_30} pulses of
        30 mm³, or {grease_pulses_50} of 50 mm³.
      fr: >-
        En graissage centralisé, répartissez {grease_quantity} de graisse fluide sur chaque période : {grease_pulses_30}
        impulsions de 30 mm³, ou {grease_pulses_50} de 50 mm³.
    source: INA track rollers, p. 953
  grease_hole:
    when: known(greasable) and greasable
    says: {en: Turn any radial grease hole away from the loaded zone., fr: Placez tout trou de graissage radial hors de la zone chargée.}
    source: INA track rollers, pp. 957 and 966
