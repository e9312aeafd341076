# INA's load limits, for every roller that has load ratings. FLI prints no method, so its rollers take INA's.
format: 1

values:
  service_factor:
    title: {en: service factor, fr: facteur de service}
    symbol: f_s
    fallback: true
    is: 1
    given: load.factor
    source: FLI prints no service factor
    basis: assumed
  working_load:
    title: {en: largest load while rolling, fr: charge maximale en roulement}
    symbol: F_r,dyn
    unit: N
    is: service_factor * load.radial
    source: the case
    basis: derived
  static_load:
    title: {en: largest static load, fr: charge statique maximale}
    symbol: F_0r
    unit: N
    is: service_factor * peak_radial
    source: INA track rollers, p. 946
  dynamic_limit:
    title: {en: permissible load while rolling, fr: charge admissible en roulement}
    symbol: F_r,per
    unit: N
    source: INA track rollers, p. 944
    cases:
      - {when: tyre == "polyamide", is: permissible_dynamic_load, source: "INA track rollers, p. 989"}
      - {when: known(permissible_dynamic_load), is: "min(permissible_dynamic_load, static_rating)"}
      - {is: "min(dynamic_rating, static_rating)"}
  static_limit:
    title: {en: permissible load at rest, fr: charge admissible à l'arrêt}
    symbol: F_0r,per
    unit: N
    key: permissible_static_load_n
    source: INA track rollers, p. 944
    cases:
      - {when: tyre == "polyamide", is: permissible_static_load, source: "INA track rollers, p. 989"}
      - {when: known(permissible_static_load), is: "min(permissible_static_load, static_rating)"}
      - {is: static_rating}
  permissible_load:
    is: dynamic_limit if may_roll else static_limit
    source: INA track rollers, p. 944
  static_safety:
    source: INA track rollers, p. 946
    cases:
      - {when: tyre == "polyamide", is: static_limit / static_load, basis: assumed}
      - {is: static_rating / static_load}

  # Where FLI prints no permissible load, the outer ring may break well below the ratings.
  ring_unrated:
    title: {en: no strength is printed for the outer ring, fr: la résistance de la bague extérieure n'est pas indiquée}
    is: not ratings_are_limits and not known(permissible_dynamic_load)
    source: the catalogue
    basis: derived
  ring_dynamic_limit:
    title: {en: rolling load that a like outer ring carries, fr: charge en roulement d'une bague extérieure comparable}
    symbol: F_r,like
    unit: N
    source: INA track rollers, pp. 944 and 976 to 983
    basis: assumed
    cases:
      - {when: known(twin), is: twin_permissible_dynamic_load}
      - {is: 0.37 * static_rating} # the lowest ratio in INA's tables, that of NUTR50
  ring_static_limit:
    title: {en: static load that a like outer ring carries, fr: charge statique d'une bague extérieure comparable}
    symbol: F_0r,like
    unit: N
    source: INA track rollers, pp. 944 and 976 to 983
    basis: assumed
    cases:
      - {when: known(twin), is: twin_permissible_static_load}
      - {is: 0.73 * static_rating} # likewise

  minimum_load:
    title: {en: least load that drives the roller, fr: charge minimale qui entraîne le galet}
    symbol: F_r,drive
    unit: N
    key: minimum_load_n
    when: may_roll
    source: INA track rollers, p. 946
    cases:
      - {when: tyre == "polyamide", is: inner_bearing_static_rating / 60, basis: assumed}
      - {is: static_rating / 60}

checks:
  dynamic_load:
    topic: load
    title: {en: It carries the load while rolling, fr: Il porte la charge en roulement}
    when: may_roll # a roller rolls under its working load, unless the case says that it stands still
    require: working_load <= dynamic_limit
    remedy:
      en: Take a larger roller, or share the load among more. A load that it bears only at rest goes in load.peak.
      fr: Prenez un galet plus grand, ou répartissez la charge sur plusieurs. Une charge subie seulement à l'arrêt va dans load.peak.
    source: INA track rollers, p. 944
  static_load:
    topic: load
    title: {en: It carries the largest load, fr: Il porte la charge maximale}
    require: static_load <= static_limit
    remedy: &larger {en: "Take a larger roller, or share the load among more.", fr: "Prenez un galet plus grand, ou répartissez la charge sur plusieurs."}
    source: INA track rollers, p. 944
  static_reserve:
    topic: load
    title: {en: The static safety is at least 2, fr: La sécurité statique vaut au moins 2}
    when: tyre == "steel"
    require: static_safety >= 2
    reason: {en: below 1 the raceways are dented for good, fr: "sous 1, les chemins de roulement sont marqués définitivement"}
    open_if: static_safety >= 1
    doubt: {en: the maker is to be consulted below a static safety of 2, fr: le fabricant doit être consulté sous une sécurité statique de 2}
    remedy: *larger
    source: INA track rollers, p. 946
  ring_strength: &ring
    topic: load
    title: {en: A like outer ring carries the rolling load, fr: Une bague extérieure comparable porte la charge en roulement}
    when: ring_unrated and rolls
    require: working_load <= ring_dynamic_limit
    otherwise: open
    reason:
      en: FLI prints no permissible load for it, and the outer ring of a like roller isn't allowed this much
      fr: FLI n'indique pas sa charge admissible, et la bague extérieure d'un galet comparable n'en admet pas autant
    remedy: {en: "Ask FLI for the permissible load, or take a larger roller.", fr: "Demandez la charge admissible à FLI, ou prenez un galet plus grand."}
    source: INA track rollers, p. 944
    basis: assumed
  ring_static_strength:
    <<: *ring
    title: {en: A like outer ring carries the largest load, fr: Une bague extérieure comparable porte la charge maximale}
    when: ring_unrated
    require: static_load <= ring_static_limit

  minimum_load: &minimum
    topic: load
    title: {en: The load is enough to drive the roller, fr: La charge suffit à entraîner le galet}
    when: rolls and step_turns > 0
    require: step.radial > minimum_load
    margin: false
    reason:
      en: it is too lightly loaded, and would skid on the track instead of rolling
      fr: il est trop peu chargé, et glisserait sur le chemin au lieu de rouler
    remedy: {en: "Take a smaller roller, or preload this one above {minimum_load}.", fr: "Prenez un galet plus petit, ou préchargez celui-ci à plus de {minimum_load}."}
    source: INA track rollers, p. 946
  least_load:
    <<: *minimum
    title: {en: The load never falls too low to drive it, fr: La charge ne descend jamais trop bas pour l'entraîner}
    when: rolls and (given(load.radial_min) or load.direction == "pulsating" and not given(load.steps))
    require: load.radial_min > minimum_load
  stays_on_track:
    topic: load
    title: {en: It stays pressed on its track, fr: Il reste appuyé sur son chemin}
    when: rolls
    require: load.direction != "alternating"
    otherwise: open
    reason:
      en: a load that reverses lifts the roller off, and it skids when it lands
      fr: une charge qui s'inverse décolle le galet, qui glisse en reprenant contact
    remedy:
      en: Preload a roller for each direction, and give one roller's load as pulsating, with load.radial_min.
      fr: Préchargez un galet par sens, et donnez la charge d'un galet comme pulsatoire, avec load.radial_min.
    source: INA track rollers, p. 946
    basis: derived

  axial_load:
    topic: load
    title: {en: It is loaded radially only, fr: Il n'est chargé que radialement}
    require: peak_axial == 0
    reason:
      en: needles and cylindrical rollers take at most the thrust of a slight misalignment, and no axial load from outside
      fr: aiguilles et rouleaux n'acceptent au plus que la poussée d'un léger désalignement, et aucune charge axiale extérieure
    open_if: on_balls
    doubt:
      en: its balls take axial load both ways, but the maker prints no limit and no equivalent load; ask for both
      fr: ses billes acceptent une charge axiale dans les deux sens, mais le fabricant n'indique ni limite ni charge équivalente ; demandez-les
    remedy:
      en: Carry the axial load on a second roller at right angles, or take a roller that is rated for it (RV, RPC, GL, GV).
      fr: Reprenez la charge axiale par un second galet à angle droit, ou prenez un galet prévu pour elle (RV, RPC, GL, GV).
    source: INA track rollers, pp. 932, 938 and 988

warnings:
  heavily_loaded:
    when: tyre == "steel" and static_safety < 8
    says:
      en: With a static safety of {static_safety}, below 8, it counts as heavily loaded.
      fr: Avec une sécurité statique de {static_safety}, inférieure à 8, il est considéré comme fortement chargé.
    source: INA track rollers, p. 946

assumptions:
  ina_method:
    when: maker == "fli"
    says: {en: "FLI prints no method for its rollers, so INA's is applied", fr: "FLI ne donne pas de méthode pour ses galets, celle d'INA est donc appliquée"}
    source: INA track rollers, pp. 944 to 948
