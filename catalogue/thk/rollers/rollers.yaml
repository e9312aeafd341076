# THK cam followers and roller followers: one row for each order code that a printed row stands for.
#
# speed_limit is as printed, for grease and no seals. Stainless roller followers have no printed ratings, and count as
# made on request.
format: 1

makers: {thk: THK}

traits: {maker: thk, family: track_roller, tyre: steel, maintenance_free: false}

tables:
  - file: cf.csv
    source: THK General Catalog, pp. B-808 and B-809
    traits: {series: CF, design: stud, rolling_elements: needle_caged, eccentric: false, axial_guidance: washers,
             greasable: true}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cf_v.csv
    source: THK General Catalog, pp. B-808 and B-809
    traits: {series: CF-V, design: stud, rolling_elements: needle_full, cage: none, eccentric: false,
             axial_guidance: washers, greasable: true}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cf_a.csv
    source: THK General Catalog, pp. B-810 and B-811
    traits: {series: CF-A, design: stud, rolling_elements: needle_caged, eccentric: false, axial_guidance: washers}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cf_v_a.csv
    source: THK General Catalog, pp. B-810 and B-811
    traits: {series: CF-V-A, design: stud, rolling_elements: needle_full, cage: none, eccentric: false,
             axial_guidance: washers}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cf_b.csv
    source: THK General Catalog, pp. B-812 and B-813
    traits: {series: CF-B, design: stud, rolling_elements: needle_caged, eccentric: false, axial_guidance: washers,
             greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cf_v_b.csv
    source: THK General Catalog, pp. B-812 and B-813
    traits: {series: CF-V-B, design: stud, rolling_elements: needle_full, cage: none, eccentric: false,
             axial_guidance: washers, greasable: true, greased_through: stud}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfh_a.csv
    source: THK General Catalog, pp. B-814 and B-815
    traits: {series: CFH-A, design: stud, rolling_elements: needle_caged, eccentric: true, axial_guidance: washers}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfh_v_a.csv
    source: THK General Catalog, pp. B-814 and B-815
    traits: {series: CFH-V-A, design: stud, rolling_elements: needle_full, cage: none, eccentric: true,
             axial_guidance: washers}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfh.csv
    source: THK General Catalog, pp. B-814 and B-815
    traits: {series: CFH, design: stud, rolling_elements: needle_caged, eccentric: true, axial_guidance: washers,
             greasable: true, greased_through: head}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfh_v.csv
    source: THK General Catalog, pp. B-814 and B-815
    traits: {series: CFH-V, design: stud, rolling_elements: needle_full, cage: none, eccentric: true,
             axial_guidance: washers, greasable: true, greased_through: head}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfn_r_a.csv
    source: THK General Catalog, pp. B-816 and B-817
    traits: {series: CFN-R-A, design: stud, rolling_elements: needle_caged, tread: crowned, seal: gap, finish: bare,
             eccentric: false, axial_guidance: washers, delivered_greased: true}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cft.csv
    source: THK General Catalog, pp. B-818 and B-819
    traits: {series: CFT, design: stud, rolling_elements: needle_caged, eccentric: false, axial_guidance: washers,
             greasable: true}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cft_v.csv
    source: THK General Catalog, pp. B-818 and B-819
    traits: {series: CFT-V, design: stud, rolling_elements: needle_full, cage: none, eccentric: false,
             axial_guidance: washers, greasable: true}
    figures:
      tightening_torque_nm: {source: 'THK General Catalog, p. A-889'}
      delivered_greased: {source: 'THK General Catalog, p. A-892'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: nast.csv
    source: THK General Catalog, p. B-822
    traits: {series: NAST, design: yoke, rolling_elements: needle_caged, seal: none, eccentric: false, inner_ring: true,
             axial_guidance: none, separable: true, delivered_greased: false}
    figures:
      delivered_greased: {source: 'THK General Catalog, p. A-906'}
  - file: nast_zz.csv
    source: THK General Catalog, p. B-823
    traits: {series: NAST-ZZ, design: yoke, rolling_elements: needle_caged, eccentric: false, inner_ring: true,
             axial_guidance: washers, separable: true, delivered_greased: true}
    figures:
      delivered_greased: {source: 'THK General Catalog, p. A-906'}
  - file: rnast.csv
    source: THK General Catalog, p. B-824
    traits: {series: RNAST, design: yoke, rolling_elements: needle_caged, seal: none, eccentric: false,
             inner_ring: false, axial_guidance: none, separable: true, delivered_greased: false}
    figures:
      delivered_greased: {source: 'THK General Catalog, p. A-906'}
  - file: nart_r.csv
    source: THK General Catalog, p. B-825
    traits: {series: NART-R, design: yoke, rolling_elements: needle_caged, tread: crowned, eccentric: false,
             inner_ring: true, axial_guidance: washers, separable: false, greasable: true, greased_through: inner_ring,
             delivered_greased: true}
    figures:
      delivered_greased: {source: 'THK General Catalog, p. A-906'}
  - file: nart_vr.csv
    source: THK General Catalog, p. B-825
    traits: {series: NART-VR, design: yoke, rolling_elements: needle_full, cage: none, tread: crowned, eccentric: false,
             inner_ring: true, axial_guidance: washers, separable: false, greasable: true, greased_through: inner_ring,
             delivered_greased: true}
    figures:
      delivered_greased: {source: 'THK General Catalog, p. A-906'}

errata: errata.csv
