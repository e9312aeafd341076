# A shaft on two bushes or spherical bearings. The case's load acts on the shaft, and may stand outside the bearings.
format: 1

assembly:
  types:
    pivot: {en: The pivot, fr: Le pivot}
  chooses:
    assembly.thrust: {when: load.axial > 0}
    counterface.material: {}
    counterface.rz: {}
  members:
    near:
      title: {en: near bearing, fr: palier proche}
      takes: {part: assembly.near.part}
      sets:
        require.family:
          - {when: thrust_on == "sphere", is: '["spherical"]'}
          - &radial_bearings {when: not given(require.family), is: '["bush", "spherical"]'}
        require.design: {when: thrust_on == "flange", is: '["flanged"]'}
        load.radial: near_load
        load.radial_min: {when: given(load.radial_min), is: near_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: near_share * load.peak + from_moment}
        load.axial: {when: 'thrust_on not in ["flange", "sphere"]', is: 0}
    far:
      title: {en: far bearing, fr: palier éloigné}
      takes: {part: assembly.far.part}
      sets:
        require.family: *radial_bearings
        load.radial: far_load
        load.radial_min: {when: given(load.radial_min), is: far_share * load.radial_min + from_moment}
        load.peak: {when: given(load.peak), is: far_share * load.peak + from_moment}
        load.axial: 0
    thrust_bearing:
      title: {en: thrust bearing, fr: butée}
      when: thrust_on in ["washer", "axial_bearing"]
      drops: [require.bore, require.outer, require.width, require.series, require.design, load.peak, load.radial_min]
      takes: {part: assembly.thrust_bearing.part}
      sets:
        require.family: [{when: thrust_on == "washer", is: '["thrust_washer"]'}, {is: '["spherical"]'}]
        require.design: '["axial"]'
        load.radial: 0
        load.direction: load.direction

fields:
  assembly.span:
    unit: mm
    symbol: l
    nonzero: true
    title: {en: distance between the bearings, fr: entraxe des paliers}
    question: {en: "How far apart are the middles of the two bearings?", fr: "Quelle distance sépare les milieux des deux paliers ?"}
    why: {en: It turns an overhang or a moment into bearing loads., fr: Elle convertit un porte-à-faux ou un moment en charges.}
    example: 120 mm
  assembly.overhang:
    unit: mm
    symbol: e
    least: null
    title: {en: overhang of the load, fr: porte-à-faux de la charge}
    question:
      en: "How far beyond the near bearing does the load act (negative between the bearings)?"
      fr: "À quelle distance au-delà du palier proche la charge agit-elle (négative entre les paliers) ?"
    why: {en: An overhung load is multiplied at the near bearing., fr: Une charge en porte-à-faux est multipliée au palier proche.}
    example: 60 mm
  assembly.moment:
    unit: Nm
    symbol: M
    default: 0
    title: {en: tilting moment, fr: moment de basculement}
    example: 300 Nm
  assembly.thrust:
    role: choice
    type: word
    title: {en: axial load carried by, fr: charge axiale reprise par}
    values:
      flange: {en: the flange of the near bush, fr: la collerette de la bague proche}
      washer: {en: a thrust washer, fr: une rondelle de butée}
      sphere: {en: the near spherical bearing, fr: la rotule proche}
      axial_bearing: {en: an axial spherical bearing, fr: une rotule axiale}
    example: washer
  assembly.near.part: {role: note, type: text, title: {en: near bearing, fr: palier proche}}
  assembly.far.part: {role: note, type: text, title: {en: far bearing, fr: palier éloigné}}
  assembly.thrust_bearing.part: {role: note, type: text, title: {en: thrust washer or axial bearing, fr: rondelle ou rotule axiale}}

conflicts:
  pivot_with_steps:
    when: assembly.type == "pivot" and given(load.steps)
    field: load.steps
    says:
      en: a pivot takes no duty cycle. Give its largest load as load.radial, and its least as load.radial_min.
      fr: un pivot ne prend pas de cycle de charge. Donnez sa charge maximale dans load.radial et minimale dans load.radial_min.
  thrust_without_axial_load:
    when: (given(assembly.thrust) or given(assembly.thrust_bearing)) and not load.axial > 0
    field: assembly
    says:
      en: the pivot has a thrust bearing but no axial load. Give load.axial, or remove it.
      fr: le pivot a une butée mais pas de charge axiale. Donnez load.axial, ou retirez-la.

