# RV, RPC/RPE, 17C/E and 34A/36A/50A: FLI prints one radial and one axial load for each, and no ratings.
format: 1

method:
  title: FLI guide rollers
  applies_to: maker == "fli" and known(guide_diameter) and not known(dynamic_rating)

values:
  rolling_diameter:
    title: rolling diameter
    symbol: D_w
    unit: mm
    is: 2 * guide_distance - guide_diameter
    source: FLI GLF-1C, pp. B13 to B15
    basis: derived
  permissible_load: {is: permissible_dynamic_load, source: "FLI GLF-1C, pp. B13 to B15"}
  load_share:
    title: share of the permissible loads that is used
    symbol: u
    is: peak_radial / permissible_load + peak_axial / permissible_axial_load
    source: FLI GLF-1C, pp. B13 and B14
    basis: assumed
  life_distance:
    when: may_roll
    open: FLI prints no dynamic rating for this roller, so it has no calculated life; ask FLI

checks:
  static_load:
    topic: load
    title: It carries the largest load
    fails: Largest load too high
    require: peak_radial <= permissible_load
    remedy: &larger Take a larger roller, or share the load among more.
    source: FLI GLF-1C, pp. B13 to B15
  axial_load:
    topic: load
    title: It carries the axial load
    fails: Axial load too high
    when: peak_axial > 0 and tread != "cylindrical"
    require: peak_axial <= permissible_axial_load
    remedy: *larger
    source: FLI GLF-1C, pp. B13 and B14
  floating:
    topic: load
    title: A floating roller has no axial load
    fails: Axial load on a floating roller
    when: tread == "cylindrical"
    require: peak_axial == 0
    reason: it is made to float sideways on a guide that isn't parallel, and holds no axial load
    remedy: Take an RV or an RPC.
    source: FLI GLF-1C, p. B15
  combined_load:
    topic: load
    title: It carries radial and axial load together
    fails: Combined load too high
    when: peak_axial > 0 and tread != "cylindrical"
    require: load_share <= 1
    otherwise: open
    reason: FLI gives each load alone, and together they use more than the whole roller
    remedy: Ask FLI, or take a larger roller.
    source: FLI GLF-1C, pp. B13 and B14
    basis: assumed
  ordinary_speed:
    topic: speed
    title: The speed suits any roller
    fails: Speed beyond that of ordinary rollers
    when: rolls
    require: top_velocity <= 1 # a tenth of what FLI allows its profile rollers
    otherwise: open
    reason: no limiting speed is printed for it
    remedy: Ask FLI, or take an LRG, which runs at up to 10 m/s.
    source: FLI GLF-1C, pp. B13 to B15
    basis: assumed

warnings:
  no_ratings:
    when: rolls
    says: FLI prints no ratings for it, so neither its life nor its least load is known. Keep it pressed on its guide.
    source: FLI GLF-1C, pp. B13 to B15

instructions:
  matching_rail:
    line: order_with
    when: known(rail)
    says: It goes with the rail {rail} and the carriage {carriage}.
    source: FLI GLF-1C, pp. B13 and B14
