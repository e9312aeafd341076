# A rigid carriage on two equal rows of equally stiff rollers, evenly spaced. Forces act at the centre of gravity. They
# and the moments are given without sign, and are added the worst way round.
format: 1

assembly:
  types:
    carriage: The carriage
    rack_drive: The carriage with its rack
  chooses:
    track.material: {}
    assembly.guidance: {when: not clamps and axial > 0, only_if: {rollers: not given(assembly.guide)}}
    assembly.preload: {when: clamps or axial > 0, options: [50, 100, 200, 500, 1000, 2000]}
  members:
    roller:
      title: roller
      when: not clamps
      count: assembly.rollers
      takes: {part: assembly.roller.part}
      sets:
        require.family: {when: not given(require.family), is: '["track_roller"]'}
        load.radial: heaviest
        load.radial_min: {when: least < heaviest, is: "max(least, 0)"}
        load.peak: &shock {when: given(assembly.shock_factor), is: assembly.shock_factor * heaviest}
        load.axial: 0 if side_guided else axial
    guide:
      title: side guide roller
      when: side_guided
      count: 4
      drops: [require.bore, require.outer, require.width, require.series, require.thread]
      takes: {part: assembly.guide.part}
      sets:
        require.family: '["track_roller"]'
        load.radial: on_guide
        load.radial_min: assembly.preload
        load.peak: {when: given(assembly.shock_factor), is: assembly.shock_factor * on_guide}
    concentric:
      title: concentric roller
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
        load.peak: *shock
        load.axial: axial
        rack.force: {when: assembly.type == "rack_drive", is: rack_pull}
        rack.torque: {when: assembly.type == "rack_drive" and given(assembly.pinion), is: pinion_torque}
    eccentric:
      title: eccentric roller
      when: clamps
      count: per_row
      takes: {part: assembly.eccentric.part}
      sets:
        <<: *clamping
        require.stud: '"eccentric"'
        load.radial: on_eccentric
        load.radial_min: assembly.preload
        load.peak: {when: given(assembly.shock_factor), is: assembly.shock_factor * on_eccentric}

fields:
  assembly.layout:
    type: word
    title: layout
    values:
      resting: it rests on two tracks
      flat: it grips a rail from both sides, lying flat
      upright: it grips a rail from above and below
    default:
      when: assembly.type == "carriage" and (not given(require.family) or "track_roller" in require.family)
      is: '"resting"'
      assumption: the carriage rests on two level tracks
    question: Does the carriage rest on its tracks, or grip a rail?
    why: It decides which forces are radial on a roller.
    example: upright
  assembly.rollers:
    symbol: n
    least: 4
    most: 40
    title: number of rollers
    default: {when: 'assembly.type in ["carriage", "rack_drive"]', is: 4, assumption: four rollers}
    example: "4"
  assembly.gauge:
    unit: mm
    symbol: b
    nonzero: true
    title: distance between the rows
    question: How far apart do the two rows touch their tracks?
    why: It turns the roll moment into roller loads.
    example: 300 mm
  assembly.force_down: {unit: N, symbol: F_down, default: 0, example: 1 kN, title: further force downward}
  assembly.force_down_stays:
    type: flag
    default: false
    title: the force downward never lets up
    question: Does the force downward act all the time?
    why: Without it the carriage may tip, or a roller may skid.
    example: "true"
  assembly.force_side: {unit: N, symbol: F_y, default: 0, example: 300 N, title: force to the side}
  assembly.force_along:
    unit: N
    symbol: F_x
    default:
      - when: given(assembly.acceleration) or assembly.type == "carriage" and given(motion.stroke) and (given(motion.frequency) or given(motion.duration))
        is: 0
      - {when: assembly.type == "carriage", is: 0, assumption: no driving or braking force}
    title: driving or braking force
    question: What is the largest force along the travel, from work and from any acceleration not given apart?
    why: The rack carries it, and it tips the carriage.
    example: 500 N
  assembly.offset_along:
    unit: mm
    symbol: e_x
    default: &centred {when: 'assembly.type in ["carriage", "rack_drive"]', is: 0, assumption: "the load is central and level with the rollers, but for the offsets given"}
    title: offset of the load along the travel
    example: 50 mm
  assembly.offset_side: {unit: mm, symbol: e_y, default: *centred, example: 50 mm, title: offset of the load to the side}
  assembly.height: {unit: mm, symbol: e_z, default: *centred, example: 200 mm, title: height of the load above the rollers}
  assembly.roll: {unit: Nm, symbol: "M_x,0", default: 0, example: 50 Nm, title: further moment about the travel}
  assembly.pitch: {unit: Nm, symbol: "M_y,0", default: 0, example: 50 Nm, title: further moment about the sideways axis}
  assembly.yaw: {unit: Nm, symbol: "M_z,0", default: 0, example: 50 Nm, title: further moment about the vertical}
  assembly.preload: {role: choice, unit: N, symbol: F_pre, example: 100 N, title: preload of each roller}
  assembly.guidance:
    role: choice
    type: word
    title: side force carried by
    values:
      rollers: the carrying rollers
      side_rollers: side guide rollers
    default: {when: given(assembly.guide), is: '"side_rollers"'}
    example: side_rollers
  assembly.pinion: {unit: mm, symbol: d_p, nonzero: true, example: 40 mm, title: pitch diameter of the pinion}
  assembly.roller.part: {role: note, type: text, title: roller}
  assembly.guide.part: {role: note, type: text, title: side guide roller}
  assembly.concentric.part: {role: note, type: text, title: concentric roller}
  assembly.eccentric.part: {role: note, type: text, title: eccentric roller}

