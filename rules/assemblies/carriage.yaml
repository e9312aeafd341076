# A rigid carriage on two equal rows of equally stiff rollers, evenly spaced. Forces act at the centre of gravity. They
# and the moments are given without sign, and are added the worst way round.
format: 1

assembly:
  types:
    carriage: The carriage
    rack_drive: The carriage with its rack
  chooses:
    track.material: {}
    assembly.preload: {when: clamps, options: [50, 100, 200, 500, 1000, 2000]}
  members:
    roller:
      title: roller
      when: not clamps
      count: assembly.rollers
      takes: {part: assembly.roller.part}
      sets:
        require.family: {when: not given(require.family), is: '["track_roller"]'}
        load.radial: heaviest
        load.radial_min: {when: lightest < heaviest, is: "max(lightest, 0)"}
        load.axial: axial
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
  assembly.wheelbase:
    unit: mm
    symbol: a
    nonzero: true
    title: wheelbase
    question: How far apart are the first and the last roller of a row?
    why: It turns pitch and yaw moments into roller loads.
    example: 400 mm
  assembly.gauge:
    unit: mm
    symbol: b
    nonzero: true
    title: distance between the rows
    question: How far apart do the two rows touch their tracks?
    why: It turns the roll moment into roller loads.
    example: 300 mm
  assembly.weight:
    units: {mass: kg, force: N}
    symbol: G
    title: weight with its load
    question: What does the carriage weigh, with its load?
    why: The rollers share it.
    example: 250 kg
  assembly.force_down: {unit: N, symbol: F_down, default: 0, example: 1 kN, title: further force downward}
  assembly.force_side: {unit: N, symbol: F_y, default: 0, example: 300 N, title: force to the side}
  assembly.force_along:
    unit: N
    symbol: F_x
    default: {when: assembly.type == "carriage", is: 0, assumption: no driving or braking force}
    title: driving or braking force
    question: What is the largest force along the travel, from acceleration and work?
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
  assembly.pinion: {unit: mm, symbol: d_p, nonzero: true, example: 40 mm, title: pitch diameter of the pinion}
  assembly.roller.part: {role: note, type: text, title: roller}
  assembly.concentric.part: {role: note, type: text, title: concentric roller}
  assembly.eccentric.part: {role: note, type: text, title: eccentric roller}

conflicts:
  load_on_carriage:
    when: >-
      assembly.type in ["carriage", "rack_drive"]
      and (given(load.radial) or given(load.axial) or given(load.peak) or given(load.radial_min) or given(load.steps))
    field: load
    says: >-
      a carriage's statics give each roller's load. Put its forces under assembly, as weight, force_down or force_side.
      Count shocks in those forces too, in place of load.peak and load.shock.
  odd_rollers:
    when: assembly.rollers != 2 * floor(assembly.rollers / 2)
    field: assembly.rollers
    says: assembly.rollers stand in two equal rows. Give an even number.
  resting_is_not_clamped:
    when: >-
      assembly.layout == "resting" and (assembly.type == "rack_drive" or given(assembly.preload)
      or given(assembly.concentric) or given(assembly.eccentric))
    field: assembly.layout
    says: a rack, a preload and eccentric rollers need a carriage that grips its rail. Set assembly.layout to flat or upright.
  clamped_has_two_kinds:
    when: assembly.layout != "resting" and given(assembly.roller)
    field: assembly.roller.part
    says: a carriage that grips its rail has two kinds of roller. Name them under assembly.concentric and assembly.eccentric.
  rack_from_statics:
    when: assembly.type == "rack_drive" and (given(rack.force) or given(rack.torque))
    field: rack
    says: the statics give the rack's force and torque. Give assembly.force_along and assembly.pinion instead.

values:
  clamps: &statics
    title: the carriage grips a rail
    is: not known(assembly.layout) or assembly.layout != "resting"
    source: statics
    basis: derived
  per_row: {<<: *statics, title: rollers in a row, symbol: k, is: assembly.rollers / 2}
  down:
    <<: &force {unit: N, source: statics, basis: derived}
    title: force downward
    symbol: F_z
    cases:
      - {when: given(assembly.weight.force), is: assembly.weight.force + assembly.force_down}
      - {is: 9.80665 * assembly.weight.mass + assembly.force_down, empirical: true}
  roll:
    <<: &moment {unit: Nm, empirical: true, source: statics, basis: derived}
    title: roll moment
    symbol: M_x
    is: assembly.roll + (down * assembly.offset_side + assembly.force_side * assembly.height) / 1000
  pitch:
    <<: *moment
    title: pitch moment
    symbol: M_y
    is: assembly.pitch + (down * assembly.offset_along + assembly.force_along * assembly.height) / 1000
  yaw:
    <<: *moment
    title: yaw moment
    symbol: M_z
    is: assembly.yaw + (assembly.force_side * assembly.offset_along + assembly.force_along * assembly.offset_side) / 1000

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
      - {when: assembly.type == "rack_drive", is: assembly.force_along * tan(20) / per_row, basis: assumed}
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
  on_eccentric:
    <<: *force
    title: radial load on an eccentric roller
    symbol: F_r,e
    key: eccentric_roller_n
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: heaviest} # a side force may come from either side
      - {is: "max(from_pitch + from_teeth - down / per_row, 0) + assembly.preload"}
  least_on_concentric:
    <<: *force
    title: least radial load on a concentric roller
    symbol: F_r,c
    when: clamps
    cases:
      - {when: assembly.layout == "flat", is: assembly.preload}
      - {is: "max(down / per_row - from_pitch - from_teeth, 0) + assembly.preload"}
  axial:
    <<: *force
    title: axial load on a roller
    symbol: F_a,1
    key: axial_roller_n
    cases:
      - {when: assembly.layout == "resting", is: assembly.force_side / per_row + from_yaw} # one row guides
      - {when: assembly.layout == "flat", is: down / assembly.rollers + from_roll + from_pitch / 2}
      - {is: assembly.force_side / assembly.rollers + from_roll + from_yaw / 2}
  rack_pull:
    <<: *force
    title: force on the rack
    symbol: F_rack
    key: rack_force_n
    when: assembly.type == "rack_drive"
    is: assembly.force_along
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
    remedy: Spread the rollers, centre the load, or let the carriage grip a rail.
    source: statics
    basis: derived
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
    remedy: Take the concentric and eccentric versions of one roller.
    source: the case
    basis: given

assumptions:
  rigid:
    says: a rigid carriage whose rollers all touch, with all forces at once and every moment acting the worst way round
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
  concentric_row_carries:
    when: assembly.layout == "upright"
    says: Fit the concentric rollers in the row that carries the weight.
    source: statics
