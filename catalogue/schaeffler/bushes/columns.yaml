# Columns of Schaeffler's bushes, thrust washers and strips.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  liner:
    type: text
    title: sliding pair
    values:
      e40: E40 (PTFE on sintered bronze)
      e50: E50 (POM with grease pockets)
      elgotex: ELGOTEX
      elgotex_wa: ELGOTEX-WA
  finish:
    type: text
    title: corrosion protection
    values:
      tin: tin-plated
      copper: copper-coated, not tin-plated
      non_metallic: no metal parts
  backing:
    type: text
    title: backing
    values:
      steel: steel
      stainless: stainless steel
      bronze: bronze
      glass_fibre: wound glass fibre
  inch: {type: flag, default: false, title: inch size}
  lubrication_hole: {type: flag, title: has a lubrication hole}
  lubrication_hole_diameter: {unit: mm, symbol: d_L, title: diameter of the lubrication hole}

  sealed_code: {type: text, title: order code with seals}
  w1_code: {type: text, title: order code of the W1 variant}
  w11_code: {type: text, title: order code of the W11 variant}

  bore_in: {title: bore in inches}
  outer_in: {title: outside diameter in inches}
  width_in: {title: width in inches}
  thickness: {unit: mm, symbol: s_3, title: wall thickness}
  usable_width: {unit: mm, symbol: B_1, title: least usable width}
  outside_chamfer: {unit: mm, symbol: f, title: outside chamfer}
  inside_chamfer_min: {unit: mm, symbol: "F_i,min", title: smallest inside chamfer}
  inside_chamfer_max: {unit: mm, symbol: "F_i,max", title: largest inside chamfer}

  flange_diameter: {unit: mm, symbol: D_fl, title: flange diameter}
  flange_thickness: {unit: mm, symbol: s_fl, title: flange thickness}
  flange_radius: {unit: mm, symbol: R, title: flange radius}
  axial_dynamic_rating: {key: axial_dynamic_n, unit: N, symbol: C_a, title: axial dynamic load rating}
  axial_static_rating: {key: axial_static_n, unit: N, symbol: C_0a, title: axial static load rating}

  pin_hole: {type: flag, title: has a hole for a locking pin}
  pin_circle: {unit: mm, symbol: J, title: pitch circle of the pin hole}
  pin_hole_diameter: {unit: mm, symbol: d_1, title: diameter of the pin hole}
  recess_depth: {unit: mm, symbol: t_a, title: depth of the housing recess}
  recess_diameter: {unit: mm, symbol: d_6a, title: diameter of the housing recess}

  recommended_shaft_min: {unit: mm, symbol: "d_W,min", title: smallest recommended shaft}
  recommended_shaft_max: {unit: mm, symbol: "d_W,max", title: largest recommended shaft}
  recommended_housing_min: {unit: mm, symbol: "d_G,min", title: smallest recommended housing bore}
  recommended_housing_max: {unit: mm, symbol: "d_G,max", title: largest recommended housing bore}
  fitted_bore_min: {unit: mm, symbol: "D_i,min", title: smallest bore once pressed in}
  fitted_bore_max: {unit: mm, symbol: "D_i,max", title: largest bore once pressed in}
  operating_clearance_min: {unit: mm, symbol: Δs_min, title: least clearance with the recommended fits}
  operating_clearance_max: {unit: mm, symbol: Δs_max, title: greatest clearance with the recommended fits}

  bore_tolerance_class: {type: text, title: tolerance class of the bore}
  outer_tolerance_class: {type: text, title: tolerance class of the outside diameter}
  width_tolerance_class: {type: text, title: tolerance class of the width}
  outside_chamfer_tolerance: {unit: mm, symbol: Δf, title: ± tolerance of the outside chamfer}
  pin_circle_tolerance: {unit: mm, symbol: ΔJ, title: ± tolerance of the pitch circle}
  recess_depth_tolerance: {unit: mm, symbol: Δt_a, title: ± tolerance of the recess depth}
  bore_upper: {unit: mm, symbol: Δd_max, title: upper deviation of the bore}
  bore_lower: {unit: mm, symbol: Δd_min, title: lower deviation of the bore}
  outer_upper: {unit: mm, symbol: ΔD_max, title: upper deviation of the outside diameter}
  outer_lower: {unit: mm, symbol: ΔD_min, title: lower deviation of the outside diameter}
  width_upper: {unit: mm, symbol: ΔB_max, title: upper deviation of the width}
  width_lower: {unit: mm, symbol: ΔB_min, title: lower deviation of the width}
  length_upper: {unit: mm, symbol: ΔL_max, title: upper deviation of the length}
  length_lower: {unit: mm, symbol: ΔL_min, title: lower deviation of the length}
  thickness_upper: {unit: mm, symbol: "Δs_3,max", title: upper deviation of the wall thickness}
  thickness_lower: {unit: mm, symbol: "Δs_3,min", title: lower deviation of the wall thickness}
  pin_hole_upper: {unit: mm, symbol: "Δd_1,max", title: upper deviation of the pin hole}
  pin_hole_lower: {unit: mm, symbol: "Δd_1,min", title: lower deviation of the pin hole}
  recess_upper: {unit: mm, symbol: "Δd_6a,max", title: upper deviation of the recess diameter}
  recess_lower: {unit: mm, symbol: "Δd_6a,min", title: lower deviation of the recess diameter}
