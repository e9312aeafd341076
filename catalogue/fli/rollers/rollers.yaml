# FLI cam followers, profile rollers and their studs, and V rollers.
#
# FLI prints no permissible load for its track rollers, so each names its INA twin and that twin's limits. It gives no
# crown radius, and no tread profile for NATR, NATV and NUTR. Columns named drawing_* keep the letters of FLI's drawings.
format: 1

columns:
  thread_g1: {type: text, title: thread G1 of the drawing}
  thread_g2: {type: text, title: thread G2 of the drawing}
  stud_shape: {type: text, title: shape of the stud}
  added_eccentric_ring: {type: flag, title: with an additional eccentric ring}
  drawing_a: {unit: mm, symbol: A, title: dimension A of the drawing}
  drawing_a1: {unit: mm, symbol: A1, title: dimension A1 of the drawing}
  drawing_a5: {unit: mm, symbol: A5, title: dimension A5 of the drawing}
  drawing_b: {unit: mm, symbol: B, title: dimension B of the drawing}
  drawing_d3: {unit: mm, symbol: D3, title: dimension D3 of the drawing}
  drawing_da: {unit: mm, symbol: Da, title: dimension Da of the drawing}
  drawing_dk: {unit: mm, symbol: Dk, title: dimension Dk of the drawing}
  drawing_ds: {unit: mm, symbol: Ds, title: dimension Ds of the drawing}
  drawing_h1: {unit: mm, symbol: H1, title: dimension H1 of the drawing}
  drawing_l: {unit: mm, symbol: L, title: dimension L of the drawing}
  drawing_l1: {unit: mm, symbol: L1, title: dimension L1 of the drawing}
  drawing_l2: {unit: mm, symbol: L2, title: dimension L2 of the drawing}
  drawing_l3: {unit: mm, symbol: L3, title: dimension L3 of the drawing}
  drawing_l7: {unit: mm, symbol: L7, title: dimension L7 of the drawing}
  drawing_m: {unit: mm, symbol: M, title: dimension M of the drawing}
  drawing_n: {unit: mm, symbol: N, title: dimension N of the drawing}
  drawing_p: {unit: mm, symbol: P, title: dimension P of the drawing}
  drawing_s: {unit: mm, symbol: S, title: dimension S of the drawing}
  drawing_small_d1: {unit: mm, symbol: d1, title: dimension d1 of the drawing}
  drawing_small_e: {unit: mm, symbol: e, title: dimension e of the drawing}
  drawing_w: {unit: mm, symbol: W, title: dimension W of the drawing}
  drawing_w1: {unit: mm, symbol: W1, title: dimension W1 of the drawing}
  drawing_w2: {unit: mm, symbol: W2, title: dimension W2 of the drawing}

traits: {maker: fli, finish: bare}
errata: errata.csv

