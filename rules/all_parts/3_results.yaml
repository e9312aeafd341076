# What every method reports. A method defines these in its own way; one that it leaves out stays unknown, so that a
# wish for it is open and never passes.
format: 1

values:
  equivalent_load:
    title: {en: equivalent load, fr: charge équivalente}
    symbol: P
    unit: N
    key: equivalent_load_n
    fallback: true
    open: &not_given {en: this part's method doesn't give this figure; ask the maker, fr: la méthode de cette pièce ne donne pas cette valeur ; consultez le fabricant}
  permissible_load:
    {title: {en: permissible radial load, fr: charge radiale admissible}, symbol: "F_r,per", unit: N, key: permissible_load_n, fallback: true, open: *not_given}
  static_safety:
    {title: {en: static safety, fr: sécurité statique}, symbol: S_0, key: static_safety, fallback: true, open: *not_given}
  pressure:
    {title: {en: bearing pressure, fr: pression spécifique}, symbol: p, unit: N/mm², key: pressure_mpa, fallback: true, open: *not_given}
  sliding_speed:
    {title: {en: sliding speed, fr: vitesse de glissement}, symbol: v, unit: m/s, key: sliding_speed_m_s, fallback: true, open: *not_given}
  pv:
    {title: {en: pv value, fr: facteur pv}, symbol: pv, unit: N/mm²·m/s, key: pv, fallback: true, open: *not_given}
  hertz_pressure:
    {title: {en: Hertz pressure on the track, fr: pression de Hertz sur le chemin}, symbol: p_H, unit: N/mm², key: hertz_mpa, fallback: true, open: *not_given}
  running_life:
    title: {en: life in hours of motion, fr: durée en heures de mouvement}
    symbol: L_h
    unit: h
    fallback: true
    open: {en: this part's method gives no life; ask the maker, fr: la méthode de cette pièce ne donne pas de durée ; consultez le fabricant}
  life_spread:
    title: {en: how much longer the maker's current method could make the life, fr: gain de durée possible avec la méthode actuelle du fabricant}
    fallback: true
    is: 1
    source: the method
    basis: derived
  makers_life:
    title: {en: life by the maker's current method, fr: durée selon la méthode actuelle du fabricant}
    unit: h
    fallback: true
    is: running_life
    source: the method
    basis: derived

  life:
    title: {en: life, fr: durée de vie}
    symbol: L
    unit: h
    key: life_h
    fallback: true
    when: moving
    source: the case
    basis: derived
    cases:
      - {when: given(motion.duty), is: running_life * 100 / motion.duty, empirical: true}
      - {is: running_life}
  life_cycles:
    title: {en: life in cycles or turns, fr: durée en cycles ou en tours}
    symbol: L_n
    unit: cycles
    key: life_cycles
    fallback: true
    when: moving
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: motion.type == "rotation", is: 60 * running_life * mean(step.speed)}
      - {when: 'motion.type in ["swing", "stroke"]', is: 60 * running_life * mean(step.frequency)}
      - open:
          en: travel has no cycles; give require.life in km or in hours
          fr: un déplacement n'a pas de cycles ; donnez require.life en km ou en heures
  life_distance:
    title: {en: life as a distance, fr: durée en distance}
    symbol: L_s
    unit: km
    key: life_km
    fallback: true
    when: moving
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: motion.type == "stroke", is: running_life * 120 * motion.stroke * mean(step.frequency) / 10**6}
      - {when: motion.type == "travel", is: 3.6 * running_life * mean(step.velocity)}
      - open:
          en: this motion covers no distance; give require.life in hours or in cycles
          fr: ce mouvement ne parcourt pas de distance ; donnez require.life en heures ou en cycles

checks:
  static_safety:
    topic: load
    title: {en: Static safety as wanted, fr: Sécurité statique demandée}
    when: given(require.static_safety)
    require: static_safety >= require.static_safety
    remedy: {en: Take a larger size or a stronger series., fr: Prenez une taille supérieure ou une série plus résistante.}
    source: the case
    basis: given
  life: &life
    topic: life
    title: {en: Life as wanted, fr: Durée de vie demandée}
    when: given(require.life.hours) and moving
    require: life >= require.life.hours
    open_if: life * life_spread >= require.life.hours
    doubt:
      en: this life is a cautious figure, and the maker's own can be up to {life_spread} times as long
      fr: cette durée est prudente, et celle du fabricant peut être jusqu'à {life_spread} fois plus longue
    settled_by: makers_life
    remedy: {en: "Take a larger size, or lower the load or the speed.", fr: "Prenez une taille supérieure, ou réduisez la charge ou la vitesse."}
    source: the case
    basis: given
  life_distance:
    <<: *life
    title: {en: Distance as wanted, fr: Distance demandée}
    # To ask for a distance is to say that the part moves.
    when: given(require.life.distance) and (moving or not known(motion.type))
    require: life_distance >= require.life.distance
    open_if: life_distance * life_spread >= require.life.distance
  life_cycles:
    <<: *life
    title: {en: Cycles as wanted, fr: Nombre de cycles demandé}
    when: given(require.life.cycles) and moving
    require: life_cycles >= require.life.cycles
    open_if: life_cycles * life_spread >= require.life.cycles
