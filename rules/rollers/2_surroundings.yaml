# Temperature, corrosion and sealing, for every roller.
format: 1

tables:
  temperature_range:
    by: temperature_class
    columns:
      listed_coldest: {title: lowest temperature of the roller, symbol: ϑ_low, unit: °C}
      listed_hottest: {title: highest temperature of the roller, symbol: ϑ_high, unit: °C}
    rows:
      ina_plain: [-30, 140]
      ina_sealed: [-30, 120]
      ina_pp | fli_needle_stud: [-30, 100]
      ina_ball: [-20, 120]
      ina_polyamide | fli_lfr: [-20, 80]
      fli_track: [-20, 100]
      fli_lrg: [-35, 120]
    source: INA track rollers, pp. 935, 941 and 990; FLI GLF-1C, pp. B2 to B11

values:
  on_balls:
    title: runs on balls
    is: rolling_elements in ["ball_single", "ball_double", "ball"]
    source: the catalogue
    basis: derived
  temperature_class:
    title: what sets the temperature range
    values:
      ina_plain: no plastic parts
      ina_sealed: lip seals or a plastic cage
      ina_pp: plastic thrust washers
      ina_ball: INA ball roller
      ina_polyamide: polyamide tyre
      fli_needle_stud: FLI needle roller on a stud
      fli_track: FLI track roller
      fli_lfr: LFR
      fli_lrg: LRG
      unstated: no range printed
    source: the catalogue
    basis: derived
    cases:
      - {when: family == "v_roller" or not known(rolling_elements), is: '"unstated"'}
      - {when: 'series in ["LRG..2RZ", "SLRG..2RS"]', is: '"fli_lrg"'}
      - {when: family == "profile_roller", is: '"fli_lfr"'}
      - {when: 'series in ["KR..LL", "KRE..LL", "KRV..LL"]', is: '"fli_needle_stud"'}
      - {when: maker == "fli", is: '"fli_track"'}
      - {when: tyre == "polyamide", is: '"ina_polyamide"'}
      - {when: on_balls, is: '"ina_ball"'}
      - {when: seal == "PP", is: '"ina_pp"'}
      - {when: 'seal in ["2RS", "2RSR"] or cage == "plastic"', is: '"ina_sealed"'}
      - {is: '"ina_plain"'}
  # A method whose maker isn't in the table above defines these three itself.
  range_printed:
    title: a temperature range is printed for it
    fallback: true
    is: temperature_class != "unstated"
    source: the catalogue
    basis: derived
  coldest:
    {title: lowest temperature of the roller, symbol: ϑ_low, unit: °C, fallback: true, is: listed_coldest, source: the catalogue}
  hottest:
    {title: highest temperature of the roller, symbol: ϑ_high, unit: °C, fallback: true, is: listed_hottest, source: the catalogue}
  not_neutral:
    title: acid or alkaline medium
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: the makers print no pH range
    basis: assumed
  wet:
    title: works in water or steam
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  aggressive:
    title: aggressive surroundings
    is: environment.corrosive or wet or not_neutral
    source: usual practice
    basis: assumed
  protected:
    title: coated or stainless
    is: finish in ["corrotect", "stainless"]
    source: the catalogue
    basis: derived

