format: 1

choices:
  grease:
    title: grease
    when: greased or liner == "grp_ptfe" and given(lubrication.grease)
    options: {recommended: as recommended, special: "grease rated for the temperature, without solid additives"}
    given: lubrication.grease
    shows: grease_used
    source: SKF spherical plain bearings, p. 87

tables:
  grease_temperatures:
    by: grease_used
    columns:
      grease_coldest: {title: lowest temperature of the grease, unit: °C}
      grease_hottest: {title: highest temperature of the grease, unit: °C}
    # Any other ordinary grease is given the range of LGMT 3, which is a lithium grease.
    rows: {LGHB 2: [-20, 150], LGMT 3 | lithium | lithium_mos2 | food_grade: [-30, 120]}
    source: SKF spherical plain bearings, p. 87

values:
  grease_used:
    title: grease
    source: SKF spherical plain bearings, p. 87
    cases:
      - {when: grease != "recommended", is: grease}
      - {is: '"LGHB 2" if liner == "steel" else "LGMT 3"'}
  regreased: {is: greased and greasable and lubrication.relubricate, source: the case, basis: derived}
  plans_greasing: {is: regreased and sliding, source: "SKF spherical plain bearings, p. 53"}
  # A grease lasts half as long for each 15 K, by the usual rule of thumb.
  hot_grease_life:
    title: time that a fill lasts in this heat
    symbol: t_g
    unit: h
    is: 8766 / 2 ** ((temperature.max - 100) / 15)
    empirical: true
    source: Palier's own judgement
    basis: assumed

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: greased
    require: lubrication.relubricate
    reason: nobody will regrease this joint, and {liner} needs regular greasing
    remedy: Take a maintenance-free series, or plan to regrease.
    source: SKF spherical plain bearings, pp. 17, 86 and 89
  # SKF gives a life for one fill of grease, so these sizes aren't ruled out.
  grease_nipple:
    topic: lubrication
    title: It can be regreased
    fails: Can't be regreased
    when: greased and moving
    require: greasable
    otherwise: open
    reason: this size has no way in for grease, and {liner} needs regular greasing when it moves
    remedy: Take a larger size or a maintenance-free series.
    source: SKF spherical plain bearings, pp. 28, 34 and 89
  greasing_interval:
    topic: lubrication
    title: It is regreased within half the life of one fill
    fails: Greased too seldom
    when: plans_greasing
    require: greasing_interval <= least_fill_life / 2
    margin: false
    otherwise: open
    reason: one fill of grease is only known to last {least_fill_life} of motion
    remedy: Grease it more often, or take a maintenance-free series.
    source: SKF spherical plain bearings, p. 53
    basis: assumed
  grease_for_steel:
    topic: lubrication
    title: The grease keeps steel from steel
    fails: Grease unfit for steel on steel
    when: liner == "steel"
    require: grease not in ["lithium", "food_grade"]
    otherwise: open
    reason: SKF names an ordinary grease for bronze and FRP, and not for steel on steel
    remedy: Use SKF's LGHB 2, or ask the grease's maker.
    source: SKF spherical plain bearings, p. 87
    basis: derived
  grease_additives:
    topic: lubrication
    title: The grease spares the sliding surface
    fails: The grease harms the sliding surface
    when: liner == "bronze" or liner == "grp_ptfe" and given(lubrication.grease)
    require: grease not in ["lithium_mos2", "special_mos2"]
    reason: "MoS2 and other solid additives wear {liner}"
    remedy: Use a plain lithium grease.
    source: SKF spherical plain bearings, pp. 88 and 89
  grease_temperature:
    topic: lubrication
    title: The grease stands the temperature
    fails: Temperature out of the grease's range
    when: greased
    require: grease in ["special", "special_mos2"] or temperature.min >= grease_coldest and temperature.max <= grease_hottest
    otherwise: open
    reason: this grease works from {grease_coldest} to {grease_hottest}
    remedy: Have the grease's maker name one for this temperature.
    source: SKF spherical plain bearings, p. 87
  hot_grease:
    topic: lubrication
    title: The grease is renewed before the heat spoils it
    fails: Heat spoils the grease before it is renewed
    when: temperature.max > 100 and regreased and (plans_greasing or greasing_stated)
    require: greasing_period <= hot_grease_life
    margin: false
    otherwise: open
    reason: grease ages fast above 100 °C, even while the joint rests
    remedy: Grease it more often, or ask the grease's maker.
    source: Palier's own judgement
    basis: assumed
  runs_dry:
    topic: lubrication
    title: The liner stays free of lubricant
    fails: Lubricant reaches the liner
    when: not greased
    require: environment.medium != "oil"
    reason: a maintenance-free part must not be lubricated, and this one would work in oil
    open_if: liner == "grp_ptfe"
    doubt: SKF allows this liner a lithium grease, and warns that oil can shorten its life; ask SKF
    remedy: Take steel on steel or steel on bronze, or keep the oil away.
    source: SKF spherical plain bearings, pp. 88 and 92

instructions:
  never_grease:
    line: greasing
    when: liner in ["ptfe_composite", "ptfe_fabric"]
    says: Never grease or oil the liner. Keep mounting oil, and the grease of any seal, away from it.
    source: SKF spherical plain bearings, p. 88
  grease_regularly:
    line: greasing
    when: greased and greasable
    says: Grease it before use. Regrease it warm, always with the same grease, and before any long stop.
    source: SKF spherical plain bearings, pp. 86 and 90
  may_be_greased:
    line: greasing
    when: liner == "grp_ptfe"
    says: It runs dry, but lasts longer with a water-repellent lithium grease such as LGEP 2. Never use one with MoS2.
    source: SKF spherical plain bearings, pp. 88 and 89
  no_solvents:
    says: Keep it packed and dry until mounting, and never wash it with a solvent or petrol.
    source: SKF spherical plain bearings, p. 92
