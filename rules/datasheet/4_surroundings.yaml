format: 1

values:
  # Without a range, a bush may be of any polymer. A sphere is of metal, at most with a liner.
  coldest:
    title: lowest temperature
    symbol: ϑ_low
    unit: °C
    cases:
      - {when: known(stated_coldest), is: stated_coldest, source: &sheet the datasheet, basis: given}
      - {is: -20 if has_sphere else 0, source: &judged Palier's own judgement, basis: assumed}
  plain_heat:
    title: temperature up to which ratings usually hold
    symbol: ϑ_0
    unit: °C
    is: 60 if has_sphere else 40
    source: *judged
    basis: assumed
  hottest:
    title: highest temperature
    symbol: ϑ_high
    unit: °C
    source: *sheet
    basis: derived
    cases:
      - {when: known(stated_hottest), is: stated_hottest, basis: given}
      - {when: known(stated_full_load_heat), is: stated_full_load_heat, basis: given}
      - {is: plain_heat}
  full_load_heat:
    title: temperature up to which its ratings hold
    symbol: ϑ_r
    unit: °C
    is: stated_full_load_heat if known(stated_full_load_heat) else plain_heat
    source: *sheet
    basis: derived
  # A polymer is taken to keep a fifth of its strength at the top of its range.
  ample_when_hot:
    title: it uses at most a fifth of its ratings
    is: >-
      static_safety >= 5 and (load_pattern == "constant" or 5 * rated_peak <= changing_limit)
      and (peak_axial == 0 or takes_thrust or 5 * peak_axial <= axial_limit)
      and (not moving or 5 * largest(rated_step) <= moving_limit and 5 * pv <= pv_allowed)
    source: *judged
    basis: assumed
  rustless:
    title: it is stainless
    is: known(finish) and finish == "stainless"
    source: *sheet
    basis: derived
  suits_medium:
    title: it is made for this medium
    source: *sheet
    basis: derived
    cases:
      - {when: environment.medium == "weather" and known(finish) and finish != "bare", is: true}
      - {when: environment.medium == "weather", is: stated_for_weather or stated_for_water or stated_for_sea_water}
      - {when: environment.medium == "water", is: stated_for_water or stated_for_sea_water}
      - {when: environment.medium == "sea_water", is: stated_for_sea_water}
      - {when: environment.medium == "steam", is: stated_for_steam}
      - {is: stated_for_oil}
  regreased:
    is: moving and not (known(maintenance_free) and maintenance_free)
    source: *sheet
    basis: derived

checks:
  hottest:
    <<: &given {topic: temperature, source: the datasheet where it gives a limit; else Palier's own judgement, basis: derived}
    title: It stands the heat
    fails: Too hot
    require: temperature.max <= hottest
    open_if: not known(stated_hottest)
    doubt: without its temperature range it is trusted only up to {hottest}
    settled_by: stated_hottest
  coldest:
    <<: *given
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= coldest
    open_if: not known(stated_coldest)
    doubt: without its temperature range it is trusted only down to {coldest}
    settled_by: stated_coldest
  hot_strength:
    <<: *given
    title: Its ratings hold at this temperature
    fails: Ratings not known at this temperature
    when: temperature.max > full_load_heat and temperature.max <= hottest
    require: ample_when_hot
    otherwise: open
    settled_by: stated_full_load_heat
    reason: its ratings may fall above {full_load_heat}, and it uses more than a fifth of them
    remedy: Give its ratings at {temperature.max}, and that temperature as datasheet.full_load_temperature.
    source: *judged
    basis: assumed
  medium:
    <<: &stated
      topic: material
      otherwise: open
      remedy: Ask its maker, and list what it is made for in datasheet.media.
      source: *sheet
      basis: given
    title: It suits the medium
    fails: Not made for this medium
    when: environment.medium != "dry"
    require: suits_medium
    reason: its figures don't say that it is made for {environment.medium}
  corrosion:
    <<: *stated
    title: It resists corrosion
    fails: It would corrode
    when: environment.corrosive
    require: stated_for_corrosive or rustless or environment.medium == "sea_water" and stated_for_sea_water
    reason: its figures don't say that it is made for corrosive surroundings
  acidity:
    <<: *stated
    title: It suits the pH
    fails: pH out of range
    when: given(environment.ph) and (not 6 <= environment.ph <= 8 or known(stated_least_ph) and known(stated_most_ph))
    require: stated_least_ph <= environment.ph <= stated_most_ph
    otherwise: fail
    reason: a pH of {environment.ph} is outside its range
    remedy: Take a part that is made for this medium.
  sealing:
    <<: *stated
    topic: sealing
    title: Dirt stays out
    fails: Dirt gets in
    when: environment.dirt == "heavy"
    require: stated_for_dirt or seal == "2RS"
    reason: it has no lip seals, and its figures don't say that it is made for heavy dirt
    remedy: Take a sealed part, or enclose the joint and state the dirt inside the cover.
  regreasing:
    topic: lubrication
    title: It gets the lubrication that it needs
    fails: Lacks the grease that it needs
    when: moving and not lubrication.relubricate
    require: maintenance_free
    reason: it needs grease, and nobody will grease it
    remedy: Take a maintenance-free part.
    source: *sheet
    basis: given

cautions:
  weaker_when_hot:
    when: temperature.max > full_load_heat and temperature.max <= hottest and ample_when_hot
    says: Its ratings may fall above {full_load_heat}. It uses at most a fifth of them, which is taken to cover that.
    source: *judged
  dust_wears:
    when: moving and environment.dirt == "dusty" and not (known(seal) and seal == "2RS") and not (known(stated_for_dirt) and stated_for_dirt)
    says: It has no known seals, and dust will wear it faster.
    source: *judged

assumptions:
  greased_as_asked:
    when: regreased and lubrication.relubricate
    says: it is lubricated as its maker asks
    source: *sheet
