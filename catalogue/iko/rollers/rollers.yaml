# IKO cam followers and roller followers: one row for each order code that a printed row stands for.
#
# permissible_static_load is the maximum allowable static load, which the stud or the outer ring sets.
format: 1

makers: {iko: IKO}

traits: {maker: iko, family: track_roller, tyre: steel, maintenance_free: false}

tables:
  - file: cf.csv
    source: IKO linear motion catalogue, pp. F-20 to F-23
    traits: {series: CF, design: stud, rolling_elements: needle_caged, finish: bare, axial_guidance: washers,
             eccentric: false}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: cf_fb.csv
    source: IKO linear motion catalogue, pp. F-28 and F-29
    traits: {series: CF..FB, design: stud, rolling_elements: needle_caged, finish: stainless, axial_guidance: washers,
             eccentric: false}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: cf_v.csv
    source: IKO linear motion catalogue, pp. F-24 to F-27
    traits: {series: CF..V, design: stud, rolling_elements: needle_full, cage: none, finish: bare,
             axial_guidance: washers, eccentric: false, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: cfe.csv
    source: IKO linear motion catalogue, pp. F-34 to F-37
    traits: {series: CFE, design: stud, rolling_elements: needle_caged, finish: bare, axial_guidance: washers,
             eccentric: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfe_v.csv
    source: IKO linear motion catalogue, pp. F-38 to F-41
    traits: {series: CFE..V, design: stud, rolling_elements: needle_full, cage: none, finish: bare,
             axial_guidance: washers, eccentric: true, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfes.csv
    source: IKO linear motion catalogue, pp. F-30 to F-33
    traits: {series: CFES, design: stud, rolling_elements: needle_caged, finish: bare, axial_guidance: washers,
             eccentric: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfs.csv
    source: IKO linear motion catalogue, pp. F-52 and F-53
    traits: {series: CFS, design: stud, tread: cylindrical, rolling_elements: needle_caged, seal: gap, finish: bare,
             axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfs_v.csv
    source: IKO linear motion catalogue, pp. F-52 and F-53
    traits: {series: CFS..V, design: stud, tread: cylindrical, rolling_elements: needle_full, cage: none, seal: gap,
             finish: bare, axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfs_f.csv
    source: IKO linear motion catalogue, pp. F-54 and F-55
    traits: {series: CFS..F, design: stud, tread: cylindrical, rolling_elements: needle_caged, seal: gap,
             finish: stainless, axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfs_fv.csv
    source: IKO linear motion catalogue, pp. F-54 and F-55
    traits: {series: CFS..FV, design: stud, tread: cylindrical, rolling_elements: needle_full, cage: none, seal: gap,
             finish: stainless, axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cfs_fw.csv
    source: IKO linear motion catalogue, pp. F-58 and F-59
    traits: {series: CFS..FW, design: stud, tread: cylindrical, rolling_elements: needle_caged, seal: gap,
             finish: stainless, axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      width_mm: {source: 'head and stud together', basis: derived}
      length_mm: {source: 'head and stud together', basis: derived}
  - file: cfs_w.csv
    source: IKO linear motion catalogue, pp. F-56 and F-57
    traits: {series: CFS..W, design: stud, tread: cylindrical, rolling_elements: needle_caged, seal: gap, finish: bare,
             axial_guidance: washers, eccentric: false, greasable: false, greased_through: none,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      width_mm: {source: 'head and stud together', basis: derived}
      length_mm: {source: 'head and stud together', basis: derived}
  - file: cr.csv
    source: IKO linear motion catalogue, pp. F-60 to F-63
    traits: {series: CR, design: stud, rolling_elements: needle_caged, finish: bare, axial_guidance: washers,
             eccentric: false, inch_size: true, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-11'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      width_mm: {source: 'head and stud together', basis: derived}
      length_mm: {source: 'head and stud together', basis: derived}
  - file: cr_v.csv
    source: IKO linear motion catalogue, pp. F-64 to F-67
    traits: {series: CR..V, design: stud, rolling_elements: needle_full, cage: none, finish: bare,
             axial_guidance: washers, eccentric: false, inch_size: true, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-11'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      width_mm: {source: 'head and stud together', basis: derived}
      length_mm: {source: 'head and stud together', basis: derived}
  - file: crh_v.csv
    source: IKO linear motion catalogue, pp. F-68 to F-75
    traits: {series: CRH..V, design: stud, rolling_elements: needle_full, cage: none, finish: bare,
             axial_guidance: washers, eccentric: false, inch_size: true, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-11'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      width_mm: {source: 'head and stud together', basis: derived}
      length_mm: {source: 'head and stud together', basis: derived}
  - file: nucf.csv
    source: IKO linear motion catalogue, pp. F-50 and F-51
    traits: {series: NUCF, design: stud, tread: crowned, crown_radius_mm: 500, rolling_elements: roller_full,
             cage: none, seal: gap, finish: bare, axial_guidance: rollers, eccentric: false, greasable: true,
             delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-10'}
      delivered_greased: {source: 'IKO linear motion catalogue, pp. F-12 and F-13'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
      stud_length_mm: {source: 'overall length less the head', basis: derived}
  - file: cry_v.csv
    source: IKO linear motion catalogue, pp. F-94 to F-97
    traits: {series: CRY..V, design: yoke, rolling_elements: needle_full, cage: none, finish: bare,
             axial_guidance: washers, eccentric: false, inch_size: true, inner_ring: true, separable: false,
             greasable: true, greased_through: inner_ring, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
  - file: nart.csv
    source: IKO linear motion catalogue, pp. F-88 to F-91
    traits: {series: NART, design: yoke, tread: crowned, crown_radius_mm: 500, rolling_elements: needle_caged,
             finish: bare, axial_guidance: washers, eccentric: false, inner_ring: true, separable: false,
             greasable: true, greased_through: inner_ring}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: nart_v.csv
    source: IKO linear motion catalogue, pp. F-88 to F-91
    traits: {series: NART..V, design: yoke, tread: crowned, crown_radius_mm: 500, rolling_elements: needle_full,
             cage: none, finish: bare, axial_guidance: washers, eccentric: false, inner_ring: true, separable: false,
             greasable: true, greased_through: inner_ring}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: nast.csv
    source: IKO linear motion catalogue, p. F-85
    traits: {series: NAST, design: yoke, rolling_elements: needle_caged, seal: none, finish: bare, axial_guidance: none,
             eccentric: false, inner_ring: true, separable: true, greasable: false, greased_through: none,
             delivered_greased: false}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: nast_zz.csv
    source: IKO linear motion catalogue, pp. F-86 and F-87
    traits: {series: NAST..ZZ, design: yoke, rolling_elements: needle_caged, finish: bare, axial_guidance: washers,
             eccentric: false, inner_ring: true, separable: true, greasable: true, greased_through: inner_ring}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: nurt.csv
    source: IKO linear motion catalogue, pp. F-92 and F-93
    traits: {series: NURT, design: yoke, rolling_elements: roller_full, cage: none, seal: gap, finish: bare,
             axial_guidance: rollers, eccentric: false, inner_ring: true, separable: false, greasable: true,
             greased_through: inner_ring, delivered_greased: true}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}
  - file: rnast.csv
    source: IKO linear motion catalogue, p. F-84
    traits: {series: RNAST, design: yoke, rolling_elements: needle_caged, seal: none, finish: bare,
             axial_guidance: none, eccentric: false, inner_ring: false, separable: true, greasable: false,
             greased_through: none, delivered_greased: false}
    figures:
      track_capacity_n: {source: 'IKO linear motion catalogue, p. F-82'}
      delivered_greased: {source: 'IKO linear motion catalogue, p. F-83'}
      crown_radius_mm: {source: 'Hertz point contact, from the track capacities', basis: derived}

errata: errata.csv
