# Greasing periods run by the clock. Each method gives its calendar_period, which much motion or heat shortens.
format: 1

values:
  caged:
    title: it has a cage
    is: rolling_elements not in ["needle_full", "roller_full"]
    source: the catalogue
    basis: derived
  sealed_for_good:
    title: it can't be regreased
    is: known(greasable) and not greasable
    source: the catalogue
    basis: derived
  turns_by_the_clock:
    title: mean speed, pauses included
    symbol: n_m
    unit: rpm
    is: 60000 * mean(rolling_velocity) / (pi * rolling_diameter) * motion.duty / 100
    empirical: true
    source: the case
    basis: derived
  turns_period:
    title: time that uses up a fill of grease
    symbol: t_n
    unit: h
    is: (50 if caged else 10) * 10**6 / (60 * turns_by_the_clock)
    empirical: true
    source: usual practice
    basis: assumed
  grease_life:
    title: time that a fill of grease lasts, by the clock
    symbol: t_f
    unit: h
    when: rolls and needs_grease
    is: min(calendar_period, turns_period) / 2 ** (max(temperature.max - 70, 0) / 15)
    empirical: true
    source: usual practice
    basis: assumed
  regreased:
    is: rolls and needs_grease and lubrication.relubricate and not sealed_for_good
    source: the case
    basis: derived
  greased_every:
    title: time between greasings, by the clock
    symbol: t_w
    unit: h
    key: greasing_every_h
    when: regreased
    is: greasing_period if greasing_stated else min(grease_life, 8766)
    source: usual practice
    basis: assumed
  service_time:
    title: life wanted, by the clock
    symbol: L_req,h
    unit: h
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: given(require.life.distance), is: require.life.distance * 10**6 / (60 * pi * rolling_diameter * turns_by_the_clock)}
      - {when: given(require.life.cycles), is: life * require.life.cycles / life_cycles}
      - {is: require.life.hours}

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: rolls and needs_grease and (not lubrication.relubricate or sealed_for_good and given(require.life))
    require: given(require.life) and service_time <= grease_life
    otherwise: open
    reason: it won't be regreased, and its maker doesn't say that one fill lasts this long
    remedy: "Plan to regrease a roller that has a grease hole, take a sealed ball roller, or ask the maker."
    source: usual practice
    basis: assumed
  regreasing_interval:
    topic: lubrication
    title: It is greased often enough
    fails: Greased too seldom
    when: regreased and greasing_stated
    require: greasing_period <= grease_life
    reason: its maker asks for fresh grease sooner
    open_if: not greasing_overdue
    doubt: its maker doesn't say that the grease lasts longer than {grease_life} in this duty
    remedy: "Grease it more often, or ask the maker."
    source: usual practice
    basis: assumed

cautions:
  one_fill:
    when: rolls and needs_grease and sealed_for_good and (greasing_stated or not given(require.life))
    says: It can't be regreased, and its grease may give out long before its calculated life.
    source: the catalogue

warnings:
  greasing_path_unstated:
    when: rolls and lubrication.relubricate and not known(greasable)
    says: The catalogue doesn't say how it is regreased. Plan a grease passage through the axle, and have it confirmed.
    source: the catalogue

instructions:
  first_greasing:
    line: greasing
    when: known(delivered_greased) and not delivered_greased
    says: It is delivered without grease. Grease it before use.
    source: the catalogue
  grease_regularly:
    line: greasing
    when: regreased and known(grease_life)
    says: Regrease it with a lithium grease at least every {grease_life}, by the clock.
    source: usual practice
  grease_hole:
    line: fitting
    when: known(greasable) and greasable
    says: Turn any radial grease hole away from the loaded zone.
    source: the maker's mounting rules
