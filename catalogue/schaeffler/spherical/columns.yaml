# The columns of HG 1's spherical plain bearings. Its rod ends use many of them too.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  # What the bearing is
  liner:
    type: text
    title: {en: sliding pair, fr: couple de glissement}
    values:
      grp_ptfe: {en: glass-fibre reinforced plastic with PTFE, fr: plastique renforcé de fibres de verre avec PTFE}
  seal:
    type: text
    title: {en: seals, fr: étanchéité}
    values:
      2TS: {en: triple-lip seals (2TS), fr: joints à trois lèvres (2TS)}
      2RS2: {en: heavy-duty lip seals (2RS2), fr: joints à lèvres renforcés (2RS2)}
      2RS4: {en: heavy-duty lip seals (2RS4), fr: joints à lèvres renforcés (2RS4)}
  finish:
    type: text
    title: {en: corrosion protection, fr: protection contre la corrosion}
    values:
      stainless_inner_ring: {en: stainless inner ring only, fr: bague intérieure seule en inox}
  sphere_surface:
    type: text
    title: {en: surface of the sphere, fr: surface de la sphère}
    values:
      hard_chrome: {en: hard chromium, fr: chromage dur}
      phosphated: {en: phosphated steel with MoS2, fr: acier phosphaté avec MoS2}
      steel: {en: hardened steel, fr: acier trempé}
      stainless: {en: stainless steel, fr: acier inoxydable}
  greasing:
    type: text
    title: {en: way in for grease, fr: dispositif de graissage}
    values:
      none: {en: none, fr: aucun}
      both_rings: {en: through either ring, fr: par l'une ou l'autre bague}
      outer_ring: {en: through the outer ring, fr: par la bague extérieure}
      housing_washer: {en: through the housing washer, fr: par la rondelle-logement}
  sphere_groove: {type: flag, title: {en: grease groove on the sphere, fr: rainure de graissage sur la sphère}}
  bore_relief: {type: flag, title: {en: bore with reliefs, fr: alésage avec dégagements}}
  x_life: {type: flag, title: {en: X-life quality, fr: qualité X-life}}
  standard: {type: text, title: {en: dimensional standard, fr: norme dimensionnelle}}
  dimension_series:
    type: text
    title: {en: dimension series, fr: série de dimensions}
    values:
      C: {en: C, fr: C}
      E: {en: E, fr: E}
      G: {en: G, fr: G}
      K: {en: K, fr: K}
      W: {en: W, fr: W}
      inch: {en: inch sizes, fr: cotes en pouces}
      none: {en: none, fr: aucune}
  departure:
    type: text
    title: {en: size or tolerance outside the standard, fr: cote ou tolérance hors norme}
    values:
      none: {en: none, fr: aucune}
      unlisted_size: {en: size not in the standard, fr: taille absente de la norme}
      outer_diameter: {en: the bearing's outside diameter, fr: diamètre extérieur de la rotule}
      width_tolerance: {en: tolerance of the ring widths, fr: tolérance de largeur des bagues}

  # Variants made on request
  special_design:
    type: text
    title: {en: special design, fr: exécution spéciale}
    values:
      none: {en: none, fr: aucune}
      W1: {en: stainless rings (W1), fr: bagues en inox (W1)}
      W3: {en: stainless inner ring (W3), fr: bague intérieure en inox (W3)}
      W11: {en: low-friction liner (W11), fr: revêtement à faible frottement (W11)}
  w1_code: {type: text, title: {en: order code with suffix W1, fr: référence avec suffixe W1}}
  w3_code: {type: text, title: {en: order code with suffix W3, fr: référence avec suffixe W3}}
  w11_code: {type: text, title: {en: order code with suffix W11, fr: référence avec suffixe W11}}

  # Angular and axial bearings
  inner_width:
    unit: mm
    symbol: B_i
    title: {en: width of the inner ring or shaft washer, fr: largeur de la bague intérieure ou de la rondelle-arbre}
  outer_ring_bore:
    unit: mm
    symbol: D_1
    title: {en: bore of the outer ring or housing washer, fr: alésage de la bague extérieure ou de la rondelle-logement}
  shaft_washer_outer:
    unit: mm
    symbol: d_2
    title: {en: outside diameter of the shaft washer, fr: diamètre extérieur de la rondelle-arbre}
  shaft_washer_face:
    unit: mm
    symbol: d_3
    title: {en: diameter of the shaft washer's face, fr: diamètre de la face de la rondelle-arbre}
  sphere_offset: {unit: mm, symbol: s, title: {en: offset of the sphere's centre, fr: décalage du centre de la sphère}}
  groove_position:
    unit: mm
    symbol: A
    title: {en: position of the grease groove, fr: position de la rainure de graissage}

  # Chamfers and abutments
  inner_chamfer:
    unit: mm
    symbol: r_1
    title: {en: smallest chamfer of the inner ring, fr: arrondi minimal de la bague intérieure}
  outer_chamfer:
    unit: mm
    symbol: r_2
    title: {en: smallest chamfer of the outer ring, fr: arrondi minimal de la bague extérieure}
  shaft_shoulder_max:
    unit: mm
    symbol: "d_a,max"
    title: {en: largest shaft shoulder, fr: épaulement maximal de l'arbre}
  housing_shoulder_min:
    unit: mm
    symbol: "D_a,min"
    title: {en: smallest housing shoulder, fr: épaulement minimal du logement}
  housing_shoulder_max:
    unit: mm
    symbol: "D_a,max"
    title: {en: largest housing shoulder, fr: épaulement maximal du logement}
  second_shaft_shoulder_max:
    unit: mm
    symbol: "d_b,max"
    title: {en: "largest shaft shoulder, other face", fr: "épaulement maximal de l'arbre, autre face"}
  second_housing_shoulder_min:
    unit: mm
    symbol: "D_b,min"
    title: {en: "smallest housing shoulder, other face", fr: "épaulement minimal du logement, autre face"}

  # Radial clearance before mounting: as delivered (group CN where there are groups), then groups C2 and C3
  radial_clearance_min: {unit: mm, symbol: "s_r,min", title: {en: smallest radial clearance, fr: jeu radial minimal}}
  radial_clearance_max: {unit: mm, symbol: "s_r,max", title: {en: largest radial clearance, fr: jeu radial maximal}}
  radial_clearance_c2_min:
    unit: mm
    symbol: "s_r,min"
    title: {en: smallest radial clearance (C2), fr: jeu radial minimal (C2)}
  radial_clearance_c2_max:
    unit: mm
    symbol: "s_r,max"
    title: {en: largest radial clearance (C2), fr: jeu radial maximal (C2)}
  radial_clearance_c3_min:
    unit: mm
    symbol: "s_r,min"
    title: {en: smallest radial clearance (C3), fr: jeu radial minimal (C3)}
  radial_clearance_c3_max:
    unit: mm
    symbol: "s_r,max"
    title: {en: largest radial clearance (C3), fr: jeu radial maximal (C3)}

  # Tolerances, as deviations from the nominal size
  bore_upper: {unit: mm, title: {en: upper deviation of the bore, fr: écart supérieur de l'alésage}}
  bore_lower: {unit: mm, title: {en: lower deviation of the bore, fr: écart inférieur de l'alésage}}
  outer_upper:
    unit: mm
    title: {en: upper deviation of the outside diameter, fr: écart supérieur du diamètre extérieur}
  outer_lower:
    unit: mm
    title: {en: lower deviation of the outside diameter, fr: écart inférieur du diamètre extérieur}
  width_upper: {unit: mm, title: {en: upper deviation of the width, fr: écart supérieur de la largeur}}
  width_lower: {unit: mm, title: {en: lower deviation of the width, fr: écart inférieur de la largeur}}
  ring_width_upper:
    unit: mm
    title: {en: upper deviation of the outer ring's width, fr: écart supérieur de la largeur de la bague extérieure}
  ring_width_lower:
    unit: mm
    title: {en: lower deviation of the outer ring's width, fr: écart inférieur de la largeur de la bague extérieure}
  inner_width_upper:
    unit: mm
    title: {en: upper deviation of the inner ring's width, fr: écart supérieur de la largeur de la bague intérieure}
  inner_width_lower:
    unit: mm
    title: {en: lower deviation of the inner ring's width, fr: écart inférieur de la largeur de la bague intérieure}

  # Inch sizes, as printed beside the millimetres
  bore_in: {title: {en: bore in inches, fr: alésage en pouces}}
  outer_in: {title: {en: outside diameter in inches, fr: diamètre extérieur en pouces}}
  width_in: {title: {en: width in inches, fr: largeur en pouces}}
  ring_width_in: {title: {en: outer ring's width in inches, fr: largeur de la bague extérieure en pouces}}
