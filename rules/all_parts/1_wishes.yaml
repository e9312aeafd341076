# Which parts are wanted. These screens come before any calculation.
format: 1

values:
  size_tolerance:
    title: rounding of inch sizes
    unit: mm
    is: 0.006
    source: inch sizes are printed to 0.01 mm
    basis: assumed
  wanted_pitch:
    title: pitch wanted
    unit: mm
    is: coarse_pitch
    given: require.thread.pitch
    source: ISO 261

tables:
  coarse_pitch:
    title: coarse pitch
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
    title: Family as wanted
    fails: Wrong family
    when: given(require.family)
    require: family in require.family
  accessory:
    <<: *screen
    title: Not an accessory
    fails: Only an accessory
    when: selecting and not given(require.family) and not given(require.series)
    require: family != "stud"
  maker:
    <<: *screen
    title: Maker as wanted
    fails: Wrong maker
    when: given(require.maker)
    require: maker in require.maker
  series:
    <<: *screen
    title: Series as wanted
    fails: Wrong series
    when: given(require.series)
    require: series in require.series
  standard_part:
    <<: *screen
    title: A standard part
    fails: Made only on request
    when: selecting and not require.made_to_order
    require: not made_to_order
  hand:
    <<: *screen
    title: Hand of the thread as wanted
    fails: Wrong hand of thread
    # A part that someone names is taken as it is, unless the case asks for a hand.
    when: given(require.hand) or selecting
    require: >-
      known(hand) and hand == "left" if given(require.hand) and require.hand == "left"
      else not known(hand) or hand == "right"
  design:
    <<: *screen
    title: Design as wanted
    fails: Wrong design
    when: given(require.design)
    require: known(design) and design in require.design
  gender:
    <<: *screen
    title: Shank as wanted
    fails: Wrong shank
    when: given(require.gender)
    require: family == "rod_end" and gender in require.gender
  bore:
    <<: *screen
    title: Bore as wanted
    fails: Wrong bore
    when: given(require.bore)
    require: >-
      family != "strip"
      and (not given(require.bore.min) or bore >= require.bore.min - size_tolerance)
      and (not given(require.bore.max) or bore <= require.bore.max + size_tolerance)
    reason: its bore is {bore}
  outer:
    <<: *screen
    title: Outside diameter as wanted
    fails: Wrong outside diameter
    when: given(require.outer)
    require: >-
      family != "strip"
      and (not given(require.outer.min) or outer >= require.outer.min - size_tolerance)
      and (not given(require.outer.max) or outer <= require.outer.max + size_tolerance)
    reason: its outside diameter is {outer}
  width:
    <<: *screen
    title: Width as wanted
    fails: Wrong width
    when: given(require.width)
    require: >-
      (not given(require.width.min) or width >= require.width.min - size_tolerance)
      and (not given(require.width.max) or width <= require.width.max + size_tolerance)
    reason: its width is {width}
  thread:
    <<: *screen
    title: Thread as wanted
    fails: Wrong thread
    when: given(require.thread)
    require: >-
      (known(thread) or known(design) and design == "stud")
      and abs(thread_diameter - require.thread.diameter) <= size_tolerance
      and abs(thread_pitch - wanted_pitch) <= size_tolerance
    remedy: A thread without a pitch means the coarse one; write a fine one as M20x1.5.
  stud:
    <<: *screen
    title: Concentric or eccentric as wanted
    fails: Not concentric or eccentric as wanted
    when: given(require.stud)
    require: >-
      known(eccentric) and (eccentric or known(eccentric_stud) if require.stud == "eccentric" else not eccentric)
  guide_diameter:
    <<: *screen
    title: Guide shaft as wanted
    fails: Wrong guide shaft
    when: given(require.guide_diameter)
    require: >-
      known(guide_diameter)
      and (not given(require.guide_diameter.min) or guide_diameter >= require.guide_diameter.min - size_tolerance)
      and (not given(require.guide_diameter.max) or guide_diameter <= require.guide_diameter.max + size_tolerance)
    reason: it isn't made for a round shaft of this diameter
  rack_rail:
    <<: *screen
    title: Made for a rack rail
    fails: Not made for this rack rail
    when: given(rack.force) or given(rack.torque)
    require: known(roller_size)
    reason: the case has a rack, and only GL and GV rollers run on rack rails

rankings:
  mass: {title: lightest first, merit: true, by: [mass, outer, width, roller_size]}
  size: {title: smallest first, merit: true, by: [outer, width, mass, roller_size]}
  life: {title: longest life first, merit: true, by: [-life, -life_distance, mass]}
  price: {title: cheapest first, by: [price, mass]}
  preferred: {title: preferred parts first, by: [0 if preferred else 1, mass, outer]}
