# Fits, clearance and mounting. HG 1 gives one pair of fits for each bush, and the clearance that it leaves.
format: 1

choices:
  shaft_fit:
    title: shaft tolerance
    when: has_iso_fits
    options: {recommended: &recommended as recommended}
    given: fit.shaft
    shows: shaft_class
    source: Schaeffler HG 1, p. 102
  housing_fit:
    title: housing tolerance
    when: has_iso_fits
    options: {recommended: *recommended}
    given: fit.housing
    shows: housing_class
    source: Schaeffler HG 1, p. 102
  shaft_undersize:
    title: shaft made smaller, for the temperature, by
    symbol: Δd_W
    unit: mm
    when: family == "bush" and moving and not given(fit.shaft) and off_room_temperature and known(operating_clearance_min)
    options: [0, 0.005, 0.01, 0.02, 0.03, 0.05, 0.08, 0.12]
    source: Schaeffler HG 1, p. 86

tables:
  shaft_expansion:
    title: expansion of the shaft beyond that of steel
    symbol: Δα_W
    by: shaft_surface
    rows: # per kelvin; a stainless shaft is taken to be austenitic
      steel | S235 | S355 | nitrided | hard_chrome | zinc_plated | phosphated | cast_iron | nickel: 0
      stainless | copper_alloy: 0.000006
      anodised | hard_anodised: 0.000012
    source: Schaeffler HG 1, p. 293
    basis: assumed

values:
  # HG 1 corrects a bush's seats for "high" temperatures, and names none.
  hot_seats:
    title: heat changes its seats
    is: temperature.max > 50
    source: Schaeffler HG 1, p. 86
    basis: assumed
  cold_seats:
    title: cold changes its seats
    is: temperature.min < 10 and housing.material == "light_alloy"
    source: Schaeffler HG 1, p. 86
    basis: assumed
  off_room_temperature:
    title: heat or cold changes its seats
    is: hot_seats or cold_seats
    source: Schaeffler HG 1, p. 86
    basis: derived
  # The wall swells by 0.008 mm for each 100 K. What a hot light-alloy housing gives back isn't counted.
  hot_clearance_loss:
    title: loss of clearance in the heat
    symbol: Δs_h
    unit: mm
    is: (temperature.max - 20) * (0.00008 + bore * max(0, shaft_expansion - housing_expansion)) if hot_seats else 0
    empirical: true
    source: Schaeffler HG 1, p. 86
    basis: derived
  cold_clearance_loss:
    title: loss of clearance in the cold
    symbol: Δs_c
    unit: mm
    is: cold_shrinkage - bore * shaft_expansion * (20 - temperature.min) if cold_seats else 0
    empirical: true
    source: Schaeffler HG 1, p. 86
    basis: derived
  clearance_change:
    title: change of clearance with the temperature
    symbol: Δs_ϑ
    unit: mm
    source: Schaeffler HG 1, p. 86
    basis: derived
    cases:
      - {when: not off_room_temperature, is: 0}
      - is: (shaft_undersize if known(shaft_undersize) else 0) - max(hot_clearance_loss, cold_clearance_loss)
  seat_undersize:
    title: housing bore and shaft made smaller, for a hot light alloy, by
    symbol: Δd_G
    unit: mm
    when: family == "bush" and hot_seats and housing.material == "light_alloy"
    is: outer * 0.001 * (temperature.max - 20) / 100
    empirical: true
    source: Schaeffler HG 1, p. 86
  has_iso_fits:
    title: HG 1 gives it ISO fits
    is: family == "bush" and not inch and liner != "elgotex_wa"
    source: Schaeffler HG 1, p. 102
  recommended_shaft:
    title: recommended shaft tolerance
    values: {f7: f7, h6: h6, h7: h7, h8: h8}
    source: Schaeffler HG 1, p. 102
    cases:
      - {when: elgoglide_lined, is: '"f7"'}
      - {when: liner == "elgotex", is: '"h7"'}
      - {when: liner == "e50" or bore >= 80, is: '"h8"'}
      - {when: bore < 5, is: '"h6"'}
      - {is: '"f7"'}
  recommended_housing:
    title: recommended housing tolerance
    values: {H6: H6, H7: H7, M7: M7}
    source: Schaeffler HG 1, p. 102
    cases:
      - {when: housing.material == "light_alloy", is: '"M7"'}
      - {when: outer <= 5.5, is: '"H6"'}
      - {is: '"H7"'}
  shaft_class:
    title: shaft tolerance used
    is: fit.shaft if given(fit.shaft) else recommended_shaft
    source: Schaeffler HG 1, p. 102
  housing_class:
    title: housing tolerance used
    is: fit.housing if given(fit.housing) else recommended_housing
    source: Schaeffler HG 1, p. 102
  fits_as_recommended:
    title: the fits are the recommended ones
    is: not given(fit.shaft) and not given(fit.housing) or has_iso_fits and shaft_class == recommended_shaft and housing_class == recommended_housing
    source: Schaeffler HG 1, p. 102
  mounted_clearance:
    title: mean clearance once mounted
    symbol: s_m
    unit: mm
    key: mounted_clearance_mm
    when: fits_as_recommended
    is: (operating_clearance_min + operating_clearance_max) / 2 + clearance_change
    source: Schaeffler HG 1, pp. 82 to 88
    basis: derived
  worst_clearance:
    title: least clearance once mounted
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    when: fits_as_recommended
    is: operating_clearance_min + clearance_change
    source: Schaeffler HG 1, pp. 82 to 88

