# FLURO spherical plain bearings: radial, angular contact and thrust. The tables are model-transcribed from the text of
# the main catalogue (Russian edition, 2018), without its drawings, so dimensions are named from their values.
#
# For an angular or thrust bearing `width` is the overall height T, and a thrust bearing's ratings are axial.
# Each printed row is one listed part, and its sealed twin is unlisted. Open GE..EC and GE..FW from size 35 have printed
# ratings although their pages say that they come sealed only, so they count as made to order.
# GLRS..R is headed stainless, but its outer ring is given as galvanised steel: only its ball counts as stainless.
format: 1
errata: errata.csv
traits: {maker: fluro, family: spherical}

tables:
  - file: gl.csv
    source: FLURO main catalogue, p. 55
    traits: {series: GL, design: radial, dimension_series: K, liner: brass, maintenance_free: false, greasable: true,
             seal: none, finish: zinc, sphere_surface: steel, ball_material: "1.3505", insert_material: "2.0561"}

  - file: glxs.csv
    source: FLURO main catalogue, p. 56
    traits: {series: GLXS, design: radial, dimension_series: K, liner: bronze, maintenance_free: false, seal: none,
             sphere_surface: steel, ball_material: "1.3505", insert_material: "2.1030"}

  - file: glrs.csv
    source: FLURO main catalogue, p. 57
    traits: {series: GLRS, design: radial, dimension_series: K, liner: bronze, maintenance_free: false, seal: none,
             sphere_surface: hard_chrome, ball_material: "1.3505", insert_material: "2.1030"}

  - file: glrs_r.csv
    source: FLURO main catalogue, p. 58
    traits: {series: GLRS..R, design: radial, dimension_series: K, liner: bronze, maintenance_free: false, seal: none,
             finish: stainless_inner_ring, sphere_surface: stainless, ball_material: "1.4034",
             insert_material: "2.1030"}

  - file: glxsw.csv
    source: FLURO main catalogue, p. 59
    traits: {series: GLXSW, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, sphere_surface: steel, ball_material: "1.3505"}

  - file: glrsw.csv
    source: FLURO main catalogue, p. 60
    traits: {series: GLRSW, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless_housing, sphere_surface: hard_chrome,
             ball_material: "1.3505"}

  - file: glrsw_r.csv
    source: FLURO main catalogue, p. 61
    traits: {series: GLRSW..R, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4034"}

  - file: glrsw_rr.csv
    source: FLURO main catalogue, p. 62
    traits: {series: GLRSW..RR, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4034"}

  - file: glrsw_rr_316.csv
    source: FLURO main catalogue, p. 63
    traits: {series: GLRSW..RR.316, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4404"}

  - file: gxs.csv
    source: FLURO main catalogue, p. 64
    traits: {series: GXS, design: radial, dimension_series: K, liner: bronze, maintenance_free: false, seal: none,
             finish: bare, sphere_surface: steel, ball_material: "1.3505", insert_material: "2.1030"}

  - file: gxs_r.csv
    source: FLURO main catalogue, p. 65
    traits: {series: GXS..R, design: radial, dimension_series: K, liner: bronze, maintenance_free: false, seal: none,
             finish: stainless, sphere_surface: stainless, ball_material: "1.4034", insert_material: "2.1030"}

  - file: gxsw.csv
    source: FLURO main catalogue, p. 66
    traits: {series: GXSW, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true, greasable: false,
             seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505", insert_material: "1.0718"}

  - file: gxsw_r.csv
    source: FLURO main catalogue, p. 67
    traits: {series: GXSW..R, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4034",
             insert_material: "2.1030"}

  - file: gxsw_rr.csv
    source: FLURO main catalogue, p. 68
    traits: {series: GXSW..RR, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4034",
             insert_material: "1.4571"}

  - file: gxsw_rr_316.csv
    source: FLURO main catalogue, p. 69
    traits: {series: GXSW..RR.316, design: radial, dimension_series: K, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: stainless, sphere_surface: stainless, ball_material: "1.4404",
             insert_material: "1.4571"}

  - file: ge_ec.csv
    source: FLURO main catalogue, p. 70
    traits: {series: GE..EC, design: radial, dimension_series: E, liner: ptfe, maintenance_free: true,
             greasable: false, finish: bare, sphere_surface: hard_chrome, ball_material: "1.3505"}

  - file: ge_ec_niro.csv
    source: FLURO main catalogue, p. 71
    traits: {series: GE..EC-NIRO, design: radial, dimension_series: E, liner: ptfe, maintenance_free: true,
             greasable: false, finish: stainless, sphere_surface: stainless}

  - file: ge_e.csv
    source: FLURO main catalogue, p. 78
    traits: {series: GE..E, design: radial, dimension_series: E, liner: steel, maintenance_free: false, finish: bare,
             sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_ho_2rs.csv
    source: FLURO main catalogue, p. 79
    traits: {series: GE..HO-2RS, design: radial, dimension_series: E, liner: steel, maintenance_free: false,
             greasable: true, finish: bare, sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_zo.csv
    source: FLURO main catalogue, pp. 80-81
    traits: {series: GE..ZO, design: radial, dimension_series: inch, inch_size: true, liner: steel,
             maintenance_free: false, greasable: true, finish: bare, sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_lo.csv
    source: FLURO main catalogue, p. 82
    traits: {series: GE..LO, design: radial, dimension_series: W, liner: steel, maintenance_free: false,
             greasable: true, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_fo.csv
    source: FLURO main catalogue, p. 83
    traits: {series: GE..FO, design: radial, dimension_series: G, liner: steel, maintenance_free: false, finish: bare,
             sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_fw.csv
    source: FLURO main catalogue, p. 84
    traits: {series: GE..FW, design: radial, dimension_series: G, liner: ptfe, maintenance_free: true,
             greasable: false, finish: bare, sphere_surface: hard_chrome, ball_material: "1.3505"}

  - file: ge_fw_niro.csv
    source: FLURO main catalogue, p. 85
    traits: {series: GE..FW-NIRO, design: radial, dimension_series: G, liner: ptfe, maintenance_free: true,
             greasable: false, finish: stainless, sphere_surface: stainless, ball_material: "1.4034"}

  - file: ge_sx.csv
    source: FLURO main catalogue, p. 86
    traits: {series: GE..SX, design: angular, dimension_series: none, liner: steel, maintenance_free: false,
             greasable: true, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_sw.csv
    source: FLURO main catalogue, p. 87
    traits: {series: GE..SW, design: angular, dimension_series: none, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: bare, sphere_surface: hard_chrome, ball_material: "1.3505"}

  - file: ge_ax.csv
    source: FLURO main catalogue, p. 88
    traits: {series: GE..AX, design: axial, dimension_series: none, liner: steel, maintenance_free: false,
             greasable: true, seal: none, finish: bare, sphere_surface: steel, ball_material: "1.3505"}

  - file: ge_aw.csv
    source: FLURO main catalogue, p. 89
    traits: {series: GE..AW, design: axial, dimension_series: none, liner: ptfe, maintenance_free: true,
             greasable: false, seal: none, finish: bare, sphere_surface: hard_chrome, ball_material: "1.3505"}