checks:
  hottest:
    topic: temperature
    title: {en: It stands the heat, context: roller}
    fails: Too hot
    when: range_printed
    require: temperature.max <= hottest
    remedy: INA's needle and cylindrical rollers without plastic parts go hottest, to 140 °C.
    source: the maker's temperature range
  coldest:
    topic: temperature
    title: {en: It stands the cold, context: roller}
    fails: Too cold
    when: range_printed
    require: temperature.min >= coldest
    remedy: INA's needle and cylindrical rollers go down to -30 °C, and FLI's LRG to -35 °C.
    source: the maker's temperature range
  ordinary_temperature:
    topic: temperature
    title: The temperature suits any roller
    fails: Temperature beyond that of ordinary rollers
    when: not range_printed
    require: temperature.min >= -20 and temperature.max <= 80
    otherwise: open
    reason: no temperature range is printed for it, and only -20 to 80 °C is common to all the rollers that have one
    remedy: Ask the supplier for its range.
    source: INA track rollers, p. 990; FLI GLF-1C, p. B10
    basis: assumed

  corrosion:
    topic: material
    title: {en: It resists corrosion, context: roller}
    fails: It would corrode
    when: aggressive
    require: protected
    reason: no protection against rust is stated for it
    open_if: series in ["GL ZX", "GV ZX"]
    doubt: the sheet doesn't say what a ZX roller is made of; ask the supplier
    remedy: &protect Take a Corrotect roller (suffix RR; most need require.made_to_order) or a stainless SLRG.
    source: the maker's materials and coatings
  medium:
    topic: material
    title: The maker covers this medium
    fails: Medium not covered by the maker
    when: aggressive and protected
    # INA allows Corrotect weak acids and alkalis, read here as pH 5 to 9.
    require: >-
      environment.medium not in ["sea_water", "steam"]
      and (not not_neutral or finish == "corrotect" and 5 <= environment.ph <= 9)
    otherwise: open
    reason: its protection isn't stated to hold in sea water, in steam or at this pH
    remedy: Ask the maker about this medium.
    source: the maker's materials and coatings
    basis: assumed
  weather:
    topic: material
    title: It stands the weather
    fails: Not protected from the weather
    when: environment.medium == "weather"
    require: protected
    otherwise: open
    reason: its bare steel will rust unless it is sheltered
    remedy: *protect
    source: usual practice
    basis: assumed

  dust:
    topic: sealing
    title: Dust and rain stay out
    fails: Dust or rain gets in
    when: environment.dirt == "dusty" or environment.medium == "weather"
    require: seal != "none"
    reason: its needles lie open
    remedy: &sealed Take a roller with lip seals (2RS, 2RSR or PP).
    source: usual practice
    basis: assumed
  sealing:
    topic: sealing
    title: Dirt stays out
    fails: Dirt gets in
    when: environment.dirt == "heavy" or wet
    require: seal in ["2RS", "2RSR", "PP", "DRS", "UU"]
    reason: heavy dirt and water get past anything but a lip seal
    open_if: seal in ["labyrinth", "2ZL", "2RZ", "NPP", "LL", "PPA"]
    doubt: the maker doesn't say that its seals keep out heavy dirt or water; ask, or take lip seals
    remedy: *sealed
    source: usual practice
    basis: assumed

  food_grease:
    topic: lubrication
    title: Its grease is fit for food
    fails: Its grease isn't fit for food
    when: given(lubrication.grease) and lubrication.grease == "food_grade"
    require: known(seal) and seal == "none"
    otherwise: open
    reason: it comes filled with a grease that isn't stated to be food-grade
    remedy: Order it with a food-grade fill, and have the maker confirm its life and temperature range with that grease.
    source: the catalogue
    basis: derived

cautions:
  track_rusts:
    when: >-
      protected and (aggressive or environment.medium == "weather")
      and not (known(guide_diameter) and given(counterface.material) and counterface.material in ["stainless", "hard_chrome"])
    says: The track or shaft must resist these surroundings too, which isn't checked.
    source: usual practice
  in_oil:
    when: environment.medium == "oil" and not (known(seal) and seal in ["2RS", "2RSR", "PP", "DRS", "UU", "none"])
    says: Without lip seals, the oil may wash its grease out.
    source: usual practice

instructions:
  compatible:
    when: aggressive or environment.medium == "oil"
    says: Confirm that its seals, grease and finish suit the very products that it meets.
    source: usual practice
  wipers:
    when: environment.dirt != "clean"
    says: Cover the track, or fit wipers ahead of the roller.
    source: usual practice