tables:
  - file: kr_ll.csv
    source: FLI GLF-1C, p. B2
    traits: {series: KR..LL, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: stud, tread: crowned, outer_upper_deviation_um: 0,
             outer_lower_deviation_um: -50, greasable: true, maintenance_free: false, rolling_elements: needle_caged,
             axial_guidance: washers, seal: LL}
    figures:
      twin: {source: 'INA track rollers, pp. 978-981', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 978-981', basis: assumed}
      tread: {source: 'FLI GLF-1C, p. B2: the tolerance on D is that of a crowned tread in INA track rollers, p. 971', basis: derived}
      greased_through: {source: 'FLI GLF-1C, p. B2', basis: derived}
  - file: kre_ll.csv
    source: FLI GLF-1C, p. B3
    traits: {series: KRE..LL, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: true, design: stud, tread: crowned, outer_upper_deviation_um: 0, outer_lower_deviation_um: -50,
             greasable: true, maintenance_free: false, rolling_elements: needle_caged, axial_guidance: washers,
             seal: LL}
    figures:
      twin: {source: 'INA track rollers, pp. 978-981', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 978-981', basis: assumed}
      tread: {source: 'FLI GLF-1C, p. B3: the tolerance on D is that of a crowned tread in INA track rollers, p. 971', basis: derived}
      greased_through: {source: 'FLI GLF-1C, p. B3', basis: derived}
  - file: krv_ll.csv
    source: FLI GLF-1C, p. B4
    traits: {series: KRV..LL, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: stud, tread: crowned, outer_upper_deviation_um: 0,
             outer_lower_deviation_um: -50, greasable: true, maintenance_free: false, rolling_elements: needle_full,
             cage: none, axial_guidance: washers, seal: LL}
    figures:
      twin: {source: 'INA track rollers, pp. 978-981', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 978-981', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 978-981', basis: assumed}
      tread: {source: 'FLI GLF-1C, p. B4: the tolerance on D is that of a crowned tread in INA track rollers, p. 971', basis: derived}
      greased_through: {source: 'FLI GLF-1C, p. B4', basis: derived}
  - file: lr2_npp.csv
    source: FLI GLF-1C, p. B5
    traits: {series: LR2..NPP, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, axial_guidance: balls, rolling_elements: ball_single,
             seal: NPP, tread: cylindrical}
    figures:
      twin: {source: 'INA track rollers, p. 994', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 994', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 994', basis: derived}
      axial_guidance: {source: 'INA track rollers, p. 994', basis: assumed}
      seal: {source: 'FLI GLF-1C, p. B6', basis: derived}
      rolling_elements: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: crowned_version
        traits: {series: LR2..NPPU, tread: crowned, made_to_order: true}
  - file: lr52_nppu.csv
    source: FLI GLF-1C, p. B6
    traits: {series: LR52..NPPU, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, axial_guidance: balls, rolling_elements: ball_double,
             seal: NPP, tread: crowned}
    figures:
      twin: {source: 'INA track rollers, pp. 995-997', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 995-997', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 995-997', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 995-997', basis: assumed}
  - file: lr53_nppu.csv
    source: FLI GLF-1C, p. B6
    traits: {series: LR53..NPPU, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, axial_guidance: balls, rolling_elements: ball_double,
             seal: NPP, tread: crowned}
    figures:
      twin: {source: 'INA track rollers, pp. 996-997', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 996-997', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 996-997', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 996-997', basis: assumed}
  - file: lr52_kdd.csv
    source: FLI GLF-1C, p. B6
    traits: {series: LR52..KDD, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, axial_guidance: balls, rolling_elements: ball_double,
             seal: 2Z, tread: cylindrical}
    figures:
      twin: {source: 'INA track rollers, pp. 995-997', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 995-997', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 995-997', basis: derived}
      axial_guidance: {source: 'INA track rollers, pp. 995-997', basis: assumed}
  - file: natr_ll.csv
    source: FLI GLF-1C, p. B7
    traits: {series: NATR..LL, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, rolling_elements: needle_caged, axial_guidance: washers,
             seal: LL}
    figures:
      twin: {source: 'INA track rollers, p. 974', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 974', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 974', basis: derived}
      axial_guidance: {source: 'INA track rollers, p. 974', basis: assumed}
  - file: natv_ll.csv
    source: FLI GLF-1C, p. B7
    traits: {series: NATV..LL, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, rolling_elements: needle_full, cage: none,
             axial_guidance: washers, seal: LL}
    figures:
      twin: {source: 'INA track rollers, p. 974', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 944, 974', basis: derived}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 944, 974', basis: derived}
      axial_guidance: {source: 'INA track rollers, p. 974', basis: assumed}
  - file: nutr.csv
    source: FLI GLF-1C, p. B8
    traits: {series: NUTR, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: yoke, inner_ring: true, rolling_elements: roller_full, cage: none,
             axial_guidance: rollers}
    figures:
      twin: {source: 'INA track rollers, pp. 976-977', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 976-977'}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 976-977'}
      axial_guidance: {source: 'INA track rollers, pp. 976-977', basis: assumed}
      rolling_elements: {source: 'INA track rollers, p. 933', basis: derived}
      cage: {source: 'INA track rollers, p. 933', basis: derived}
  - file: nukr.csv
    source: FLI GLF-1C, p. B9
    traits: {series: NUKR, family: track_roller, tyre: steel, ratings_are_limits: false, twin_maker: schaeffler,
             eccentric: false, design: stud, tread: crowned, outer_upper_deviation_um: 0,
             outer_lower_deviation_um: -50, greasable: true, maintenance_free: false, rolling_elements: roller_full,
             cage: none, axial_guidance: rollers}
    figures:
      twin: {source: 'INA track rollers, pp. 982-983', basis: derived}
      twin_permissible_dynamic_load_n: {source: 'INA track rollers, pp. 982-983'}
      twin_permissible_static_load_n: {source: 'INA track rollers, pp. 982-983'}
      axial_guidance: {source: 'INA track rollers, pp. 982-983', basis: assumed}
      tread: {source: 'FLI GLF-1C, p. B9: the tolerance on D is that of a crowned tread in INA track rollers, p. 971', basis: derived}
      greased_through: {source: 'FLI GLF-1C, p. B9', basis: derived}
      rolling_elements: {source: 'INA track rollers, p. 939', basis: derived}
      cage: {source: 'INA track rollers, p. 939', basis: derived}
  - file: lfr_zz.csv
    source: FLI GLF-1C, p. B10
    traits: {series: LFR..ZZ, family: profile_roller, design: yoke, inner_ring: true, eccentric: false, tyre: steel,
             tread: gothic_arch, rolling_elements: ball, axial_guidance: balls, ratings_are_limits: false, seal: 2Z}
    figures:
      tread: {source: 'INA track rollers, p. 990', basis: assumed}
      rolling_elements: {source: 'FLI GLF-1C, cover'}
      twin: {source: 'FLI GLF-1C, p. B11'}
      twin_permissible_dynamic_load_n: {source: 'FLI GLF-1C, p. B11'}
      twin_permissible_static_load_n: {source: 'FLI GLF-1C, p. B11'}
    variants:
      - named_by: sealed_version
        traits: {series: LFR..2RS, seal: 2RS, made_to_order: true}
  - file: lrg_2rz.csv
    source: FLI GLF-1C, p. B11
    traits: {series: LRG..2RZ, family: profile_roller, design: yoke, inner_ring: true, eccentric: false, tyre: steel,
             tread: gothic_arch, rolling_elements: ball, axial_guidance: balls, ratings_are_limits: false, seal: 2RZ,
             maintenance_free: true, greasable: false, greased_through: none}
    figures:
      tread: {source: 'INA track rollers, p. 990', basis: assumed}
      rolling_elements: {source: 'FLI GLF-1C, cover'}
      concentric_stud: {source: 'FLI GLF-1C, LFR/LRG correspondence table'}
      eccentric_stud: {source: 'FLI GLF-1C, LFR/LRG correspondence table'}
      greasable: {source: 'FLI GLF-1C, p. B11', basis: derived}
  - file: slrg_2rs.csv
    source: FLI GLF-1C, p. B11
    traits: {series: SLRG..2RS, family: profile_roller, design: yoke, inner_ring: true, eccentric: false, tyre: steel,
             tread: gothic_arch, rolling_elements: ball, axial_guidance: balls, ratings_are_limits: false, seal: 2RS,
             maintenance_free: true, greasable: false, greased_through: none, finish: stainless, listed: false}
    figures:
      tread: {source: 'INA track rollers, p. 990', basis: assumed}
      rolling_elements: {source: 'FLI GLF-1C, cover'}
      concentric_stud: {source: 'FLI GLF-1C, LFR/LRG correspondence table'}
      eccentric_stud: {source: 'FLI GLF-1C, LFR/LRG correspondence table'}
      greasable: {source: 'FLI GLF-1C, p. B11', basis: derived}
      designation: {source: 'FLI GLF-1C, LFR/LRG correspondence table'}
  - file: lfz.csv
    source: FLI GLF-1C, p. B12
    traits: {series: LFZ, family: stud, eccentric: false}
    figures:
      thread_pitch_mm: {source: ISO 261, basis: derived}
      length_mm: {source: 'FLI GLF-1C, p. B12', basis: derived}
      tapped_hole: {source: 'FLI GLF-1C, p. B12', basis: assumed}
    variants:
      - named_by: stainless_version
        traits: {series: LFZ..-RB, finish: stainless}
  - file: lfe.csv
    source: FLI GLF-1C, p. B12
    traits: {series: LFE, family: stud, eccentric: true}
    figures:
      thread_pitch_mm: {source: ISO 261, basis: derived}
      length_mm: {source: 'FLI GLF-1C, p. B12', basis: derived}
      tapped_hole: {source: 'FLI GLF-1C, p. B12', basis: assumed}
    variants:
      - named_by: stainless_version
        traits: {series: LFE..-RB, finish: stainless}
  - file: rv_c.csv
    source: FLI GLF-1C, p. B13
    traits: {series: RV..C, family: v_roller, design: stud, tyre: steel, ratings_are_limits: false, tread: v,
             groove_angle_deg: 120}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
  - file: rv_e.csv
    source: FLI GLF-1C, p. B13
    traits: {series: RV..E, family: v_roller, design: stud, tyre: steel, ratings_are_limits: false, tread: v,
             groove_angle_deg: 120}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B13', basis: derived}
  - file: 17c_e.csv
    source: FLI GLF-1C, p. B14
    traits: {series: 17C/E, family: profile_roller, design: stud, tyre: steel, ratings_are_limits: false,
             tread: groove}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      tread: {source: 'FLI GLF-1C, p. B14', basis: derived}
  - file: rpc.csv
    source: FLI GLF-1C, p. B14
    traits: {series: RPC, family: profile_roller, design: stud, tyre: steel, ratings_are_limits: false, tread: groove}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      tread: {source: 'FLI GLF-1C, p. B14', basis: derived}
  - file: rpe.csv
    source: FLI GLF-1C, p. B14
    traits: {series: RPE, family: profile_roller, design: stud, tyre: steel, ratings_are_limits: false, tread: groove}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B14', basis: derived}
      tread: {source: 'FLI GLF-1C, p. B14', basis: derived}
  - file: 34a_36a_50a.csv
    source: FLI GLF-1C, p. B15
    traits: {series: 34A/36A/50A, family: track_roller, design: stud, tyre: steel, ratings_are_limits: false,
             tread: cylindrical}
    figures:
      guide_diameter_mm: {source: 'FLI GLF-1C, p. B15', basis: derived}
      guide_distance_mm: {source: 'FLI GLF-1C, p. B15', basis: derived}
      ring_width_mm: {source: 'FLI GLF-1C, p. B15', basis: derived}
      width_mm: {source: 'FLI GLF-1C, p. B15', basis: derived}
      tread: {source: 'FLI GLF-1C, p. B15', basis: assumed}
  - file: rm_zz.csv
    source: FLI GLF-1C, p. B16
    traits: {series: RM..ZZ, family: v_roller, design: yoke, inner_ring: true, eccentric: false, tyre: steel, tread: v,
             rolling_elements: ball, seal: 2Z, ratings_are_limits: false}
    figures:
      tread: {source: 'FLI GLF-1C, p. B16', basis: assumed}
      rolling_elements: {source: 'FLI GLF-1C, p. B16', basis: assumed}
    variants:
      - named_by: sealed_version
        traits: {series: RM..2RS, seal: 2RS, speed_limit_rpm: null, made_to_order: true}
