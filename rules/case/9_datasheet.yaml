# A part that no catalogue holds. Each field fills a column of its one row, which rules/datasheet or
# rules/rollers/datasheet_rollers judges.
format: 1

fields:
  datasheet.name:
    role: datasheet
    type: text
    title: name of the part
    fills: designation
    question: What is the part called?
    example: Acme M-8
  datasheet.maker:
    role: datasheet
    type: text
    title: maker
    fills: stated_maker
    example: Acme
  datasheet.source:
    role: datasheet
    type: text
    title: source of the figures
    fills: source
    example: Acme catalogue, p. 12
  datasheet.family:
    role: datasheet
    type: word
    column: family
    aliases: {spherical: [spherical bearing], bush: [bushing, sleeve], thrust_washer: [washer], track_roller: [cam follower], v_roller: [V wheel]}
    title: family
    fills: family
    question: Which kind of part is it?
    example: rod_end
  datasheet.design:
    role: datasheet
    type: word
    column: design
    title: design
    fills: design
    example: flanged
  datasheet.bore:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: bore
    fills: bore
    question: What is its bore?
    example: 1/2 in
  datasheet.outer:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: outside diameter
    fills: outer
    question: What is its outside diameter?
    example: 33 mm
  datasheet.width:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: width
    fills: width
    question: How wide is it along its bore?
    example: 16 mm
  datasheet.ring_width:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: width of the outer ring, head or tread
    fills: ring_width
    example: 12 mm
  datasheet.ball_diameter:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: sphere diameter
    fills: ball_diameter
    example: 22 mm
  datasheet.length:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: length of a strip
    fills: length
    example: 100 mm
  datasheet.mass:
    role: datasheet
    unit: g
    nonzero: true
    title: mass
    fills: mass
    example: 110 g
  datasheet.inch_size:
    role: datasheet
    type: flag
    default:
      when: given(datasheet.bore) or given(datasheet.thread)
      # Metric bores and threads come in half millimetres.
      is: >-
        given(datasheet.bore) and abs(2 * datasheet.bore - floor(2 * datasheet.bore + 0.5)) > 0.01
        or given(datasheet.thread) and abs(2 * datasheet.thread.diameter - floor(2 * datasheet.thread.diameter + 0.5)) > 0.01
    title: made to inch sizes
    fills: inch_size
    example: "true"
  datasheet.thread:
    role: datasheet
    type: thread
    title: thread
    fills: {name: thread, diameter: thread_diameter, pitch: stated_pitch}
    example: 1/2-20
  datasheet.gender:
    role: datasheet
    type: word
    column: gender
    title: shank
    fills: gender
    example: male
  datasheet.hand:
    role: datasheet
    type: word
    column: hand
    aliases: {right: [RH], left: [LH]}
    title: hand of the thread
    fills: hand
    example: left
  datasheet.centre_height:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: centre to end of shank
    fills: centre_height
    example: 62 mm
  datasheet.thread_length:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: thread length
    fills: thread_length
    example: 38 mm
  datasheet.breaking_load:
    role: datasheet
    unit: N
    nonzero: true
    title: breaking load
    fills: stated_breaking_load
    question: Under which radial load does it break?
    why: The static or ultimate capacity of an inch rod end is usually this. It takes a safety factor of 4.
    example: 9000 lbf
  datasheet.static_rating:
    role: datasheet
    unit: N
    nonzero: true
    title: static load rating
    fills: static_rating
    question: Which load does its maker permit at rest?
    why: It takes no safety factor, so it must not be a breaking load.
    example: 20 kN
  datasheet.dynamic_rating:
    role: datasheet
    unit: N
    nonzero: true
    title: dynamic load rating
    fills: dynamic_rating
    question: What is its dynamic load rating?
    why: It limits the load on a sliding part that moves, and gives the life of a roller.
    example: 10 kN
  datasheet.max_radial_load:
    role: datasheet
    unit: N
    nonzero: true
    title: permissible radial load
    fills: stated_radial_load
    example: 5 kN
  datasheet.max_axial_load:
    role: datasheet
    unit: N
    nonzero: true
    title: permissible axial load
    fills: stated_axial_load
    example: 1 kN
  datasheet.axial_breaking_load:
    role: datasheet
    unit: N
    nonzero: true
    title: axial breaking load
    fills: stated_axial_breaking_load
    example: 1300 lbf
  datasheet.fatigue_load:
    role: datasheet
    unit: N
    nonzero: true
    title: permissible changing load
    fills: stated_fatigue_load
    example: 4 kN
  datasheet.tilt:
    role: datasheet
    unit: deg
    plus_minus: 1
    most: 90
    title: permissible tilt to each side
    fills: tilt
    question: How far may it tilt, to each side?
    why: Some makers print the angle from side to side. Give half of that.
    example: 6 deg
  datasheet.max_pressure:
    role: datasheet
    unit: N/mm²
    nonzero: true
    title: permissible pressure
    fills: stated_pressure
    question: Which pressure does its maker permit in motion?
    example: 25 MPa
  datasheet.max_static_pressure:
    role: datasheet
    unit: N/mm²
    nonzero: true
    title: permissible pressure at rest
    fills: stated_static_pressure
    example: 45 MPa
  datasheet.max_speed:
    role: datasheet
    units: {linear: m/s, turning: rpm}
    nonzero: true
    title: permissible speed
    fills: {linear: stated_velocity_limit, turning: speed_limit}
    question: Which speed does its maker permit, in m/s or in rpm?
    why: Take the figure for your kind of motion and lubrication.
    example: 0.5 m/s
  datasheet.max_pv:
    role: datasheet
    unit: N/mm²·m/s
    nonzero: true
    title: permissible pv value
    fills: stated_pv
    question: Which pv value does its maker permit?
    example: 1.8 MPa·m/s
  datasheet.temperature:
    role: datasheet
    type: range
    unit: °C
    least: -273.15
    most: 2000
    title: temperature range
    fills: {min: stated_coldest, max: stated_hottest}
    question: Which temperatures does its maker permit?
    example: -40 to 120 °C
  datasheet.full_load_temperature:
    role: datasheet
    unit: °C
    most: 2000
    title: temperature up to which its ratings hold
    fills: stated_full_load_heat
    example: 80 °C
  datasheet.media:
    role: datasheet
    type: word
    many: true
    values:
      weather: outdoor weather
      water: water
      sea_water: sea water
      steam: steam
      oil: oil
      corrosive: corrosive surroundings
      dirt: heavy dirt
    title: surroundings that it is made for
    fills:
      weather: stated_for_weather
      water: stated_for_water
      sea_water: stated_for_sea_water
      steam: stated_for_steam
      oil: stated_for_oil
      corrosive: stated_for_corrosive
      dirt: stated_for_dirt
    example: weather, water
  datasheet.ph:
    role: datasheet
    type: range
    most: 14
    title: pH range
    fills: {min: stated_least_ph, max: stated_most_ph}
    example: 4 to 9
  datasheet.maintenance_free:
    role: datasheet
    type: flag
    title: maintenance-free
    fills: maintenance_free
    example: "true"
  datasheet.finish:
    role: datasheet
    type: word
    values: {bare: none stated, zinc: zinc-plated, stainless: stainless}
    title: corrosion protection
    fills: finish
    example: stainless
  datasheet.seal:
    role: datasheet
    type: word
    values:
      none: none
      gap: gap seals
      2Z: shields (2Z, ZZ, KDD)
      2RS: lip seals (2RS)
    aliases: {2RS: [lip, lip seals], 2Z: [ZZ, shields]}
    title: seals
    fills: seal
    example: 2RS
  datasheet.rolling_elements:
    role: datasheet
    type: word
    column: rolling_elements
    aliases: {ball: [balls], needle_caged: [needle, needles], roller_full: [roller, rollers]}
    title: rolling elements
    fills: rolling_elements
    example: ball
  datasheet.tread:
    role: datasheet
    type: word
    values: {crowned: crowned, cylindrical: cylindrical}
    title: tread profile
    fills: tread
    example: crowned
  datasheet.crown_radius:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: crown radius
    fills: crown_radius
    example: 500 mm
  datasheet.tyre:
    role: datasheet
    type: word
    column: tyre
    default:
      when: given(datasheet.family) and datasheet.family == "track_roller"
      is: '"steel"'
      assumption: its tread is of steel
    title: tread material
    fills: tyre
    example: polyamide
  datasheet.rolling_diameter:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: rolling diameter
    fills: stated_rolling_diameter
    example: 50 mm
  datasheet.guide_diameter:
    role: datasheet
    unit: mm
    bare: true
    nonzero: true
    title: guide shaft diameter
    fills: guide_diameter
    example: 10 mm
  datasheet.rated_distance:
    role: datasheet
    unit: km
    nonzero: true
    title: life at the permissible load
    fills: stated_distance
    example: 170 km

