# The columns of HG 1's spherical plain bearings. Its rod ends use many of them too.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  # What the bearing is
  liner:
    type: text
    title: sliding pair
    values:
      grp_ptfe: glass-fibre reinforced plastic with PTFE
  seal:
    type: text
    title: seals
    values:
      2TS: triple-lip seals (2TS)
      2RS2: heavy-duty lip seals (2RS2)
      2RS4: heavy-duty lip seals (2RS4)
  finish:
    type: text
    title: corrosion protection
    values:
      stainless_inner_ring: stainless inner ring only
  sphere_surface:
    type: text
    title: surface of the sphere
    values:
      hard_chrome: hard chromium
      phosphated: phosphated steel with MoS2
      steel: hardened steel
      stainless: stainless steel
  greasing:
    type: text
    title: way in for grease
    values:
      none: {en: none, context: way in for grease}
      both_rings: through either ring
      outer_ring: through the outer ring
      housing_washer: through the housing washer
  sphere_groove: {type: flag, title: grease groove on the sphere}
  bore_relief: {type: flag, title: bore with reliefs}
  x_life: {type: flag, title: X-life quality}
  standard: {type: text, title: dimensional standard}
  dimension_series:
    type: text
    title: dimension series
    values:
      C: C
      E: E
      G: G
      K: K
      W: W
      inch: inch sizes
      none: none
  departure:
    type: text
    title: size or tolerance outside the standard
    values:
      none: none
      unlisted_size: size not in the standard
      outer_diameter: the bearing's outside diameter
      width_tolerance: tolerance of the ring widths

  # Variants made on request
  special_design:
    type: text
    title: special design
    values:
      none: none
      W1: stainless rings (W1)
      W3: stainless inner ring (W3)
      W11: low-friction liner (W11)
      unsealed: without its seals
  w1_code: {type: text, title: order code with suffix W1}
  w3_code: {type: text, title: order code with suffix W3}
  w11_code: {type: text, title: order code with suffix W11}
  unsealed_name: {type: text, title: name of the variant without seals}

  # Angular and axial bearings
  inner_width:
    unit: mm
    symbol: B_i
    title: width of the inner ring or shaft washer
  outer_ring_bore:
    unit: mm
    symbol: D_1
    title: bore of the outer ring or housing washer
  shaft_washer_outer:
    unit: mm
    symbol: d_2
    title: outside diameter of the shaft washer
  shaft_washer_face:
    unit: mm
    symbol: d_3
    title: diameter of the shaft washer's face
  sphere_offset: {unit: mm, symbol: s, title: offset of the sphere's centre}
  groove_position:
    unit: mm
    symbol: A
    title: position of the grease groove

  # Chamfers and abutments
  inner_chamfer:
    unit: mm
    symbol: r_1
    title: smallest chamfer of the inner ring
  outer_chamfer:
    unit: mm
    symbol: r_2
    title: smallest chamfer of the outer ring
  shaft_shoulder_max:
    unit: mm
    symbol: "d_a,max"
    title: largest shaft shoulder
  housing_shoulder_min:
    unit: mm
    symbol: "D_a,min"
    title: smallest housing shoulder
  housing_shoulder_max:
    unit: mm
    symbol: "D_a,max"
    title: largest housing shoulder
  second_shaft_shoulder_max:
    unit: mm
    symbol: "d_b,max"
    title: largest shaft shoulder, other face
  second_housing_shoulder_min:
    unit: mm
    symbol: "D_b,min"
    title: smallest housing shoulder, other face

  # Radial clearance before mounting: as delivered (group CN where there are groups), then groups C2 and C3
  radial_clearance_min: {unit: mm, symbol: "s_r,min", title: smallest radial clearance}
  radial_clearance_max: {unit: mm, symbol: "s_r,max", title: largest radial clearance}
  radial_clearance_c2_min:
    unit: mm
    symbol: "s_r,min"
    title: smallest radial clearance (C2)
  radial_clearance_c2_max:
    unit: mm
    symbol: "s_r,max"
    title: largest radial clearance (C2)
  radial_clearance_c3_min:
    unit: mm
    symbol: "s_r,min"
    title: smallest radial clearance (C3)
  radial_clearance_c3_max:
    unit: mm
    symbol: "s_r,max"
    title: largest radial clearance (C3)

  # Tolerances, as deviations from the nominal size
  bore_upper: {unit: mm, title: upper deviation of the bore}
  bore_lower: {unit: mm, title: lower deviation of the bore}
  outer_upper:
    unit: mm
    title: upper deviation of the outside diameter
  outer_lower:
    unit: mm
    title: lower deviation of the outside diameter
  width_upper: {unit: mm, title: upper deviation of the width}
  width_lower: {unit: mm, title: lower deviation of the width}
  ring_width_upper:
    unit: mm
    title: upper deviation of the outer ring's width
  ring_width_lower:
    unit: mm
    title: lower deviation of the outer ring's width
  inner_width_upper:
    unit: mm
    title: upper deviation of the inner ring's width
  inner_width_lower:
    unit: mm
    title: lower deviation of the inner ring's width

  # Inch sizes, as printed beside the millimetres
  bore_in: {title: bore in inches}
  outer_in: {title: outside diameter in inches}
  width_in: {title: width in inches}
  ring_width_in: {title: outer ring's width in inches}