conflicts:
  odd_rollers:
    when: assembly.rollers != 2 * floor(assembly.rollers / 2)
    field: assembly.rollers
    says: assembly.rollers stand in two equal rows. Give an even number.
  resting_is_not_clamped:
    when: >-
      assembly.layout == "resting" and (assembly.type == "rack_drive"
      or given(assembly.preload) and not (known(assembly.guidance) and assembly.guidance == "side_rollers")
      or given(assembly.concentric) or given(assembly.eccentric))
    field: assembly.layout
    says: a rack, a preload and eccentric rollers need a carriage that grips its rail. Set assembly.layout to flat or upright.
  clamped_guides_itself:
    when: >-
      assembly.type in ["carriage", "rack_drive"] and assembly.layout != "resting"
      and (given(assembly.guide) or given(assembly.guidance))
    field: assembly.layout
    says: a carriage that grips its rail has no side guide rollers. Remove them, or set assembly.layout to resting.
  guide_unused:
    when: given(assembly.guide) and assembly.guidance == "rollers"
    field: assembly.guidance
    says: the case names a side guide roller, and lets the carrying rollers guide. Keep one of the two.
  clamped_has_two_kinds:
    when: assembly.layout != "resting" and given(assembly.roller)
    field: assembly.roller.part
    says: a carriage that grips its rail has two kinds of roller. Name them under assembly.concentric and assembly.eccentric.
  rack_from_statics:
    when: assembly.type == "rack_drive" and (given(rack.force) or given(rack.torque))
    field: rack
    says: the statics give the rack's force and torque. Give assembly.force_along and assembly.pinion instead.

