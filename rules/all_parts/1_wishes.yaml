# Which parts are wanted. These screens come before any calculation.
format: 1

values:
  size_tolerance:
    title: {en: rounding of inch sizes, fr: arrondi des cotes en pouces}
    unit: mm
    is: 0.006
    source: inch sizes are printed to 0.01 mm
    basis: assumed
  wanted_pitch:
    title: {en: pitch wanted, fr: pas voulu}
    unit: mm
    is: coarse_pitch
    given: require.thread.pitch
    source: ISO 261

tables:
  coarse_pitch:
    title: {en: coarse pitch, fr: pas gros}
    unit: mm
    at: require.thread.diameter
    x_unit: mm
    x: [2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64]
    y: [0.4, 0.5, 0.7, 0.8, 1, 1.25, 1.5, 1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5, 3.5, 4, 4, 4.5, 4.5, 5, 5, 5.5, 5.5, 6]
    between: exact
    below: open
    above: open
    source: ISO 261

checks:
  family: &screen
    topic: geometry
    screen: true
    source: the case
    basis: given
    title: {en: Family as wanted, fr: Famille demandée}
    when: given(require.family)
    require: family in require.family
  accessory:
    <<: *screen
    title: {en: Not an accessory, fr: Hors accessoires}
    when: selecting and not given(require.family) and not given(require.series)
    require: family != "stud"
  maker:
    <<: *screen
    title: {en: Maker as wanted, fr: Fabricant demandé}
    when: given(require.maker)
    require: maker in require.maker
  series:
    <<: *screen
    title: {en: Series as wanted, fr: Série demandée}
    when: given(require.series)
    require: series in require.series
  standard_part:
    <<: *screen
    title: {en: A standard part, fr: Pièce standard}
    when: selecting and not require.made_to_order
    require: not made_to_order
  hand:
    <<: *screen
    title: {en: Hand of the thread as wanted, fr: Sens du filetage demandé}
    # A part that someone names is taken as it is, unless the case asks for a hand.
    when: given(require.hand) or selecting
    require: >-
      known(hand) and hand == "left" if given(require.hand) and require.hand == "left"
      else not known(hand) or hand == "right"
  design:
    <<: *screen
    title: {en: Design as wanted, fr: Exécution demandée}
    when: given(require.design)
    require: known(design) and design in require.design
  gender:
    <<: *screen
    title: {en: Shank as wanted, fr: Fixation demandée}
    when: given(require.gender)
    require: family == "rod_end" and gender in require.gender
  bore:
    <<: *screen
    title: {en: Bore as wanted, fr: Alésage demandé}
    when: given(require.bore)
    require: >-
      family != "strip"
      and (not given(require.bore.min) or bore >= require.bore.min - size_tolerance)
      and (not given(require.bore.max) or bore <= require.bore.max + size_tolerance)
    reason: {en: "its bore is {bore}", fr: "son alésage est de {bore}"}
  outer:
    <<: *screen
    title: {en: Outside diameter as wanted, fr: Diamètre extérieur demandé}
    when: given(require.outer)
    require: >-
      family != "strip"
      and (not given(require.outer.min) or outer >= require.outer.min - size_tolerance)
      and (not given(require.outer.max) or outer <= require.outer.max + size_tolerance)
    reason: {en: "its outside diameter is {outer}", fr: "son diamètre extérieur est de {outer}"}
  width:
    <<: *screen
    title: {en: Width as wanted, fr: Largeur demandée}
    when: given(require.width)
    require: >-
      (not given(require.width.min) or width >= require.width.min - size_tolerance)
      and (not given(require.width.max) or width <= require.width.max + size_tolerance)
    reason: {en: "its width is {width}", fr: "sa largeur est de {width}"}
  thread:
    <<: *screen
    title: {en: Thread as wanted, fr: Filetage demandé}
    when: given(require.thread)
    require: >-
      (known(thread) or known(design) and design == "stud")
      and thread_diameter == require.thread.diameter and thread_pitch == wanted_pitch
    remedy:
      en: A thread without a pitch means the coarse one; write a fine one as M20x1.5.
      fr: Un filetage sans pas désigne le pas gros ; un pas fin s'écrit M20x1,5.
  stud:
    <<: *screen
    title: {en: Concentric or eccentric as wanted, fr: Axe concentrique ou excentrique demandé}
    when: given(require.stud)
    require: >-
      known(eccentric) and (eccentric or known(eccentric_stud) if require.stud == "eccentric" else not eccentric)
  guide_diameter:
    <<: *screen
    title: {en: Guide shaft as wanted, fr: Arbre de guidage demandé}
    when: given(require.guide_diameter)
    require: >-
      known(guide_diameter)
      and (not given(require.guide_diameter.min) or guide_diameter >= require.guide_diameter.min - size_tolerance)
      and (not given(require.guide_diameter.max) or guide_diameter <= require.guide_diameter.max + size_tolerance)
    reason: {en: it isn't made for a round shaft of this diameter, fr: il n'est pas fait pour un arbre rond de ce diamètre}
  rack_rail:
    <<: *screen
    title: {en: Made for a rack rail, fr: Fait pour un rail-crémaillère}
    when: given(rack.force) or given(rack.torque)
    require: known(roller_size)
    reason: {en: "the case has a rack, and only GL and GV rollers run on rack rails", fr: "le cas comporte une crémaillère, et seuls les galets GL et GV roulent sur un rail-crémaillère"}

rankings:
  mass: {title: {en: lightest first, fr: du plus léger au plus lourd}, merit: true, by: [mass, outer, width, roller_size]}
  size: {title: {en: smallest first, fr: du plus petit au plus grand}, merit: true, by: [outer, width, mass, roller_size]}
  life: {title: {en: longest life first, fr: de la plus longue durée à la plus courte}, merit: true, by: [-life, -life_distance, mass]}
  price: {title: {en: cheapest first, fr: du moins cher au plus cher}, by: [price, mass]}
  preferred: {title: {en: preferred parts first, fr: pièces préférentielles d'abord}, by: [0 if preferred else 1, mass, outer]}
