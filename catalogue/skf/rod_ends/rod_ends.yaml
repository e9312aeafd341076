# SKF's rod ends, one file for each product table. C is the rating of the bearing, and C_0 that of the housing.
#
# The head's diameter and width and the overall length are SKF's largest values, and the thread's length its least.
# The drawings weren't at hand, so the meaning of minor dimensions is inferred from their symbols and sizes.
# SKF names no housing material and no kind of greasing point for SCF 90 to 120. /VZ019 is right-hand only.
format: 1
traits: {maker: skf, family: rod_end, design: radial}
materials: materials.csv
errata: errata.csv
tables:
  - file: si_es.csv
    source: SKF spherical plain bearings, pp. 172-173
    traits: {gender: female, hand: right, standard: ISO 12240-4, dimension_series: E, liner: steel,
             sphere_surface: manganese_phosphated, housing_material: "1.0503", housing_grade: C45V, finish: zinc,
             maintenance_free: false, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sij_sir_siqg.csv
    source: SKF spherical plain bearings, pp. 174-177
    traits: {gender: female, hand: right, dimension_series: none, liner: steel, sphere_surface: manganese_phosphated,
             finish: bare, maintenance_free: false, seal: none, hydraulic: true, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
    variants:
      - named_by: left_hand
        traits: {hand: left, delivery_on_request: true}
  - file: sa_es.csv
    source: SKF spherical plain bearings, pp. 178-179
    traits: {gender: male, hand: right, standard: ISO 12240-4, dimension_series: E, liner: steel,
             sphere_surface: manganese_phosphated, housing_material: "1.0503", housing_grade: C45V, finish: zinc,
             maintenance_free: false, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sc_es.csv
    source: SKF spherical plain bearings, pp. 180-181
    traits: {series: SC..ES, gender: weld_on, weld_end: round, standard: ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: manganese_phosphated, housing_material: "1.0570", housing_grade: S355J2G3,
             finish: bare, maintenance_free: false, greasable: true, seal: none, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
  - file: scf_es.csv
    source: SKF spherical plain bearings, pp. 182-183
    traits: {series: SCF..ES, gender: weld_on, weld_end: rectangular, standard: none, dimension_series: none,
             liner: steel, sphere_surface: manganese_phosphated, finish: bare, maintenance_free: false,
             greasable: true, seal: none, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
  - file: sikac_m.csv
    source: SKF spherical plain bearings, pp. 184-185
    traits: {gender: female, hand: right, standard: ISO 12240-4, dimension_series: K, liner: bronze,
             sphere_surface: steel, finish: zinc, maintenance_free: false, seal: none, hydraulic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sakac_m.csv
    source: SKF spherical plain bearings, pp. 186-187
    traits: {series: SAKAC..M, gender: male, hand: right, standard: ISO 12240-4, dimension_series: K, liner: bronze,
             sphere_surface: steel, finish: zinc, maintenance_free: false, seal: none, hydraulic: false,
             pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 169"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 169"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 170"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 170"}
      housing_grade: {source: "SKF spherical plain bearings, p. 170"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: si_c.csv
    source: SKF spherical plain bearings, pp. 194-195
    traits: {series: SI..C, gender: female, hand: right, standard: ISO 12240-4, dimension_series: E,
             liner: ptfe_composite, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45V,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: none, hydraulic: false,
             pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sa_c.csv
    source: SKF spherical plain bearings, pp. 196-197
    traits: {series: SA..C, gender: male, hand: right, standard: ISO 12240-4, dimension_series: E,
             liner: ptfe_composite, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45V,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: none, hydraulic: false,
             pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: si_tx.csv
    source: SKF spherical plain bearings, pp. 198-199
    traits: {gender: female, hand: right, standard: ISO 12240-4, dimension_series: E, liner: ptfe_fabric,
             sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45V, finish: zinc,
             maintenance_free: true, greasable: false, greasing: none, seal: 2LS, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sa_tx.csv
    source: SKF spherical plain bearings, pp. 200-201
    traits: {gender: male, hand: right, standard: ISO 12240-4, dimension_series: E, liner: ptfe_fabric,
             sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45V, finish: zinc,
             maintenance_free: true, greasable: false, greasing: none, seal: 2LS, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sikb_f.csv
    source: SKF spherical plain bearings, pp. 202-203
    traits: {gender: female, hand: right, standard: ISO 12240-4, dimension_series: K, liner: grp_ptfe,
             sphere_surface: hard_chrome, finish: zinc, maintenance_free: true, greasable: false, greasing: none,
             seal: none, hydraulic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: sakb_f.csv
    source: SKF spherical plain bearings, pp. 204-205
    traits: {series: SAKB..F, gender: male, hand: right, standard: ISO 12240-4, dimension_series: K, liner: grp_ptfe,
             sphere_surface: hard_chrome, finish: zinc, maintenance_free: true, greasable: false, greasing: none,
             seal: none, hydraulic: false, pneumatic: false}
    figures:
      bore_upper_mm: {source: "SKF spherical plain bearings, p. 191"}
      bore_lower_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_min_mm: {source: "SKF spherical plain bearings, p. 191"}
      radial_clearance_max_mm: {source: "SKF spherical plain bearings, p. 191"}
      housing_grade: {source: "SKF spherical plain bearings, p. 192"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
