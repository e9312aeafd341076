format: 1

method:
  title: GL and GV rollers on rack rails
  applies_to: family == "v_roller" and known(roller_size)

tables:
  listed_shock_factor:
    title: load factor (top of its range)
    symbol: f
    by: load.shock
    rows: {none: 1.2, moderate: 1.5, heavy: 2.5}
    source: GL/GV selection sheet, table of factor f

values:
  shock_factor: {title: load factor, symbol: f, is: 1 if given(load.factor) else listed_shock_factor, source: "GL/GV selection sheet, table of factor f"}
  has_shock_factor: {is: true, source: "GL/GV selection sheet, table of factor f"}
  # K × 10⁵ m is the way rolled in a million turns.
  rolling_diameter:
    title: rolling diameter
    symbol: D_w
    unit: mm
    is: 100 * size_factor / pi
    empirical: true
    source: GL/GV selection sheet, life formula
    basis: derived
  peak_equivalent_load:
    title: largest equivalent load
    symbol: P_0
    unit: N
    is: shock_factor * (peak_radial + 3 * peak_axial)
    source: GL/GV selection sheet, static capacity
  equivalent_load:
    source: GL/GV selection sheet, combined loads
    cases:
      - {when: not may_roll, is: peak_equivalent_load}
      - when: given(load.steps)
        is: shock_factor * mean(step_turns * (step.radial + 3 * step.axial) ** 3) ** (1 / 3)
        empirical: true
        source: ISO 281
        basis: derived
      - {is: shock_factor * (load.radial + 3 * load.axial)}
  required_rating:
    title: dynamic rating needed for 100,000 km
    symbol: C_d
    unit: N
    key: required_dynamic_n
    when: may_roll
    is: 10 * equivalent_load / size_factor ** (1 / 3)
    source: GL/GV selection sheet, combined loads
  # The sheet prints 10⁸ m for this formula's 10⁵ m. Its own test, C_d ≤ C_d,max, is for a life of 10⁸ m, and there
  # K (C_d,max / P)³ is 1000.
  life_distance:
    when: may_roll
    is: 100 * size_factor * (dynamic_rating / equivalent_load) ** 3
    empirical: true
    source: GL/GV selection sheet, life formula
    basis: derived
  static_safety:
    symbol: f_stat
    is: 0.7 * static_rating / peak_equivalent_load
    source: GL/GV selection sheet, static capacity
  permissible_load:
    is: max(0, 0.7 * static_rating / shock_factor - 3 * peak_axial)
    source: GL/GV selection sheet, static capacity
    basis: derived

checks:
  static_load:
    topic: load
    title: It carries the largest load
    require: static_safety >= 1
    remedy: Take a larger size, or share the load among more rollers.
    source: GL/GV selection sheet, static capacity
  ordinary_speed:
    topic: speed
    title: The speed suits any roller
    when: known(top_velocity)
    require: top_velocity <= 5 # half of what FLI allows its profile rollers
    otherwise: open
    reason: no limiting speed is printed for it
    remedy: Ask the supplier about this speed.
    source: GL/GV selection sheet
    basis: assumed

warnings:
  reduced_life:
    when: not given(require.life) and required_rating > dynamic_rating
    says: It lasts {life_distance}, less than the 100,000 km for which the sheet selects.
    source: GL/GV selection sheet, life formula

assumptions:
  moderate_speed:
    when: may_roll and not known(top_velocity)
    says: it travels at 5 m/s at most
    source: GL/GV selection sheet

instructions:
  tighten:
    says: Tighten its {fixing_screw} screw to {tightening_torque}.
    source: GL/GV selection sheet, fitting advice
  preload:
    says: >-
      Set the eccentric rollers so that each can just be turned by hand. Too tight shortens the life, and too loose wears
      them.
    source: GL/GV selection sheet, fitting advice
