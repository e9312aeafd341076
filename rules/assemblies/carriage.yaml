# A rigid carriage on two equal rows of equally stiff rollers, evenly spaced. Forces act at the centre of gravity. They
# and the moments are given without sign, and are added the worst way round.
format: 1

assembly:
  types:
    carriage: {en: The carriage, fr: Le chariot}
    rack_drive: {en: The carriage with its rack, fr: Le chariot avec sa crémaillère}
  chooses:
    track.material: {}
    assembly.preload: {when: clamps, options: [50, 100, 200, 500, 1000, 2000]}
  members:
    roller:
      title: {en: roller, fr: galet}
      when: not clamps
      count: assembly.rollers
      takes: {part: assembly.roller.part}
      sets:
        require.family: {when: not given(require.family), is: '["track_roller"]'}
        load.radial: heaviest
        load.radial_min: {when: lightest < heaviest, is: "max(lightest, 0)"}
        load.axial: axial
    concentric:
      title: {en: concentric roller, fr: galet concentrique}
      when: clamps
      count: per_row
      takes: {part: assembly.concentric.part}
      sets: &clamping
        require.family:
          - {when: not given(require.family) and assembly.type == "rack_drive", is: '["v_roller"]'}
          - {when: not given(require.family), is: '["profile_roller", "v_roller"]'}
        require.stud: '"concentric"'
        load.radial: heaviest
        load.radial_min: least_on_concentric
        load.axial: axial
        rack.force: {when: assembly.type == "rack_drive", is: rack_pull}
        rack.torque: {when: assembly.type == "rack_drive" and given(assembly.pinion), is: pinion_torque}
    eccentric:
      title: {en: eccentric roller, fr: galet excentrique}
      when: clamps
      count: per_row
      takes: {part: assembly.eccentric.part}
      sets:
        <<: *clamping
        require.stud: '"eccentric"'
        load.radial: on_eccentric
        load.radial_min: assembly.preload

