# The makers, and the columns that more than one catalogue uses.
format: 1

makers:
  fli: FLI
  schaeffler: Schaeffler
  unbranded: Unbranded

# Where one of these shares a designation with another maker, it is meant only when it is named.
named_makers: [skf, fluro, thk, iko, fbj]

columns:
  designation: {type: text, title: designation}
  maker: {type: text, title: maker}
  series: {type: text, title: series}
  source: {type: text, title: source}
  family:
    type: text
    title: family
    values:
      rod_end: rod end
      spherical: spherical plain bearing
      bush: bush
      thrust_washer: thrust washer
      strip: sliding strip
      track_roller: track roller
      profile_roller: profile roller
      v_roller: V roller
      stud: stud for a profile roller
  design:
    type: text
    title: design
    values:
      radial: radial
      angular: angular contact
      axial: axial
      plain: cylindrical
      flanged: flanged
      yoke: yoke type
      stud: stud type
  listed:
    type: flag
    default: true
    title: printed in a dimension table
  made_to_order:
    type: flag
    default: false
    title: variant made on request
  delivery_on_request:
    type: flag
    default: false
    title: price and delivery on request
  inch_size: {type: flag, default: false, title: made to inch sizes}
  # A company's own lists fill these two.
  price: {positive: true, title: price}
  preferred: {type: flag, title: preferred part}

  bore: {unit: mm, positive: true, symbol: d, title: bore}
  outer: {unit: mm, positive: true, symbol: D, title: outside diameter}
  width: {unit: mm, positive: true, symbol: B, title: width}
  ring_width: {unit: mm, symbol: C_w, title: width of the outer ring or head}
  length: {unit: mm, symbol: L, title: overall length}
  mass: {unit: g, positive: true, symbol: m, title: mass}
  dynamic_rating: {key: dynamic_n, unit: N, positive: true, symbol: C, title: dynamic load rating}
  static_rating: {key: static_n, unit: N, positive: true, symbol: C_0, title: static load rating}
  speed_limit: {unit: rpm, positive: true, symbol: n_max, title: limiting speed}
  ball_diameter: {unit: mm, positive: true, symbol: d_K, title: sphere diameter}
  face_diameter: {unit: mm, symbol: d_1, title: diameter of the inner ring's face}
  tilt: {unit: deg, symbol: α_max, title: permissible tilt}

  centre_height: {unit: mm, symbol: h, title: centre to end of shank}
  shank_diameter: {unit: mm, symbol: d_3, title: shank diameter}
  collar_diameter: {unit: mm, symbol: d_5, title: collar diameter}
  across_flats: {unit: mm, symbol: SW, title: width across flats}
  thread: {type: text, title: thread}
  thread_diameter: {unit: mm, symbol: d_G, title: thread diameter}
  thread_pitch: {unit: mm, symbol: P_G, title: thread pitch}
  thread_length: {unit: mm, symbol: l_G, title: thread length}
  gender:
    type: text
    title: shank
    values:
      female: female
      male: male
      weld_on: weld-on
  hand:
    type: text
    title: hand of the thread
    values:
      right: right-hand
      left: left-hand
  left_hand: {type: text, title: left-hand order code}

  liner:
    type: text
    title: sliding pair
    values:
      steel: steel on steel
      bronze: steel on bronze
      brass: steel on brass
      ptfe: steel on PTFE tape
      ptfe_composite: PTFE composite
      ptfe_film: PTFE film
      elgoglide: ELGOGLIDE
      elgoglide_w11: ELGOGLIDE-W11
  maintenance_free: {type: flag, title: maintenance-free}
  greasable: {type: flag, title: can be regreased}
  seal:
    type: text
    title: seals
    values:
      none: none
      2RS: lip seals (2RS)
  finish:
    type: text
    title: corrosion protection
    values:
      bare: none stated
      zinc: zinc-plated
      stainless_housing: stainless housing only
      stainless: stainless
