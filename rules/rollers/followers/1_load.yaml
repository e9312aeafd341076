# What SKF's, THK's and IKO's track rollers have in common. Each maker's own limits and factors are in its folder.
format: 1

values:
  rolling_diameter:
    title: rolling diameter
    symbol: D_w
    unit: mm
    is: outer
    source: the catalogue
    basis: derived
  static_safety:
    is: static_rating / peak_radial
    source: ISO 76
  shocks:
    title: there are shocks
    is: load.shock != "none"
    source: the case
    basis: derived

checks:
  minimum_load: &minimum
    topic: load
    title: The load is enough to drive the roller
    fails: Load too light to drive the roller
    when: rolls and step_turns > 0
    require: lightest_step >= minimum_load
    margin: false
    reason: it is too lightly loaded, and would skid on the track instead of rolling
    open_if: not least_load_printed or step_radial >= minimum_load
    doubt: it may skid under so light a load
    remedy: "Take a smaller roller, or preload this one above {minimum_load}."
    source: the maker's least load where it prints one; else usual practice
    basis: derived
  least_load:
    <<: *minimum
    title: The load never falls too low to drive it
    fails: Least load too light to drive it
    when: rolls and (given(load.radial_min) or load.direction == "pulsating" and not given(load.steps))
    require: lightest_load >= minimum_load
    open_if: not least_load_printed or least_radial >= minimum_load
  axial_load:
    topic: load
    title: It is loaded radially only
    fails: Can't take axial load
    require: peak_axial == 0
    reason: its maker allows it no axial load from outside
    open_if: takes_some_thrust
    doubt: it takes some thrust, but its maker means that for mounting errors and not for a lasting load; ask the maker
    remedy: Carry the axial load on a second roller at right angles, or take a roller that is rated for it (RV, RPC, GL, GV).
    source: the maker's rule on axial load
