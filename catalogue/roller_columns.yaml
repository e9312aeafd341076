# The columns that the roller catalogues share.
#
# For a roller, dynamic_rating and static_rating are its ratings when it runs on a track (C_rw, C_0rw), and ring_width is
# the width of its tread. bore is the shaft's diameter where there is no inner ring, and the stud's for a stud roller,
# whose width includes the stud.
format: 1

columns:
  # Construction
  rolling_elements:
    type: text
    title: rolling elements
    values:
      needle_caged: caged needles
      needle_full: full complement of needles
      roller_full: full complement of cylindrical rollers
      ball_single: one row of balls
      ball_double: two rows of balls
      ball: balls, rows not stated
  cage:
    type: text
    title: cage
    values:
      none: none
      metal: metal
      plastic: plastic
  seal:
    type: text
    title: seals
    values:
      gap: gap seals
      labyrinth: labyrinth seals
      PP: three-stage seals with plastic thrust washers (PP)
      2RSR: radial lip seals (2RSR)
      2Z: shields (2Z, ZZ, KDD)
      2ZL: shields with lamellar rings (2ZL)
      2RZ: low-friction seals (2RZ)
      DRS: lip seal on the stud side and a cap (DRS)
      NPP: plastic seals (NPP)
      LL: suffix LL, which the maker doesn't describe
  finish:
    type: text
    title: corrosion protection
    values:
      corrotect: Corrotect coating
  tread:
    type: text
    title: tread profile
    values:
      crowned: crowned
      optimised: optimised INA profile
      cylindrical: cylindrical
      gothic_arch: gothic arch
      groove: groove for a round shaft
      v: V groove
  crown_radius: {unit: mm, symbol: R, title: crown radius}
  groove_angle: {unit: deg, symbol: γ, title: angle of the V}
  tyre:
    type: text
    title: tread material
    values:
      steel: steel
      polyamide: polyamide
  inner_ring: {type: flag, title: yoke roller with an inner ring}
  axial_guidance:
    type: text
    title: axial guidance of the outer ring
    values:
      none: {en: none, context: guidance}
      washers: by side washers
      rollers: by the rollers and ribs
      balls: by the balls
  separable: {type: flag, title: separable}
  x_life: {type: flag, title: X-life quality}
  eccentric: {type: flag, title: with eccentric}

  # Loads
  fatigue_limit: {unit: N, symbol: C_urw, title: fatigue limit load}
  permissible_dynamic_load: {unit: N, symbol: F_r_per, title: permissible dynamic radial load}
  permissible_static_load: {unit: N, symbol: F_0r_per, title: permissible static radial load}
  permissible_axial_load: {unit: N, symbol: F_a_per, title: permissible axial load}
  # True: an empty permissible radial load means that none applies, as the maker says. False: it is unknown.
  ratings_are_limits:
    type: flag
    title: the ratings stand in for a permissible load that isn't printed
  # A twin has the same size and construction. Its limits are its printed permissible loads, or else what its ratings allow.
  twin: {type: text, title: twin roller}
  twin_maker: {type: text, title: maker of the twin}
  twin_permissible_dynamic_load:
    {unit: N, symbol: F_r_twin, title: twin's permissible dynamic load}
  twin_permissible_static_load:
    {unit: N, symbol: F_0r_twin, title: twin's permissible static load}
  inner_bearing: {type: text, title: bearing inside the tyre}
  inner_bearing_dynamic_rating:
    {unit: N, symbol: C_r, title: dynamic rating of the inner bearing}
  inner_bearing_static_rating:
    {unit: N, symbol: C_0r, title: static rating of the inner bearing}

  # Greasing and fitting
  greased_through:
    type: text
    title: regreasing path
    values:
      none: none
      inner_ring: the inner ring
      stud: the stud
      head: the head of the stud only
      ends: either end of the stud
      ends_and_shank: either end of the stud or its radial hole
  drive_fit_nipple: {type: text, title: drive-fit grease nipple}
  grease_adapter: {type: text, title: central lubrication adapter}
  grease_quantity: {unit: g, symbol: m_G, title: regreasing quantity}
  grease_pulses_30: {symbol: i_30, title: pulses of a 30 mm³ metering valve}
  grease_pulses_50: {symbol: i_50, title: pulses of a 50 mm³ metering valve}
  grease_holes: {symbol: z_G, title: number of grease holes}
  grease_hole_diameter: {unit: mm, symbol: d_3, title: grease hole diameter}
  grease_hole_position: {unit: mm, symbol: B_3, title: position of the radial grease hole}
  tightening_torque: {unit: Nm, symbol: M_A, title: tightening torque}
  stud_tolerance: {type: text, title: tolerance of the stud's seat}

  # Dimensions
  chamfer: {unit: mm, symbol: r, title: chamfer}
  inner_chamfer: {unit: mm, symbol: r_1, title: chamfer of the inner ring}
  abutment_diameter: {unit: mm, symbol: d_2, title: abutment diameter}
  inner_raceway: {unit: mm, symbol: F, title: inner raceway diameter}
  outer_raceway: {unit: mm, symbol: E, title: outer raceway diameter}
  outer_shoulder: {unit: mm, symbol: D_1, title: shoulder diameter of the outer ring}
  head_width: {unit: mm, symbol: B_1, title: width without the stud}
  stud_length: {unit: mm, symbol: B_2, title: stud length}
  tread_offset: {unit: mm, symbol: C_1, title: offset of the tread from the abutment}
  hexagon_socket: {unit: mm, symbol: W, title: hexagon socket}
  tapped_hole: {type: text, title: tapped hole}
  tapped_depth: {unit: mm, symbol: l_g, title: depth of the tapped hole}
  eccentricity: {unit: mm, symbol: e, title: eccentricity}
  eccentric_diameter: {unit: mm, symbol: d_e, title: diameter of the eccentric}
  eccentric_width: {unit: mm, symbol: B_e, title: width of the eccentric}
  stud_upper_deviation: {unit: um, symbol: es, title: upper deviation of the stud}
  stud_lower_deviation: {unit: um, symbol: ei, title: lower deviation of the stud}
  outer_upper_deviation: {unit: um, symbol: Δ_Ds, title: upper deviation of the outside diameter}
  outer_lower_deviation: {unit: um, symbol: Δ_Di, title: lower deviation of the outside diameter}

  # Profile and V rollers
  guide_diameter: {unit: mm, symbol: d_w, title: guide shaft diameter}
  guide_distance: {unit: mm, symbol: A, title: centre distance to the guide shaft}
  concentric_stud: {type: text, title: concentric stud}
  eccentric_stud: {type: text, title: eccentric stud}
  equivalent_roller: {type: text, title: equivalent named by the maker}
  carriage: {type: text, title: carriage}
  rail: {type: text, title: rail}
  roller_size: {symbol: size, title: size of roller and rail}
  size_factor: {symbol: K, title: size factor of the life formula}
  fixing_screw: {type: text, title: fixing screw}

  # Order codes of variants
  corrotect_version: {type: text, title: order code with Corrotect}
  stainless_version: {type: text, title: stainless order code}
  eccentric_version: {type: text, title: eccentric order code}
  sealed_version: {type: text, title: order code with lip seals}
  crowned_version: {type: text, title: order code with a crowned tread}
