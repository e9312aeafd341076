# Temperature, and the surroundings in HG 1's terms. Each method gives its own `coldest` and `hottest`.
format: 1

tables:
  housing_expansion:
    title: expansion of the housing beyond that of steel
    symbol: Δα_G
    by: housing.material
    rows: {steel: 0, light_alloy: 0.000012} # per kelvin: 23 against 11 millionths
    source: Schaeffler HG 1, pp. 86 and 293
    basis: assumed

values:
  # Seats are machined and measured at 20 °C.
  cold_shrinkage:
    title: shrinkage of the housing in the cold
    symbol: ΔD_c
    unit: mm
    is: outer * housing_expansion * max(0, 20 - temperature.min)
    empirical: true
    source: Schaeffler HG 1, p. 72
    basis: derived
  wet:
    title: works in water or steam
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  not_neutral:
    title: acid or alkaline medium
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: HG 1 prints no pH range for steel
    basis: assumed
  exposed:
    title: exposed to dirt or weather
    is: environment.dirt != "clean" or environment.medium == "weather"
    source: Schaeffler HG 1, p. 106
    basis: derived
  rained_on: {title: rain reaches the liner, fallback: true, is: false, source: "Schaeffler HG 1, p. 106", basis: derived}
  needs_sealing:
    title: dirt or rain must be kept out
    # Where nothing slides, dry dust wears nothing.
    is: exposed and (moving or environment.dirt == "heavy" or environment.medium == "weather")
    source: Schaeffler HG 1, p. 106
    basis: assumed
  heat_limited_by:
    title: what limits the heat
    values: {seals: its seals, materials: its materials}
    source: Schaeffler HG 1, pp. 29 and 109
    basis: derived
    cases:
      - {when: seal != "none" and hottest < pair_hottest, is: '"seals"'}
      - {is: '"materials"'}

checks:
  hottest:
    topic: temperature
    title: It stands the heat
    fails: Too hot
    require: temperature.max <= hottest
    reason: "{heat_limited_by} end at {hottest}"
    remedy: >-
      Where the seals set the limit, take an unsealed part with an outside seal: ELGOGLIDE then goes to 150 °C, on request.
      Bronze goes to 250 °C, and E40 to 280 °C.
    source: Schaeffler HG 1, pp. 29 and 109
  coldest:
    topic: temperature
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= coldest
    remedy: Where the seals set the limit, take an unsealed part. Steel on steel goes to -60 °C, and E40 to -200 °C.
    source: Schaeffler HG 1, pp. 29 and 109
