# Rod ends of Schaeffler HG 1. Their columns are declared in columns.yaml, here and in ../spherical.
#
# C is the rating of the bearing and C_0 that of the housing alone (pp. 222 and 259). The housing isn't always the
# weaker of the two, so `bearing_static_n` repeats the bearing's own C_0. HG 1 has no table of GE..-PS bearings.
# Hydraulic rod ends are only preserved, not plated (p. 254), so their finish is `bare`.
# GIKPR and GIKPSR are right-hand only. A weld-on rod end has neither thread nor hand.
format: 1
traits: {maker: schaeffler, family: rod_end, design: radial, hydraulic: false, pneumatic: false}
figures:
  housing_material: {source: "material number of the grade named in Schaeffler HG 1, pp. 219 and 254", basis: derived}
materials: materials.csv
tables:
  - file: gir_uk.csv
    source: Schaeffler HG 1, pp. 228-229
    traits: {series: GIR..-UK, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: ptfe_composite, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: none,
             bearing_series: GE..-UK}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 155"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gir_uk_2rs.csv
    source: Schaeffler HG 1, pp. 230-231
    traits: {series: GIR..-UK-2RS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: elgoglide, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: 2RS,
             bearing_series: GE..-UK-2RS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 157"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gir_uk_2ts.csv
    source: Schaeffler HG 1, pp. 230-231
    traits: {series: GIR..-UK-2TS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: elgoglide, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: 2TS,
             bearing_series: GE..-UK-2TS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 157"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_uk.csv
    source: Schaeffler HG 1, pp. 232-233
    traits: {series: GAR..-UK, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: ptfe_composite, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: none,
             bearing_series: GE..-UK}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 155"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_uk_2rs.csv
    source: Schaeffler HG 1, pp. 234-235
    traits: {series: GAR..-UK-2RS, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: elgoglide, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: 2RS,
             bearing_series: GE..-UK-2RS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 157"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_uk_2ts.csv
    source: Schaeffler HG 1, pp. 234-235
    traits: {series: GAR..-UK-2TS, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: elgoglide, sphere_surface: hard_chrome, housing_material: "1.0503", housing_grade: C45+QT,
             finish: zinc, maintenance_free: true, greasable: false, greasing: none, seal: 2TS,
             bearing_series: GE..-UK-2TS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 157"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gikr_pw.csv
    source: Schaeffler HG 1, pp. 236-237
    traits: {series: GIKR..-PW, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: steel, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: true, greasable: false, greasing: none, seal: none, bearing_series: GE..-PW}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 165"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gikpr_pw.csv
    source: Schaeffler HG 1, pp. 236-237
    traits: {series: GIKPR..-PW, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: steel, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: true, greasable: false, greasing: none, seal: none, bearing_series: GE..-PW,
             pneumatic: true, departure: none, iso_8139: true}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 165"}
  - file: gakr_pw.csv
    source: Schaeffler HG 1, pp. 238-239
    traits: {series: GAKR..-PW, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: steel, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: true, greasable: false, greasing: none, seal: none, bearing_series: GE..-PW}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 165"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: giksr_ps.csv
    source: Schaeffler HG 1, pp. 240-241
    traits: {series: GIKSR..-PS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: stainless, housing_material: "1.4305", housing_grade: X8CrNiS18-9,
             finish: stainless, maintenance_free: true, greasable: false, greasing: none, seal: none,
             bearing_series: GE..-PS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gikpsr_ps.csv
    source: Schaeffler HG 1, pp. 240-241
    traits: {series: GIKPSR..-PS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: stainless, housing_material: "1.4305", housing_grade: X8CrNiS18-9,
             finish: stainless, maintenance_free: true, greasable: false, greasing: none, seal: none,
             bearing_series: GE..-PS, pneumatic: true, departure: none}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
  - file: gaksr_ps.csv
    source: Schaeffler HG 1, pp. 242-243
    traits: {series: GAKSR..-PS, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: ptfe_film, sphere_surface: stainless, housing_material: "1.4305", housing_grade: X8CrNiS18-9,
             finish: stainless, maintenance_free: true, greasable: false, greasing: none, seal: none,
             bearing_series: GE..-PS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 219"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gir_do.csv
    source: Schaeffler HG 1, pp. 266-267
    traits: {series: GIR..-DO, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, seal: none, bearing_series: GE..-DO, undercut_optional: false}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gir_do_2rs.csv
    source: Schaeffler HG 1, pp. 266-267
    traits: {series: GIR..-DO-2RS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, seal: 2RS, bearing_series: GE..-DO-2RS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gir_do_2ts.csv
    source: Schaeffler HG 1, pp. 266-267
    traits: {series: GIR..-DO-2TS, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, greasing: nipple, seal: 2TS, bearing_series: GE..-DO-2TS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_do.csv
    source: Schaeffler HG 1, pp. 268-269
    traits: {series: GAR..-DO, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E, liner: steel,
             sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, seal: none, bearing_series: GE..-DO}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_do_2rs.csv
    source: Schaeffler HG 1, pp. 268-269
    traits: {series: GAR..-DO-2RS, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, seal: 2RS, bearing_series: GE..-DO-2RS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gar_do_2ts.csv
    source: Schaeffler HG 1, pp. 268-269
    traits: {series: GAR..-DO-2TS, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: E,
             liner: steel, sphere_surface: phosphated, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, greasing: nipple, seal: 2TS, bearing_series: GE..-DO-2TS}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gikr_pb.csv
    source: Schaeffler HG 1, pp. 270-271
    traits: {series: GIKR..-PB, gender: female, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: bronze, sphere_surface: steel, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, greasing: funnel_nipple, seal: none, bearing_series: GE..-PB}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 203"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gakr_pb.csv
    source: Schaeffler HG 1, pp. 272-273
    traits: {series: GAKR..-PB, gender: male, hand: right, standard: DIN ISO 12240-4, dimension_series: K,
             liner: bronze, sphere_surface: steel, housing_material: "1.0503", housing_grade: C45+QT, finish: zinc,
             maintenance_free: false, greasable: true, greasing: funnel_nipple, seal: none, bearing_series: GE..-PB}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      thread_pitch_mm: {source: "ISO 261, where the thread is printed without a pitch", basis: derived}
      bearing_static_n: {source: "Schaeffler HG 1, p. 203"}
    variants:
      - named_by: left_hand
        traits: {hand: left}
  - file: gihnrk_lo.csv
    source: Schaeffler HG 1, pp. 274-275
    traits: {series: GIHNRK..-LO, gender: female, hand: right, standard: "DIN 24338, ISO 6982", dimension_series: W,
             liner: steel, sphere_surface: phosphated, finish: bare, maintenance_free: false, hydraulic: true,
             seal: none, bearing_series: GE..-LO}
    figures:
      clamp_first_torque_nm: {source: "Schaeffler HG 1, p. 264"}
      clamp_second_torque_nm: {source: "Schaeffler HG 1, p. 264"}
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 195"}
    variants:
      - named_by: left_hand
        traits: {hand: left, made_to_order: true}
  - file: gihrk_do.csv
    source: Schaeffler HG 1, pp. 276-277
    traits: {series: GIHRK..-DO, gender: female, hand: right, standard: none, dimension_series: E, liner: steel,
             sphere_surface: phosphated, finish: bare, maintenance_free: false, greasable: true, greasing: nipple,
             hydraulic: true, seal: none, bearing_series: GE..-DO}
    figures:
      clamp_first_torque_nm: {source: "Schaeffler HG 1, p. 264"}
      clamp_second_torque_nm: {source: "Schaeffler HG 1, p. 264"}
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
    variants:
      - named_by: left_hand
        traits: {hand: left, made_to_order: true}
  - file: gk_do.csv
    source: Schaeffler HG 1, pp. 278-279
    traits: {series: GK..-DO, gender: weld_on, standard: DIN ISO 12240-4, dimension_series: E, liner: steel,
             sphere_surface: phosphated, housing_material: "1.0570", housing_grade: S355J2G3, finish: bare,
             maintenance_free: false, weld_end: round, hydraulic: true, seal: none, bearing_series: GE..-DO}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
  - file: gf_do.csv
    source: Schaeffler HG 1, pp. 280-281
    traits: {series: GF..-DO, gender: weld_on, standard: none, dimension_series: E, liner: steel,
             sphere_surface: phosphated, housing_material: "1.0570", housing_grade: S355J2G3, finish: bare,
             maintenance_free: false, greasable: true, greasing: nipple, weld_end: rectangular, hydraulic: true,
             seal: none, bearing_series: GE..-DO}
    figures:
      housing_grade: {source: "Schaeffler HG 1, p. 254"}
      bearing_static_n: {source: "Schaeffler HG 1, p. 189"}
errata: errata.csv
