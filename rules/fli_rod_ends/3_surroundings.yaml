# Temperature, corrosion and sealing.
format: 1

tables:
  temperature_range:
    by: liner
    columns:
      coldest: {title: lowest temperature of the pair, symbol: "ϑ_low", unit: °C}
      hottest: {title: highest temperature of the pair, symbol: "ϑ_high", unit: °C}
    rows:
      brass: [-50, 200]
      bronze: [-50, 250]
      ptfe: [-150, 250]
    source: FLI GLF-1C, p. A3

  temperature_factor:
    title: temperature factor
    symbol: f_T
    by: upkeep
    at: temperature.max
    x_unit: °C
    x: [80, 100, 150, 200, 250]
    y:
      greased: [1, 1, 1, 0.8, 0.5]
      dry: [1, 1, 0.8, 0.5, 0.3]
    below: hold
    above: open
    source: FLI rod ends, table 4

values:
  not_neutral:
    title: acid or alkaline medium
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: FLI prints no pH range
    basis: assumed
  wet:
    title: works in water or steam
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  aggressive:
    title: aggressive surroundings
    is: environment.corrosive or wet or not_neutral
    source: FLI rod ends, example 1
    basis: assumed

checks:
  hottest:
    topic: temperature
    title: The sliding pair stands the heat
    require: temperature.max <= hottest
    remedy: Shield the joint, or ask FLI for its stainless steel-on-steel special.
    source: FLI GLF-1C, p. A3
  coldest:
    topic: temperature
    title: The sliding pair stands the cold
    require: temperature.min >= coldest
    remedy: PTFE tape goes coldest, to -150 °C.
    source: FLI GLF-1C, p. A3

  corrosion:
    topic: material
    title: {en: It resists corrosion, context: rod end}
    when: aggressive
    require: finish == "stainless"
    reason: its housing and ball are of unprotected steel
    open_if: finish == "stainless_housing"
    doubt: FLI offers this series for corrosive duty, but only its housing is stainless, and its 100Cr6 ball can rust
    remedy: Take a GARSW..RR or GIRSW..RR, whose ball is stainless too.
    source: FLI GLF-1C, pp. A20 to A23
  medium:
    topic: material
    title: FLI covers this medium
    when: aggressive and finish != "bare"
    require: not (not_neutral or environment.medium in ["sea_water", "steam"])
    otherwise: open
    reason: FLI says nothing of its stainless steels and bronze in sea water, steam, acids or alkalis
    remedy: Ask FLI about this medium.
    source: FLI GLF-1C, pp. A20 to A23
    basis: assumed
  weather:
    topic: material
    title: It stands the weather
    when: environment.medium == "weather"
    require: finish != "bare"
    otherwise: open
    reason: FLI states no protection against rust for this series
    remedy: Take a stainless series, or ask FLI about its coating.
    source: FLI GLF-1C, pp. A10 to A19
    basis: assumed

  sealing:
    topic: sealing
    title: Dirt stays out
    when: environment.dirt == "heavy"
    require: seal != "none"
    otherwise: open
    reason: it has no seals, and FLI's method doesn't cover heavy dirt on the ball
    remedy: Take a sealed rod end, or enclose the joint and state the dirt inside the cover.
    source: FLI GLF-1C, pp. A10 to A23
    basis: assumed

warnings:
  unsealed:
    when: environment.dirt == "dusty" or environment.medium == "weather"
    says: It has no seals. Dust and rain will make its life shorter than the calculated one; a rubber boot helps.
    source: FLI GLF-1C, pp. A10 to A23
  ball_rusts:
    when: finish == "stainless_housing" and environment.medium == "weather"
    says: Its ball is of 100Cr6 steel and can rust.
    source: FLI GLF-1C, pp. A20 and A21
  insert_in_doubt:
    when: finish == "stainless" and aggressive
    says: >-
      One edition gives its insert as stainless 316Ti, the other as CuSn8 bronze. If the medium attacks bronze, ask FLI
      for the wholly stainless version.
    source: FLI GLF-1C, pp. A22 and A23
