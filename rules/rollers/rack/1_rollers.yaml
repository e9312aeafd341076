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
  least_shock_factor:
    title: load factor (bottom of its range)
    symbol: f_min
    by: load.shock
    rows: {none: 1, moderate: 1.2, heavy: 1.5}
    source: GL/GV selection sheet, table of factor f

values:
  # The case's own factor is the sheet's f. It is in the loads already, so only what it lacks is added here.
  shock_factor:
    title: load factor
    symbol: f
    source: GL/GV selection sheet, table of factor f
    cases:
      - {when: given(load.factor), is: "max(1, least_shock_factor / load.factor)"}
      - {is: listed_shock_factor}
  # A load without load.factor may hold its allowance already. What only Palier's pick of f rejects is open, not failed.
  factor_spread:
    title: load factor that the case doesn't state
    is: 1 if given(load.factor) else listed_shock_factor
    source: GL/GV selection sheet, table of factor f
    basis: derived
  life_spread: {is: factor_spread**3, source: "GL/GV selection sheet, life formula", basis: derived}
  makers_life:
    source: GL/GV selection sheet, life formula
    basis: derived
    cases:
      - {when: load.factor >= 1, is: running_life}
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
  static_factor:
    title: static factor
    symbol: f_stat
    is: 0.7 * static_rating / peak_equivalent_load
    source: GL/GV selection sheet, static capacity
  static_safety:
    source: GL/GV selection sheet, static capacity
    cases:
      - when: given(require.static_safety) and static_factor < require.static_safety <= static_factor * factor_spread
        open: it has the static safety wanted only with a load factor below the top of the sheet's range; give load.factor
      - {is: static_factor}
  permissible_load:
    is: max(0, 0.7 * static_rating / shock_factor - 3 * peak_axial)
    source: GL/GV selection sheet, static capacity
    basis: derived

checks:
  static_load:
    topic: load
    title: It carries the largest load
    fails: Largest load too high
    require: static_factor >= 1
    open_if: static_factor * factor_spread >= 1
    doubt: >-
      it is overloaded with a load factor of {listed_shock_factor}, and the sheet asks for {least_shock_factor} at least;
      give yours as load.factor
    settled_by: load.factor
    remedy: Take a larger size, or share the load among more rollers.
    source: GL/GV selection sheet, static capacity
  # GL's size factors are those of plain cylinders of 47, 72, 85 and 100 mm, so it may be the flat roller of the pair.
  axial_load:
    topic: load
    title: It carries the axial load
    fails: Axial load too high
    when: peak_axial > 0
    require: rail == "GV"
    otherwise: open
    reason: the sheet doesn't show its tread, which may be flat and would then hold no axial load
    remedy: Take a GV roller, or ask the supplier.
    source: GL/GV selection sheet, Cd max tables
    basis: assumed
  ordinary_speed:
    topic: speed
    title: The speed suits any roller
    fails: Speed beyond that of ordinary rollers
    when: known(top_velocity)
    require: top_velocity <= 5 # half of what FLI allows its profile rollers
    otherwise: open
    reason: no limiting speed is printed for it
    remedy: Ask the supplier about this speed.
    source: GL/GV selection sheet
    basis: assumed

cautions:
  reduced_life:
    when: not given(require.life) and required_rating > dynamic_rating
    says: It lasts {life_distance}, less than the 100,000 km for which the sheet selects.
    source: GL/GV selection sheet, life formula

warnings:
  factor_raised:
    when: given(load.factor) and load.factor < least_shock_factor
    says: For these shocks the sheet asks for a factor of {least_shock_factor} at least, so that is used in place of {load.factor}.
    source: GL/GV selection sheet, table of factor f

assumptions:
  moderate_speed:
    when: may_roll and not known(top_velocity)
    says: it travels at 5 m/s at most
    source: GL/GV selection sheet

instructions:
  tighten:
    line: tightening
    says: Tighten its {fixing_screw} screw to {tightening_torque}.
    source: GL/GV selection sheet, fitting advice
  preload:
    line: fitting
    says: >-
      Set the eccentric rollers so that each can just be turned by hand. Too tight shortens the life, and too loose wears
      them.
    source: GL/GV selection sheet, fitting advice