values:
  clamps:
    <<: &statics {source: statics, basis: derived}
    title: the carriage grips a rail
    is: not known(assembly.layout) or assembly.layout != "resting"
  per_row: {<<: *statics, title: rollers in a row, symbol: k, is: assembly.rollers / 2}
  down:
    <<: &force {unit: N, source: statics, basis: derived}
    title: force downward
    symbol: F_z
    is: weight + assembly.force_down
  along:
    <<: *force
    title: force along the travel
    symbol: F_x
    cases:
      - {when: not accelerates, is: assembly.force_along}
      - {when: inertia_adds, is: assembly.force_along + weight * inertia_share}
      - {is: "max(assembly.force_along, weight * inertia_share)"} # the force given includes the inertia
  inertia_adds:
    <<: *statics
    title: the inertia comes on top of the force given
    is: given(assembly.acceleration) or not given(assembly.force_along)
  roll:
    <<: &moment {unit: Nm, empirical: true, source: statics, basis: derived}
    title: roll moment
    symbol: M_x
    is: assembly.roll + (down * assembly.offset_side + assembly.force_side * assembly.height) / 1000
  pitch:
    <<: *moment
    title: pitch moment
    symbol: M_y
    is: assembly.pitch + (down * assembly.offset_along + along * assembly.height) / 1000
  yaw:
    <<: *moment
    title: yaw moment
    symbol: M_z
    is: assembly.yaw + (assembly.force_side * assembly.offset_along + along * assembly.offset_side) / 1000

  # Along a row, the forces that resist a moment grow with the distance from the middle.
  lever:
    title: lever of the end rollers
    symbol: a_e
    unit: mm
    is: assembly.wheelbase * per_row * (per_row + 1) / (6 * (per_row - 1))
    source: statics
    basis: derived
  from_roll:
    <<: *force
    title: load on a roller from roll
    symbol: F_Mx
    empirical: true
    cases: [{when: roll == 0, is: 0}, {is: 1000 * roll / (assembly.gauge * per_row)}]
  from_pitch:
    <<: *force
    title: load on an end pair from pitch
    symbol: F_My
    empirical: true
    cases: [{when: pitch == 0, is: 0}, {is: 1000 * pitch / lever}]
  from_yaw:
    <<: *force
    title: load on an end pair from yaw
    symbol: F_Mz
    empirical: true
    cases: [{when: yaw == 0, is: 0}, {is: 1000 * yaw / lever}]
  # The eccentrics set the backlash, so the teeth push along the rollers' radial direction.
  from_teeth:
    <<: *force
    title: load on a roller from the pinion's teeth
    symbol: F_t
    cases:
      - {when: assembly.type == "rack_drive", is: along * tan(20) / per_row, basis: assumed}
      - {is: 0}

  heaviest:
    <<: *force
    title: radial load on the most loaded roller
    symbol: F_r,1
    key: heaviest_roller_n
    cases:
      - {when: assembly.layout == "resting", is: down / assembly.rollers + from_roll + from_pitch / 2}
      - {when: assembly.layout == "flat", is: assembly.force_side / per_row + from_yaw + from_teeth + assembly.preload}
      - {is: down / per_row + from_pitch + from_teeth + assembly.preload}
  across:
    <<: *force
    title: radial load on the roller across from it
    symbol: F_r,2
    key: across_roller_n
    when: not clamps
    is: down / assembly.rollers - from_roll + from_pitch / 2
  behind:
    <<: *force
    title: radial load at the other end of its row
    symbol: F_r,3
    key: behind_roller_n
    when: not clamps
    is: down / assembly.rollers + from_roll - from_pitch / 2
  lightest:
    <<: *force
    title: radial load on the least loaded roller
    symbol: F_r,4
    key: lightest_roller_n
    when: not clamps
    is: down / assembly.rollers - from_roll - from_pitch / 2

  # The light states. A weight or a force that is absent takes off the least loaded roller all that it put there.
  absent_force:
    <<: *force
    title: force downward that may be absent
    symbol: ΔF
    is: 0 if assembly.force_down_stays else assembly.force_down
  offset_share:
    <<: *statics
    title: share of a force downward that stays on the least loaded roller
    symbol: k_z
    cases:
      - when: clamps
        is: 1 / per_row - (assembly.offset_along / lever if assembly.offset_along > 0 else 0)
      - is: >-
          1 / assembly.rollers - (assembly.offset_along / (2 * lever) if assembly.offset_along > 0 else 0)
          - (assembly.offset_side / (assembly.gauge * per_row) if assembly.offset_side > 0 else 0)
  inertia_lift:
    <<: *statics
    title: share of the weight that its inertia takes off that roller
    symbol: k_x
    cases:
      - {when: not accelerates or not inertia_adds or assembly.height == 0, is: 0}
      - {is: inertia_share * assembly.height / (lever if clamps else 2 * lever)}
  relief:
    <<: *force
    title: load that the light states take off it
    symbol: F_rel
    cases:
      - {when: absent_force == 0 and not given(assembly.empty_weight), is: 0}
      - {is: "absent_force * max(offset_share, 0) + max(weight - least_weight, 0) * max(offset_share - inertia_lift, 0)"}
  least:
    <<: *force
    title: least radial load on a roller, in the lightest state
    symbol: F_r,min
    when: not clamps
    is: lightest - relief
  least_when_light:
    <<: *force
    title: least radial load on a roller, in the lightest state
    symbol: F_r,min
    key: least_roller_n
    when: not clamps and relief > 0
    is: least
  holding_down:
    <<: *force
    title: load on that roller from the weight alone
    symbol: F_G
    is: (least_weight + assembly.force_down - absent_force) * offset_share
  even_share:
    <<: *force
    title: load on a roller without any moment, in the lightest state
    symbol: F_r,0
    is: (least_weight + assembly.force_down - absent_force) / assembly.rollers
  on_eccentric:
    <<: *force
    title: radial load on an eccentric roller
    symbol: F_r,e
    key: eccentric_roller_n
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: heaviest} # a side force may come from either side
      - {is: "max(from_pitch + from_teeth - down / per_row + relief, 0) + assembly.preload"}
  least_on_concentric:
    <<: *force
    title: least radial load on a concentric roller
    symbol: F_r,c
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: assembly.preload}
      - {is: "max(down / per_row - from_pitch - from_teeth - relief, 0) + assembly.preload"}
  axial:
    <<: *force
    title: axial load on a roller
    symbol: F_a,1
    key: axial_roller_n
    cases:
      - {when: assembly.layout == "resting", is: assembly.force_side / per_row + from_yaw} # one row guides
      - {when: assembly.layout == "flat", is: down / assembly.rollers + from_roll + from_pitch / 2}
      - {is: assembly.force_side / assembly.rollers + from_roll + from_yaw / 2}
  side_guided:
    <<: *statics
    title: side guide rollers take the side force
    is: not clamps and known(assembly.guidance) and assembly.guidance == "side_rollers"
  on_guide:
    <<: *force
    title: radial load on a side guide roller
    symbol: F_g
    key: guide_roller_n
    when: side_guided
    empirical: true
    is: assembly.force_side / 2 + (1000 * yaw / assembly.wheelbase if yaw > 0 else 0) + assembly.preload
  rack_pull:
    <<: *force
    title: force on the rack
    symbol: F_rack
    key: rack_force_n
    when: assembly.type == "rack_drive"
    is: along
  pinion_torque:
    <<: *moment
    title: torque on the pinion
    symbol: T_p
    key: pinion_torque_nm
    when: given(assembly.pinion)
    is: rack_pull * assembly.pinion / 2000

