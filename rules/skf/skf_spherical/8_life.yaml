# The life over a duty cycle, and the reserve that it needs where SKF's formulae leave something out.
format: 1

tables:
  # SKF prints the least pressure of the greased pairs, and its diagrams of b4 start at these speeds. A lighter or slower
  # duty wears no faster, so it counts as that much.
  life_range:
    by: liner
    columns:
      least_pressure: {title: least pressure of the life formula, symbol: p_min, unit: N/mm²}
      least_speed: {title: least speed of the life formula, symbol: v_min, unit: m/s}
    rows: {steel | bronze: [10, 0.002], ptfe_fabric: [5, 0.001], ptfe_composite | grp_ptfe: [1, 0.001]}
    source: SKF spherical plain bearings, pp. 51 to 58
    basis: assumed

values:
  life_pressure:
    title: pressure for the life
    symbol: p_L
    unit: N/mm²
    is: max(step_pressure, least_pressure)
    source: SKF spherical plain bearings, p. 51
  life_speed:
    title: sliding speed for the life
    symbol: v_L
    unit: m/s
    is: max(step_speed, least_speed)
    source: SKF spherical plain bearings, pp. 46 to 50
    basis: assumed
  step_life:
    title: life of one duty
    symbol: G_h,i
    unit: h
    source: SKF spherical plain bearings, pp. 51 to 60
    cases:
      - {when: greased, is: speed_factor * greased_step_life}
      - {is: lined_step_life}
  formula_life:
    title: life by SKF's formula
    symbol: G_h
    unit: h
    is: 1 / mean(0 if resting else 1 / step_life)
    source: SKF spherical plain bearings, p. 61
  running_life:
    source: SKF spherical plain bearings, pp. 51 to 61
    cases:
      - {when: not sliding, open: a sphere has no life for this motion}
      - when: wet and not at_best or environment.medium == "oil"
        open: SKF's life formulae don't cover a sphere in a liquid or in steam (p. 39); ask SKF
      - {when: greased, is: greased_life}
      - {when: liner_regreased, is: 2 * formula_life, source: "SKF spherical plain bearings, p. 59"}
      - {is: formula_life}

  mean_share:
    title: mean load over its largest
    symbol: F_m/F_max
    source: SKF spherical plain bearings, p. 61
    basis: derived
    cases:
      - when: load.direction == "pulsating" and given(load.radial_min) and not takes_thrust and load.radial_min < step.radial
        is: (1 + load.radial_min / step.radial) / 2
      - {is: 1}
  # Palier counts a slow motion at the least speed, and a pulsating load at its largest.
  cautious_by:
    title: gain in life at the true speed and the mean load
    is: >-
      1 / formula_life / mean(0 if resting else step_speed / life_speed / step_life
      * (max(step_pressure * mean_share, least_pressure) / life_pressure) ** pressure_power)
    source: SKF spherical plain bearings, p. 61
    basis: derived
  life_spread: {is: stand_in_band * cautious_by, source: "SKF spherical plain bearings, pp. 61 to 63", basis: assumed}
  makers_life:
    source: SKF spherical plain bearings, pp. 51 to 61
    cases:
      - {when: by_stand_in, open: "read factors.b3, factors.b4, factors.b5, factors.f_Nbeta and factors.f_H in SKF's diagrams 11 to 15 (pp. 51-53)"}
      - {when: cautious_by > 1.001, open: ask SKF for the life at so low a speed or under a pulsating load}
      - {is: running_life}

  # Where this is unknown, either no life is wanted or the wish for one is open already.
  life_reserve:
    title: life over the life wanted
    symbol: L/L_req
    source: the case
    basis: derived
    cases:
      - {when: given(require.life.hours), is: life / require.life.hours}
      - {is: life_cycles / require.life.cycles}
  left_out:
    title: the duty has an influence that SKF's life leaves out
    is: >-
      exposed or environment.corrosive or load.shock != "none" or running_tilt > 2 or not greased and temperature.min < 0
      or not greased and largest(hardly_moves and step.frequency >= 30)
    source: SKF spherical plain bearings, p. 39
    basis: assumed

checks:
  life_beyond_band:
    topic: life
    title: The life is beyond the band of the stand-in
    fails: Life within the doubt of the stand-in
    when: by_stand_in and sliding and known(life_reserve)
    require: life_reserve >= stand_in_band
    otherwise: open
    settled_by: makers_life
    reason: this life rests on a stand-in for SKF's diagrams, and may be out by a factor of {stand_in_band} either way
    remedy: Take a larger size, grease it more often, or give the readings under factors.
    source: SKF spherical plain bearings, pp. 62 and 63
    basis: assumed
  life_reserve:
    topic: life
    title: The life has a reserve for what the formula leaves out
    fails: Too little reserve of life
    when: left_out and sliding and known(life_reserve)
    require: life_reserve >= 1.5 * stand_in_band
    otherwise: open
    reason: SKF's life has no factor for dirt, damp, shocks, fretting, a tilt over 2° or a liner below 0 °C, so Palier wants half as much again
    remedy: Take a larger size, or ask SKF.
    source: SKF spherical plain bearings, p. 39
    basis: assumed

assumptions:
  full_pulse:
    when: sliding and changing and load.direction == "pulsating"
    says: a pulsating load wears as if it stayed at its largest
    source: SKF spherical plain bearings, p. 61
