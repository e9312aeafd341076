# Spherical plain bearings of Schaeffler HG 1. Their columns are declared in columns.yaml, beside this file.
#
# For an angular or axial bearing `width` is the overall height T. An axial bearing's ratings are C_a and C_0a.
# Steel-on-steel rings are phosphated for running in; HG 1 claims no protection from it, so their finish is `bare`.
#
# W1, W3 and W11 come from the suffix table of the maintenance-free chapter (p. 145), which limits them to no series or
# size and prints no complete order code: the suffix is appended. HG 1 rates no stainless ring, so W1 and W3 have no
# ratings. W11 is a grade of ELGOGLIDE with the same K (p. 41), hence the same C (p. 35); its C_0 isn't given.
#
# Beyond their seals' range, the ELGOGLIDE bearings of series E and G are used without seals (p. 144, footnote 1). HG 1
# prints no order code for that, so the name says it in a word.
format: 1
traits: {maker: schaeffler, family: spherical, finish: bare, special_design: none}
tables:
  - file: ge_uk.csv
    source: Schaeffler HG 1, pp. 154-155
    traits: {series: GE..-UK, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: ptfe_composite,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: none}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
  - file: ge_uk_2rs.csv
    source: Schaeffler HG 1, pp. 156-157
    traits: {series: GE..-UK-2RS, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: 2RS}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
      - named_by: unsealed_name
        traits: {made_to_order: true, special_design: unsealed, seal: none}
  - file: ge_uk_2ts.csv
    source: Schaeffler HG 1, pp. 156-157
    traits: {series: GE..-UK-2TS, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: 2TS}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_dw.csv
    source: Schaeffler HG 1, pp. 158-159
    traits: {series: GE..-DW, design: radial, standard: DIN ISO 12240-1, dimension_series: C, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none,
             delivery_on_request: true, seal: none, x_life: true}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_dw_2rs2.csv
    source: Schaeffler HG 1, pp. 158-159
    traits: {series: GE..-DW-2RS2, design: radial, standard: DIN ISO 12240-1, dimension_series: C, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none,
             delivery_on_request: true, seal: 2RS2, x_life: true}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_fw.csv
    source: Schaeffler HG 1, pp. 160-161
    traits: {series: GE..-FW, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: ptfe_composite,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: none}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
  - file: ge_fw_2rs.csv
    source: Schaeffler HG 1, pp. 162-163
    traits: {series: GE..-FW-2RS, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: 2RS}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
      - named_by: unsealed_name
        traits: {made_to_order: true, special_design: unsealed, seal: none}
  - file: ge_fw_2ts.csv
    source: Schaeffler HG 1, pp. 162-163
    traits: {series: GE..-FW-2TS, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: 2TS}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_pw.csv
    source: Schaeffler HG 1, pp. 164-165
    traits: {series: GE..-PW, design: radial, standard: DIN ISO 12240-1, dimension_series: K, liner: ptfe_film,
             sphere_surface: steel, maintenance_free: true, greasable: false, greasing: none,
             delivery_on_request: true, seal: none}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
  - file: ge_sw.csv
    source: Schaeffler HG 1, pp. 166-167
    traits: {series: GE..-SW, design: angular, standard: DIN ISO 12240-2, dimension_series: none, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: none}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_aw.csv
    source: Schaeffler HG 1, pp. 168-169
    traits: {series: GE..-AW, design: axial, standard: DIN ISO 12240-3, dimension_series: none, liner: elgoglide,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: false, greasing: none, seal: none}
    variants:
      - named_by: w1_code
        traits: {made_to_order: true, special_design: W1, finish: stainless, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w3_code
        traits: {made_to_order: true, special_design: W3, finish: stainless_inner_ring, sphere_surface: stainless,
                 dynamic_n: null, static_n: null}
      - named_by: w11_code
        traits: {made_to_order: true, special_design: W11, liner: elgoglide_w11, static_n: null}
  - file: ge_do.csv
    source: Schaeffler HG 1, pp. 188-189
    traits: {series: GE..-DO, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, seal: none}
  - file: ge_do_2rs.csv
    source: Schaeffler HG 1, pp. 188-189
    traits: {series: GE..-DO-2RS, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: 2RS}
  - file: ge_do_2ts.csv
    source: Schaeffler HG 1, pp. 188-189
    traits: {series: GE..-DO-2TS, design: radial, standard: DIN ISO 12240-1, dimension_series: E, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: 2TS,
             sphere_groove: true}
  - file: ge_do_large.csv
    source: Schaeffler HG 1, pp. 190-191
    traits: {series: GE..-DO, design: radial, standard: DIN ISO 12240-1, dimension_series: C, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings,
             delivery_on_request: true, seal: none}
    figures:
      housing_shoulder_max_mm: {source: "Schaeffler HG 1, p. 190, footnote 3", basis: derived}
  - file: ge_do_2rs4.csv
    source: Schaeffler HG 1, pp. 190-191
    traits: {series: GE..-DO-2RS4, design: radial, standard: DIN ISO 12240-1, dimension_series: C, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings,
             delivery_on_request: true, seal: 2RS4}
    figures:
      housing_shoulder_max_mm: {source: "Schaeffler HG 1, p. 190, footnote 3", basis: derived}
  - file: ge_fo.csv
    source: Schaeffler HG 1, pp. 192-193
    traits: {series: GE..-FO, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, seal: none}
  - file: ge_fo_2rs.csv
    source: Schaeffler HG 1, pp. 192-193
    traits: {series: GE..-FO-2RS, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: 2RS}
  - file: ge_fo_2ts.csv
    source: Schaeffler HG 1, pp. 192-193
    traits: {series: GE..-FO-2TS, design: radial, standard: DIN ISO 12240-1, dimension_series: G, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: 2TS,
             sphere_groove: true}
  - file: ge_lo.csv
    source: Schaeffler HG 1, pp. 194-195
    traits: {series: GE..-LO, design: radial, standard: DIN ISO 12240-1, dimension_series: W, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, seal: none}
  - file: ge_ho.csv
    source: Schaeffler HG 1, pp. 196-197
    traits: {series: GE..-HO, design: radial, standard: none, dimension_series: none, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: none}
  - file: ge_ho_2rs.csv
    source: Schaeffler HG 1, pp. 196-197
    traits: {series: GE..-HO-2RS, design: radial, standard: none, dimension_series: none, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, seal: 2RS}
  - file: ge_zo.csv
    source: Schaeffler HG 1, pp. 198-201
    traits: {series: GE..-ZO, design: radial, standard: none, dimension_series: inch, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: both_rings, inch: true,
             inch_size: true,
             delivery_on_request: true, seal: none}
  - file: ge_pb.csv
    source: Schaeffler HG 1, pp. 202-203
    traits: {series: GE..-PB, design: radial, standard: DIN ISO 12240-1, dimension_series: K, liner: bronze,
             sphere_surface: steel, maintenance_free: false, greasable: true, greasing: both_rings,
             delivery_on_request: true, seal: none}
  - file: ge_sx.csv
    source: Schaeffler HG 1, pp. 204-205
    traits: {series: GE..-SX, design: angular, standard: DIN ISO 12240-2, dimension_series: none, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: outer_ring, seal: none}
  - file: ge_ax.csv
    source: Schaeffler HG 1, pp. 206-207
    traits: {series: GE..-AX, design: axial, standard: DIN ISO 12240-3, dimension_series: none, liner: steel,
             sphere_surface: phosphated, maintenance_free: false, greasable: true, greasing: housing_washer,
             seal: none}
  - file: ge_df_g9.csv
    source: Schaeffler HG 1, pp. 400-401
    traits: {series: GE..-DF-G9, design: radial, standard: DIN ISO 12240-1, dimension_series: C, liner: grp_ptfe,
             sphere_surface: hard_chrome, maintenance_free: true, greasable: true, width_upper_mm: 0,
             width_lower_mm: -0.4, ring_width_upper_mm: 0, ring_width_lower_mm: -0.4, seal: none}
    figures:
      greasable: {source: "Schaeffler HG 1, p. 397"}
      seal: {source: "Schaeffler HG 1, p. 400 names no seal", basis: assumed}
errata: errata.csv
