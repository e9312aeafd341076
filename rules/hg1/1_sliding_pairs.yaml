# The sliding pairs of Schaeffler HG 1 and their limits. The files of this folder serve both methods below it.
format: 1

tables:
  upkeep:
    title: upkeep
    values:
      greased: {en: greased, context: needing upkeep}
      low: low-maintenance
      dry: maintenance-free
    by: liner
    rows:
      steel | bronze: greased
      e50: low
      e40 | elgoglide | elgoglide_w11 | elgotex | elgotex_wa | ptfe_composite | ptfe_film | grp_ptfe: dry
    source: Schaeffler HG 1, p. 27

  rated_pressure:
    title: pressure at the dynamic rating
    symbol: K
    unit: N/mm²
    by: liner
    rows:
      elgoglide | elgoglide_w11: 300
      ptfe_composite | ptfe_film | steel: 100
      elgotex | e40: 140
      e50: 70
      bronze | elgotex_wa: 50
      grp_ptfe: 80
    source: Schaeffler HG 1, pp. 41, 340 and 398

  # Page 50 lets the life formula take ELGOGLIDE-W11 to 150 N/mm², but p. 140 ends the liner's use at 100.
  pair_limits:
    by: liner
    columns:
      steady_pressure_allowed: {title: permissible pressure under a constant load, symbol: "p_adm,c", unit: N/mm²}
      changing_pressure_allowed: {title: permissible pressure under a changing load, symbol: "p_adm,v", unit: N/mm²}
      speed_allowed: {title: permissible sliding speed, symbol: v_adm, unit: m/s}
      pv_allowed: {title: permissible pv value, symbol: pv_adm, unit: N/mm²·m/s}
    rows:
      e40: [140, 140, 2.5, 1.8]
      e50: [70, 70, 2.5, 3]
      elgoglide: [300, 150, 0.3, 6.9]
      elgoglide_w11: [100, 100, 0.3, 6.9]
      elgotex: [140, 140, 0.18, 2.8]
      elgotex_wa: [50, 50, 0.024, 1.2]
      ptfe_composite: [100, 60, 0.4, 2]
      ptfe_film: [100, 50, 0.21, 1.2]
      steel: [60, 100, 0.1, 0.4]
      bronze: [50, 50, 0.1, 0.4]
      grp_ptfe: [80, 80, 0.075, 1.2]
    source: Schaeffler HG 1, pp. 50, 140, 340 and 398

  pair_temperatures:
    by: liner
    columns:
      pair_coldest: {title: lowest temperature of the pair, symbol: "ϑ_low,p", unit: °C}
      pair_hottest: {title: highest temperature of the pair, symbol: "ϑ_high,p", unit: °C}
    rows:
      e40: [-200, 280]
      e50: [-40, 110]
      elgoglide | elgoglide_w11: [-50, 150]
      elgotex | elgotex_wa: [-20, 130]
      ptfe_composite | ptfe_film: [-50, 200]
      steel: [-60, 200]
      bronze: [-60, 250]
      grp_ptfe: [-20, 75]
    source: Schaeffler HG 1, pp. 50, 144, 340, 349 and 398

  friction:
    title: largest friction coefficient
    symbol: μ_max
    by: liner
    rows:
      e40 | bronze: 0.25
      steel: 0.22
      e50 | elgoglide | elgotex | ptfe_composite | ptfe_film: 0.2
      elgoglide_w11 | elgotex_wa: 0.15
    source: Schaeffler HG 1, pp. 71 and 340

values:
  greased:
    title: metal slides on metal
    is: upkeep == "greased"
    source: Schaeffler HG 1, p. 27
  elgoglide_lined:
    title: lined with ELGOGLIDE
    is: liner in ["elgoglide", "elgoglide_w11"]
    source: Schaeffler HG 1, p. 140

warnings:
  low_pressure_for_liner:
    when: liner == "elgoglide" and pressure < 25
    says: >-
      Schaeffler recommends ELGOGLIDE from 25 N/mm², and this duty gives {pressure}. ELGOGLIDE-W11, made on request, has
      less friction there.
    source: Schaeffler HG 1, p. 140

instructions:
  no_solvents:
    says: Keep it packed and dry until mounting, and never wash it with a solvent or petrol.
    source: Schaeffler HG 1, p. 116
  no_welding_current:
    says: When welding nearby, let no current pass through the sliding surfaces.
    source: Schaeffler HG 1, p. 118
