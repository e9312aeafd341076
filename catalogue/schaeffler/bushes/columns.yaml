# Columns of Schaeffler's bushes, thrust washers and strips.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  liner:
    type: text
    title: {en: sliding pair, fr: couple de glissement}
    values:
      e40: {en: E40 (PTFE on sintered bronze), fr: E40 (PTFE sur bronze fritté)}
      e50: {en: E50 (POM with grease pockets), fr: E50 (POM à alvéoles de graissage)}
      elgotex: {en: ELGOTEX, fr: ELGOTEX}
      elgotex_wa: {en: ELGOTEX-WA, fr: ELGOTEX-WA}
  finish:
    type: text
    title: {en: corrosion protection, fr: protection contre la corrosion}
    values:
      tin: {en: tin-plated, fr: étamé}
      copper: {en: "copper-coated, not tin-plated", fr: "cuivré, non étamé"}
      non_metallic: {en: no metal parts, fr: sans pièce métallique}
  backing:
    type: text
    title: {en: backing, fr: support}
    values:
      steel: {en: steel, fr: acier}
      stainless: {en: stainless steel, fr: acier inoxydable}
      bronze: {en: bronze, fr: bronze}
      glass_fibre: {en: wound glass fibre, fr: fibre de verre enroulée}
  inch: {type: flag, default: false, title: {en: inch size, fr: cotes en pouces}}
  lubrication_hole: {type: flag, title: {en: has a lubrication hole, fr: avec trou de graissage}}
  lubrication_hole_diameter: {unit: mm, symbol: d_L, title: {en: diameter of the lubrication hole, fr: diamètre du trou de graissage}}

  sealed_code: {type: text, title: {en: order code with seals, fr: référence avec joints}}
  w1_code: {type: text, title: {en: order code of the W1 variant, fr: référence de la variante W1}}
  w11_code: {type: text, title: {en: order code of the W11 variant, fr: référence de la variante W11}}

  bore_in: {title: {en: bore in inches, fr: alésage en pouces}}
  outer_in: {title: {en: outside diameter in inches, fr: diamètre extérieur en pouces}}
  width_in: {title: {en: width in inches, fr: largeur en pouces}}
  thickness: {unit: mm, symbol: s_3, title: {en: wall thickness, fr: épaisseur de paroi}}
  usable_width: {unit: mm, symbol: B_1, title: {en: least usable width, fr: largeur utile minimale}}
  outside_chamfer: {unit: mm, symbol: f, title: {en: outside chamfer, fr: chanfrein extérieur}}
  inside_chamfer_min: {unit: mm, symbol: "F_i,min", title: {en: smallest inside chamfer, fr: chanfrein intérieur minimal}}
  inside_chamfer_max: {unit: mm, symbol: "F_i,max", title: {en: largest inside chamfer, fr: chanfrein intérieur maximal}}

  flange_diameter: {unit: mm, symbol: D_fl, title: {en: flange diameter, fr: diamètre de la collerette}}
  flange_thickness: {unit: mm, symbol: s_fl, title: {en: flange thickness, fr: épaisseur de la collerette}}
  flange_radius: {unit: mm, symbol: R, title: {en: flange radius, fr: rayon de la collerette}}
  axial_dynamic_rating: {key: axial_dynamic_n, unit: N, symbol: C_a, title: {en: axial dynamic load rating, fr: charge axiale dynamique de base}}
  axial_static_rating: {key: axial_static_n, unit: N, symbol: C_0a, title: {en: axial static load rating, fr: charge axiale statique de base}}

  pin_hole: {type: flag, title: {en: has a hole for a locking pin, fr: avec trou de fixation}}
  pin_circle: {unit: mm, symbol: J, title: {en: pitch circle of the pin hole, fr: diamètre de perçage du trou de fixation}}
  pin_hole_diameter: {unit: mm, symbol: d_1, title: {en: diameter of the pin hole, fr: diamètre du trou de fixation}}
  recess_depth: {unit: mm, symbol: t_a, title: {en: depth of the housing recess, fr: profondeur du lamage}}
  recess_diameter: {unit: mm, symbol: d_6a, title: {en: diameter of the housing recess, fr: diamètre du lamage}}

  recommended_shaft_min: {unit: mm, symbol: "d_W,min", title: {en: smallest recommended shaft, fr: diamètre d'arbre minimal recommandé}}
  recommended_shaft_max: {unit: mm, symbol: "d_W,max", title: {en: largest recommended shaft, fr: diamètre d'arbre maximal recommandé}}
  recommended_housing_min: {unit: mm, symbol: "d_G,min", title: {en: smallest recommended housing bore, fr: alésage minimal recommandé du logement}}
  recommended_housing_max: {unit: mm, symbol: "d_G,max", title: {en: largest recommended housing bore, fr: alésage maximal recommandé du logement}}
  fitted_bore_min: {unit: mm, symbol: "D_i,min", title: {en: smallest bore once pressed in, fr: alésage minimal après emmanchement}}
  fitted_bore_max: {unit: mm, symbol: "D_i,max", title: {en: largest bore once pressed in, fr: alésage maximal après emmanchement}}
  operating_clearance_min: {unit: mm, symbol: Δs_min, title: {en: least clearance with the recommended fits, fr: jeu minimal avec les ajustements préconisés}}
  operating_clearance_max: {unit: mm, symbol: Δs_max, title: {en: greatest clearance with the recommended fits, fr: jeu maximal avec les ajustements préconisés}}

  bore_tolerance_class: {type: text, title: {en: tolerance class of the bore, fr: classe de tolérance de l'alésage}}
  outer_tolerance_class: {type: text, title: {en: tolerance class of the outside diameter, fr: classe de tolérance du diamètre extérieur}}
  width_tolerance_class: {type: text, title: {en: tolerance class of the width, fr: classe de tolérance de la largeur}}
  outside_chamfer_tolerance: {unit: mm, symbol: Δf, title: {en: ± tolerance of the outside chamfer, fr: tolérance ± du chanfrein extérieur}}
  pin_circle_tolerance: {unit: mm, symbol: ΔJ, title: {en: ± tolerance of the pitch circle, fr: tolérance ± du diamètre de perçage}}
  recess_depth_tolerance: {unit: mm, symbol: Δt_a, title: {en: ± tolerance of the recess depth, fr: tolérance ± de la profondeur du lamage}}
  bore_upper: {unit: mm, symbol: Δd_max, title: {en: upper deviation of the bore, fr: écart supérieur de l'alésage}}
  bore_lower: {unit: mm, symbol: Δd_min, title: {en: lower deviation of the bore, fr: écart inférieur de l'alésage}}
  outer_upper: {unit: mm, symbol: ΔD_max, title: {en: upper deviation of the outside diameter, fr: écart supérieur du diamètre extérieur}}
  outer_lower: {unit: mm, symbol: ΔD_min, title: {en: lower deviation of the outside diameter, fr: écart inférieur du diamètre extérieur}}
  width_upper: {unit: mm, symbol: ΔB_max, title: {en: upper deviation of the width, fr: écart supérieur de la largeur}}
  width_lower: {unit: mm, symbol: ΔB_min, title: {en: lower deviation of the width, fr: écart inférieur de la largeur}}
  length_upper: {unit: mm, symbol: ΔL_max, title: {en: upper deviation of the length, fr: écart supérieur de la longueur}}
  length_lower: {unit: mm, symbol: ΔL_min, title: {en: lower deviation of the length, fr: écart inférieur de la longueur}}
  thickness_upper: {unit: mm, symbol: "Δs_3,max", title: {en: upper deviation of the wall thickness, fr: écart supérieur de l'épaisseur de paroi}}
  thickness_lower: {unit: mm, symbol: "Δs_3,min", title: {en: lower deviation of the wall thickness, fr: écart inférieur de l'épaisseur de paroi}}
  pin_hole_upper: {unit: mm, symbol: "Δd_1,max", title: {en: upper deviation of the pin hole, fr: écart supérieur du trou de fixation}}
  pin_hole_lower: {unit: mm, symbol: "Δd_1,min", title: {en: lower deviation of the pin hole, fr: écart inférieur du trou de fixation}}
  recess_upper: {unit: mm, symbol: "Δd_6a,max", title: {en: upper deviation of the recess diameter, fr: écart supérieur du diamètre du lamage}}
  recess_lower: {unit: mm, symbol: "Δd_6a,min", title: {en: lower deviation of the recess diameter, fr: écart inférieur du diamètre du lamage}}
