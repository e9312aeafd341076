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

cautions:
  track_fatigue:
    when: rolls and maker_rates_track and hertz_pressure > rolling_pressure_allowed
    says: The maker's track capacity guards against dents. At {hertz_pressure}, a track of {track_grade} may still pit within 10 million passes.
    source: INA's table of track materials, p. 961

instructions:
  least_track_hardness:
    line: track
    when: maker_rates_track
    says: The track must have at least {track_hardness}. Keep it smooth and lubricated.
    source: the maker's track capacity
