# The columns that HG 1's rod ends add to those of its spherical plain bearings.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  # The bearing inside
  bearing: {type: text, title: {en: bearing inside, fr: rotule montée}}
  bearing_series: {type: text, title: {en: series of the bearing inside, fr: série de la rotule montée}}
  bearing_outer:
    unit: mm
    symbol: D_r
    title: {en: outside diameter of the bearing, fr: diamètre extérieur de la rotule}
  bearing_static:
    unit: N
    symbol: "C_0,b"
    title: {en: static load rating of the bearing inside, fr: charge statique de base de la rotule montée}

  # The housing
  housing_material: {type: text, material: true, title: {en: housing material, fr: matériau du corps}}
  housing_grade: {type: text, title: {en: grade and condition of the housing, fr: nuance et état du corps}}
  greasing:
    type: text
    title: {en: way in for grease, fr: dispositif de graissage}
    values:
      hole: {en: hole in the head, fr: trou dans la tête}
      nipple: {en: grease nipple (DIN 71412), fr: graisseur (DIN 71412)}
      funnel_nipple: {en: funnel nipple (DIN 3405), fr: graisseur à cuvette (DIN 3405)}
  ring_width_max: {unit: mm, symbol: "C_1,max", title: {en: largest width of the head, fr: largeur maximale de la tête}}
  collar_height: {unit: mm, symbol: l_5, title: {en: collar height, fr: hauteur de l'embase}}
  free_length: {unit: mm, symbol: l_7, title: {en: centre to start of shank, fr: distance du centre au début du fût}}
  undercut_optional:
    type: flag
    title: {en: "thread run-out or undercut, at the maker's choice", fr: "fin de filet ou gorge, au choix du fabricant"}

  # Rod ends for cylinders
  pneumatic: {type: flag, title: {en: threaded for pneumatic cylinders, fr: taraudé pour vérins pneumatiques}}
  iso_8139: {type: flag, title: {en: conforms to ISO 8139, fr: conforme à ISO 8139}}
  hydraulic: {type: flag, title: {en: for hydraulic cylinders, fr: pour vérins hydrauliques}}
  cylinder_force: {unit: N, symbol: F_cyl, title: {en: nominal force of the cylinder, fr: force nominale du vérin}}
  clamp_width: {unit: mm, symbol: d_5, title: {en: width of the clamp, fr: largeur de la bride de serrage}}
  clamp_thickness: {unit: mm, symbol: C_2, title: {en: thickness of the clamp, fr: épaisseur de la bride de serrage}}
  clamp_screw: {type: text, title: {en: clamp screw (ISO 4762), fr: vis de blocage (ISO 4762)}}
  clamp_torque:
    unit: Nm
    symbol: M_A
    title: {en: tightening torque of the clamp screws, fr: couple de serrage des vis de blocage}
  weld_end:
    type: text
    title: {en: welding end, fr: extrémité à souder}
    values:
      round: {en: round, fr: circulaire}
      rectangular: {en: rectangular, fr: rectangulaire}
  weld_chamfer: {unit: mm, symbol: l_8, title: {en: welding chamfer, fr: chanfrein de soudage}}
  pin_diameter:
    unit: mm
    symbol: d_7
    title: {en: diameter of the centring pin, fr: diamètre de la goupille de centrage}
