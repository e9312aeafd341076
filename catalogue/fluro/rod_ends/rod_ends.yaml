# FLURO rod ends: series K, series E, and heads for hydraulic cylinders. The tables are model-transcribed from the text
# of the main catalogue (Russian edition, 2018), without its drawings, so dimensions are named from their values.
#
# FLURO's letters: B width, M ring_width, A outer, F centre_height, L length, K collar_diameter, J shank_diameter,
# O face_diameter, SW across_flats, G thread, GL thread_length. The sphere is that of the loose bearing of the same size.
# Each printed row is one listed part. Its sealed twin is unlisted, and a second thread is written after the code.
format: 1
errata: errata.csv
traits: {maker: fluro, family: rod_end}

tables:
  - file: gi.csv
    source: FLURO main catalogue, p. 24
    traits: {series: GI, design: radial, gender: female, hand: right, dimension_series: K, liner: brass,
             maintenance_free: false, greasable: true, greasing: funnel_nipple, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ga.csv
    source: FLURO main catalogue, p. 25
    traits: {series: GA, design: radial, gender: male, hand: right, dimension_series: K, liner: brass,
             maintenance_free: false, seal: none, finish: zinc, sphere_surface: steel, ball_material: "1.3505",
             also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gis.csv
    source: FLURO main catalogue, p. 26
    traits: {series: GIS, design: radial, gender: female, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: zinc, sphere_surface: steel, ball_material: "1.3505",
             insert_material: "2.1030"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gas.csv
    source: FLURO main catalogue, p. 27
    traits: {series: GAS, design: radial, gender: male, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: zinc, sphere_surface: steel, ball_material: "1.3505",
             insert_material: "2.1030", also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gixs.csv
    source: FLURO main catalogue, p. 28
    traits: {series: GIXS, design: radial, gender: female, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, greasable: true, greasing: funnel_nipple, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "2.1030", housing_material: "1.7225"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gaxs.csv
    source: FLURO main catalogue, p. 29
    traits: {series: GAXS, design: radial, gender: male, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, greasable: true, greasing: funnel_nipple, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "2.1030", housing_material: "1.7225",
             also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girs.csv
    source: FLURO main catalogue, p. 30
    traits: {series: GIRS, design: radial, gender: female, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: stainless_housing, sphere_surface: hard_chrome,
             ball_material: "1.3505", insert_material: "2.1030", housing_material: "1.4057"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gars.csv
    source: FLURO main catalogue, p. 31
    traits: {series: GARS, design: radial, gender: male, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: stainless_housing, sphere_surface: hard_chrome,
             ball_material: "1.3505", insert_material: "2.1030", housing_material: "1.4057"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girs_r.csv
    source: FLURO main catalogue, p. 32
    traits: {series: GIRS..R, design: radial, gender: female, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: stainless, sphere_surface: stainless,
             ball_material: "1.4034", insert_material: "2.1030", housing_material: "1.4057"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gars_r.csv
    source: FLURO main catalogue, p. 33
    traits: {series: GARS..R, design: radial, gender: male, hand: right, dimension_series: K, liner: bronze,
             maintenance_free: false, seal: none, finish: stainless, sphere_surface: stainless,
             ball_material: "1.4034", insert_material: "2.1030", housing_material: "1.4057"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gisw.csv
    source: FLURO main catalogue, p. 34
    traits: {series: GISW, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "1.0718"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gasw.csv
    source: FLURO main catalogue, p. 35
    traits: {series: GASW, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "1.0718"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gixsw.csv
    source: FLURO main catalogue, p. 36
    traits: {series: GIXSW, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "1.0718", housing_material: "1.7225"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gaxsw.csv
    source: FLURO main catalogue, p. 37
    traits: {series: GAXSW, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "1.0718", housing_material: "1.7225"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw.csv
    source: FLURO main catalogue, p. 38
    traits: {series: GIRSW, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless_housing,
             sphere_surface: hard_chrome, ball_material: "1.3505", insert_material: "2.1030", also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw.csv
    source: FLURO main catalogue, p. 39
    traits: {series: GARSW, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless_housing,
             sphere_surface: hard_chrome, ball_material: "1.3505", insert_material: "2.1030", also_sold_by: fli}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw_r.csv
    source: FLURO main catalogue, p. 40
    traits: {series: GIRSW..R, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4034", insert_material: "2.1030"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw_r.csv
    source: FLURO main catalogue, p. 41
    traits: {series: GARSW..R, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4034", insert_material: "2.1030"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw_rr.csv
    source: FLURO main catalogue, p. 42
    traits: {series: GIRSW..RR, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4034", insert_material: "1.4571"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw_rr.csv
    source: FLURO main catalogue, p. 43
    traits: {series: GARSW..RR, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4034", insert_material: "1.4571"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw_rr_316.csv
    source: FLURO main catalogue, p. 44
    traits: {series: GIRSW..RR.316, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4404", insert_material: "1.4571"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw_rr_316.csv
    source: FLURO main catalogue, p. 45
    traits: {series: GARSW..RR.316, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4404", insert_material: "1.4571"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: girsw_niro.csv
    source: FLURO main catalogue, p. 46
    traits: {series: GIRSW..NIRO, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4404", insert_material: "1.4571",
             housing_material: "1.4404"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: garsw_niro.csv
    source: FLURO main catalogue, p. 47
    traits: {series: GARSW..NIRO, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: stainless,
             sphere_surface: stainless, ball_material: "1.4404", insert_material: "1.4571",
             housing_material: "1.4404"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gio.csv
    source: FLURO main catalogue, p. 48
    traits: {series: GIO, design: radial, gender: female, hand: right, dimension_series: K, liner: steel,
             maintenance_free: false, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gao.csv
    source: FLURO main catalogue, p. 49
    traits: {series: GAO, design: radial, gender: male, hand: right, dimension_series: K, liner: steel,
             maintenance_free: false, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: giow.csv
    source: FLURO main catalogue, p. 50
    traits: {series: GIOW, design: radial, gender: female, hand: right, dimension_series: K, liner: ptfe_glass,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: gaow.csv
    source: FLURO main catalogue, p. 51
    traits: {series: GAOW, design: radial, gender: male, hand: right, dimension_series: K, liner: ptfe_glass,
             maintenance_free: true, greasable: false, greasing: none, seal: none, finish: zinc,
             sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ei.csv
    source: FLURO main catalogue, p. 72
    traits: {series: EI, design: radial, gender: female, hand: right, dimension_series: E, liner: steel,
             maintenance_free: false, finish: zinc, sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ea.csv
    source: FLURO main catalogue, p. 73
    traits: {series: EA, design: radial, gender: male, hand: right, dimension_series: E, liner: steel,
             maintenance_free: false, finish: zinc, sphere_surface: steel, ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ei_d.csv
    source: FLURO main catalogue, p. 74
    traits: {series: EI..D, design: radial, gender: female, hand: right, dimension_series: E, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, finish: zinc, sphere_surface: hard_chrome,
             ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 70", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 70", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ea_d.csv
    source: FLURO main catalogue, p. 75
    traits: {series: EA..D, design: radial, gender: male, hand: right, dimension_series: E, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, finish: zinc, sphere_surface: hard_chrome,
             ball_material: "1.3505"}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 70", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 70", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ei_d_niro.csv
    source: FLURO main catalogue, p. 76
    traits: {series: EI..D-NIRO, design: radial, gender: female, hand: right, dimension_series: E, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, finish: stainless, sphere_surface: stainless}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 71", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 71", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: ea_d_niro.csv
    source: FLURO main catalogue, p. 77
    traits: {series: EA..D-NIRO, design: radial, gender: male, hand: right, dimension_series: E, liner: ptfe,
             maintenance_free: true, greasable: false, greasing: none, finish: stainless, sphere_surface: stainless}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 71", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 71", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  - file: fpr_s.csv
    source: FLURO main catalogue, p. 90
    traits: {series: FPR..S, design: radial, gender: female, hand: right, dimension_series: E, liner: steel,
             maintenance_free: false, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505",
             hydraulic: true}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 90", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left, made_to_order: true}}]

  - file: fpr_ce.csv
    source: FLURO main catalogue, p. 91
    traits: {series: FPR..CE, design: radial, gender: female, hand: right, dimension_series: W, liner: steel,
             maintenance_free: false, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505",
             hydraulic: true}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 82", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 82", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 91", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left, made_to_order: true}}]

  - file: fpr_n.csv
    source: FLURO main catalogue, p. 92
    traits: {series: FPR..N, design: radial, gender: female, hand: right, dimension_series: none, liner: steel,
             maintenance_free: false, greasable: true, greasing: nipple, seal: none, finish: bare,
             sphere_surface: steel, ball_material: "1.3505", hydraulic: true}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 92", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left, made_to_order: true}}]

  - file: fpr_u.csv
    source: FLURO main catalogue, p. 93
    traits: {series: FPR..U, design: radial, gender: female, hand: right, dimension_series: none, liner: steel,
             maintenance_free: false, greasable: true, greasing: nipple, seal: none, finish: bare,
             sphere_surface: steel, ball_material: "1.3505", hydraulic: true}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 93", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left, made_to_order: true}}]

  - file: fma_d.csv
    source: FLURO main catalogue, p. 94
    traits: {series: FMA..D, design: radial, gender: female, hand: right, dimension_series: none, liner: steel,
             maintenance_free: false, greasable: true, seal: none, finish: bare, sphere_surface: steel,
             ball_material: "1.3505", housing_material: "5.3106", hydraulic: true}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 94", basis: derived}
    variants: [{named_by: left_hand, traits: {hand: left, made_to_order: true}}]

  - file: fs_c.csv
    source: FLURO main catalogue, p. 95
    traits: {series: FS..C, design: radial, gender: weld_on, dimension_series: E, liner: steel,
             maintenance_free: false, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505",
             housing_material: "1.0570", hydraulic: true, weld_end: round}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 95", basis: derived}

  - file: fs_n.csv
    source: FLURO main catalogue, p. 96
    traits: {series: FS..N, design: radial, gender: weld_on, dimension_series: none, liner: steel,
             maintenance_free: false, greasable: true, greasing: nipple, seal: none, finish: bare,
             sphere_surface: steel, ball_material: "1.3505", housing_material: "1.0570", hydraulic: true,
             weld_end: rectangular}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 78", basis: derived}
      bearing_static_n: {source: "FLURO main catalogue, p. 78", basis: derived}
      housing_material: {source: "FLURO main catalogue, p. 96", basis: derived}

  # Spacers reduce the bore. Page 52 prints no ratings or masses: the ratings are those of the open part.
  - file: k_sealed.csv
    source: FLURO main catalogue, p. 52
    traits: {design: radial, hand: right, dimension_series: K, seal: 2RS, listed: false}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
      bore_mm: {source: "FLURO main catalogue, p. 52", basis: assumed}
      width_mm: {source: "FLURO main catalogue, p. 52", basis: assumed}
      tilt_deg: {source: "FLURO main catalogue, p. 52", basis: assumed}
      static_n: {source: "FLURO main catalogue, p. 52", basis: assumed}
      dynamic_n: {source: "FLURO main catalogue, p. 52", basis: assumed}
    variants: [{named_by: left_hand, traits: {hand: left}}]

  # The CETOP threads that differ from the standard ones.
  - file: k_cetop.csv
    source: FLURO main catalogue, p. 54
    traits: {design: radial, gender: female, hand: right, dimension_series: K, seal: none, pneumatic: true,
             iso_8139: true, listed: false}
    figures:
      ball_diameter_mm: {source: "FLURO main catalogue, p. 64", basis: derived}
      thread_pitch_mm: {source: "ISO 261", basis: derived}
      thread: {source: "FLURO main catalogue, p. 54"}
      thread_diameter_mm: {source: "FLURO main catalogue, p. 54"}
