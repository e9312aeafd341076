# The life of the three PTFE liners.
format: 1

tables:
  frp_constant:
    title: life constant of the pair
    symbol: K_M
    by: [family, design]
    rows: {spherical: {radial: 1055, angular: 480, axial: 670}, rod_end: {radial: 530}}
    source: SKF spherical plain bearings, p. 60

values:
  change_factor:
    title: changing load factor
    symbol: b_1
    source: SKF spherical plain bearings, pp. 55, 57 and 60
    cases:
      - {when: not changing, is: 1}
      - {when: load.frequency > 5 and not at_best, open: SKF's figures for a liner end at a load frequency of 5 Hz}
      - {when: liner == "ptfe_composite", is: 0.4 if load.frequency <= 0.5 else 0.2}
      - {when: liner == "grp_ptfe", is: 0.25 if load.frequency <= 0.5 else 0.1}
      - when: step_pressure > (slow_change_pressure if load.frequency <= 1 else fast_change_pressure) and not at_best
        open: SKF gives no life for this liner under so high a changing pressure (p. 57); ask SKF
      - {when: load.frequency <= 0.5, is: 0.55 if step_pressure <= 50 else 0.4}
      - {when: load.frequency <= 1, is: 0.35 if step_pressure <= 50 else 0.15}
      - {is: 0.1}

  fabric_speed_factor:
    title: speed factor
    symbol: b_4
    cases:
      - {when: known(step.b4), is: step.b4, source: the case, basis: given}
      - open: read factors.b4 in SKF's diagram 18 (pp. 56-58) at p = {pressure} and v = {sliding_speed}
  fabric_constant:
    title: constant for the pressure
    symbol: K_p
    is: 770 if life_pressure <= 25 else 4000 if life_pressure <= 90 else 40000
    source: SKF spherical plain bearings, pp. 56 to 58
  pressure_power:
    title: exponent of the pressure
    symbol: n
    source: SKF spherical plain bearings, pp. 51 to 59
    cases:
      - {when: greased, is: 2.5}
      - {when: liner == "ptfe_composite", is: 1.3}
      - {when: liner == "grp_ptfe", is: 1}
      - {is: 0.2 if life_pressure <= 25 else 0.7 if life_pressure <= 90 else 1.2}

  frp_size_factor:
    title: design factor
    symbol: b_3
    source: SKF spherical plain bearings, p. 60
    cases:
      - {when: family == "rod_end", is: 1}
      - {when: series == "GEP..FS", is: 1 if bore <= 180 else 1.15 if bore <= 440 else 1.35}
      - {when: design == "radial", is: 1 if bore <= 440 else 1.15}
      - {when: bore <= 60, is: 1}
      - {when: design == "axial", is: 1.5}
      # A preloaded angular bearing earns 1.5 only where it can be readjusted, which a case says by giving b3.
      - {when: given(factors.b3), is: "min(factors.b3, 1.5)"}
      - {is: 1, basis: assumed}
  # SKF says only "now and then". Palier wants what it does of a greased pair: twice in its life, and once a year.
  liner_regreased:
    title: the liner is regreased now and then
    is: >-
      pair == "frp_shells" and greasing_stated and stated_interval <= formula_life / 2
      and stated_interval <= 8766 * motion.duty / 100
    empirical: true
    source: SKF spherical plain bearings, p. 59
    basis: assumed

  lined_step_life:
    title: life of one duty
    symbol: G_h,i
    unit: h
    empirical: true
    cases:
      - when: liner == "ptfe_composite"
        is: change_factor * temperature_factor * 1400 / (life_pressure ** 1.3 * life_speed)
        source: SKF spherical plain bearings, p. 54
      - when: liner == "ptfe_fabric"
        is: >-
          change_factor * temperature_factor * fabric_speed_factor * fabric_constant
          / (life_pressure ** pressure_power * life_speed)
        source: SKF spherical plain bearings, p. 56
      - is: change_factor * temperature_factor * frp_size_factor * frp_constant / (life_pressure * life_speed)
        source: SKF spherical plain bearings, p. 59

assumptions:
  readings_for_all_steps:
    when: liner == "ptfe_fabric" and sliding and given(load.steps) and given(factors.b4)
    says: the readings are the least favourable of the duty cycle, which reaches p = {pressure} and v = {sliding_speed}
    source: SKF spherical plain bearings, p. 61
  not_readjusted:
    when: design == "angular" and bore > 60 and sliding and not given(factors.b3)
    says: the preload can't be readjusted; if it can, give factors.b3 as 1.5
    source: SKF spherical plain bearings, p. 60
