# The limits that differ by series.
format: 1

values:
  # Page 17 has no row for GE..FW-NIRO, which takes that of GE..FW.
  narrow_ptfe_range:
    title: its liner has the range of PTFE on hard chromium
    is: liner in ["ptfe", "ptfe_sealed"] and (sphere_surface == "hard_chrome" or series == "GE..FW-NIRO")
    source: &p17 FLURO main catalogue, p. 17
    basis: derived
  coldest:
    source: *p17
    cases:
      - {when: seal != "none", is: -30}
      - {when: narrow_ptfe_range, is: -50}
      - {is: pair_coldest}
  hottest:
    source: *p17
    cases:
      - {when: seal != "none" and dimension_series == "K", is: 120, source: "FLURO main catalogue, p. 52"}
      - {when: seal != "none", is: 130}
      - {when: narrow_ptfe_range, is: 150}
      - {is: pair_hottest}

  # A rod end's C0 rates its housing, and in small sizes of series E the PTFE bearing inside is the weaker.
  static_capacity:
    source: &p18 FLURO main catalogue, p. 18
    cases:
      - {when: family == "rod_end" and dimension_series != "K", is: "min(static_rating, bearing_static)", basis: derived}
      - {is: static_rating}
  axial_share_unprinted:
    is: not takes_thrust and (family == "spherical" or liner == "ptfe_glass" or known(hydraulic) and hydraulic)
    source: *p18
  axial_share:
    source: *p18
    cases:
      - {when: axial_share_unprinted, is: 0.05, basis: assumed} # half of the least that is printed
      - {when: 'series in ["GI", "GA", "GIO", "GAO"]', is: 0.4}
      - {when: dimension_series == "K", is: 0.2, basis: derived} # printed for the GXS and GXSW bearings inside
      - {when: 'series in ["EI..D", "EA..D"]', is: 0.1, basis: assumed}
      - {is: 0.1}
  # Up to 191 N/mm² in the stainless series. A thrust bearing's area is another, and bears its rating.
  overrated:
    is: upkeep == "dry" and dimension_series != "K" and not takes_thrust and dynamic_rating > pair_pressure * ball_diameter * ring_width
    source: *p18
  made_for_one_way:
    is: upkeep == "dry" and dimension_series != "K"
    source: FLURO main catalogue, pp. 70-71
  turns_briefly:
    is: true
    source: FLURO main catalogue, pp. 24-69
  # Above 40 N/mm² the life takes no gain from greasing, where FLURO's own would be up to 2.
  life_spread:
    is: 2 if regreased and pressure > 40 else 1
    source: FLURO main catalogue, p. 21
    basis: assumed

checks:
  no_full_turns:
    topic: speed
    title: It is made for so wide a movement
    fails: Movement too wide
    when: without_insert and sliding
    require: motion.type == "swing" and largest(step.swing) <= 90
    open_if: motion.type == "swing" and largest(step.swing) < 360
    reason: this series must not make full turns
    doubt: FLURO offers this series for limited movement only, and names no angle
    remedy: Take a series with an insert, such as GIS or GISW.
    source: FLURO main catalogue, pp. 48-51
    basis: assumed
  one_way_axial:
    topic: load
    title: The axial load keeps its direction
    fails: The axial load reverses
    when: without_insert and liner == "steel" and peak_axial > 0
    require: load_pattern != "alternating"
    otherwise: open
    reason: this series takes axial load in one direction only, and the load reverses
    remedy: Take a GI or GA, which take it both ways.
    source: FLURO main catalogue, pp. 48-49

cautions:
  reversed_liner:
    when: hammered and made_for_one_way
    says: FLURO offers this liner for a load in one direction, and steel on steel for one that reverses.
    source: FLURO main catalogue, pp. 70-78
  limited_movement:
    when: without_insert and sliding
    says: FLURO offers this series for limited movement at moderate speed only.
    source: FLURO main catalogue, pp. 48-51
  one_way_axial:
    when: without_insert and liner == "steel" and peak_axial > 0
    says: It takes axial load in one direction only. Ask FLURO which way round to fit it.
    source: FLURO main catalogue, pp. 48-49
  bronze_insert:
    when: finish == "stainless" and aggressive and known(insert_material) and insert_material == "2.1030"
    says: Its insert is of bronze. If the medium attacks bronze, take a series that ends in RR or NIRO.
    source: FLURO main catalogue, pp. 30-69
  sealed_series_k:
    when: seal != "none" and dimension_series == "K"
    says: >-
      Its bore of {bore} is smaller than the size in its code, and its ratings are taken from the unsealed part. Have
      FLURO confirm both.
    source: FLURO main catalogue, p. 52

instructions:
  clamp_screws:
    line: tightening
    when: known(clamp_torque)
    says: Tighten the clamp screws to {clamp_torque}.
    source: FLURO main catalogue, pp. 90-94
  welding:
    line: fitting
    when: family == "rod_end" and gender == "weld_on"
    says: C0 rates the head alone. The weld's strength is yours to check.
    source: FLURO main catalogue, pp. 95-96
