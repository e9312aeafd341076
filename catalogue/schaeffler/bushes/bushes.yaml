# Bushes: wrapped metal/polymer (plain and flanged), filament-wound ELGOTEX, and solid steel with ELGOGLIDE.
format: 1

traits:
  maker: schaeffler
  family: bush
  design: plain
  liner: e40
  backing: steel
  finish: tin
  seal: none
  maintenance_free: true
  greasable: false
  lubrication_hole: false

tables:
  - file: egb-e40.csv
    source: Schaeffler HG 1, pp. 307-311
    traits: {series: EGB..-E40, width_upper_mm: 0.25, width_lower_mm: -0.25}
    figures:
      outer_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      outer_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}

  - file: egbz-e40.csv
    source: Schaeffler HG 1, pp. 312-316
    traits: {series: EGBZ..-E40, inch: true, inch_size: true, width_upper_mm: 0.25, width_lower_mm: -0.25}
    figures:
      recommended_shaft_min_mm: {source: "Schaeffler HG 1, p. 84"}
      recommended_shaft_max_mm: {source: "Schaeffler HG 1, p. 84"}
      recommended_housing_min_mm: {source: "Schaeffler HG 1, p. 84"}
      recommended_housing_max_mm: {source: "Schaeffler HG 1, p. 84"}
      fitted_bore_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of inch sizes"}
      fitted_bore_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of inch sizes"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of inch sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of inch sizes"}

  # EGB0406-E40-B-6 has a thicker wall than the 4 mm bush of the clearance table, so its clearance is unknown.
  - file: egb-e40-b.csv
    source: Schaeffler HG 1, pp. 317-318
    traits: {series: EGB..-E40-B, backing: bronze, finish: bare, width_upper_mm: 0.25, width_lower_mm: -0.25}
    figures:
      outer_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      outer_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}

  - file: egf-e40.csv
    source: Schaeffler HG 1, pp. 319-320
    traits: {series: EGF..-E40, design: flanged}
    figures:
      outer_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      outer_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}

  - file: egf-e40-b.csv
    source: Schaeffler HG 1, p. 321
    traits: {series: EGF..-E40-B, design: flanged, backing: bronze, finish: bare}
    figures:
      outer_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      outer_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_upper_mm: {source: "Schaeffler HG 1, p. 305"}
      thickness_lower_mm: {source: "Schaeffler HG 1, p. 305"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}

  # Each row says whether it has a lubrication hole. The four without one count as not greasable once fitted.
  - file: egb-e50.csv
    source: Schaeffler HG 1, pp. 363-364
    traits: {series: EGB..-E50, liner: e50, maintenance_free: false, width_upper_mm: 0.25, width_lower_mm: -0.25}
    figures:
      outer_upper_mm: {source: "Schaeffler HG 1, p. 362"}
      outer_lower_mm: {source: "Schaeffler HG 1, p. 362"}
      thickness_mm: {source: "Schaeffler HG 1, p. 362"}
      thickness_upper_mm: {source: "Schaeffler HG 1, p. 362"}
      thickness_lower_mm: {source: "Schaeffler HG 1, p. 362"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, theoretical operating clearance of metric sizes"}

  - file: zwb.csv
    source: Schaeffler HG 1, pp. 331-334
    traits:
      series: ZWB
      liner: elgotex
      backing: glass_fibre
      finish: non_metallic
      bore_tolerance_class: C10
      outer_tolerance_class: s8
      width_tolerance_class: h13
    figures:
      fitted_bore_min_mm: {source: "Schaeffler HG 1, p. 88"}
      fitted_bore_max_mm: {source: "Schaeffler HG 1, p. 88"}
      operating_clearance_min_mm: {source: "Schaeffler HG 1, p. 88"}
      operating_clearance_max_mm: {source: "Schaeffler HG 1, p. 88"}
    variants:
      # HG 1, p. 327, gives neither ratings nor the sliding width that the built-in seals leave.
      - named_by: sealed_code
        traits: {series: ZWB..-2RS, seal: 2RS, made_to_order: true, dynamic_n: null, static_n: null}

  # Schaeffler designs each ELGOTEX-WA bush for its application and prints no sizes (HG 1, p. 342). These are the
  # standard ZWB sizes, as a basis for an enquiry: mass, tolerances and clearance are unknown.
  - file: zwb-wa.csv
    source: Schaeffler HG 1, p. 342, in the ZWB sizes of pp. 331-334
    traits: {series: ZWB..-WA, liner: elgotex_wa, backing: glass_fibre, finish: non_metallic, listed: false, made_to_order: true}
    figures:
      dynamic_n: {source: "Schaeffler HG 1, p. 340: 50 N/mm² × d × B", basis: derived}
      static_n: {source: "Schaeffler HG 1, p. 340: 150 N/mm² × d × B", basis: derived}

  - file: zgb.csv
    source: Schaeffler HG 1, p. 352
    traits: {series: ZGB, liner: elgoglide, finish: bare, bore_tolerance_class: H8, outer_tolerance_class: p7, width_tolerance_class: h12}
    variants: # HG 1, p. 350
      # The liner sets the dynamic rating and the backing the static one (p. 349), which isn't given for stainless.
      - named_by: w1_code
        traits: {series: ZGB..-W1, backing: stainless, finish: stainless, made_to_order: true, static_n: null}
      # W11 has the same specific load parameter K = 300 N/mm² (p. 41), so p = K·F/C needs the same C.
      # C is then no permissible load: W11 is meant for 100 N/mm² at most (p. 348).
      - named_by: w11_code
        traits: {series: ZGB..-W11, liner: elgoglide_w11, made_to_order: true}
      # Neither ratings nor the sliding width that the built-in seals leave are given.
      - named_by: sealed_code
        traits: {series: ZGB..-2RS, seal: 2RS, made_to_order: true, dynamic_n: null, static_n: null}

errata: errata.csv
