# FLI rod ends, dimension series K. The tables follow FLI GLF-1C; what comes from the other edition, FLI rod ends,
# says so here or in errata.csv.
#
# FLI's letters: D bore, B width, M ring_width, A outer, F centre_height, L length, K collar_diameter,
# J shank_diameter, O face_diameter, SW across_flats, G thread, GL thread_length.
format: 1
materials: ../../materials.csv
errata: errata.csv

columns:
  housing_material: {type: text, material: true, title: housing material}
  insert_material: {type: text, material: true, title: insert material}
  ball_material: {type: text, material: true, title: ball material}
  housing_process:
    type: text
    title: how the housing is made
    values:
      forged: forged
      turned: turned
  all_stainless_on_request:
    type: flag
    title: wholly stainless version on request

traits: {maker: fli, family: rod_end, design: radial, hand: right, seal: none, finish: bare, ball_material: "1.3505"}

tables:
  - file: gkaw.csv
    source: FLI GLF-1C, p. A10
    traits:
      series: GKAW
      gender: male
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "1.0718"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      # The page says only free-cutting steel; GAXSW and GIXSW name the grade.
      insert_material: {source: "FLI rod ends, GAXSW table", basis: assumed}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gkiw.csv
    source: FLI GLF-1C, p. A11
    traits:
      series: GKIW
      gender: female
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "1.0718"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      # The page says only free-cutting steel; GAXSW and GIXSW name the grade.
      insert_material: {source: "FLI rod ends, GAXSW table", basis: assumed}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ga.csv
    source: FLI GLF-1C, p. A12
    traits:
      series: GA
      gender: male
      liner: brass
      maintenance_free: false
      insert_material: "2.0561"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gi.csv
    source: FLI GLF-1C, p. A13
    traits:
      series: GI
      gender: female
      liner: brass
      maintenance_free: false
      greasable: true
      insert_material: "2.0561"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gas.csv
    source: FLI GLF-1C, p. A14
    traits:
      series: GAS
      gender: male
      liner: bronze
      maintenance_free: false
      insert_material: "2.1030"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gis.csv
    source: FLI GLF-1C, p. A15
    traits:
      series: GIS
      gender: female
      liner: bronze
      maintenance_free: false
      insert_material: "2.1030"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gaxs.csv
    source: FLI GLF-1C, p. A16
    traits:
      series: GAXS
      gender: male
      liner: bronze
      maintenance_free: false
      greasable: true
      housing_material: "1.7225"
      housing_process: forged
      insert_material: "2.1030"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gixs.csv
    source: FLI GLF-1C, p. A17
    traits:
      series: GIXS
      gender: female
      liner: bronze
      maintenance_free: false
      greasable: true
      housing_material: "1.7225"
      housing_process: forged
      insert_material: "2.1030"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gaxsw.csv
    source: FLI GLF-1C, p. A18
    traits:
      series: GAXSW
      gender: male
      liner: ptfe
      maintenance_free: true
      greasable: false
      housing_material: "1.7225"
      housing_process: forged
      insert_material: "1.0718"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      insert_material: {source: "FLI rod ends, GAXSW table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gixsw.csv
    source: FLI GLF-1C, p. A19
    traits:
      series: GIXSW
      gender: female
      liner: ptfe
      maintenance_free: true
      greasable: false
      housing_material: "1.7225"
      housing_process: forged
      insert_material: "1.0718"
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      insert_material: {source: "FLI rod ends, GIXSW table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw.csv
    source: FLI GLF-1C, p. A20
    traits:
      series: GARSW
      gender: male
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "2.1030"
      finish: stainless_housing
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      housing_process: {source: "FLI rod ends, GARSW table"}
      liner: {source: "FLI rod ends, GARSW table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw.csv
    source: FLI GLF-1C, p. A21
    traits:
      series: GIRSW
      gender: female
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "2.1030"
      finish: stainless_housing
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      housing_process: {source: "FLI rod ends, GIRSW table"}
      liner: {source: "FLI rod ends, GIRSW table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw_rr.csv
    source: FLI GLF-1C, p. A22
    traits:
      series: GARSW..RR
      gender: male
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "2.1030"
      ball_material: "1.4034"
      finish: stainless
      all_stainless_on_request: true
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      housing_process: {source: "FLI rod ends, GARSW..RR table"}
      liner: {source: "FLI rod ends, GARSW..RR table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw_rr.csv
    source: FLI GLF-1C, p. A23
    traits:
      series: GIRSW..RR
      gender: female
      liner: ptfe
      maintenance_free: true
      greasable: false
      insert_material: "2.1030"
      ball_material: "1.4034"
      finish: stainless
      all_stainless_on_request: true
    figures:
      tilt_deg: {source: "FLI GLF-1C, p. A2"}
      ball_diameter_mm: {source: "FLI GLF-1C, p. A7"}
      thread_pitch_mm: {source: ISO 261, basis: derived}
      housing_process: {source: "FLI rod ends, GIRSW..RR table"}
      liner: {source: "FLI rod ends, GIRSW..RR table"}
    variants: [{named_by: left_hand, traits: {hand: left}}]
