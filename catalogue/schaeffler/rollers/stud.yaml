# INA stud-type track rollers with needles or cylindrical rollers.
format: 1

traits: {maker: schaeffler, family: track_roller, tyre: steel, finish: bare, ratings_are_limits: true, design: stud,
         stud_tolerance: h7}

tables:
  - file: kr.csv
    source: INA track rollers, pp. 978-981
    traits: {series: KR, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: gap,
             tread: crowned, crown_radius_mm: 500, greasable: true, maintenance_free: false, eccentric: false}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
      cage: {source: 'INA track rollers, p. 941', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: kr_pp.csv
    source: INA track rollers, pp. 978-981
    traits: {series: KR..-PP, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: PP,
             tread: optimised, greasable: true, maintenance_free: false, eccentric: false}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
      cage: {source: 'INA track rollers, p. 941', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: kre_pp.csv
    source: INA track rollers, pp. 978-981
    traits: {series: KRE..-PP, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: PP,
             tread: optimised, greasable: true, maintenance_free: false, eccentric: true, stud_tolerance: h9}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
      cage: {source: 'INA track rollers, p. 941', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: kr_sk_pp.csv
    source: INA track rollers, pp. 978-979
    traits: {series: KR..-SK-PP, rolling_elements: needle_caged, cage: metal, axial_guidance: washers, seal: PP,
             tread: optimised, greasable: false, eccentric: false}
    figures:
      cage: {source: 'INA track rollers, p. 941', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: krv_pp.csv
    source: INA track rollers, pp. 978-981
    traits: {series: KRV..-PP, rolling_elements: needle_full, cage: none, axial_guidance: washers, seal: PP,
             tread: optimised, greasable: true, maintenance_free: false, eccentric: false}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: nukr.csv
    source: INA track rollers, pp. 982-983
    traits: {series: NUKR, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: labyrinth,
             tread: optimised, greasable: true, maintenance_free: false, eccentric: false}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: nukre.csv
    source: INA track rollers, pp. 982-983
    traits: {series: NUKRE, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: labyrinth,
             tread: optimised, greasable: true, maintenance_free: false, eccentric: true, stud_tolerance: h9}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 953'}
      grease_quantity_g: {source: 'INA track rollers, p. 953'}
      grease_pulses_30: {source: 'INA track rollers, p. 953'}
      grease_pulses_50: {source: 'INA track rollers, p. 953'}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
  - file: pwkr_2rs.csv
    source: INA track rollers, pp. 982-983
    traits: {series: PWKR..-2RS, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: 2RS,
             tread: optimised, greasable: true, maintenance_free: false, x_life: true, eccentric: false}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 952', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect}
  - file: pwkre_2rs.csv
    source: INA track rollers, pp. 982-983
    traits: {series: PWKRE..-2RS, rolling_elements: roller_full, cage: none, axial_guidance: rollers, seal: 2RS,
             tread: optimised, greasable: true, maintenance_free: false, x_life: true, eccentric: true,
             stud_tolerance: h9}
    figures:
      greased_through: {source: 'INA track rollers, p. 969'}
      grease_adapter: {source: 'INA track rollers, p. 952', basis: derived}
    variants:
      - named_by: corrotect_version
        traits: {finish: corrotect, made_to_order: true}
