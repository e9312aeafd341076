# Time has two clocks. Wear counts hours of motion; grease ages, and people grease, by the clock.
# A method sets `regreased` for the parts that get fresh grease, and `plans_greasing` where their life depends on how often.
format: 1

choices:
  # Nothing shorter than a shift is chosen. A case with central lubrication gives its own figure.
  greasing_every:
    title: greasing, by the clock
    symbol: t_w
    unit: h
    when: plans_greasing and not given(lubrication.interval)
    options:
      8766: once a year
      4383: every 6 months
      2191.5: every 3 months
      1344: every 8 weeks
      672: every 4 weeks
      336: every 2 weeks
      168: weekly
      84: twice a week
      48: every 2 days
      24: daily
      16: every 16 hours
      8: every 8 hours
    given: lubrication.every
    source: Palier's own judgement
  greasing_interval:
    title: greasing interval in hours of motion
    symbol: l_w
    unit: h
    when: plans_greasing
    is: greasing_every * motion.duty / 100
    empirical: true
    given: lubrication.interval
    source: the case

values:
  regreased: {title: it is regreased, fallback: true, is: false, source: the method, basis: derived}
  plans_greasing: {title: its life depends on the greasing interval, fallback: true, is: false, source: the method, basis: derived}
  greasing_stated:
    title: the case says how often it is greased
    is: given(lubrication.interval) or given(lubrication.every)
    source: the case
    basis: derived
  stated_interval:
    title: hours of motion between greasings, as given
    symbol: l_w
    unit: h
    when: greasing_stated
    is: lubrication.interval if given(lubrication.interval) else lubrication.every * motion.duty / 100
    empirical: true
    source: the case
    basis: derived
  greasing_period:
    title: time between greasings, by the clock
    symbol: t_w
    unit: h
    key: greasing_every_h
    when: plans_greasing or regreased and greasing_stated
    source: the case
    basis: derived
    cases:
      - {when: given(lubrication.interval), is: lubrication.interval * 100 / motion.duty, empirical: true}
      - {when: given(lubrication.every), is: lubrication.every}
      - {is: greasing_every}
  untimed:
    title: its movements are rare, and the case doesn't say how long one takes
    is: seldom and not given(motion.duration) and not timed_by_speed
    source: the case
    basis: derived
  brisk_movement:
    title: time of a brisk movement
    symbol: t_m
    unit: s
    is: 5
    source: Palier's own judgement
    basis: assumed
  brisk_reserve:
    title: least reserve on speed and life, if it moves briskly
    when: untimed
    is: supposing(motion.duration, brisk_movement, reserve("speed", "life"))
    source: the method
    basis: derived
  brisk_gain:
    title: how much longer it lasts if it moves briskly
    source: the method
    basis: derived
    cases:
      - when: untimed and known(life) and known(supposing(motion.duration, brisk_movement, life))
        is: max(1, supposing(motion.duration, brisk_movement, life) / life)
      - {is: 1}

checks:
  grease_age:
    topic: lubrication
    title: It gets fresh grease at least once a year
    fails: Greased less than once a year
    when: (regreased or plans_greasing) and greasing_stated
    require: greasing_period <= 8766
    margin: false
    otherwise: open
    reason: grease ages whether the part moves or not, and the method doesn't cover a fill that stays in for over a year
    remedy: Grease it at least once a year, or take a maintenance-free part.
    source: Palier's own judgement
    basis: assumed
  movement_timed:
    topic: speed
    title: It passes however long a movement takes
    fails: Time of a movement not known
    when: untimed and known(reserve("speed", "life"))
    require: known(brisk_reserve) and brisk_reserve >= 1
    margin: false
    otherwise: open
    settled_by: motion.duration
    reason: its mean speed says little about so rare a motion, and it would not pass if a movement took {brisk_movement}
    remedy: Give motion.duration.
    source: Schaeffler HG 1, p. 44
    basis: derived

cautions:
  interval_counts_motion:
    when: (regreased or plans_greasing) and given(lubrication.interval) and motion.duty < 100
    says: >-
      lubrication.interval counts time in motion: here it means one greasing in {greasing_period} by the clock. If you
      meant the clock, write lubrication.every.
    source: the case

assumptions:
  not_quicker:
    when: untimed
    says: a movement takes {brisk_movement} or longer
    source: the case
