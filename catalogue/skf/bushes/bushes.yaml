# SKF's composite bushes, thrust washers and strips (PUB BU/P2 11004 EN, 2012). Suffix E is PTFE, and M is POM.
# A washer's width is its thickness, and its ratings are axial. Strips have no ratings.
format: 1
columns:
  liner:
    type: text
    title: sliding pair
    values:
      pom_composite: POM composite
traits:
  maker: skf
  family: bush
  liner: ptfe_composite
  backing: steel
  finish: tin
  seal: none
  maintenance_free: true
  greasable: false
  lubrication_hole: false
tables:
  - file: pcm_e.csv
    source: SKF composite plain bearings, pp. 28-37
    traits: {series: PCM..E, design: plain}
    figures: &metric_fits
      recommended_shaft_min_mm: &metric_fit {source: "SKF composite plain bearings, pp. 16-18"}
      recommended_shaft_max_mm: *metric_fit
      recommended_housing_min_mm: *metric_fit
      recommended_housing_max_mm: *metric_fit
      fitted_bore_min_mm: *metric_fit
      fitted_bore_max_mm: *metric_fit
      operating_clearance_min_mm: *metric_fit
      operating_clearance_max_mm: *metric_fit
  - file: pcm_m.csv
    source: SKF composite plain bearings, pp. 28-37
    traits: {series: PCM..M, design: plain, liner: pom_composite, maintenance_free: false}
    figures: *metric_fits
  - file: pcz_e.csv
    source: SKF composite plain bearings, pp. 38-41
    traits: {series: PCZ..E, design: plain, inch_size: true}
    figures: &inch_fits
      recommended_shaft_min_mm: &inch_fit {source: "SKF composite plain bearings, pp. 19-22"}
      recommended_shaft_max_mm: *inch_fit
      recommended_housing_min_mm: *inch_fit
      recommended_housing_max_mm: *inch_fit
      fitted_bore_min_mm: *inch_fit
      fitted_bore_max_mm: *inch_fit
      operating_clearance_min_mm: *inch_fit
      operating_clearance_max_mm: *inch_fit
  - file: pcz_m.csv
    source: SKF composite plain bearings, pp. 38-41
    traits: {series: PCZ..M, design: plain, inch_size: true, liner: pom_composite, maintenance_free: false}
    figures: *inch_fits
  - file: pcmf_e.csv
    source: SKF composite plain bearings, p. 42
    traits: {series: PCMF..E, design: flanged}
    figures: *metric_fits
  - file: pcmw_e.csv
    source: SKF composite plain bearings, p. 43
    traits: {series: PCMW..E, family: thrust_washer, design: axial, pin_hole: true}
  - file: pcmw_m.csv
    source: SKF composite plain bearings, p. 43
    traits: {series: PCMW..M, family: thrust_washer, design: axial, pin_hole: true, liner: pom_composite, maintenance_free: false}
  - file: pcms_e.csv
    source: SKF composite plain bearings, p. 44
    traits: {series: PCMS..E, family: strip, finish: bare}
  - file: pcms_m.csv
    source: SKF composite plain bearings, p. 44
    traits: {series: PCMS..M, family: strip, finish: bare, liner: pom_composite, maintenance_free: false}
errata: errata.csv
