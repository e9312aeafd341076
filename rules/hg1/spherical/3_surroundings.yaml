# Temperature, corrosion and sealing.
format: 1

choices:
  outside_seal:
    title: outside seal
    when: needs_sealing
    options: [none, tpu_ring, v_ring, two_part, grease_collar]
    given: sealing.outside
    source: Schaeffler HG 1, pp. 112 to 114

tables:
  # HG 1 gives 2RS4 both -40 to 120 °C (p. 110) and -30 to 130 °C (p. 177). What the two share is used.
  seal_temperatures:
    by: seal
    columns:
      seal_coldest: {title: lowest temperature of the seals, symbol: "ϑ_low,s", unit: °C}
      seal_hottest: {title: highest temperature of the seals, symbol: "ϑ_high,s", unit: °C}
    rows: {2RS: [-30, 130], 2TS: [-30, 100], 2RS2: [-40, 120], 2RS4: [-30, 120]}
    source: Schaeffler HG 1, pp. 109, 110, 144 and 177
  outside_seal_temperatures:
    by: outside_seal
    columns:
      outside_coldest: {title: lowest temperature of the outside seal, unit: °C}
      outside_hottest: {title: highest temperature of the outside seal, unit: °C}
    rows: {tpu_ring: [-30, 130], v_ring: [-40, 100], two_part: [-40, 120]}
    source: Schaeffler HG 1, pp. 112 to 114

values:
  stainless_rod_end:
    title: stainless rod end
    is: family == "rod_end" and finish == "stainless"
    source: Schaeffler HG 1, p. 217
  coldest:
    title: lowest temperature of the part
    symbol: ϑ_low
    unit: °C
    source: Schaeffler HG 1, pp. 144, 177, 220 and 255
    cases:
      - {when: stainless_rod_end, is: -10, source: "Schaeffler HG 1, p. 220"}
      - {when: seal != "none", is: "max(seal_coldest, pair_coldest)"}
      - {is: pair_coldest}
  hottest:
    title: highest temperature of the part
    symbol: ϑ_high
    unit: °C
    source: Schaeffler HG 1, pp. 144, 177, 220 and 255
    cases:
      - {when: stainless_rod_end, is: 80, source: "Schaeffler HG 1, p. 220"}
      - {when: seal != "none", is: "min(seal_hottest, pair_hottest)"}
      - {is: pair_hottest}

  weatherproof:
    title: its seals are made for weather and heavy dirt
    is: seal in ["2TS", "2RS2", "2RS4"]
    source: Schaeffler HG 1, pp. 109 and 110
  sealed_enough:
    title: it needs no outside seal
    is: >-
      weatherproof or seal == "2RS" and environment.dirt != "heavy" and environment.medium != "weather"
      or stainless_rod_end and environment.dirt == "clean"
    source: Schaeffler HG 1, pp. 109 and 110
    basis: derived
  outside_seal_suits:
    title: the outside seal suits
    source: Schaeffler HG 1, pp. 112 to 114
    cases:
      - {when: outside_seal == "grease_collar", is: regreased and (not (plans_greasing or greasing_stated) or greasing_period <= 24)}
      # A rod end has no housing of the machine's round it to hold a seal, and shaft seals follow hardly any tilt.
      - {when: family == "rod_end" or outside_seal == "none" or outside_seal == "gap", is: false, basis: assumed}
      - {when: outside_seal == "shaft_seal", is: motion.tilt == 0 and temperature.min >= -30 and temperature.max <= 100, basis: assumed}
      - {when: outside_seal == "tpu_ring" and not (greased and dimension_series == "E"), is: false}
      - {is: temperature.min >= outside_coldest and temperature.max <= outside_hottest}

checks:
  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: environment.corrosive or wet or not_neutral
    require: finish == "stainless"
    reason: its rings are of bearing steel that rusts
    open_if: >-
      finish == "stainless_inner_ring"
      or weatherproof and environment.medium == "water" and not (environment.corrosive or not_neutral)
    doubt: its sphere is protected, but its outer ring can rust, and HG 1 doesn't cover lasting immersion; ask Schaeffler
    remedy: Take a stainless rod end (-PS), or ask for stainless rings (W1) or a Corrotect coating (G8).
    source: Schaeffler HG 1, pp. 145 and 217
    basis: derived
  medium:
    topic: material
    title: HG 1 covers this medium
    fails: Medium not covered by the maker
    when: finish == "stainless" and (wet or not_neutral)
    require: environment.medium not in ["sea_water", "steam"] and not not_neutral
    otherwise: open
    reason: HG 1 gives no resistance for its stainless steels in sea water, steam, acids or alkalis
    remedy: Ask Schaeffler about this medium.
    source: Schaeffler HG 1, p. 219
    basis: assumed
  sealing:
    topic: sealing
    title: Dirt and rain stay out
    fails: Dirt or rain gets in
    when: needs_sealing
    require: sealed_enough or outside_seal_suits
    otherwise: open
    reason: neither its own seals ({seal}) nor an outside seal of HG 1 suits this dirt, weather and temperature
    remedy: Take a 2TS part, or design a seal with Schaeffler. GE..-LO and GE..-ZO come sealed on request.
    source: Schaeffler HG 1, pp. 106 to 114

cautions:
  only_preserved:
    when: family == "rod_end" and finish == "bare" and environment.medium == "weather"
    says: Its housing is only oiled for storage. Paint it, or ask for a coating.
    source: Schaeffler HG 1, p. 254
  daily_collar:
    when: outside_seal == "grease_collar" and regreased and not sealed_enough and not (plans_greasing or greasing_stated)
    says: Only a grease collar keeps the dirt out, and it must be renewed daily.
    source: Schaeffler HG 1, p. 112

instructions:
  seals_left_out:
    line: order_code
    when: family == "spherical" and special_design == "unsealed"
    says: Order it without its seals. HG 1 prints no suffix for that, so say it in words.
    source: Schaeffler HG 1, p. 144
