# What each track material bears, and which one to take.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter) and tyre == "steel"

choices:
  track_material:
    title: track material
    # The wrought steels, plainest first. A casting is judged when the case names it.
    options: [St37-2, St44-2, St52-3, C45V, Cf53V, Cf56V, C60V, 46Cr2V, 42CrMo4V, Cf53HI]
    given: track.material
    shows: track_grade
    source: INA track rollers, p. 961

tables:
  track_strength:
    by: track_grade
    columns:
      static_pressure_allowed: {title: permissible static Hertz pressure, symbol: "p_H,stat", unit: N/mm²}
      rolling_pressure_allowed: {title: permissible dynamic Hertz pressure, symbol: "p_H,dyn", unit: N/mm²}
      track_proof_stress: {title: proof stress of the track, symbol: R_p0.2, unit: N/mm²}
    # A steel with no heat treatment stated fails where it would fail treated. track_treatment judges the rest.
    rows:
      GG-15: [850, 340, 120]
      GG-20: [1050, 420, 150]
      GG-25: [1200, 480, 190]
      GG-30: [1350, 540, 220]
      GG-35: [1450, 580, 250]
      GG-40: [1500, 600, 280]
      GGG-40: [1000, 490, 250]
      GGG-50: [1150, 560, 320]
      GGG-60: [1400, 680, 380]
      GGG-70: [1550, 750, 440]
      GGG-80: [1650, 800, 500]
      GS-38: [780, 380, 200]
      GS-45: [920, 450, 230]
      GS-52: [1050, 510, 260]
      GS-60: [1250, 600, 300]
      GS-62: [1300, 630, 350]
      GS-70: [1450, 700, 420]
      St37-2: [690, 340, 235]
      St44-2: [860, 420, 275]
      St52-3: [980, 480, 355]
      C45V | C45: [1400, 670, 500]
      Cf53V | Cf53: [1450, 710, 520]
      Cf56V | Cf56: [1550, 760, 550]
      C60V | C60: [1600, 780, 580]
      46Cr2V | 46Cr2: [1750, 850, 650]
      42CrMo4V | 42CrMo4: [2000, 980, 900]
      50CrV4V | 50CrV4: [2000, 980, 900]
      100Cr6H | 100Cr6: [4000, 1500, 1900]
      16MnCr5E | 16MnCr5: [4000, 1500, 770]
      Cf53HI: [4000, 1500, 730]
      Cf56HI: [4000, 1500, 760]
    source: INA track rollers, p. 961

  listed_iron_factor:
    title: correction for cast iron
    symbol: k_tab
    by: [track.material, contact]
    rows:
      GG-20: {point: 0.74, line: 0.8}
      GG-30: {point: 0.81, line: 0.85}
      GG-40: {point: 0.85, line: 0.88}
      GGG-40: {point: 0.92, line: 0.94}
      GGG-60: {point: 0.94, line: 0.96}
      GGG-80: {point: 0.96, line: 0.97}
    source: INA track rollers, p. 960
  # INA lists no factor for these. The next grade is stiffer, so its factor is on the safe side.
  next_iron_factor:
    title: correction of the next grade of cast iron
    symbol: k_next
    by: [track.material, contact]
    rows:
      GG-15: {point: 0.74, line: 0.8}
      GG-25: {point: 0.81, line: 0.85}
      GG-35: {point: 0.85, line: 0.88}
      GGG-50: {point: 0.94, line: 0.96}
      GGG-70: {point: 0.96, line: 0.97}
    source: INA track rollers, p. 960
    basis: assumed

