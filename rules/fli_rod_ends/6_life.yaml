format: 1

tables:
  direction_factor:
    title: load direction factor
    symbol: f_L
    by: [upkeep, load_pattern]
    rows:
      greased: {constant | pulsating: 1, alternating: 2}
      dry: {constant | pulsating | alternating: 1}
    source: FLI rod ends, table 7
  sliding_factor:
    title: sliding factor
    symbol: f_G
    by: upkeep
    at: load_ratio
    x: [1.5, 2, 3, 4, 6, 8, 10, 15, 20]
    y:
      dry: [1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 4.3, 4.7, 5.0]
      greased: [1.1, 1.2, 1.3, 1.4, 1.6, 1.8, 2.1, 2.4, 2.5]
    below: open
    above: hold
    source: FLI rod ends, table 8
  regular_greasing_factor:
    title: gain from regular greasing
    symbol: f_V,reg
    at: pressure
    x_unit: N/mm²
    x: [5, 10, 25, 40]
    y: [6, 4, 3, 2]
    below: hold
    above: open
    source: FLI rod ends, table 9

values:
  life_greased_once:
    title: life without regreasing
    symbol: G_h,1
    unit: h
    is: 3 * direction_factor * temperature_factor * sliding_factor * load_ratio / sliding_speed
    empirical: true
    source: FLI rod ends, formula 11
  greasing_factor:
    title: regreasing factor
    symbol: f_V
    source: FLI rod ends, table 9
    cases:
      - {when: upkeep == "dry" or not greasable or not lubrication.relubricate, is: 1}
      # FLI doesn't say how often is regular. Schaeffler's bound keeps a rare greasing from earning the factor.
      - when: given(lubrication.interval) and lubrication.interval > life_greased_once / 2
        is: 1
        source: Schaeffler HG 1, p. 68
        basis: assumed
      - {is: regular_greasing_factor}
  running_life:
    symbol: G_h
    cases:
      - when: wet
        open: FLI's life formula doesn't cover an unsealed rod end in water or steam; ask FLI
      - is: life_greased_once * greasing_factor
        source: FLI rod ends, formula 11

assumptions:
  greased_regularly:
    when: sliding and greasing_factor > 1 and not given(lubrication.interval)
    says: it is greased regularly, well within the {life_greased_once} that it lasts on one fill
    source: FLI rod ends, table 9
