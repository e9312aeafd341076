format: 1

values:
  life_exponent:
    title: life exponent
    symbol: p
    is: 3 if on_balls else 10 / 3
    source: ISO 281
  mean_load:
    title: mean load, weighted by turns
    symbol: F_m
    unit: N
    source: ISO 281
    basis: derived
    cases:
      - when: given(load.steps)
        is: mean(step_turns * step_radial ** life_exponent) ** (1 / life_exponent)
        empirical: true
      - {is: radial_load}
  equivalent_load:
    source: ISO 281
    cases:
      - when: peak_axial > 0 and not at_best
        open: the maker prints no equivalent load for a roller under axial load; ask for it
      - {when: not may_roll, is: peak_radial}
      - {is: load_factor * mean_load}
  life_distance:
    when: may_roll
    is: pi * rolling_diameter * rating_life
    empirical: true
    source: kinematics
    basis: derived

checks:
  life_formula:
    topic: life
    title: The life formula holds at this load
    fails: Load too high for the life formula
    when: rolls and given(require.life)
    require: moving_radial <= dynamic_rating / 2
    otherwise: open
    margin: false
    reason: above half the dynamic rating, the life may be shorter than the formula gives
    remedy: "Ask the maker, or take a larger roller."
    source: ISO 281
