format: 1

choices:
  grease:
    title: grease
    when: upkeep == "greased"
    options:
      standard: standard grease such as Gleitmo 805 k
      high_temperature: high-temperature grease such as Notropeen EHT2
    source: FLI GLF-1C, p. A3

tables:
  grease_limit:
    title: highest temperature of the grease
    symbol: ϑ_grease
    unit: °C
    by: grease
    rows: {standard: 110, high_temperature: 220}
    source: FLI GLF-1C, p. A3

values:
  # The maker leaves the interval to the user, and says only that heat and dust shorten it. Grease ages at rest too.
  longest_greasing:
    title: longest time between greasings, by the clock
    symbol: t_max
    unit: h
    is: >-
      clamp(8766 / 2 ** ((temperature.max - 70) / 15), 24,
      8766 if environment.dirt == "clean" and environment.medium in ["dry", "oil"] else 2191.5)
    empirical: true
    source: FLI GLF-1C, p. A3
    basis: assumed

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: upkeep == "greased"
    require: lubrication.relubricate
    reason: nobody will regrease this joint, and {liner} needs regular greasing
    remedy: Take a PTFE-lined part, or plan to regrease.
    source: FLI GLF-1C, p. A3
  grease_nipple:
    topic: lubrication
    title: It can be regreased
    fails: Can't be regreased
    when: upkeep == "greased" and moving
    require: greasable
    reason: this size has no grease nipple, and {liner} needs regular greasing when it moves
    open_if: without_insert
    doubt: it can't be regreased, and {maker_name} offers it for limited movement without saying how much
    remedy: Take a larger size or a PTFE-lined part.
    source: FLI GLF-1C, pp. A3, A14 and A15
  regular_greasing:
    topic: lubrication
    title: It is greased often enough
    fails: Greased too seldom
    when: regreased and sliding and greasing_stated and longest_greasing < 8766 # a year is checked for all parts
    require: greasing_period <= longest_greasing
    margin: false
    otherwise: open
    reason: >-
      it is greased every {greasing_period} by the clock, and {liner} needs regular greasing, which here means
      every {longest_greasing} at most
    remedy: Grease it more often, or take a PTFE-lined part.
    source: FLI GLF-1C, p. A3
    basis: assumed
  grease_temperature:
    topic: lubrication
    title: The grease stands the heat
    fails: Too hot for the grease
    when: upkeep == "greased"
    require: temperature.max <= grease_limit
    open_if: grease == "high_temperature"
    doubt: "{maker_name} names no grease for more than {grease_limit}"
    remedy: Ask {maker_name} for a lubricant, or take a PTFE-lined part.
    source: FLI GLF-1C, p. A3
  stated_grease:
    topic: lubrication
    title: The grease of the case suits the heat
    fails: Too hot for the grease given
    when: upkeep == "greased" and given(lubrication.grease)
    require: temperature.max <= 110 or lubrication.grease in ["special", "special_mos2"]
    reason: at {temperature.max} it needs a high-temperature grease, and the case names an ordinary one
    remedy: Set lubrication.grease to special.
    source: FLI GLF-1C, p. A3
  runs_dry:
    topic: lubrication
    title: The liner stays free of lubricant
    fails: Lubricant reaches the liner
    when: upkeep == "dry"
    require: environment.medium != "oil"
    reason: a maintenance-free part must not be lubricated, and this one would work in oil
    remedy: Take a bronze or brass insert.
    source: FLI GLF-1C, p. A3

cautions:
  stiff_grease:
    when: upkeep == "greased" and temperature.min < -20
    says: Ordinary grease stiffens at {temperature.min}; choose one that is rated for the cold.
    source: FLI GLF-1C, p. A3

warnings:
  cold_grease:
    when: upkeep == "greased" and -20 <= temperature.min < 0
    says: >-
      {maker_name} gives no lowest temperature for its greases. Check on the grease's data sheet that it works at
      {temperature.min}.
    source: FLI GLF-1C, p. A3
  no_nipple:
    when: upkeep == "greased" and not greasable and not moving
    says: This size has no grease nipple. It suits only as long as the joint stays at rest.
    source: FLI GLF-1C, pp. A14 and A15
  not_to_be_greased:
    when: upkeep == "dry" and greasing_stated
    says: Leave this part out of the greasing round, since grease harms its liner.
    source: FLI GLF-1C, p. A3

instructions:
  grease_in_time:
    line: greasing
    when: regreased and sliding and known(greased_every)
    says: Grease it before first use and then every {greased_every} by the clock, which its calculated life presumes.
    source: FLI rod ends, table 9
  grease_regularly:
    line: greasing
    when: upkeep == "greased" and greasable and not (regreased and sliding and known(greased_every))
    says: >-
      Grease it before first use and then regularly. {maker_name} leaves the interval to you: shorten it for heat, dust and
      high pressure.
    source: FLI GLF-1C, pp. A3 and A7
  never_grease:
    line: greasing
    when: upkeep == "dry"
    says: Never grease or oil it.
    source: FLI GLF-1C, p. A3
