# A lift carriage in two upright channels, with an upper and a lower roller in each. A chain or a cylinder takes the
# weight in the plane of the rollers, which take its moment.
format: 1

assembly:
  types:
    mast: The mast
  chooses:
    track.material: {}
  members:
    roller:
      title: roller
      count: 4
      takes: {part: assembly.roller.part}
      sets:
        require.family: &track_rollers {when: not given(require.family), is: '["track_roller"]'}
        load.radial: on_roller
        load.radial_min: {when: given(assembly.empty_weight), is: on_roller * light_share}
        load.peak: {when: given(assembly.shock_factor), is: assembly.shock_factor * on_roller}
    guide:
      title: side guide roller
      when: off_centre
      count: 4
      drops: [require.bore, require.outer, require.width, require.series, require.thread]
      takes: {part: assembly.guide.part}
      sets:
        require.family: *track_rollers
        load.radial: on_guide
        load.radial_min: {when: given(assembly.empty_weight), is: on_guide * light_share}
        load.peak: {when: given(assembly.shock_factor), is: assembly.shock_factor * on_guide}

fields:
  assembly.reach:
    unit: mm
    symbol: L
    nonzero: true
    title: reach of the load
    question: How far in front of the rollers is the load's centre of gravity?
    why: The rollers carry the load's moment.
    example: 600 mm

conflicts:
  guide_without_offset:
    when: assembly.type == "mast" and given(assembly.guide) and not (given(assembly.offset_side) and assembly.offset_side > 0)
    field: assembly.guide.part
    says: a central load puts nothing on the side guide rollers. Give assembly.offset_side, or remove the part.

values:
  off_centre:
    <<: &statics {source: statics, basis: derived}
    title: the load stands to one side
    is: given(assembly.offset_side) and assembly.offset_side > 0
  lifted: {<<: *statics, title: weight with its inertia, symbol: Q, unit: N, is: weight * (1 + inertia_share)}
  light_share:
    <<: *statics
    title: least load over the largest
    symbol: k_0
    is: min(least_weight, weight) * max(0, 1 - inertia_share) / lifted
  on_roller:
    <<: *statics
    title: radial load on the most loaded roller
    symbol: F_r,1
    unit: N
    key: heaviest_roller_n
    cases:
      - when: off_centre
        is: lifted * assembly.reach / assembly.wheelbase * (0.5 + assembly.offset_side / assembly.gauge)
      - {is: lifted * assembly.reach / (2 * assembly.wheelbase)}
  on_guide:
    <<: *statics
    title: radial load on a side guide roller
    symbol: F_g
    unit: N
    key: guide_roller_n
    when: off_centre
    is: lifted * assembly.offset_side / assembly.wheelbase

checks:
  rollers_apart:
    topic: geometry
    title: The rollers of a row clear each other
    fails: The rollers overlap
    when: known(roller.outer)
    require: roller.outer < assembly.wheelbase
    margin: false
    reason: the rollers that carry the load are too large to stand so close together
    remedy: Lengthen the wheelbase.
    source: statics
    basis: derived

assumptions:
  central_load:
    when: not off_centre
    says: the load is midway between the channels, so nothing presses the carriage sideways
    source: statics

instructions:
  side_guides:
    says: Guide the carriage sideways with rollers or pads of their own, so that these rollers take no axial load.
    source: statics