fields:
  assembly.layout:
    type: word
    title: {en: layout, fr: disposition}
    values:
      resting: {en: it rests on two tracks, fr: il repose sur deux chemins}
      flat: {en: "it grips a rail from both sides, lying flat", fr: "il serre un rail des deux côtés, à plat"}
      upright: {en: it grips a rail from above and below, fr: il serre un rail par-dessus et par-dessous}
    default:
      when: assembly.type == "carriage" and (not given(require.family) or "track_roller" in require.family)
      is: '"resting"'
      assumption: {en: the carriage rests on two level tracks, fr: le chariot repose sur deux chemins horizontaux}
    question: {en: "Does the carriage rest on its tracks, or grip a rail?", fr: "Le chariot repose-t-il sur ses chemins, ou serre-t-il un rail ?"}
    why: {en: It decides which forces are radial on a roller., fr: Cela décide quels efforts sont radiaux pour un galet.}
    example: upright
  assembly.rollers:
    symbol: n
    least: 4
    most: 40
    title: {en: number of rollers, fr: nombre de galets}
    default: {when: 'assembly.type in ["carriage", "rack_drive"]', is: 4, assumption: {en: four rollers, fr: quatre galets}}
    example: "4"
  assembly.wheelbase:
    unit: mm
    symbol: a
    nonzero: true
    title: {en: wheelbase, fr: empattement}
    question: {en: "How far apart are the first and the last roller of a row?", fr: "Quelle distance sépare le premier et le dernier galet d'une rangée ?"}
    why: {en: It turns pitch and yaw moments into roller loads., fr: Elle convertit les moments de tangage et de lacet en charges.}
    example: 400 mm
  assembly.gauge:
    unit: mm
    symbol: b
    nonzero: true
    title: {en: distance between the rows, fr: écartement des rangées}
    question: {en: "How far apart do the two rows touch their tracks?", fr: "Quelle distance sépare les points d'appui des deux rangées ?"}
    why: {en: It turns the roll moment into roller loads., fr: Elle convertit le moment de roulis en charges.}
    example: 300 mm
  assembly.weight:
    units: {mass: kg, force: N}
    symbol: G
    title: {en: weight with its load, fr: poids en charge}
    question: {en: "What does the carriage weigh, with its load?", fr: "Combien pèse le chariot en charge ?"}
    why: {en: The rollers share it., fr: Les galets se le répartissent.}
    example: 250 kg
  assembly.force_down: {unit: N, symbol: F_down, default: 0, example: 1 kN, title: {en: further force downward, fr: effort supplémentaire vers le bas}}
  assembly.force_side: {unit: N, symbol: F_y, default: 0, example: 300 N, title: {en: force to the side, fr: effort latéral}}
  assembly.force_along:
    unit: N
    symbol: F_x
    default: {when: assembly.type == "carriage", is: 0, assumption: {en: no driving or braking force, fr: pas d'effort d'entraînement ni de freinage}}
    title: {en: driving or braking force, fr: effort d'entraînement ou de freinage}
    question: {en: "What is the largest force along the travel, from acceleration and work?", fr: "Quel est le plus grand effort dans le sens de la marche, accélération et travail compris ?"}
    why: {en: "The rack carries it, and it tips the carriage.", fr: "La crémaillère le transmet, et il fait basculer le chariot."}
    example: 500 N
  assembly.offset_along:
    unit: mm
    symbol: e_x
    default: &centred {when: 'assembly.type in ["carriage", "rack_drive"]', is: 0, assumption: {en: "the load is central and level with the rollers, but for the offsets given", fr: "la charge est centrée et au niveau des galets, sauf déports indiqués"}}
    title: {en: offset of the load along the travel, fr: déport de la charge dans le sens de la marche}
    example: 50 mm
  assembly.offset_side: {unit: mm, symbol: e_y, default: *centred, example: 50 mm, title: {en: offset of the load to the side, fr: déport latéral de la charge}}
  assembly.height: {unit: mm, symbol: e_z, default: *centred, example: 200 mm, title: {en: height of the load above the rollers, fr: hauteur de la charge au-dessus des galets}}
  assembly.roll: {unit: Nm, symbol: "M_x,0", default: 0, example: 50 Nm, title: {en: further moment about the travel, fr: moment de roulis supplémentaire}}
  assembly.pitch: {unit: Nm, symbol: "M_y,0", default: 0, example: 50 Nm, title: {en: further moment about the sideways axis, fr: moment de tangage supplémentaire}}
  assembly.yaw: {unit: Nm, symbol: "M_z,0", default: 0, example: 50 Nm, title: {en: further moment about the vertical, fr: moment de lacet supplémentaire}}
  assembly.preload: {role: choice, unit: N, symbol: F_pre, example: 100 N, title: {en: preload of each roller, fr: précharge de chaque galet}}
  assembly.pinion: {unit: mm, symbol: d_p, nonzero: true, example: 40 mm, title: {en: pitch diameter of the pinion, fr: diamètre primitif du pignon}}
  assembly.roller.part: {role: note, type: text, title: {en: roller, fr: galet}}
  assembly.concentric.part: {role: note, type: text, title: {en: concentric roller, fr: galet concentrique}}
  assembly.eccentric.part: {role: note, type: text, title: {en: eccentric roller, fr: galet excentrique}}

conflicts:
  load_on_carriage:
    when: >-
      assembly.type in ["carriage", "rack_drive"]
      and (given(load.radial) or given(load.axial) or given(load.peak) or given(load.radial_min) or given(load.steps))
    field: load
    says:
      en: >-
        a carriage's statics give each roller's load. Put its forces under assembly, as weight, force_down or force_side.
        Count shocks in those forces too, in place of load.peak and load.shock.
      fr: >-
        la statique du chariot donne la charge de chaque galet. Mettez ses efforts sous assembly (weight, force_down,
        force_side). Comptez-y aussi les chocs, à la place de load.peak et load.shock.
  odd_rollers:
    when: assembly.rollers != 2 * floor(assembly.rollers / 2)
    field: assembly.rollers
    says:
      en: assembly.rollers stand in two equal rows. Give an even number.
      fr: les galets de assembly.rollers forment deux rangées égales. Donnez un nombre pair.
  resting_is_not_clamped:
    when: >-
      assembly.layout == "resting" and (assembly.type == "rack_drive" or given(assembly.preload)
      or given(assembly.concentric) or given(assembly.eccentric))
    field: assembly.layout
    says:
      en: a rack, a preload and eccentric rollers need a carriage that grips its rail. Set assembly.layout to flat or upright.
      fr: crémaillère, précharge et galets excentriques demandent un chariot qui serre son rail. Mettez assembly.layout à flat ou upright.
  clamped_has_two_kinds:
    when: assembly.layout != "resting" and given(assembly.roller)
    field: assembly.roller.part
    says:
      en: a carriage that grips its rail has two kinds of roller. Name them under assembly.concentric and assembly.eccentric.
      fr: un chariot qui serre son rail a deux types de galets. Nommez-les sous assembly.concentric et assembly.eccentric.
  rack_from_statics:
    when: assembly.type == "rack_drive" and (given(rack.force) or given(rack.torque))
    field: rack
    says:
      en: the statics give the rack's force and torque. Give assembly.force_along and assembly.pinion instead.
      fr: la statique donne l'effort et le couple de la crémaillère. Donnez plutôt assembly.force_along et assembly.pinion.

values:
  clamps: &statics
    title: {en: the carriage grips a rail, fr: le chariot serre un rail}
    is: not known(assembly.layout) or assembly.layout != "resting"
    source: statics
    basis: derived
  per_row: {<<: *statics, title: {en: rollers in a row, fr: galets par rangée}, symbol: k, is: assembly.rollers / 2}
  down:
    <<: &force {unit: N, source: statics, basis: derived}
    title: {en: force downward, fr: effort vertical}
    symbol: F_z
    cases:
      - {when: given(assembly.weight.force), is: assembly.weight.force + assembly.force_down}
      - {is: 9.80665 * assembly.weight.mass + assembly.force_down, empirical: true}
  roll:
    <<: &moment {unit: Nm, empirical: true, source: statics, basis: derived}
    title: {en: roll moment, fr: moment de roulis}
    symbol: M_x
    is: assembly.roll + (down * assembly.offset_side + assembly.force_side * assembly.height) / 1000
  pitch:
    <<: *moment
    title: {en: pitch moment, fr: moment de tangage}
    symbol: M_y
    is: assembly.pitch + (down * assembly.offset_along + assembly.force_along * assembly.height) / 1000
  yaw:
    <<: *moment
    title: {en: yaw moment, fr: moment de lacet}
    symbol: M_z
    is: assembly.yaw + (assembly.force_side * assembly.offset_along + assembly.force_along * assembly.offset_side) / 1000

  # Along a row, the forces that resist a moment grow with the distance from the middle.
  lever:
    title: {en: lever of the end rollers, fr: bras de levier des galets d'extrémité}
    symbol: a_e
    unit: mm
    is: assembly.wheelbase * per_row * (per_row + 1) / (6 * (per_row - 1))
    source: statics
    basis: derived
  from_roll:
    <<: *force
    title: {en: load on a roller from roll, fr: charge d'un galet due au roulis}
    symbol: F_Mx
    empirical: true
    cases: [{when: roll == 0, is: 0}, {is: 1000 * roll / (assembly.gauge * per_row)}]
  from_pitch:
    <<: *force
    title: {en: load on an end pair from pitch, fr: charge d'une paire d'extrémité due au tangage}
    symbol: F_My
    empirical: true
    cases: [{when: pitch == 0, is: 0}, {is: 1000 * pitch / lever}]
  from_yaw:
    <<: *force
    title: {en: load on an end pair from yaw, fr: charge d'une paire d'extrémité due au lacet}
    symbol: F_Mz
    empirical: true
    cases: [{when: yaw == 0, is: 0}, {is: 1000 * yaw / lever}]
  # The eccentrics set the backlash, so the teeth push along the rollers' radial direction.
  from_teeth:
    <<: *force
    title: {en: load on a roller from the pinion's teeth, fr: charge d'un galet due à la denture}
    symbol: F_t
    cases:
      - {when: assembly.type == "rack_drive", is: assembly.force_along * tan(20) / per_row, basis: assumed}
      - {is: 0}

  heaviest:
    <<: *force
    title: {en: radial load on the most loaded roller, fr: charge radiale du galet le plus chargé}
    symbol: F_r,1
    key: heaviest_roller_n
    cases:
      - {when: assembly.layout == "resting", is: down / assembly.rollers + from_roll + from_pitch / 2}
      - {when: assembly.layout == "flat", is: assembly.force_side / per_row + from_yaw + from_teeth + assembly.preload}
      - {is: down / per_row + from_pitch + from_teeth + assembly.preload}
  across:
    <<: *force
    title: {en: radial load on the roller across from it, fr: charge radiale du galet qui lui fait face}
    symbol: F_r,2
    key: across_roller_n
    when: not clamps
    is: down / assembly.rollers - from_roll + from_pitch / 2
  behind:
    <<: *force
    title: {en: radial load at the other end of its row, fr: charge radiale à l'autre bout de sa rangée}
    symbol: F_r,3
    key: behind_roller_n
    when: not clamps
    is: down / assembly.rollers + from_roll - from_pitch / 2
  lightest:
    <<: *force
    title: {en: radial load on the least loaded roller, fr: charge radiale du galet le moins chargé}
    symbol: F_r,4
    key: lightest_roller_n
    when: not clamps
    is: down / assembly.rollers - from_roll - from_pitch / 2
  on_eccentric:
    <<: *force
    title: {en: radial load on an eccentric roller, fr: charge radiale d'un galet excentrique}
    symbol: F_r,e
    key: eccentric_roller_n
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: heaviest} # a side force may come from either side
      - {is: "max(from_pitch + from_teeth - down / per_row, 0) + assembly.preload"}
  least_on_concentric:
    <<: *force
    title: {en: least radial load on a concentric roller, fr: charge radiale minimale d'un galet concentrique}
    symbol: F_r,c
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: assembly.preload}
      - {is: "max(down / per_row - from_pitch - from_teeth, 0) + assembly.preload"}
  axial:
    <<: *force
    title: {en: axial load on a roller, fr: charge axiale d'un galet}
    symbol: F_a,1
    key: axial_roller_n
    cases:
      - {when: assembly.layout == "resting", is: assembly.force_side / per_row + from_yaw} # one row guides
      - {when: assembly.layout == "flat", is: down / assembly.rollers + from_roll + from_pitch / 2}
      - {is: assembly.force_side / assembly.rollers + from_roll + from_yaw / 2}
  rack_pull:
    <<: *force
    title: {en: force on the rack, fr: effort sur la crémaillère}
    symbol: F_rack
    key: rack_force_n
    when: assembly.type == "rack_drive"
    is: assembly.force_along
  pinion_torque:
    <<: *moment
    title: {en: torque on the pinion, fr: couple sur le pignon}
    symbol: T_p
    key: pinion_torque_nm
    when: given(assembly.pinion)
    is: rack_pull * assembly.pinion / 2000

checks:
  stays_down:
    topic: load
    title: {en: Every roller stays on its track, fr: Chaque galet reste sur son chemin}
    when: not clamps
    require: lightest >= 0
    margin: false
    reason: {en: the moments lift a roller off its track, fr: les moments décollent un galet de son chemin}
    remedy: {en: "Spread the rollers, centre the load, or let the carriage grip a rail.", fr: "Écartez les galets, centrez la charge, ou faites serrer un rail au chariot."}
    source: statics
    basis: derived
  matched_rollers:
    topic: geometry
    title: {en: Both rows have the same roller, fr: Les deux rangées ont le même galet}
    when: clamps
    require: >-
      concentric.maker == eccentric.maker and concentric.family == eccentric.family
      and same(concentric.outer, eccentric.outer) and same(concentric.static_rating, eccentric.static_rating)
      and same(concentric.size_factor, eccentric.size_factor) and same(concentric.roller_size, eccentric.roller_size)
      and same(concentric.guide_diameter, eccentric.guide_diameter) and same(concentric.tread, eccentric.tread)
      and same(concentric.seal, eccentric.seal) and same(concentric.finish, eccentric.finish)
    remedy: {en: Take the concentric and eccentric versions of one roller., fr: Prenez les versions concentrique et excentrique d'un même galet.}
    source: the case
    basis: given

assumptions:
  rigid:
    says:
      en: a rigid carriage whose rollers all touch, with all forces at once and every moment acting the worst way round
      fr: un chariot rigide dont tous les galets portent, tous les efforts agissant ensemble et chaque moment dans le sens le plus défavorable
    source: statics
  central_pinion:
    when: assembly.type == "rack_drive"
    says:
      en: the teeth have a pressure angle of 20°, and mesh in the middle of the rollers; the offsets count from there
      fr: la denture a un angle de pression de 20° et engrène au centre des galets, d'où se comptent les déports
    source: statics

warnings:
  uneven_tracks:
    when: not clamps
    says:
      en: A stiff carriage on uneven tracks stands on three rollers, which then carry more than this. Level the tracks, or allow for it.
      fr: Un chariot rigide sur des chemins inégaux porte sur trois galets, alors plus chargés. Nivelez les chemins, ou tenez-en compte.
    source: statics

instructions:
  keep_preload:
    when: clamps
    says:
      en: Set the eccentrics so that the less loaded roller of each pair still bears {assembly.preload} under the full load.
      fr: Réglez les excentriques pour que le galet le moins chargé de chaque paire porte encore {assembly.preload} à pleine charge.
    source: statics
  concentric_row_carries:
    when: assembly.layout == "upright"
    says: {en: Fit the concentric rollers in the row that carries the weight., fr: Montez les galets concentriques dans la rangée qui porte le poids.}
    source: statics
