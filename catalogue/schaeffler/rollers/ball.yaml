# INA ball-bearing track rollers: yoke type, stud type and plastic-tyred.
format: 1

columns:
  drawing_b4: {unit: mm, symbol: B4, title: dimension B4 of the drawing}
  drawing_small_b: {unit: mm, symbol: b, title: dimension b of the drawing}
  drawing_w: {unit: mm, symbol: W, title: dimension W of the drawing}
  drawing_w1: {unit: mm, symbol: W1, title: dimension W1 of the drawing}

traits: {maker: schaeffler, family: track_roller, tyre: steel, finish: bare, ratings_are_limits: true, cage: plastic,
         axial_guidance: balls}
errata: errata.csv

tables:
  - file: lr6_2rsr.csv
    source: INA track rollers, p. 994
    traits: {series: LR6..-2RSR, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, seal: 2RSR, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr60_2rsr.csv
    source: INA track rollers, p. 994
    traits: {series: LR60..-2RSR, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, seal: 2RSR, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr2_2rs.csv
    source: INA track rollers, p. 994
    traits: {series: LR2..-2RS, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, seal: 2RS, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr2_x_2rs.csv
    source: INA track rollers, p. 994
    traits: {series: LR2..-X-2RS, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, tread: cylindrical}
    figures:
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr2_2rsr.csv
    source: INA track rollers, p. 994
    traits: {series: LR2..-2RSR, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, seal: 2RSR, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr50_2rsr.csv
    source: INA track rollers, p. 995
    traits: {series: LR50..-2RSR, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             seal: 2RSR, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr50_2rs.csv
    source: INA track rollers, pp. 995-996
    traits: {series: LR50..-2RS, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2RS, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr52_2z.csv
    source: INA track rollers, pp. 995-997
    traits: {series: LR52..-2Z, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2Z, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr52_x_2z.csv
    source: INA track rollers, pp. 995-997
    traits: {series: LR52..-X-2Z, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2Z, tread: cylindrical}
    figures:
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr52_2rs.csv
    source: INA track rollers, pp. 995-997
    traits: {series: LR52..-2RS, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2RS, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr53_2rs.csv
    source: INA track rollers, pp. 996-997
    traits: {series: LR53..-2RS, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2RS, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: lr53_2z.csv
    source: INA track rollers, pp. 996-997
    traits: {series: LR53..-2Z, design: yoke, eccentric: false, rolling_elements: ball_double, inner_ring: true,
             greasable: true, greased_through: inner_ring, seal: 2Z, tread: crowned, crown_radius_mm: 500}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 988', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: zl2_drs.csv
    source: INA track rollers, pp. 998-999
    traits: {series: ZL2..-DRS, design: stud, eccentric: false, rolling_elements: ball_single, tread: crowned,
             crown_radius_mm: 500, greasable: false, greased_through: none, seal: DRS, stud_tolerance: r6}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 989', basis: derived}
      stud_tolerance: {source: 'INA track rollers, p. 991'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: zl52_drs.csv
    source: INA track rollers, pp. 998-999
    traits: {series: ZL52..-DRS, design: stud, eccentric: false, rolling_elements: ball_double, tread: crowned,
             crown_radius_mm: 500, greasable: false, greased_through: none, seal: DRS, stud_tolerance: r6}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 989', basis: derived}
      stud_tolerance: {source: 'INA track rollers, p. 991'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: kr52_2rs.csv
    source: INA track rollers, pp. 998-999
    traits: {series: KR52..-2RS, design: stud, eccentric: false, rolling_elements: ball_double, tread: crowned,
             crown_radius_mm: 500, greasable: false, greased_through: none, seal: 2RS, stud_tolerance: h7}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 989', basis: derived}
      stud_tolerance: {source: 'INA track rollers, p. 991'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: zle52_2z.csv
    source: INA track rollers, pp. 1000-1001
    traits: {series: ZLE52..-2Z, design: stud, eccentric: true, rolling_elements: ball_double, tread: crowned,
             crown_radius_mm: 500, greasable: true, greased_through: stud, seal: 2Z, stud_tolerance: h9}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 988'}
      greasable: {source: 'INA track rollers, p. 989'}
      stud_tolerance: {source: 'INA track rollers, p. 991'}
      thread_pitch_mm: {source: 'INA track rollers, p. 1001, and ISO 261 for M14', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: klru_2z.csv
    source: INA track rollers, p. 1002
    traits: {series: KLRU..-2Z, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, cage: null, tyre: polyamide, seal: 2Z, tread: crowned,
             ratings_are_limits: false}
    figures:
      permissible_static_load_n: {source: 'INA track rollers, p. 989', basis: derived}
      greasable: {source: 'INA track rollers, p. 989'}
  - file: klrz_2z.csv
    source: INA track rollers, p. 1002
    traits: {series: KLRZ..-2Z, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, cage: null, tyre: polyamide, seal: 2Z, tread: cylindrical,
             ratings_are_limits: false}
    figures:
      permissible_static_load_n: {source: 'INA track rollers, p. 989', basis: derived}
      greasable: {source: 'INA track rollers, p. 989'}
  - file: klrz_2rsr.csv
    source: INA track rollers, p. 1002
    traits: {series: KLRZ..-2RSR, design: yoke, eccentric: false, rolling_elements: ball_single, inner_ring: true,
             greasable: false, greased_through: none, cage: null, tyre: polyamide, seal: 2RSR, tread: cylindrical,
             ratings_are_limits: false}
    figures:
      permissible_static_load_n: {source: 'INA track rollers, p. 989', basis: derived}
      greasable: {source: 'INA track rollers, p. 989'}
