format: 1

choices:
  grease:
    title: grease
    when: upkeep != "dry"
    options: [lithium, lithium_mos2, special, special_mos2]
    given: lubrication.grease
    source: Schaeffler HG 1, pp. 180 and 358

values:
  solid_additives:
    title: the grease holds solid additives
    is: grease in ["lithium_mos2", "special_mos2"]
    source: Schaeffler HG 1, p. 180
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
  grease_for_steel:
    topic: lubrication
    title: The grease keeps steel from steel
    fails: Grease unfit for steel on steel
    when: liner == "steel"
    require: solid_additives
    otherwise: open
    reason: Schaeffler's figures for steel on steel are for a grease with solid additives
    remedy: Use an EP grease with about 3 % MoS2, or ask the grease's maker.
    source: Schaeffler HG 1, p. 180
  grease_additives:
    topic: lubrication
    title: The grease spares the sliding surface
    fails: The grease harms the sliding surface
    when: liner in ["bronze", "e50"]
    require: not solid_additives
    reason: MoS2 and other solid additives wear {liner}
    remedy: Use a plain lithium grease.
    source: Schaeffler HG 1, pp. 180 and 358
  grease_temperature:
    topic: lubrication
    title: The grease stands the temperature
    fails: Temperature out of the grease's range
    when: upkeep != "dry"
    require: grease in ["special", "special_mos2"] or temperature.min >= -30 and temperature.max <= 120
    otherwise: open
    reason: an ordinary lithium grease works from about -30 to 120 °C, and Schaeffler gives no range for it
    remedy: Have the grease's maker name one for this temperature.
    source: Schaeffler HG 1, p. 180
    basis: assumed
  hot_grease:
    topic: lubrication
    title: The grease is renewed before the heat spoils it
    fails: Heat spoils the grease before it is renewed
    when: temperature.max > 100 and regreased and (plans_greasing or greasing_stated)
    require: greasing_period <= hot_grease_life
    margin: false
    otherwise: open
    reason: grease ages fast above 100 °C, and HG 1's life leaves that out
    remedy: Grease it more often, or ask the grease's maker.
    source: Schaeffler HG 1, p. 48
    basis: assumed
  runs_dry:
    topic: lubrication
    title: The liner stays free of lubricant
    fails: Lubricant reaches the liner
    when: upkeep == "dry" and liner != "grp_ptfe"
    require: environment.medium != "oil"
    reason: a maintenance-free part must not be lubricated, and this one would work in oil
    open_if: liner in ["e40", "elgotex", "elgotex_wa"]
    doubt: "{liner} tolerates some oils, at a cost in life that only Schaeffler can give"
    remedy: Take a part made for lubricant (E50, steel or bronze), or ask Schaeffler about this oil.
    source: Schaeffler HG 1, pp. 143, 294, 326 and 349

warnings:
  not_to_be_greased:
    when: >-
      upkeep == "dry" and liner != "grp_ptfe"
      and (greasing_stated or given(lubrication.grease) or sealing.outside == "grease_collar")
    says: Leave this part out of the greasing round, since grease cuts the life of its liner.
    source: Schaeffler HG 1, pp. 143, 294 and 327

instructions:
  never_grease:
    line: greasing
    when: upkeep == "dry" and liner != "grp_ptfe"
    says: Never grease or oil the liner. Keep mounting oil, and the grease of any seal, away from it.
    source: Schaeffler HG 1, pp. 115, 143 and 294
