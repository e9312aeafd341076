# What every method reports. A method defines these in its own way; one that it leaves out stays unknown, so that a
# wish for it is open and never passes.
format: 1

values:
  equivalent_load:
    title: equivalent load
    symbol: P
    unit: N
    key: equivalent_load_n
    fallback: true
    open: &not_given this part's method doesn't give this figure; ask the maker
  permissible_load:
    {title: permissible radial load, symbol: "F_r,per", unit: N, key: permissible_load_n, fallback: true, open: *not_given}
  static_safety:
    {title: static safety, symbol: S_0, key: static_safety, fallback: true, open: *not_given}
  pressure:
    {title: bearing pressure, symbol: p, unit: N/mm², key: pressure_mpa, fallback: true, open: *not_given}
  sliding_speed:
    {title: sliding speed, symbol: v, unit: m/s, key: sliding_speed_m_s, fallback: true, open: *not_given}
  pv:
    {title: pv value, symbol: pv, unit: N/mm²·m/s, key: pv, fallback: true, open: *not_given}
  hertz_pressure:
    {title: Hertz pressure on the track, symbol: p_H, unit: N/mm², key: hertz_mpa, fallback: true, open: *not_given}
  running_life:
    title: life in hours of motion
    symbol: L_h
    unit: h
    fallback: true
    open: this part's method gives no life; ask the maker
  life_spread:
    title: how much longer the maker's current method could make the life
    fallback: true
    is: 1
    source: the method
    basis: derived
  life_doubt:
    title: how much longer the life could be
    is: life_spread * brisk_gain if untimed else life_spread
    source: the method
    basis: derived
  makers_life:
    title: life by the maker's current method
    unit: h
    fallback: true
    is: running_life
    source: the method
    basis: derived

  life:
    title: life
    symbol: L
    unit: h
    key: life_h
    horizon: 500000 # as life_horizon
    fallback: true
    when: moving
    source: the case
    basis: derived
    cases:
      - {when: given(motion.duty) or pauses, is: running_life * 100 / motion.duty, empirical: true}
      - {is: running_life}
  life_cycles:
    title: life in cycles or turns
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
      - open: travel has no cycles; give require.life in km or in hours
  life_distance:
    title: life as a distance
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
      - open: this motion covers no distance; give require.life in hours or in cycles

checks:
  static_safety:
    topic: load
    title: Static safety as wanted
    fails: Static safety too low
    unsure: Static safety not established
    when: given(require.static_safety)
    require: static_safety >= require.static_safety
    remedy: Take a larger size or a stronger series.
    source: the case
    basis: given
  life: &life
    topic: life
    title: Life as wanted
    fails: Life too short
    unsure: Life not established
    when: given(require.life.hours) and moving
    require: life >= require.life.hours
    open_if: life * life_doubt >= require.life.hours
    doubt: this life is a cautious figure, and the true one can be up to {life_doubt} times as long
    settled_by: [makers_life, motion.duration if untimed else 0]
    remedy: Take a larger size, or lower the load or the speed.
    source: the case
    basis: given
  life_distance:
    <<: *life
    title: Distance as wanted
    fails: Life too short for the distance
    unsure: Distance not established
    # To ask for a distance is to say that the part moves.
    when: given(require.life.distance) and (moving or not known(motion.type))
    require: life_distance >= require.life.distance
    open_if: life_distance * life_doubt >= require.life.distance
  life_cycles:
    <<: *life
    title: Cycles as wanted
    fails: Life too short for the cycles
    unsure: Cycles not established
    when: given(require.life.cycles) and moving
    require: life_cycles >= require.life.cycles
    open_if: life_cycles * life_doubt >= require.life.cycles
