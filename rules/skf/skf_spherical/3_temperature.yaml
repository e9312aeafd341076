format: 1

tables:
  pair_temperatures:
    by: [liner, family]
    columns:
      pair_coldest: {title: lowest temperature of the pair, symbol: "ϑ_low,p", unit: °C}
      pair_hottest: {title: highest temperature of the pair, symbol: "ϑ_high,p", unit: °C}
      full_strength_up_to: {title: temperature above which it carries less, unit: °C}
    rows:
      steel: {spherical | rod_end: [-50, 200, 120]}
      bronze: {rod_end: [-30, 180, 120]}
      ptfe_composite: {spherical | rod_end: [-50, 150, 80]}
      ptfe_fabric: {spherical: [-50, 150, 65], rod_end: [-40, 110, 65]}
      grp_ptfe: {spherical | rod_end: [-40, 75, 50]}
    source: SKF spherical plain bearings, pp. 52, 102, 129, 170 and 192
  seal_temperatures:
    by: seal_material
    columns:
      seal_coldest: {title: lowest temperature of the seals, symbol: "ϑ_low,s", unit: °C}
      seal_hottest: {title: highest temperature of the seals, symbol: "ϑ_high,s", unit: °C}
    rows: {polyester: [-30, 130], nbr: [-35, 100], polyurethane: [-20, 80], steel_backed_nbr: [-55, 110]}
    source: SKF spherical plain bearings, p. 79

values:
  seal_material:
    title: material of the seals
    when: seal != "none"
    values: {polyester: polyester elastomer, nbr: NBR, polyurethane: polyurethane, steel_backed_nbr: steel-backed NBR}
    source: SKF spherical plain bearings, p. 79
    cases:
      - {when: seal == "2LS", is: '"steel_backed_nbr"'}
      - {when: inch_size, is: '"polyurethane"'}
      - {is: '"polyester" if bore < 320 else "nbr"'}
  coldest:
    title: lowest temperature of the part
    symbol: ϑ_low
    unit: °C
    is: pair_coldest if seal == "none" else max(pair_coldest, seal_coldest)
    source: SKF spherical plain bearings, pp. 102 and 129
  hottest:
    title: highest temperature of the part
    symbol: ϑ_high
    unit: °C
    is: pair_hottest if seal == "none" else min(pair_hottest, seal_hottest)
    source: SKF spherical plain bearings, pp. 102 and 129
  heat_limited_by:
    title: what limits the heat
    values: {seals: its seals, materials: its materials}
    is: '"seals" if hottest < pair_hottest else "materials"'
    source: SKF spherical plain bearings, p. 79
    basis: derived

  # The steps of the greased pairs are printed, so no reading replaces them.
  temperature_factor:
    title: temperature factor
    symbol: b_2
    source: SKF spherical plain bearings, p. 52
    cases:
      - {when: greased and temperature.max <= 120, is: 1}
      - {when: greased and temperature.max <= 160, is: 0.9}
      - {when: greased and (temperature.max <= 180 or at_best), is: 0.8}
      - {when: greased, open: SKF's temperature factor ends at 180 °C (p. 52); ask SKF}
      - {is: liner_temperature_factor}
  liner_temperature_factor:
    title: temperature factor of the liner
    symbol: b_2
    given: factors.b2
    cases:
      - {when: liner == "ptfe_composite" and temperature.max <= 80, is: 1, source: "SKF spherical plain bearings, p. 64"}
      - {when: liner == "ptfe_fabric" and temperature.max <= 50, is: 1, source: "SKF spherical plain bearings, p. 65"}
      - {when: liner == "grp_ptfe" and temperature.max <= 50, is: 1, source: "SKF spherical plain bearings, p. 129", basis: derived}
      - {when: at_best, is: 1, source: "SKF spherical plain bearings, p. 54", basis: derived}
      - open: read factors.b2 in SKF's diagram for {liner} (16, 17 or 19, pp. 54-59) at {temperature.max}
  # SKF puts b2 on a rod end's housing, and says only that a hot bearing carries less. Palier puts it on both.
  heat_share:
    title: share of the ratings that is left when hot
    symbol: b_2
    cases:
      - when: temperature.max <= full_strength_up_to and (greased or not given(factors.b2))
        is: 1
        source: SKF spherical plain bearings, pp. 102, 129 and 192
      - {when: family == "rod_end", is: temperature_factor, source: "SKF spherical plain bearings, p. 44"}
      - {is: temperature_factor, source: "SKF spherical plain bearings, pp. 38, 102 and 129", basis: assumed}

checks:
  hottest:
    topic: temperature
    title: It stands the heat
    fails: Too hot
    require: temperature.max <= hottest
    reason: "{heat_limited_by} end at {hottest}"
    remedy: Where the seals set the limit, take an unsealed part with an outside seal. Steel on steel goes to 200 °C.
    source: SKF spherical plain bearings, pp. 79, 102, 129, 170 and 192
  coldest:
    topic: temperature
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= coldest
    remedy: Where the seals set the limit, take an unsealed part or 2LS seals. No SKF sphere goes below -50 °C.
    source: SKF spherical plain bearings, pp. 79, 102, 129, 170 and 192
