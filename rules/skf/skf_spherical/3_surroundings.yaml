# Corrosion and sealing. SKF has no factor for water or dirt: they must stay out.
format: 1

choices:
  outside_seal:
    title: outside seal
    when: exposed
    options: [none, v_ring, grease_collar]
    given: sealing.outside
    source: SKF spherical plain bearings, pp. 80 and 81

values:
  wet:
    title: works in water or steam
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  not_neutral:
    title: acid or alkaline medium
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: SKF prints no pH range
    basis: assumed
  exposed:
    title: exposed to dirt or weather
    is: environment.dirt != "clean" or environment.medium == "weather" or wet
    source: SKF spherical plain bearings, p. 79
    basis: derived
  sealed_enough:
    title: it needs no outside seal
    is: seal == "2LS" or seal == "2RS" and environment.dirt != "heavy" and environment.medium != "weather" and not wet
    source: SKF spherical plain bearings, pp. 19 and 79
    basis: derived
  outside_seal_suits:
    title: the outside seal suits
    source: SKF spherical plain bearings, pp. 80 and 81
    cases:
      - when: outside_seal == "grease_collar"
        is: regreased and (not sliding and not greasing_stated or greasing_period <= 24)
        basis: assumed
      # A rod end has no housing of the machine's round it to hold a seal.
      - {when: 'family == "rod_end" or outside_seal in ["none", "gap"]', is: false, basis: assumed}
      - {when: temperature.min < -40 or temperature.max > 100, is: false}
      - {when: outside_seal == "v_ring", is: motion.tilt <= 2}
      # SKF says only that the other kinds follow a small tilt.
      - {is: motion.tilt == 0, basis: assumed}

checks:
  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: environment.corrosive or wet or not_neutral
    require: finish == "stainless"
    reason: its rings are of bearing steel that rusts
    open_if: seal == "2LS" and environment.medium == "water" and not (environment.corrosive or not_neutral)
    doubt: its sphere is sealed, but its rings can rust, and SKF doesn't cover lasting immersion; ask SKF
    remedy: Take a stainless bearing (TXGR, TXG3E or TXG3A). SKF has no stainless rod end.
    source: SKF spherical plain bearings, pp. 19, 31 and 32
  medium:
    topic: material
    title: SKF covers this medium
    fails: Medium not covered by the maker
    when: finish == "stainless" and (wet or not_neutral)
    require: environment.medium not in ["sea_water", "steam"] and not not_neutral
    otherwise: open
    reason: SKF gives no resistance for its stainless steels in sea water, steam, acids or alkalis
    remedy: Ask SKF about this medium.
    source: SKF spherical plain bearings, p. 128
    basis: assumed
  sealing:
    topic: sealing
    title: Dirt and rain stay out
    fails: Dirt or rain gets in
    when: exposed
    require: sealed_enough or outside_seal_suits
    otherwise: open
    reason: neither its own seals ({seal}) nor an outside seal of SKF's suits this dirt, weather, tilt and temperature
    remedy: Take a 2LS part, or design a seal with SKF.
    source: SKF spherical plain bearings, pp. 79 to 81