values:
  maker_rates_track:
    title: the maker's own track capacity applies
    fallback: true
    is: false
    source: the method
    basis: derived
  track_grade:
    title: grade of the track
    source: INA track rollers, p. 961
    basis: derived
    cases:
      # Where no steel holds, the failure is told against the hardest, not the plainest.
      - when: >-
          not given(track.material) and (not given(track.hardness) or track.hardness >= 58)
          and (may_roll and known(hertz_pressure) and hertz_pressure > 1500
          or known(peak_hertz_pressure) and peak_hertz_pressure > 4000)
        is: '"Cf53HI"'
      - {is: track_material}
  track_effort:
    title: effort of making the track (0 structural steel, 1 tempered or cast, 2 hardened)
    key: track_effort
    when: on_track and tyre == "steel"
    source: Palier's own judgement
    basis: assumed
    cases:
      - {when: 'track_grade in ["St37-2", "St44-2", "St52-3"]', is: 0}
      - {when: 'track_grade in ["100Cr6H", "100Cr6", "16MnCr5E", "16MnCr5", "Cf53HI", "Cf56HI"]', is: 2}
      - {is: 1}
  track_rated:
    title: a permissible pressure is listed for the track
    is: not given(track.material) or track.material not in ["aluminium", "stainless"]
    source: INA track rollers, p. 961
    basis: derived
  plain_rolling_pressure:
    {title: rolling pressure that any steel bears, symbol: "p_H,dyn", unit: N/mm², is: 340, source: &plainest "INA track rollers, p. 961"}
  plain_static_pressure: {title: static pressure that any steel bears, symbol: "p_H,stat", unit: N/mm², is: 690, source: *plainest}
  material_factor:
    title: correction for the track's material
    symbol: k
    source: INA track rollers, p. 960
    cases:
      - {when: given(track.material) and known(listed_iron_factor), is: listed_iron_factor}
      - {when: given(track.material) and known(next_iron_factor), is: next_iron_factor, basis: assumed}
      - when: given(track.material) and track.material == "aluminium" # E = 70 kN/mm²
        is: 0.71 if contact == "line" else 0.64
        source: Hertz contact
        basis: derived
      - {is: 1}
  stressed_depth:
    title: depth that must be hard
    symbol: t_p
    unit: mm
    source: INA track rollers, p. 962
    empirical: true
    cases:
      - {when: 'track_grade in ["16MnCr5E", "16MnCr5"]', is: 2.73 * peak_hertz_pressure / (10**5 * curvature)}
      - is: (4.4 * peak_hertz_pressure**2 / track_proof_stress - 3.5 * peak_hertz_pressure) / (10**5 * curvature)
  hardening_depth:
    title: least hardening depth of the track
    symbol: t_H
    unit: mm
    key: hardening_depth_mm
    when: on_track and track_grade in ["16MnCr5E", "16MnCr5", "Cf53HI", "Cf56HI"]
    is: max(0.3, stressed_depth)
    source: INA track rollers, p. 962

checks:
  track_pressure:
    topic: track
    title: The track bears the rolling pressure
    fails: Rolling pressure too high for the track
    when: rolls and track_rated and not maker_rates_track
    require: hertz_pressure <= rolling_pressure_allowed
    reason: a track of {track_grade} would pit under the roller
    open_if: few_passes and hertz_pressure <= min(static_pressure_allowed, passes_relief * rolling_pressure_allowed)
    doubt: the permissible pressure is for 10 million passes, and none is printed for only {track_passes}; ask the maker
    remedy: &lower_pressure Take a larger roller or a cylindrical tread, or a harder track if it isn't hardened yet.
    source: INA track rollers, p. 961
  track_static_pressure:
    topic: track
    title: The track bears the largest load
    fails: Largest load too high for the track
    when: track_rated and not maker_rates_track
    require: peak_hertz_pressure <= static_pressure_allowed
    reason: the roller would dent a track of {track_grade}
    remedy: *lower_pressure
    source: INA track rollers, p. 961
  track_treatment:
    topic: track
    title: The track's heat treatment is known
    fails: Track's heat treatment not known
    when: given(track.material)
    require: >-
      track.material not in ["C45", "Cf53", "Cf56", "C60", "46Cr2", "42CrMo4", "50CrV4", "100Cr6", "16MnCr5"]
      or worst_peak_pressure <= plain_static_pressure and (not may_roll or worst_pressure <= passes_factor * plain_rolling_pressure)
    otherwise: open
    reason: this steel is rated only when it is heat-treated, and the case doesn't say that it is
    remedy: >-
      Name its state: V for quenched and tempered (C45V, 42CrMo4V), or 100Cr6H, 16MnCr5E or Cf53HI for hardened.
    source: INA track rollers, p. 961
  track_listed:
    topic: track
    title: The track's material has a permissible pressure
    fails: No permissible pressure for the track's material
    when: not track_rated
    require: false
    otherwise: open
    reason: no permissible pressure is printed for {track.material}, and this roller presses on it with {peak_hertz_pressure}
    remedy: Ask the track's supplier, lay a steel strip under the roller, or take a roller with a polyamide tyre.
    source: INA track rollers, p. 961

instructions:
  track_hardness:
    line: track
    when: track_grade in ["100Cr6H", "100Cr6"]
    says: Harden the track to between 670 and 840 HV.
    source: INA track rollers, p. 962
  track_hardening:
    line: track
    when: known(hardening_depth)
    says: Harden the track's surface to between 670 and 840 HV, and at least {hardening_depth} deep.
    source: INA track rollers, p. 962
  track_tempering:
    line: track
    when: track_grade in ["C45V", "Cf53V", "Cf56V", "C60V", "46Cr2V", "42CrMo4V", "50CrV4V"]
    says: Order the track quenched and tempered, to a proof stress of at least {track_proof_stress}.
    source: INA track rollers, p. 961
  track_care:
    when: rolls
    says: Keep the track clean and lubricated. Its permissible pressure holds for 10 million passes of a roller.
    source: INA track rollers, pp. 950, 961 and 964