checks:
  stays_down:
    topic: load
    title: Every roller stays on its track
    fails: A roller lifts off its track
    when: not clamps
    require: lightest >= 0
    margin: false
    reason: the moments lift a roller off its track
    remedy: &spread Spread the rollers, centre the load, or let the carriage grip a rail.
    source: statics
    basis: derived
  stays_down_light:
    topic: load
    title: Every roller stays on its track when the carriage is light
    fails: A roller lifts when the carriage is light
    when: not clamps and lightest >= 0 and relief > 0
    require: least >= 0
    margin: false
    reason: a roller lifts when the carriage is empty, or when the force downward is absent
    remedy: Spread the rollers, or let the carriage grip a rail. If that force never lets up, give assembly.force_down_stays.
    source: statics
    basis: derived
  stays_down_overloaded:
    topic: load
    title: Every roller stays on its track under the service factor
    fails: A roller may lift under the service factor
    # A factor covers overloads. It can't be counted on to hold the carriage down.
    when: not clamps and given(load.factor) and least >= 0
    require: holding_down >= load.factor * (holding_down - least)
    margin: false
    otherwise: open
    reason: a roller lifts if the service factor raises the forces that tip the carriage, and not its weight
    remedy: *spread
    source: statics
    basis: derived
  rollers_apart: &apart
    topic: geometry
    title: The rollers of a row clear each other
    fails: The rollers overlap
    when: given(assembly.wheelbase) and known(roller.outer)
    require: roller.outer < assembly.wheelbase / (per_row - 1)
    margin: false
    reason: the rollers that carry the load are too large to stand so close together
    remedy: Lengthen the wheelbase.
    source: statics
    basis: derived
  gripping_rollers_apart:
    <<: *apart
    when: given(assembly.wheelbase) and known(concentric.outer)
    require: concentric.outer < assembly.wheelbase / (per_row - 1)
  matched_rollers:
    topic: geometry
    title: Both rows have the same roller
    fails: The rows have different rollers
    when: clamps
    require: >-
      concentric.maker == eccentric.maker and concentric.family == eccentric.family
      and same(concentric.outer, eccentric.outer) and same(concentric.static_rating, eccentric.static_rating)
      and same(concentric.size_factor, eccentric.size_factor) and same(concentric.roller_size, eccentric.roller_size)
      and same(concentric.guide_diameter, eccentric.guide_diameter) and same(concentric.tread, eccentric.tread)
      and same(concentric.seal, eccentric.seal) and same(concentric.finish, eccentric.finish)
      and same(concentric.rail, eccentric.rail) and same(concentric.design, eccentric.design)
    reason: the two rollers differ, or run on different rails
    remedy: Take the concentric and eccentric versions of one roller.
    source: the case
    basis: given

assumptions:
  rigid:
    says: a rigid carriage whose rollers all touch, with all forces at once and every moment acting the worst way round
    source: statics
  force_lets_up:
    when: absent_force > 0
    says: the force downward may be absent
    source: statics
  central_pinion:
    when: assembly.type == "rack_drive"
    says: the teeth have a pressure angle of 20°, and mesh in the middle of the rollers; the offsets count from there
    source: statics

warnings:
  uneven_tracks:
    when: not clamps
    says: >-
      A stiff carriage on uneven tracks stands on three rollers, which then carry more than this. Level the tracks, or
      allow for it.
    source: statics

instructions:
  keep_preload:
    when: clamps
    says: Set the eccentrics so that the less loaded roller of each pair still bears {assembly.preload} under the full load.
    source: statics
  side_rollers:
    when: side_guided
    says: >-
      Put a pair of side guide rollers at each end, on both faces of one track. Adjust one of each pair until it bears
      {assembly.preload}, so that both turn.
    source: statics
  concentric_row_carries:
    when: assembly.layout == "upright"
    says: Fit the concentric rollers in the row that carries the weight.
    source: statics

policy:
  preferences:
    steady:
      worth: 1000
      when: not clamps
      require: >-
        even_share >= 1.25 * (even_share - least)
        and holding_down >= 1.25 * (load.factor if given(load.factor) else 1) * (holding_down - least)
      lacks: it has less than 25 % in hand before a roller lifts
