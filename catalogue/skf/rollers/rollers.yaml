# SKF cam rollers, support rollers and cam followers. Parts that the 2018 edition no longer lists come from that of 2017.
format: 1

columns:
  seal:
    type: text
    title: seals
    values:
      PPA: polyamide sliding rings (PPA)
  tread:
    type: text
    title: tread profile
    values:
      improved: improved SKF crown
  cylindrical_version: {type: text, title: order code with a cylindrical tread}

makers: {skf: SKF}

traits: {maker: skf, family: track_roller, tyre: steel, finish: bare}

tables:
  - file: 3612_r.csv
    source: SKF Rolling bearings (2018), pp. 938-939
    traits: {series: "3612..R", design: yoke, rolling_elements: ball_single, cage: metal, seal: 2RS,
             axial_guidance: balls, tread: crowned, crown_radius_mm: 400, eccentric: false, maintenance_free: true,
             inner_ring: true, greasable: false, greased_through: none}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 934'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 933'}
  - file: 3058_c_2z.csv
    source: SKF Rolling bearings (2018), pp. 940-941
    traits: {series: "3058..C-2Z", design: yoke, rolling_elements: ball_double, cage: plastic, seal: 2Z,
             axial_guidance: balls, tread: crowned, crown_radius_mm: 400, eccentric: false, maintenance_free: true,
             inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 934'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 933'}
    variants:
      - named_by: cylindrical_version
        traits: {series: "3057..C-2Z", tread: cylindrical, crown_radius_mm: null}
  - file: sto_tn.csv
    source: SKF Rolling bearings (2018), pp. 954-955
    traits: {series: STO..TN, design: yoke, rolling_elements: needle_caged, cage: plastic, seal: none,
             axial_guidance: none, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: na22_2rs.csv
    source: SKF Rolling bearings (2018), pp. 954-955
    traits: {series: NA22..2RS, design: yoke, rolling_elements: needle_caged, cage: metal, seal: 2RS,
             axial_guidance: none, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: sto.csv
    source: SKF Rolling bearings (2018), pp. 954-955
    traits: {series: STO, design: yoke, rolling_elements: needle_caged, cage: metal, seal: none, axial_guidance: none,
             tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: natr.csv
    source: SKF Rolling bearings (2018), pp. 956-959
    traits: {series: NATR, design: yoke, rolling_elements: needle_caged, cage: metal, seal: gap,
             axial_guidance: washers, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             inner_ring: true, greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: natr_ppa.csv
    source: SKF Rolling bearings (2018), pp. 956-961
    traits: {series: NATR..PPA, design: yoke, rolling_elements: needle_caged, cage: metal, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: natv.csv
    source: SKF Rolling bearings (2018), pp. 956-959
    traits: {series: NATV, design: yoke, rolling_elements: needle_full, cage: none, seal: gap, axial_guidance: washers,
             tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: natv_ppa.csv
    source: SKF Rolling bearings (2018), pp. 956-961
    traits: {series: NATV..PPA, design: yoke, rolling_elements: needle_full, cage: none, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: nutr_a.csv
    source: SKF Rolling bearings (2018), pp. 956-961
    traits: {series: NUTR..A, design: yoke, rolling_elements: roller_full, cage: none, seal: labyrinth,
             axial_guidance: rollers, tread: improved, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: pwtr_2rs.csv
    source: SKF Rolling bearings (2018), pp. 956-961
    traits: {series: PWTR..2RS, design: yoke, rolling_elements: roller_full, cage: none, seal: 2RS,
             axial_guidance: rollers, tread: improved, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: kr.csv
    source: SKF Rolling bearings (2018), pp. 978-979
    traits: {series: KR, design: stud, rolling_elements: needle_caged, cage: metal, seal: gap, axial_guidance: washers,
             tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: true, greased_through: head}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 972'}
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: kr_ppa.csv
    source: SKF Rolling bearings (2018), pp. 978-985
    traits: {series: KR..PPA, design: stud, rolling_elements: needle_caged, cage: metal, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: true}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: kr_ppska.csv
    source: SKF Rolling bearings (2018), pp. 978-979
    traits: {series: KR..PPSKA, design: stud, rolling_elements: needle_caged, cage: metal, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: false, greased_through: none}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: krv_ppa.csv
    source: SKF Rolling bearings (2018), pp. 978-985
    traits: {series: KRV..PPA, design: stud, rolling_elements: needle_full, cage: none, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: true}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: kre_ppa.csv
    source: SKF Rolling bearings (2018), pp. 978-985
    traits: {series: KRE..PPA, design: stud, rolling_elements: needle_caged, cage: metal, seal: PPA,
             axial_guidance: washers, tread: improved, eccentric: true, maintenance_free: false, stud_tolerance: h9,
             greasable: true}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: kr_b.csv
    source: SKF Rolling bearings (2018), pp. 978-983
    traits: {series: KR..B, design: stud, rolling_elements: needle_caged, cage: metal, seal: gap,
             axial_guidance: washers, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             stud_tolerance: h7, greasable: true, greased_through: stud}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 972'}
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: nukr_a.csv
    source: SKF Rolling bearings (2018), pp. 980-985
    traits: {series: NUKR..A, design: stud, rolling_elements: roller_full, cage: none, seal: labyrinth,
             axial_guidance: rollers, tread: improved, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: pwkr_2rs.csv
    source: SKF Rolling bearings (2018), pp. 980-985
    traits: {series: PWKR..2RS, design: stud, rolling_elements: roller_full, cage: none, seal: 2RS,
             axial_guidance: rollers, tread: improved, eccentric: false, maintenance_free: false, stud_tolerance: h7,
             greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: nukre_a.csv
    source: SKF Rolling bearings (2018), pp. 980-985
    traits: {series: NUKRE..A, design: stud, rolling_elements: roller_full, cage: none, seal: labyrinth,
             axial_guidance: rollers, tread: improved, eccentric: true, maintenance_free: false, stud_tolerance: h9,
             greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: pwkre_2rs.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1142-1147
    traits: {series: PWKRE..2RS, design: stud, rolling_elements: roller_full, cage: none, seal: 2RS,
             axial_guidance: rollers, tread: improved, eccentric: true, maintenance_free: false, stud_tolerance: h9,
             greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'SKF Rolling bearings (2018), p. 970'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 971'}
  - file: natr_2017.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1134-1135
    traits: {}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: nntr_2zl.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1138-1139
    traits: {series: NNTR..2ZL, design: yoke, rolling_elements: roller_full, cage: none, seal: 2ZL,
             axial_guidance: rollers, tread: crowned, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: sto_2017.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1132-1133
    traits: {series: STO, design: yoke, rolling_elements: needle_caged, cage: metal, seal: none, axial_guidance: none,
             tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false, inner_ring: true,
             greasable: true, greased_through: inner_ring}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
      greasable: {source: 'SKF Rolling bearings (2018), p. 947'}
  - file: rsto_tn.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1130-1131
    traits: {series: RSTO..TN, design: yoke, rolling_elements: needle_caged, cage: plastic, seal: none,
             axial_guidance: none, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             inner_ring: false}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
  - file: rna22_2rs.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1130-1131
    traits: {series: RNA22..2RS, design: yoke, rolling_elements: needle_caged, cage: metal, seal: 2RS,
             axial_guidance: none, tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false,
             inner_ring: false}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}
  - file: rsto.csv
    source: SKF Rolling bearings (2017), Russian edition, pp. 1130-1131
    traits: {series: RSTO, design: yoke, rolling_elements: needle_caged, cage: metal, seal: none, axial_guidance: none,
             tread: crowned, crown_radius_mm: 500, eccentric: false, maintenance_free: false, inner_ring: false}
    figures:
      crown_radius_mm: {source: 'SKF Rolling bearings (2018), p. 948'}

errata: errata.csv
