# Temperature, corrosion and sealing.
format: 1

tables:
  temperature_range:
    by: liner
    columns:
      pair_coldest: {title: lowest temperature of the pair, symbol: ϑ_low, unit: °C}
      pair_hottest: {title: highest temperature of the pair, symbol: ϑ_high, unit: °C}
    rows:
      brass | steel: [-50, 200]
      bronze: [-50, 250]
      ptfe | ptfe_sealed: [-150, 250]
      ptfe_glass: [-75, 150]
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
  coldest:
    title: lowest temperature of the part
    symbol: ϑ_low
    unit: °C
    fallback: true
    is: pair_coldest
    source: FLI GLF-1C, p. A3
  hottest:
    title: highest temperature of the part
    symbol: ϑ_high
    unit: °C
    fallback: true
    is: pair_hottest
    source: FLI GLF-1C, p. A3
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
  partly_stainless:
    title: only its housing or only its ball is stainless
    is: finish in ["stainless_housing", "stainless_inner_ring"]
    source: the catalogue
    basis: derived
  # Plain lip seals hold off dust. Mud, sand and rain on bare steel need fresh grease behind them too.
  flushed:
    title: daily greasing keeps its seals clean
    is: >-
      seal != "none" and greasable and (not greasing_stated or greasing_period <= 24)
      and (environment.dirt == "heavy" or environment.medium == "weather" and finish == "bare")
    source: FLI GLF-1C, p. A3
    basis: assumed
  gritty:
    title: dust or rain reaches the ball
    is: seal == "none" and (environment.dirt == "dusty" or environment.medium == "weather")
    source: the case
    basis: derived

checks:
  hottest:
    topic: temperature
    title: The sliding pair stands the heat
    fails: Too hot for the sliding pair
    require: temperature.max <= hottest
    remedy: Shield the joint, or take an unsealed part with a bronze insert or PTFE tape.
    source: FLI GLF-1C, p. A3
  coldest:
    topic: temperature
    title: The sliding pair stands the cold
    fails: Too cold for the sliding pair
    require: temperature.min >= coldest
    remedy: PTFE tape goes coldest, to -150 °C.
    source: FLI GLF-1C, p. A3
  chromed_ball:
    topic: temperature
    title: The liner stands this temperature on a chromed ball too
    fails: Temperature beyond that for a chromed ball
    when: maker == "fli" and finish == "stainless_housing"
    require: temperature.min >= -50 and temperature.max <= 150
    otherwise: open
    reason: FLURO's part of this name has a hard-chromed ball, on which PTFE works from -50 to 150 °C only
    remedy: Ask FLI whether the ball is chromed, or take a GARSW..RR or GIRSW..RR.
    source: FLURO main catalogue, pp. 17, 38 and 39
    basis: assumed

  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: aggressive
    require: finish == "stainless"
    reason: neither its housing nor its ball is stainless
    open_if: partly_stainless
    doubt: "{maker_name} offers this series for corrosive duty, but only part of it is stainless, and the rest can rust"
    remedy: Take a series whose housing and ball are both stainless, such as those that end in RR.
    source: FLI GLF-1C, pp. A20 to A23
  medium:
    topic: material
    title: The maker covers this medium
    fails: Medium not covered by the maker
    when: aggressive and (finish == "stainless" or partly_stainless)
    require: not (not_neutral or environment.medium in ["sea_water", "steam"])
    otherwise: open
    reason: "{maker_name} says nothing of its stainless steels and bronze in sea water, steam, acids or alkalis"
    remedy: Ask {maker_name} about this medium.
    source: FLI GLF-1C, pp. A20 to A23
    basis: assumed
  weather:
    topic: material
    title: It stands the weather
    fails: Not protected from the weather
    when: environment.medium == "weather"
    require: finish in ["stainless", "stainless_housing"] or finish == "zinc" and seal != "none" or flushed
    otherwise: open
    reason: "{maker_name} states no protection against rust for its ball or for its housing"
    remedy: Take a stainless series, a zinc-plated one with seals, or a sealed one that is greased daily.
    source: FLI GLF-1C, pp. A10 to A19
    basis: assumed

  sealing:
    topic: sealing
    title: Dirt stays out
    fails: Dirt gets in
    when: environment.dirt == "heavy"
    require: flushed
    otherwise: open
    reason: "{maker_name}'s method doesn't cover heavy dirt, which only seals with daily greasing keep off the ball"
    remedy: Take a sealed part and grease it daily, or enclose the joint and state the dirt inside the cover.
    source: FLI GLF-1C, pp. A10 to A23
    basis: assumed

cautions:
  unsealed:
    when: gritty and moving
    says: It has no seals. Dust and rain will make its life shorter than the calculated one; a rubber boot helps.
    source: FLI GLF-1C, pp. A10 to A23
  daily_flushing:
    when: flushed
    says: Its lip seals keep dirt and rain out only if it is greased daily.
    source: FLI GLF-1C, p. A3
  runs_wet:
    when: wet and moving and finish == "stainless"
    says: It resists the water, but {maker_name} says nothing of how fast it wears there.
    source: FLI rod ends, formula 11
  ball_rusts:
    when: finish == "stainless_housing" and environment.medium == "weather"
    says: Its ball is of 100Cr6 steel and can rust.
    source: FLI GLF-1C, pp. A20 and A21
  insert_in_doubt:
    when: maker == "fli" and finish == "stainless" and aggressive
    says: >-
      One edition gives its insert as stainless 316Ti, the other as CuSn8 bronze. If the medium attacks bronze, ask FLI
      for the wholly stainless version.
    source: FLI GLF-1C, pp. A22 and A23