checks:
  housing_wall:
    topic: geometry
    title: {en: It fits in the housing, context: bush}
    fails: Doesn't fit in the housing
    when: family == "bush" and given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bush or a larger housing.
    source: Schaeffler HG 1, p. 102
    basis: derived
  fits:
    topic: geometry
    title: The fits are the recommended ones
    fails: Fits other than those recommended
    when: family == "bush" and (given(fit.shaft) or given(fit.housing))
    require: fits_as_recommended
    otherwise: open
    reason: HG 1 gives the seat and the clearance of a bush only with its own fits
    remedy: Leave fit out to get them, or work out the clearance by HG 1, p. 81.
    source: Schaeffler HG 1, p. 102
  clearance:
    topic: geometry
    title: Some clearance is left in the heat and the cold
    fails: No clearance left in the heat or the cold
    when: family == "bush" and moving and off_room_temperature and fits_as_recommended and known(operating_clearance_min)
    require: worst_clearance >= 0
    margin: false
    reason: the temperature can take up all its clearance, and it then seizes
    open_if: mounted_clearance > 0
    doubt: it depends on where the parts lie in their tolerances
    remedy: Leave fit.shaft out to get a smaller shaft, or make housing and shaft of steel.
    source: Schaeffler HG 1, p. 86
    basis: derived
  hot_seat:
    topic: geometry
    title: The housing holds it when hot
    fails: May come loose in the housing when hot
    when: known(seat_undersize)
    require: not given(fit.housing)
    otherwise: open
    reason: a hot light alloy lets go of the bush unless its bore is made {seat_undersize} smaller than this fit
    remedy: Leave fit out to get the corrected seats, or take a steel housing.
    source: Schaeffler HG 1, p. 86

cautions:
  loose_when_hot:
    when: known(seat_undersize)
    says: The light-alloy seat comes loose at {temperature.max} unless housing bore and shaft are both made {seat_undersize} smaller.
    source: Schaeffler HG 1, p. 86
  clearance_unknown:
    when: >-
      family == "bush" and moving and not known(operating_clearance_min)
      and (cold_seats or hot_seats and shaft_expansion > housing_expansion)
    says: Housing and shaft expand differently, and HG 1 gives this bush no clearance to check that against.
    source: Schaeffler HG 1, p. 89

warnings:
  clearance_in_alloy:
    when: family == "bush" and housing.material == "light_alloy" and known(worst_clearance)
    says: HG 1 prints the clearance for H7 in steel. The tighter M7 is taken to make up for the softer housing.
    source: Schaeffler HG 1, pp. 82 and 102

assumptions:
  steel_housing:
    when: family == "bush" and not given(housing.material)
    says: steel housing
    source: Schaeffler HG 1, p. 102

instructions:
  inch_seats:
    when: inch
    says: >-
      Make the shaft {recommended_shaft_min} to {recommended_shaft_max}, and the housing bore {recommended_housing_min} to
      {recommended_housing_max}.
    source: Schaeffler HG 1, p. 84
  press_in:
    when: family == "bush"
    says: >-
      Press it into a chamfered housing with a mandrel that has no sharp edge. It needs no other retention. Align the
      shaft to 0.02 mm over the whole guided length.
    source: Schaeffler HG 1, pp. 103 and 120
  no_sizing:
    when: family == "bush" and liner == "e40"
    says: "Avoid sizing its bore: widening it by 0.02, 0.03 or 0.04 mm leaves 80, 60 or 30 % of the life."
    source: Schaeffler HG 1, p. 304
  pin_it:
    line: fitting
    when: family != "bush"
    says: Centre it in a recess, and hold it with a pin or a countersunk screw at least 0.25 mm below the sliding face.
    source: Schaeffler HG 1, p. 99
  first_fill:
    line: greasing
    when: liner == "e50" and not plans_greasing
    says: Fill its pockets with grease before first use. One fill is usually enough, and regreasing lengthens its life.
    source: Schaeffler HG 1, pp. 358 and 387
  fill_and_regrease:
    line: greasing
    when: plans_greasing
    says: Fill its pockets with grease before first use, and regrease it at the stated interval until clean grease shows.
    source: Schaeffler HG 1, pp. 358 and 387
  regulated_uses:
    when: metal_polymer
    says: Ask Schaeffler before using it for food, pharmaceuticals or aerospace.
    source: Schaeffler HG 1, pp. 291 and 357
