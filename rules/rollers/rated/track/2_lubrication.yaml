# Regreasing of needles and cylindrical rollers. INA prints its periods for stud rollers on central lubrication.
format: 1
applies_to: rolling_elements in ["needle_caged", "needle_full", "roller_full"]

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
      - {when: static_rating >= 10 * working_load, is: '"light"'}
      - {when: static_rating >= 5 * working_load, is: '"medium"'}
      - {when: static_rating >= 3 * working_load, is: '"heavy"'}
      - open: INA's regreasing table ends at a third of the static rating; ask the maker, or take a larger roller
  regreasing_period:
    title: regreasing period in hours of motion
    symbol: t_fR
    unit: h
    key: regreasing_period_h
    when: moving and not on_balls
    source: INA track rollers, p. 954
    cases:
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
      - {when: given(require.life.distance), is: require.life.distance / (3.6 * mean(rolling_velocity))}
      - {when: given(require.life.cycles), is: running_life * require.life.cycles / life_cycles}
      - {is: require.life.hours * motion.duty / 100}
  sealed_for_good:
    title: it can't be regreased
    is: known(greasable) and not greasable
    source: the catalogue
    basis: derived

checks:
  regreasing:
    topic: lubrication
    title: {en: It gets the grease that it needs, context: roller}
    when: rolls and (not lubrication.relubricate or sealed_for_good and given(require.life))
    require: given(require.life) and service_hours <= regreasing_period
    otherwise: open
    reason: it won't be regreased, and INA doesn't say how long its first fill lasts beyond one regreasing period
    remedy: Plan to regrease, take a sealed ball roller, or ask the maker.
    source: INA track rollers, p. 954
    basis: assumed
  regreasing_interval:
    topic: lubrication
    title: It is greased often enough
    when: rolls and given(lubrication.interval) and not sealed_for_good
    require: lubrication.interval <= regreasing_period
    remedy: Grease it more often, or take a larger roller.
    source: INA track rollers, p. 954

warnings:
  no_nipple:
    when: sealed_for_good
    says: It can't be regreased.
    source: INA track rollers, p. 941
  greasing_path_unstated:
    when: rolls and lubrication.relubricate and not known(greasable)
    says: The catalogue doesn't say how it is regreased. Plan a grease passage through the axle, and have it confirmed.
    source: the catalogue
  period_unlisted:
    when: rolls and known(roller_speed) and known(working_load) and not known(regreasing_period)
    says: INA lists no regreasing period for this load and speed. Ask the maker for one.
    source: INA track rollers, p. 954

instructions:
  grease_regularly:
    when: lubrication.relubricate and not sealed_for_good and known(regreasing_period)
    says: >-
      Regrease it within every {regreasing_period} of motion, warm and turning, with a lithium grease such as Arcanol
      LOAD150.
    source: INA track rollers, pp. 950, 954 and 969
  grease_adapter:
    when: lubrication.relubricate and known(grease_adapter)
    says: For central lubrication, press in the adapter {grease_adapter} and plug the other end with the nipple supplied.
    source: INA track rollers, pp. 951 to 954
  grease_quantity:
    when: lubrication.relubricate and known(grease_quantity)
    says: >-
      On central lubrication, spread {grease_quantity} of fluid grease over each period: {grease_pulses_30} pulses of 30
      mm³, or {grease_pulses_50} of 50 mm³.
    source: INA track rollers, p. 953
  grease_hole:
    when: known(greasable) and greasable
    says: Turn any radial grease hole away from the loaded zone.
    source: INA track rollers, pp. 957 and 966
