# The makers, and the columns that more than one catalogue uses.
format: 1

makers:
  fli: FLI
  schaeffler: Schaeffler
  unbranded: Unbranded

columns:
  designation: {type: text, title: {en: designation, fr: désignation}}
  maker: {type: text, title: {en: maker, fr: fabricant}}
  series: {type: text, title: {en: series, fr: série}}
  source: {type: text, title: {en: source, fr: source}}
  family:
    type: text
    title: {en: family, fr: famille}
    values:
      rod_end: {en: rod end, fr: embout à rotule}
      spherical: {en: spherical plain bearing, fr: rotule}
      bush: {en: bush, fr: bague lisse}
      thrust_washer: {en: thrust washer, fr: rondelle de butée}
      strip: {en: sliding strip, fr: plaque de glissement}
      track_roller: {en: track roller, fr: galet de roulement}
      profile_roller: {en: profile roller, fr: galet profilé}
      v_roller: {en: V roller, fr: galet en V}
      stud: {en: stud for a profile roller, fr: axe pour galet profilé}
  design:
    type: text
    title: {en: design, fr: exécution}
    values:
      radial: {en: radial, fr: radiale}
      angular: {en: angular contact, fr: à contact oblique}
      axial: {en: axial, fr: axiale}
      plain: {en: cylindrical, fr: cylindrique}
      flanged: {en: flanged, fr: à collerette}
      yoke: {en: yoke type, fr: sans axe}
      stud: {en: stud type, fr: sur axe}
  listed:
    type: flag
    default: true
    title: {en: printed in a dimension table, fr: imprimé dans un tableau de dimensions}
  made_to_order:
    type: flag
    default: false
    title: {en: variant made on request, fr: variante fabriquée sur demande}
  delivery_on_request:
    type: flag
    default: false
    title: {en: price and delivery on request, fr: prix et délai sur demande}
  # A company's own lists fill these two.
  price: {positive: true, title: {en: price, fr: prix}}
  preferred: {type: flag, title: {en: preferred part, fr: pièce préférentielle}}

  bore: {unit: mm, positive: true, symbol: d, title: {en: bore, fr: alésage}}
  outer: {unit: mm, positive: true, symbol: D, title: {en: outside diameter, fr: diamètre extérieur}}
  width: {unit: mm, positive: true, symbol: B, title: {en: width, fr: largeur}}
  ring_width: {unit: mm, symbol: C_w, title: {en: width of the outer ring or head, fr: largeur de la bague extérieure ou de la tête}}
  length: {unit: mm, symbol: L, title: {en: overall length, fr: longueur totale}}
  mass: {unit: g, positive: true, symbol: m, title: {en: mass, fr: masse}}
  dynamic_rating: {key: dynamic_n, unit: N, positive: true, symbol: C, title: {en: dynamic load rating, fr: charge dynamique de base}}
  static_rating: {key: static_n, unit: N, positive: true, symbol: C_0, title: {en: static load rating, fr: charge statique de base}}
  speed_limit: {unit: rpm, positive: true, symbol: n_max, title: {en: limiting speed, fr: vitesse limite}}
  ball_diameter: {unit: mm, positive: true, symbol: d_K, title: {en: sphere diameter, fr: diamètre de la sphère}}
  face_diameter: {unit: mm, symbol: d_1, title: {en: diameter of the inner ring's face, fr: diamètre de la face de la bague intérieure}}
  tilt: {unit: deg, symbol: α_max, title: {en: permissible tilt, fr: basculement admissible}}

  centre_height: {unit: mm, symbol: h, title: {en: centre to end of shank, fr: hauteur d'axe}}
  shank_diameter: {unit: mm, symbol: d_3, title: {en: shank diameter, fr: diamètre du fût}}
  collar_diameter: {unit: mm, symbol: d_5, title: {en: collar diameter, fr: diamètre de l'embase}}
  across_flats: {unit: mm, symbol: SW, title: {en: width across flats, fr: cote sur plats}}
  thread: {type: text, title: {en: thread, fr: filetage}}
  thread_diameter: {unit: mm, symbol: d_G, title: {en: thread diameter, fr: diamètre du filetage}}
  thread_pitch: {unit: mm, symbol: P_G, title: {en: thread pitch, fr: pas du filetage}}
  thread_length: {unit: mm, symbol: l_G, title: {en: thread length, fr: longueur filetée}}
  gender:
    type: text
    title: {en: shank, fr: fixation}
    values:
      female: {en: female, fr: femelle}
      male: {en: male, fr: mâle}
      weld_on: {en: weld-on, fr: à souder}
  hand:
    type: text
    title: {en: hand of the thread, fr: sens du filetage}
    values:
      right: {en: right-hand, fr: pas à droite}
      left: {en: left-hand, fr: pas à gauche}
  left_hand: {type: text, title: {en: left-hand order code, fr: référence avec pas à gauche}}

  liner:
    type: text
    title: {en: sliding pair, fr: couple de glissement}
    values:
      steel: {en: steel on steel, fr: acier sur acier}
      bronze: {en: steel on bronze, fr: acier sur bronze}
      brass: {en: steel on brass, fr: acier sur laiton}
      ptfe: {en: steel on PTFE tape, fr: acier sur ruban PTFE}
      ptfe_composite: {en: PTFE composite, fr: composite PTFE}
      ptfe_film: {en: PTFE film, fr: film PTFE}
      elgoglide: {en: ELGOGLIDE, fr: ELGOGLIDE}
      elgoglide_w11: {en: ELGOGLIDE-W11, fr: ELGOGLIDE-W11}
  maintenance_free: {type: flag, title: {en: maintenance-free, fr: sans entretien}}
  greasable: {type: flag, title: {en: can be regreased, fr: regraissable}}
  seal:
    type: text
    title: {en: seals, fr: étanchéité}
    values:
      none: {en: none, fr: aucune}
      2RS: {en: lip seals (2RS), fr: joints à lèvre (2RS)}
  finish:
    type: text
    title: {en: corrosion protection, fr: protection contre la corrosion}
    values:
      bare: {en: none stated, fr: aucune indiquée}
      zinc: {en: zinc-plated, fr: zingué}
      stainless_housing: {en: stainless housing only, fr: corps seul en inox}
      stainless: {en: stainless, fr: inox}
