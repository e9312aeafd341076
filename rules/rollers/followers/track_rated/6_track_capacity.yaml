# THK and IKO print the load that a flat steel track of 40 HRC bears under each follower, and a factor for other
# hardnesses. A track softer than their tables cover bears no more than the softest listed, and is judged by its Hertz
# pressure too, as under any other roller.
format: 1

values:
  track_hardness:
    title: hardness of the track
    symbol: H_T
    unit: HRC
    is: grade_hardness
    given: track.hardness
    source: the case
    basis: derived
  listed_hardness:
    title: hardness for the track capacity factor
    symbol: H_tab
    unit: HRC
    is: max(track_hardness, 20)
    source: the maker's track capacity
    basis: derived
  maker_rates_track:
    is: known(track_capacity) and track_hardness >= 20
    source: the catalogue
  # At one pressure, the load falls with the curvature in line contact, and with at most its power 1.5 under a crown.
  # A hollow track is given no credit.
  cam_factor:
    title: factor for the track's curvature
    symbol: f_ρ
    source: Hertz contact
    basis: derived
    cases:
      - when: given(track.radius) and track.radius > 0
        is: (1 + outer / (2 * track.radius)) ** (-1 if tread == "cylindrical" else -1.5)
      - {is: 1}
  track_load_allowed:
    title: load that the track bears
    symbol: F_T,per
    unit: N
    key: track_capacity_n
    when: known(track_capacity)
    is: track_capacity * hardness_factor * cam_factor
    source: the maker's track capacity
  track_load:
    title: largest load on the track
    symbol: F_T,max
    unit: N
    source: the case
    basis: derived
    cases:
      - {when: shocks and not given(load.peak), is: load_factor * peak_radial, basis: assumed}
      - {is: peak_radial}
  # INA's tempered steels end at about 35 HRC, and its hardened ones begin at 58.
  tested_pressure:
    title: rolling pressure that this hardness bears for 10 million passes
    symbol: p_H,T
    unit: N/mm²
    source: INA track rollers, p. 961
    basis: assumed
    empirical: true
    cases:
      - {when: grade_hardness == 32, is: "980 + (1500 - 980) * clamp((track_hardness - 35) / (58 - 35), 0, 1)"}
      - {is: rolling_pressure_allowed, basis: printed}
  pitting_pressure:
    title: rolling pressure that the track bears for its passes
    symbol: p_H,N
    unit: N/mm²
    source: ISO 281
    basis: assumed
    empirical: true
    cases:
      - {when: few_passes, is: 'tested_pressure * (10**7 / track_passes) ** (3 / 20 if contact == "line" else 1 / 9)'}
      - {is: passes_factor * tested_pressure}

checks:
  track_capacity:
    topic: track
    title: The load is within the track's capacity
    fails: Load above the track's capacity
    when: known(track_capacity)
    require: track_load <= track_load_allowed
    reason: the roller would dent a track of {listed_hardness}
    open_if: given(load.steps) and peak_radial <= track_load_allowed
    doubt: the steps alone are within it; if they hold the shocks, give the largest as load.peak
    settled_by: load.peak
    remedy: "Take a larger roller, a cylindrical tread or a harder track."
    source: the maker's track capacity
  track_pitting:
    topic: track
    title: The track rolls without pitting
    fails: The track may pit
    when: rolls and maker_rates_track and track_rated and (contact == "line" or few_passes or not passes_counted)
    require: worst_pressure <= pitting_pressure
    otherwise: open
    reason: the maker's track capacity guards against dents, and above {pitting_pressure} this track may pit
    remedy: Take a larger roller or a harder track. If the track is seldom crossed, give track.passes.
    source: INA track rollers, p. 961
    basis: assumed
  track_reading:
    topic: track
    title: The track capacity factor belongs to a known track
    fails: Track of the capacity factor not known
    when: given(factors.roller_track)
    require: given(track.hardness) or given(track.material)
    otherwise: open
    reason: factors.roller_track holds for one hardness, and the case doesn't say which
    remedy: Give track.hardness.
    source: the maker's track capacity
    basis: derived

instructions:
  least_track_hardness:
    line: track
    when: maker_rates_track
    says: The track must have at least {track_hardness}. Keep it smooth and lubricated.
    source: the maker's track capacity
