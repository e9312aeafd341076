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
    title: {en: rolling elements, fr: éléments roulants}
    values:
      needle_caged: {en: caged needles, fr: aiguilles avec cage}
      needle_full: {en: full complement of needles, fr: aiguilles jointives}
      roller_full: {en: full complement of cylindrical rollers, fr: rouleaux cylindriques jointifs}
      ball_single: {en: one row of balls, fr: une rangée de billes}
      ball_double: {en: two rows of balls, fr: deux rangées de billes}
      ball: {en: "balls, rows not stated", fr: "billes, nombre de rangées non indiqué"}
  cage:
    type: text
    title: {en: cage, fr: cage}
    values:
      none: {en: none, fr: aucune}
      metal: {en: metal, fr: métallique}
      plastic: {en: plastic, fr: en matière plastique}
  seal:
    type: text
    title: {en: seals, fr: étanchéité}
    values:
      gap: {en: gap seals, fr: passage étroit}
      labyrinth: {en: labyrinth seals, fr: labyrinthe}
      PP: {en: three-stage seals with plastic thrust washers (PP), fr: étanchéité à trois niveaux par rondelles en plastique (PP)}
      2RSR: {en: radial lip seals (2RSR), fr: joints à lèvre à contact radial (2RSR)}
      2Z: {en: "shields (2Z, ZZ, KDD)", fr: "déflecteurs (2Z, ZZ, KDD)"}
      2ZL: {en: shields with lamellar rings (2ZL), fr: déflecteurs à lamelles (2ZL)}
      2RZ: {en: low-friction seals (2RZ), fr: joints à frottement réduit (2RZ)}
      DRS: {en: lip seal on the stud side and a cap (DRS), fr: joint à lèvre côté axe et obturateur (DRS)}
      NPP: {en: plastic seals (NPP), fr: étanchéité en plastique (NPP)}
      LL: {en: "suffix LL, which the maker doesn't describe", fr: "suffixe LL, non décrit par le fabricant"}
  finish:
    type: text
    title: {en: corrosion protection, fr: protection contre la corrosion}
    values:
      corrotect: {en: Corrotect coating, fr: revêtement Corrotect}
  tread:
    type: text
    title: {en: tread profile, fr: profil de la bande de roulement}
    values:
      crowned: {en: crowned, fr: bombé}
      optimised: {en: optimised INA profile, fr: profil optimisé INA}
      cylindrical: {en: cylindrical, fr: cylindrique}
      gothic_arch: {en: gothic arch, fr: en ogive}
      groove: {en: groove for a round shaft, fr: gorge pour arbre rond}
      v: {en: V groove, fr: gorge en V}
  crown_radius: {unit: mm, symbol: R, title: {en: crown radius, fr: rayon du bombé}}
  groove_angle: {unit: deg, symbol: γ, title: {en: angle of the V, fr: angle du V}}
  tyre:
    type: text
    title: {en: tread material, fr: matière de la bande de roulement}
    values:
      steel: {en: steel, fr: acier}
      polyamide: {en: polyamide, fr: polyamide}
  inner_ring: {type: flag, title: {en: yoke roller with an inner ring, fr: galet sans axe à bague intérieure}}
  axial_guidance:
    type: text
    title: {en: axial guidance of the outer ring, fr: guidage axial de la bague extérieure}
    values:
      none: {en: none, fr: aucun}
      washers: {en: by side washers, fr: par rondelles latérales}
      rollers: {en: by the rollers and ribs, fr: par les rouleaux et les bords}
      balls: {en: by the balls, fr: par les billes}
  separable: {type: flag, title: {en: separable, fr: dissociable}}
  x_life: {type: flag, title: {en: X-life quality, fr: exécution X-life}}
  eccentric: {type: flag, title: {en: with eccentric, fr: avec excentrique}}

  # Loads
  fatigue_limit: {unit: N, symbol: C_urw, title: {en: fatigue limit load, fr: charge limite à la fatigue}}
  permissible_dynamic_load: {unit: N, symbol: F_r_per, title: {en: permissible dynamic radial load, fr: charge radiale dynamique admissible}}
  permissible_static_load: {unit: N, symbol: F_0r_per, title: {en: permissible static radial load, fr: charge radiale statique admissible}}
  permissible_axial_load: {unit: N, symbol: F_a_per, title: {en: permissible axial load, fr: charge axiale admissible}}
  # True: an empty permissible radial load means that none applies, as the maker says. False: it is unknown.
  ratings_are_limits:
    type: flag
    title:
      en: the ratings stand in for a permissible load that isn't printed
      fr: les charges de base remplacent une charge admissible non indiquée
  # A twin has the same size and construction. Its limits are its printed permissible loads, or else what its ratings allow.
  twin: {type: text, title: {en: twin roller, fr: galet homologue}}
  twin_maker: {type: text, title: {en: maker of the twin, fr: fabricant du galet homologue}}
  twin_permissible_dynamic_load:
    {unit: N, symbol: F_r_twin, title: {en: twin's permissible dynamic load, fr: charge dynamique admissible du galet homologue}}
  twin_permissible_static_load:
    {unit: N, symbol: F_0r_twin, title: {en: twin's permissible static load, fr: charge statique admissible du galet homologue}}
  inner_bearing: {type: text, title: {en: bearing inside the tyre, fr: roulement monté dans le bandage}}
  inner_bearing_dynamic_rating:
    {unit: N, symbol: C_r, title: {en: dynamic rating of the inner bearing, fr: charge dynamique de base du roulement monté}}
  inner_bearing_static_rating:
    {unit: N, symbol: C_0r, title: {en: static rating of the inner bearing, fr: charge statique de base du roulement monté}}

  # Greasing and fitting
  greased_through:
    type: text
    title: {en: regreasing path, fr: voie de regraissage}
    values:
      none: {en: none, fr: aucune}
      inner_ring: {en: the inner ring, fr: la bague intérieure}
      stud: {en: the stud, fr: l'axe}
      head: {en: the head of the stud only, fr: le côté épaulement de l'axe seulement}
      ends: {en: either end of the stud, fr: les deux extrémités de l'axe}
      ends_and_shank: {en: either end of the stud or its radial hole, fr: les deux extrémités de l'axe ou son trou radial}
  drive_fit_nipple: {type: text, title: {en: drive-fit grease nipple, fr: graisseur à emmancher}}
  grease_adapter: {type: text, title: {en: central lubrication adapter, fr: adaptateur de graissage centralisé}}
  grease_quantity: {unit: g, symbol: m_G, title: {en: regreasing quantity, fr: quantité de regraissage}}
  grease_pulses_30: {symbol: i_30, title: {en: pulses of a 30 mm³ metering valve, fr: impulsions d'un doseur de 30 mm³}}
  grease_pulses_50: {symbol: i_50, title: {en: pulses of a 50 mm³ metering valve, fr: impulsions d'un doseur de 50 mm³}}
  grease_holes: {symbol: z_G, title: {en: number of grease holes, fr: nombre de trous de graissage}}
  grease_hole_diameter: {unit: mm, symbol: d_3, title: {en: grease hole diameter, fr: diamètre du trou de graissage}}
  grease_hole_position: {unit: mm, symbol: B_3, title: {en: position of the radial grease hole, fr: position du trou de graissage radial}}
  tightening_torque: {unit: Nm, symbol: M_A, title: {en: tightening torque, fr: couple de serrage}}
  stud_tolerance: {type: text, title: {en: tolerance of the stud's seat, fr: tolérance de la portée de l'axe}}

  # Dimensions
  chamfer: {unit: mm, symbol: r, title: {en: chamfer, fr: arrondi}}
  inner_chamfer: {unit: mm, symbol: r_1, title: {en: chamfer of the inner ring, fr: arrondi de la bague intérieure}}
  abutment_diameter: {unit: mm, symbol: d_2, title: {en: abutment diameter, fr: diamètre d'épaulement}}
  inner_raceway: {unit: mm, symbol: F, title: {en: inner raceway diameter, fr: diamètre du chemin de roulement intérieur}}
  outer_raceway: {unit: mm, symbol: E, title: {en: outer raceway diameter, fr: diamètre du chemin de roulement extérieur}}
  outer_shoulder: {unit: mm, symbol: D_1, title: {en: shoulder diameter of the outer ring, fr: diamètre d'épaulement de la bague extérieure}}
  head_width: {unit: mm, symbol: B_1, title: {en: width without the stud, fr: largeur hors axe}}
  stud_length: {unit: mm, symbol: B_2, title: {en: stud length, fr: longueur de l'axe}}
  tread_offset: {unit: mm, symbol: C_1, title: {en: offset of the tread from the abutment, fr: retrait de la bande de roulement}}
  hexagon_socket: {unit: mm, symbol: W, title: {en: hexagon socket, fr: six pans creux}}
  tapped_hole: {type: text, title: {en: tapped hole, fr: taraudage}}
  tapped_depth: {unit: mm, symbol: l_g, title: {en: depth of the tapped hole, fr: profondeur du taraudage}}
  eccentricity: {unit: mm, symbol: e, title: {en: eccentricity, fr: excentricité}}
  eccentric_diameter: {unit: mm, symbol: d_e, title: {en: diameter of the eccentric, fr: diamètre de l'excentrique}}
  eccentric_width: {unit: mm, symbol: B_e, title: {en: width of the eccentric, fr: largeur de l'excentrique}}
  stud_upper_deviation: {unit: um, symbol: es, title: {en: upper deviation of the stud, fr: écart supérieur de l'axe}}
  stud_lower_deviation: {unit: um, symbol: ei, title: {en: lower deviation of the stud, fr: écart inférieur de l'axe}}
  outer_upper_deviation: {unit: um, symbol: Δ_Ds, title: {en: upper deviation of the outside diameter, fr: écart supérieur du diamètre extérieur}}
  outer_lower_deviation: {unit: um, symbol: Δ_Di, title: {en: lower deviation of the outside diameter, fr: écart inférieur du diamètre extérieur}}

  # Profile and V rollers
  guide_diameter: {unit: mm, symbol: d_w, title: {en: guide shaft diameter, fr: diamètre de l'arbre de guidage}}
  guide_distance: {unit: mm, symbol: A, title: {en: centre distance to the guide shaft, fr: entraxe avec l'arbre de guidage}}
  concentric_stud: {type: text, title: {en: concentric stud, fr: axe concentrique}}
  eccentric_stud: {type: text, title: {en: eccentric stud, fr: axe excentrique}}
  equivalent_roller: {type: text, title: {en: equivalent named by the maker, fr: équivalence indiquée par le fabricant}}
  carriage: {type: text, title: {en: carriage, fr: chariot}}
  rail: {type: text, title: {en: rail, fr: rail}}
  roller_size: {symbol: size, title: {en: size of roller and rail, fr: taille du galet et du rail}}
  size_factor: {symbol: K, title: {en: size factor of the life formula, fr: facteur de taille de la formule de durée}}
  fixing_screw: {type: text, title: {en: fixing screw, fr: vis de fixation}}

  # Order codes of variants
  corrotect_version: {type: text, title: {en: order code with Corrotect, fr: référence avec Corrotect}}
  stainless_version: {type: text, title: {en: stainless order code, fr: référence en inox}}
  eccentric_version: {type: text, title: {en: eccentric order code, fr: référence avec excentrique}}
  sealed_version: {type: text, title: {en: order code with lip seals, fr: référence avec joints à lèvre}}
  crowned_version: {type: text, title: {en: order code with a crowned tread, fr: référence à bande de roulement bombée}}
