format: 1

tables:
  direction_factor:
    title: load direction factor
    symbol: f_L
    by: [pair, greased_pattern]
    rows:
      bronze: {constant | pulsating: 1, alternating: 2}
      steel: {constant | pulsating: 1, alternating: 2.5}
      ptfe: {constant | pulsating | alternating: 1}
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
  greasing_round:
    title: usual greasing round that is frequent enough
    unit: h
    at: min(longest_greasing, 24 if flushed else clock_life_greased_once / max(2, greasing_gain))
    x_unit: h
    # A shift, a day, a week, four weeks, a quarter, half a year and a year.
    x: [8, 24, 168, 672, 2191.5, 4383, 8766]
    y: [8, 24, 168, 672, 2191.5, 4383, 8766]
    between: down
    below: hold
    above: hold
    source: FLI rod ends, table 9
    basis: assumed

values:
  life_greased_once:
    title: life without regreasing
    symbol: G_h,1
    unit: h
    empirical: true
    source: FLI rod ends, formula 11
    cases:
      - when: resting_steps
        is: 3 * direction_factor * temperature_factor * sliding_factor * load_ratio / sliding_speed / sliding_share
        basis: derived
      - is: 3 * direction_factor * temperature_factor * sliding_factor * load_ratio / sliding_speed
  clock_life_greased_once:
    title: life without regreasing, by the clock
    symbol: G_1
    unit: h
    is: life_greased_once * 100 / motion.duty
    empirical: true
    source: the case
    basis: derived
  regreased:
    is: upkeep == "greased" and greasable and lubrication.relubricate
    source: FLI rod ends, table 9
  greasing_gain:
    title: most that greasing can gain
    symbol: f_V,max
    source: FLI rod ends, table 9
    cases:
      - {when: pressure > 40, is: 1, basis: assumed} # the table ends here, and hardened steel goes on to 50 N/mm²
      - {is: regular_greasing_factor}
  # Formula 11 presumes regular greasing, so the interval follows from the life and isn't the solver's choice.
  greased_every:
    title: time between greasings, by the clock
    symbol: t_w
    unit: h
    key: greasing_every_h
    when: regreased and (sliding or greasing_stated)
    is: greasing_period if greasing_stated else greasing_round
    source: FLI rod ends, table 9
    basis: assumed
  greasing_factor:
    title: regreasing factor
    symbol: f_V
    source: FLI rod ends, table 9
    cases:
      - {when: not regreased, is: 1}
      # The maker doesn't say how often is regular. Schaeffler's bound keeps a rare greasing from earning the factor.
      - {when: greased_every > clock_life_greased_once / 2, is: 1, source: "Schaeffler HG 1, p. 68", basis: assumed}
      - {when: greased_every > longest_greasing, is: 1, basis: assumed}
      # It lasts no more times as long as it is greased during the life of one fill.
      - when: greased_every > clock_life_greased_once / greasing_gain
        is: clock_life_greased_once / greased_every
        basis: assumed
      - {is: greasing_gain}
  running_life:
    symbol: G_h
    cases:
      - when: wet and not at_best
        open: "{maker_name}'s life formula doesn't cover work in water or steam; ask {maker_name}"
      - when: hammered and known(load.frequency) and load.frequency > 5 and not at_best
        open: "{maker_name}'s life formula doesn't cover a PTFE liner under a load that reverses over 5 times a second; ask {maker_name}"
      - when: upkeep == "greased" and tiny_swing and largest(step.frequency) > 300 and not at_best
        open: "{maker_name}'s life formula doesn't cover fretting under so small and fast a swing; ask {maker_name}"
      - is: life_greased_once * greasing_factor
        source: FLI rod ends, formula 11
  life_reserve_needed:
    title: reserve of life for what the formula leaves out
    symbol: S_L
    is: >-
      (2 if gritty or environment.dirt == "heavy" else 1)
      * (2 if upkeep == "greased" and tiny_swing else 1)
      * (2 if hammered and load.frequency >= 2 else 1)
      * (2 if hammered and made_for_one_way else 1)
      * (1 if design == "radial" else 2)
    source: FLI rod ends, formula 11
    basis: assumed

checks:
  life_reserve:
    topic: life
    title: The life has a reserve for what the formula leaves out
    fails: Too little reserve of life
    when: sliding and (given(require.life.hours) or given(require.life.cycles)) and life_reserve_needed > 1
    require: (life / require.life.hours if given(require.life.hours) else life_cycles / require.life.cycles) >= life_reserve_needed
    margin: false
    otherwise: open
    reason: >-
      the life formula has no factor for dirt, rain, a very small swing, a hammered liner or a thrust or angular design, so
      only {life_reserve_needed} times the life wanted passes
    remedy: Take a larger size, or a sealed part where it is dusty.
    source: FLI rod ends, formula 11
    basis: assumed

assumptions:
  greased_regularly:
    when: sliding and regreased and not greasing_stated and known(greased_every)
    says: it is greased every {greased_every} by the clock, or more often
    source: FLI rod ends, table 9
