format: 1

values:
  life_exponent:
    title: life exponent
    symbol: p
    is: 3 if on_balls else 10 / 3
    source: INA track rollers, p. 945
  equivalent_load:
    symbol: P_r
    source: INA track rollers, p. 945
    cases:
      - when: peak_axial > 0 and not at_best
        open: the maker prints no equivalent load for a roller under axial load; ask for it
      - {when: not may_roll, is: static_load, source: "INA track rollers, p. 946"}
      - when: given(load.steps)
        is: mean(step_turns * step.radial ** life_exponent) ** (1 / life_exponent)
        empirical: true
        source: ISO 281
        basis: derived
      - {is: load.radial}
  life_distance:
    when: may_roll
    source: INA track rollers, p. 945
    cases:
      - when: tyre == "polyamide"
        open: INA rates only the bearing inside the tyre, and gives no life for the tyre; ask Schaeffler
      - {is: pi * rolling_diameter * (dynamic_rating / equivalent_load) ** life_exponent, empirical: true}