values:
  thrust_on:
    title: {en: what carries the axial load, fr: ce qui reprend la charge axiale}
    values:
      nothing: {en: there is none, fr: il n'y en a pas}
      flange: {en: a flange, fr: une collerette}
      washer: {en: a washer, fr: une rondelle}
      sphere: {en: a sphere, fr: une rotule}
      axial_bearing: {en: an axial bearing, fr: une rotule axiale}
    is: assembly.thrust if load.axial > 0 else "nothing"
    source: the case
    basis: derived
  force:
    <<: &statics {source: statics, basis: derived}
    title: {en: radial force on the shaft, fr: effort radial sur l'arbre}
    symbol: F
    unit: N
    cases:
      - {when: given(assembly.moment) and not given(load.radial) and not given(load.peak), is: 0}
      - {is: load.radial}
  near_share:
    <<: *statics
    title: {en: share of the force at the near bearing, fr: part de l'effort au palier proche}
    symbol: k_1
    cases: [{when: force == 0 and not given(load.peak), is: 0}, {is: abs(1 + assembly.overhang / assembly.span)}]
  far_share:
    <<: *statics
    title: {en: share of the force at the far bearing, fr: part de l'effort au palier éloigné}
    symbol: k_2
    cases: [{when: force == 0 and not given(load.peak), is: 0}, {is: abs(assembly.overhang / assembly.span)}]
  from_moment:
    <<: *statics
    title: {en: load on each bearing from the moment, fr: charge de chaque palier due au moment}
    symbol: F_M
    unit: N
    is: 1000 * assembly.moment / assembly.span
    empirical: true
  near_load:
    <<: *statics
    title: {en: radial load on the near bearing, fr: charge radiale du palier proche}
    symbol: F_1
    unit: N
    key: near_load_n
    is: near_share * force + from_moment
  far_load:
    <<: *statics
    title: {en: radial load on the far bearing, fr: charge radiale du palier éloigné}
    symbol: F_2
    unit: N
    key: far_load_n
    is: far_share * force + from_moment

checks:
  one_shaft: &fit
    topic: geometry
    title: {en: Both bearings fit one shaft, fr: Les deux paliers vont sur le même arbre}
    require: near.bore == far.bore
    remedy: {en: Take two bearings of one bore., fr: Prenez deux paliers de même alésage.}
    source: the case
    basis: given
  one_kind:
    <<: *fit
    title: {en: Both bearings are of one kind, fr: Les deux paliers sont du même type}
    require: near.family == far.family and near.liner == far.liner and near.design != "axial" and far.design != "axial"
    remedy: {en: Take two radial bearings with the same sliding pair., fr: Prenez deux paliers radiaux de même couple de glissement.}
  room:
    <<: *fit
    title: {en: The bearings have room, fr: Les paliers ont la place}
    require: (near.width + far.width) / 2 <= assembly.span
    margin: false
    remedy: {en: Move the bearings apart., fr: Écartez les paliers.}
  thrust_on_shaft:
    <<: *fit
    title: {en: The thrust bearing goes on that shaft, fr: La butée se monte sur cet arbre}
    # A washer is located by its housing and only has to clear the shaft. It must still lie against the bush's housing.
    require: >-
      near.bore <= thrust_bearing.bore <= near.outer + 2 if thrust_bearing.family == "thrust_washer"
      else thrust_bearing.bore == near.bore
    remedy: {en: Take a shaft diameter for which a washer or an axial bearing is made., fr: Prenez un diamètre d'arbre pour lequel existe une rondelle ou une rotule axiale.}
    basis: assumed
  one_upkeep:
    <<: *fit
    title: {en: Both run dry or both are greased, fr: Les deux tournent à sec ou les deux sont graissés}
    require: thrust_bearing.maintenance_free if near.maintenance_free else not thrust_bearing.maintenance_free
    reason: {en: grease from one would reach the other's dry liner, fr: la graisse de l'un atteindrait le revêtement sec de l'autre}
    remedy: {en: Take the same sliding layer for both., fr: Prenez le même revêtement pour les deux.}
    basis: assumed

assumptions:
  moment_alone:
    when: given(assembly.moment) and not given(load.radial)
    says: {en: no radial force besides the moment, fr: pas d'effort radial en plus du moment}
    source: statics
  one_way_thrust:
    when: load.axial > 0
    says: {en: the axial load acts in one direction, fr: la charge axiale agit dans un seul sens}
    source: statics

warnings:
  shaft_not_checked:
    says:
      en: The shaft is not checked for strength or bending. Give the slope that bending causes at the bearings as motion.tilt.
      fr: L'arbre n'est vérifié ni en résistance ni en flexion. Donnez dans motion.tilt la pente que la flexion crée aux paliers.
    source: statics
