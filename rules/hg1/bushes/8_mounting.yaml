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

values:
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
    when: fits_as_recommended and housing.material == "steel"
    is: (operating_clearance_min + operating_clearance_max) / 2
    source: Schaeffler HG 1, pp. 82 to 88
    basis: derived
  worst_clearance:
    title: least clearance once mounted
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    when: fits_as_recommended and housing.material == "steel"
    is: operating_clearance_min
    source: Schaeffler HG 1, pp. 82 to 88

checks:
  housing_wall:
    topic: geometry
    title: {en: It fits in the housing, context: bush}
    when: family == "bush" and given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bush or a larger housing.
    source: Schaeffler HG 1, p. 102
    basis: derived
  fits:
    topic: geometry
    title: The fits are the recommended ones
    when: family == "bush" and (given(fit.shaft) or given(fit.housing))
    require: fits_as_recommended
    otherwise: open
    reason: HG 1 gives the seat and the clearance of a bush only with its own fits
    remedy: Leave fit out to get them, or work out the clearance by HG 1, p. 81.
    source: Schaeffler HG 1, p. 102

warnings:
  clearance_changes:
    when: family == "bush" and metal_polymer and (temperature.max > 100 or housing.material == "light_alloy")
    says: Heat and a light-alloy housing change its seat and its clearance. Correct the housing and shaft diameters for them.
    source: Schaeffler HG 1, p. 86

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
  mounting_ring:
    when: family == "bush" and metal_polymer and outer >= 55
    says: Hold its joint closed with a mounting ring as you press.
    source: Schaeffler HG 1, p. 121
  flange_seat:
    when: flanged
    says: Chamfer the housing enough to clear the flange's radius, and support the whole flange.
    source: Schaeffler HG 1, p. 96
  no_sizing:
    when: family == "bush" and liner == "e40"
    says: "Avoid sizing its bore: widening it by 0.02, 0.03 or 0.04 mm leaves 80, 60 or 30 % of the life."
    source: Schaeffler HG 1, p. 304
  pin_it:
    when: family != "bush"
    says: Centre it in a recess, and hold it with a pin or a countersunk screw at least 0.25 mm below the sliding face.
    source: Schaeffler HG 1, p. 99
  first_fill:
    when: liner == "e50"
    says: Fill its pockets with grease before first use. One fill is usually enough, and regreasing lengthens its life.
    source: Schaeffler HG 1, pp. 358 and 387
  regulated_uses:
    when: metal_polymer
    says: Ask Schaeffler before using it for food, pharmaceuticals or aerospace.
    source: Schaeffler HG 1, pp. 291 and 357
