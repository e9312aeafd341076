# INA yoke-type track rollers with needles or cylindrical rollers.
format: 1

traits: {maker: schaeffler, family: track_roller, tyre: steel, finish: bare, ratings_are_limits: true, design: yoke,
         eccentric: false, maintenance_free: false}

tables:
  - file: rsto_tv.csv
    source: INA track rollers, p. 972
    traits: {series: RSTO..-TV, rolling_elements: needle_caged, seal: none, axial_guidance: none, separable: true,
             tread: crowned, crown_radius_mm: 500, cage: plastic, inner_ring: false}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: sto_tv.csv
    source: INA track rollers, p. 972
    traits: {series: STO..-TV, rolling_elements: needle_caged, seal: none, axial_guidance: none, separable: true,
             tread: crowned, crown_radius_mm: 500, cage: plastic, inner_ring: true, greasable: true,
             greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: rsto.csv
    source: INA track rollers, p. 972
    traits: {series: RSTO, rolling_elements: needle_caged, seal: none, axial_guidance: none, separable: true,
             tread: crowned, crown_radius_mm: 500, cage: metal, inner_ring: false}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: sto.csv
    source: INA track rollers, p. 972
    traits: {series: STO, rolling_elements: needle_caged, seal: none, axial_guidance: none, separable: true,
             tread: crowned, crown_radius_mm: 500, cage: metal, inner_ring: true, greasable: true,
             greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
      greasable: {source: 'INA track rollers, p. 934'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: rna22_2rsr.csv
    source: INA track rollers, p. 973
    traits: {series: RNA22..-2RSR, rolling_elements: needle_caged, cage: metal, seal: 2RSR, axial_guidance: none,
             tread: crowned, crown_radius_mm: 500, inner_ring: false}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: na22_2rsr.csv
    source: INA track rollers, p. 973
    traits: {series: NA22..-2RSR, rolling_elements: needle_caged, cage: metal, seal: 2RSR, axial_guidance: none,
             tread: crowned, crown_radius_mm: 500, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'INA track rollers, p. 932'}
      greasable: {source: 'INA track rollers, p. 934'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: natr.csv
    source: INA track rollers, p. 974
    traits: {series: NATR, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: gap,
             tread: crowned, crown_radius_mm: 500, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: natr_pp.csv
    source: INA track rollers, p. 974
    traits: {series: NATR..-PP, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: PP,
             tread: optimised, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
      cage: {source: 'INA track rollers, p. 935', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: natv.csv
    source: INA track rollers, p. 974
    traits: {series: NATV, rolling_elements: needle_full, cage: none, axial_guidance: washers, seal: gap,
             tread: crowned, crown_radius_mm: 500, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: natv_pp.csv
    source: INA track rollers, p. 974
    traits: {series: NATV..-PP, rolling_elements: needle_full, cage: none, axial_guidance: washers, seal: PP,
             tread: optimised, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: nntr_2zl.csv
    source: INA track rollers, p. 975
    traits: {series: NNTR..-2ZL, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: 2ZL,
             tread: crowned, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: nutr.csv
    source: INA track rollers, pp. 976-977
    traits: {series: NUTR, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: labyrinth,
             tread: optimised, inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: pwtr_2rs.csv
    source: INA track rollers, pp. 976-977
    traits: {series: PWTR..-2RS, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: 2RS,
             tread: optimised, inner_ring: true, greasable: true, greased_through: inner_ring, x_life: true}
    figures:
      greasable: {source: 'INA track rollers, p. 934'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect}