conflicts:
  datasheet_family:
    when: given(datasheet) and not given(datasheet.family)
    field: datasheet.family
    says: datasheet.family is missing. Say which kind of part it is, such as rod_end, bush or track_roller.
  datasheet_stud:
    when: given(datasheet.family) and datasheet.family == "stud"
    field: datasheet.family
    says: a stud isn't checked alone. Describe its roller, with the family track_roller or profile_roller.
  datasheet_in_assembly:
    when: given(datasheet) and given(assembly.type)
    field: assembly.type
    says: an assembly takes its parts from the catalogue. Check the datasheet's part in a case of its own, under its own load.
  datasheet_inside_out:
    when: datasheet.bore >= datasheet.outer or datasheet.bore >= datasheet.ball_diameter
    field: datasheet.bore
    says: datasheet.bore must be smaller than its outside and sphere diameters. Check the figures and their units.
  datasheet_rating_breaks:
    when: datasheet.static_rating > datasheet.breaking_load or datasheet.max_radial_load > datasheet.breaking_load
    field: datasheet.breaking_load
    says: datasheet.breaking_load is below a load that the datasheet permits. Check the figures and their units.
  datasheet_not_sliding:
    when: >-
      given(datasheet.family) and datasheet.family in ["track_roller", "profile_roller", "v_roller"]
      and (given(datasheet.max_pressure) or given(datasheet.max_static_pressure) or given(datasheet.max_pv)
      or given(datasheet.media) or given(datasheet.ph) or given(datasheet.fatigue_load))
    field: datasheet.family
    says: >-
      max_pressure, max_static_pressure, max_pv, fatigue_load, media and ph are for sliding parts. A roller takes its
      ratings, max_radial_load, finish and seal.
  datasheet_not_rolling:
    when: >-
      given(datasheet.family) and datasheet.family in ["rod_end", "spherical", "bush", "thrust_washer", "strip"]
      and (given(datasheet.rolling_elements) or given(datasheet.tread) or given(datasheet.crown_radius) or given(datasheet.tyre)
      or given(datasheet.rolling_diameter) or given(datasheet.guide_diameter) or given(datasheet.rated_distance))
    field: datasheet.family
    says: rolling_elements, tread, crown_radius, tyre, rolling_diameter, guide_diameter and rated_distance are for rollers.
  datasheet_no_guide:
    when: given(datasheet.guide_diameter) and datasheet.family == "track_roller"
    field: datasheet.guide_diameter
    says: a roller that runs on a round shaft has the family profile_roller.
