# How long the grease lasts. INA prints its periods for stud rollers on central lubrication, in usual conditions.
# Ball rollers run on their first fill, unless they are hot.
format: 1

tables:
  listed_period:
    title: listed regreasing period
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
    title: load ratio for regreasing
    values:
      light: 10 or more
      medium: 5 to 10
      heavy: 3 to 5
    source: INA track rollers, p. 954
    cases:
      - {when: static_rating >= 10 * equivalent_load, is: '"light"'}
      - {when: static_rating >= 5 * equivalent_load, is: '"medium"'}
      - {when: static_rating >= 3 * equivalent_load, is: '"heavy"'}
      - open: INA's regreasing table ends at a third of the static rating; ask the maker, or take a larger roller
  grease_ageing:
    title: factor for heat on the life of the grease
    symbol: f_ϑ,G
    is: 0.5 ** (max(0, temperature.max - 70) / 15)
    empirical: true
    source: usual practice
    basis: assumed
  grease_soiling:
    title: factor for dirt and water on the life of the grease
    symbol: f_c,G
    is: 0.5 if environment.dirt == "heavy" or wet else 1
    source: usual practice
    basis: assumed
  grease_limits:
    title: its grease may give out before its steel
    is: not on_balls or temperature.max > 70
    source: INA track rollers, pp. 946 and 950
    basis: assumed
  hot_fill_life:
    {title: life of a ball roller's grease at 70 °C, symbol: "t_G,70", unit: h, is: 20000, source: usual practice, basis: assumed}
  regreasing_period:
    title: regreasing period in hours of motion
    symbol: t_fR
    unit: h
    key: regreasing_period_h
    when: moving and grease_limits
    source: INA track rollers, p. 954
    cases:
      - {when: on_balls, is: hot_fill_life * grease_ageing * grease_soiling, source: usual practice, basis: assumed}
      - {when: grease_ageing * grease_soiling < 1, is: listed_period * grease_ageing * grease_soiling, basis: assumed}
      - {when: maker == "schaeffler" and known(grease_quantity), is: listed_period}
      - {is: listed_period, basis: assumed}
  service_hours:
    title: hours of motion wanted
    symbol: L_h,req
    unit: h
    source: the case
    basis: derived
    empirical: true
    cases:
      - {when: given(require.life.hours), is: require.life.hours * motion.duty / 100}
      - {is: service_distance / (3.6 * mean(rolling_velocity))}
  sealed_for_good:
    title: it can't be regreased
    is: not greasable if known(greasable) else on_balls
    source: the catalogue
    basis: derived
  # Sealed ball rollers are made to keep their fill for years. The others need fresh grease within a year by the clock.
  one_fill_lasts:
    title: one fill of grease lasts the life wanted
    is: given(require.life) and service_hours <= regreasing_period and (on_balls or service_hours * 100 / motion.duty <= 8766)
    empirical: true
    source: INA track rollers, p. 954
    basis: assumed
  regreased:
    is: >-
      known(motion.type) and moving and grease_limits and lubrication.relubricate and not sealed_for_good
      and not (known(one_fill_lasts) and one_fill_lasts)
    source: INA track rollers, p. 954
    basis: derived
  plans_greasing: {is: regreased and known(regreasing_period), source: "INA track rollers, p. 954", basis: derived}

checks:
  regreasing:
    topic: lubrication
    title: {en: It gets the grease that it needs, context: roller}
    fails: Lacks the grease that it needs
    when: >-
      rolls and grease_limits and (not lubrication.relubricate or sealed_for_good)
      and (given(require.life) or not lubrication.relubricate and not on_balls)
    require: one_fill_lasts
    otherwise: open
    reason: it won't be regreased, and one fill isn't known to last this long, in hours of motion or by the clock
    remedy: Plan to regrease, take a sealed ball roller if it stays below 70 °C, or ask the maker.
    source: INA track rollers, p. 954
    basis: assumed
  regreasing_interval:
    topic: lubrication
    title: It is greased often enough
    fails: Greased too seldom
    when: plans_greasing or regreased and greasing_stated
    require: (stated_interval if greasing_stated else greasing_interval) <= regreasing_period
    margin: false
    reason: it needs fresh grease within every {regreasing_period} of motion
    open_if: on_balls or (stated_interval if greasing_stated else greasing_interval) <= listed_period
    doubt: in this heat or dirt, its grease is estimated to last only {regreasing_period} of motion
    remedy: Grease it more often, or take a larger roller.
    source: INA track rollers, p. 954

cautions:
  period_unlisted:
    when: regreased and known(roller_speed) and known(equivalent_load) and not known(regreasing_period)
    says: INA lists no regreasing period for this load and speed, so ask the maker for one.
    source: INA track rollers, p. 954
  hot_fill:
    when: rolls and temperature.max > 70 and not given(require.life) and (sealed_for_good or on_balls and not lubrication.relubricate)
    says: It gets no fresh grease, and at {temperature.max} its fill may give out long before its calculated life.
    source: usual practice

warnings:
  no_nipple:
    when: sealed_for_good and not on_balls
    says: It can't be regreased.
    source: INA track rollers, p. 941
  first_fill:
    when: on_balls and rolls and not regreased
    says: It runs on its first fill of grease. The life is that of the steel; the grease may age sooner, above all when hot.
    source: INA track rollers, pp. 946 and 950
  greasing_path_unstated:
    when: rolls and lubrication.relubricate and not on_balls and not known(greasable)
    says: The catalogue doesn't say how it is regreased. Plan a grease passage through the axle, and have it confirmed.
    source: the catalogue

instructions:
  grease_regularly:
    line: greasing
    when: plans_greasing and not on_balls
    says: >-
      Regrease it within every {regreasing_period} of motion and at least once a year, warm and turning, with a lithium
      grease such as Arcanol LOAD150, until fresh grease shows at the seals.
    source: INA track rollers, pp. 950, 954 and 969
  grease_balls:
    line: greasing
    when: plans_greasing and on_balls
    says: Regrease it within every {regreasing_period} of motion and at least once a year, with a lithium grease such as Arcanol MULTI3.
    source: INA track rollers, p. 950
  grease_adapter:
    line: greasing
    when: lubrication.relubricate and known(grease_adapter)
    says: For central lubrication, press in the adapter {grease_adapter} and plug the other end with the nipple supplied.
    source: INA track rollers, pp. 951 to 954
  grease_quantity:
    line: greasing
    when: lubrication.relubricate and known(grease_quantity)
    says: >-
      On central lubrication, spread {grease_quantity} of fluid grease over each period: {grease_pulses_30} pulses of 30
      mm³, or {grease_pulses_50} of 50 mm³.
    source: INA track rollers, p. 953
  grease_hole:
    line: fitting
    when: known(greasable) and greasable
    says: Turn any radial grease hole away from the loaded zone.
    source: INA track rollers, pp. 957 and 966
