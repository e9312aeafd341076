# SKF's spherical plain bearings, one file for each product table. Sealed and stainless twins have rows of their own.
#
# For an angular or axial bearing `width` is the overall height T, and an axial bearing's ratings are axial.
# SKF's PTFE sintered bronze is `ptfe_composite`, and its PTFE FRP is `grp_ptfe`.
# A least clearance of 0 stands for SKF's "may be lightly preloaded".
format: 1
traits: {maker: skf, family: spherical}
errata: errata.csv
tables:
  - file: ge_es.csv
    source: SKF spherical plain bearings, pp. 104-109
    traits: {design: radial, standard: ISO 12240-1, liner: steel, sphere_surface: manganese_phosphated, finish: bare,
             maintenance_free: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 101"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 101"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 101"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 101"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c2_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c3_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 103"}
  - file: gez_es.csv
    source: SKF spherical plain bearings, pp. 110-115
    traits: {design: radial, dimension_series: inch, inch_size: true, liner: steel,
             sphere_surface: manganese_phosphated, finish: bare, maintenance_free: false, greasable: true,
             greasing: both_rings, multi_groove: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 103"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 103"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 103"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c2_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c3_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 103"}
  - file: geg_gem.csv
    source: SKF spherical plain bearings, pp. 116-119
    traits: {design: radial, liner: steel, sphere_surface: manganese_phosphated, finish: bare,
             maintenance_free: false, greasable: true}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 101"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 101"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 101"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 101"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c2_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c3_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 103"}
  - file: gezm_es.csv
    source: SKF spherical plain bearings, pp. 120-123
    traits: {design: radial, standard: none, dimension_series: inch, inch_size: true, liner: steel,
             sphere_surface: manganese_phosphated, finish: bare, maintenance_free: false, greasable: true,
             greasing: both_rings, multi_groove: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 103"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 103"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 103"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c2_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_c3_min_mm: {source: "SKF spherical plain bearings, p. 103"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 103"}
  - file: ge_c.csv
    source: SKF spherical plain bearings, pp. 132-133
    traits: {design: radial, standard: ISO 12240-1, liner: ptfe_composite, sphere_surface: hard_chrome, finish: bare,
             maintenance_free: true, greasable: false, greasing: none, seal: none}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 130"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 130"}
  - file: ge_tx.csv
    source: SKF spherical plain bearings, pp. 134-139
    traits: {design: radial, standard: ISO 12240-1, liner: ptfe_fabric, maintenance_free: true, greasable: false,
             greasing: none}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 130"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 130"}
  - file: gez_tx.csv
    source: SKF spherical plain bearings, pp. 140-143
    traits: {design: radial, standard: ANSI/ABMA 22.2, dimension_series: inch, inch_size: true, liner: ptfe_fabric,
             sphere_surface: hard_chrome, finish: bare, maintenance_free: true, greasable: false, greasing: none,
             seal: 2LS}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 131"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 131"}
  - file: gep_gec.csv
    source: SKF spherical plain bearings, pp. 144-149
    traits: {design: radial, standard: ISO 12240-1, liner: grp_ptfe, sphere_surface: hard_chrome, finish: bare,
             maintenance_free: true, greasable: true, greasing: both_rings, seal: none}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 127"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 127"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 131"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 131"}
  - file: gac_f.csv
    source: SKF spherical plain bearings, pp. 156-157
    traits: {series: GAC..F, design: angular, standard: ISO 12240-2, dimension_series: none, liner: grp_ptfe,
             sphere_surface: hard_chrome, finish: bare, maintenance_free: true, greasable: false, greasing: none,
             seal: none}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 152"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 152"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 152"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 152"}
      preload_n: {source: "SKF spherical plain bearings, p. 153"}
  - file: gx_f.csv
    source: SKF spherical plain bearings, pp. 164-165
    traits: {series: GX..F, design: axial, standard: ISO 12240-3, dimension_series: none, liner: grp_ptfe,
             sphere_surface: hard_chrome, finish: bare, maintenance_free: true, greasable: false, greasing: none,
             seal: none}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 161"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 161"}
      outer_upper_mm: {source: "SKF spherical plain bearings, p. 161"}
      outer_lower_mm: {source: "SKF spherical plain bearings, p. 161"}
