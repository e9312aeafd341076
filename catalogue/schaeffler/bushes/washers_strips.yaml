# Metal/polymer thrust washers and strips. A washer's width is its thickness, and its ratings are axial.
# Strips have no ratings.
format: 1

traits:
  maker: schaeffler
  liner: e40
  backing: steel
  finish: tin
  seal: none
  maintenance_free: true
  greasable: false
  lubrication_hole: false

tables:
  - file: egw-e40.csv
    source: Schaeffler HG 1, p. 378
    traits:
      series: EGW..-E40
      family: thrust_washer
      design: axial
      bore_upper_mm: 0.25
      bore_lower_mm: 0
      outer_upper_mm: 0
      outer_lower_mm: -0.25
      width_upper_mm: 0
      width_lower_mm: -0.05
      pin_circle_tolerance_mm: 0.12
      pin_hole_upper_mm: 0.4
      pin_hole_lower_mm: 0.1
      recess_depth_tolerance_mm: 0.2
      recess_upper_mm: 0.12
      recess_lower_mm: 0

  - file: egw-e40-b.csv
    source: Schaeffler HG 1, p. 379
    traits:
      series: EGW..-E40-B
      family: thrust_washer
      design: axial
      backing: bronze
      finish: bare
      bore_upper_mm: 0.25
      bore_lower_mm: 0
      outer_upper_mm: 0
      outer_lower_mm: -0.25
      width_upper_mm: 0
      width_lower_mm: -0.05
      pin_circle_tolerance_mm: 0.12
      pin_hole_upper_mm: 0.4
      pin_hole_lower_mm: 0.1
      recess_depth_tolerance_mm: 0.2
      recess_upper_mm: 0.12
      recess_lower_mm: 0

  - file: egs-e40-s3e.csv
    source: Schaeffler HG 1, p. 380
    traits:
      series: EGS..-E40-S3E
      family: strip
      width_upper_mm: 2
      width_lower_mm: -2
      length_upper_mm: 3
      length_lower_mm: 0

  # E50 washers and strips have grease pockets but no hole; regreasing lengthens their life (HG 1, p. 387).
  - file: egw-e50.csv
    source: Schaeffler HG 1, p. 390
    traits: {series: EGW..-E50, family: thrust_washer, design: axial, liner: e50, maintenance_free: false, greasable: true}

  - file: egs-e50.csv
    source: Schaeffler HG 1, p. 391
    traits:
      series: EGS..-E50
      family: strip
      liner: e50
      finish: copper
      maintenance_free: false
      greasable: true
      thickness_upper_mm: 0
      thickness_lower_mm: -0.04
      width_upper_mm: 2
      width_lower_mm: -2
      length_upper_mm: 3
      length_lower_mm: 0
