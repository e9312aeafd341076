# Fits, clearance and mounting. SKF gives one pair of fits for each bush, in a steel or cast-iron housing.
format: 1
choices:
  shaft_fit:
    title: shaft tolerance
    when: has_iso_fits
    options: {recommended: as recommended}
    given: fit.shaft
    shows: shaft_class
    source: SKF composite plain bearings, pp. 7 and 16
  housing_fit:
    title: housing tolerance
    when: has_iso_fits
    options: {recommended: as recommended}
    given: fit.housing
    shows: housing_class
    source: SKF composite plain bearings, p. 15

values:
  has_iso_fits:
    title: SKF gives it ISO fits
    is: family == "bush" and not inch_size
    source: SKF composite plain bearings, p. 15
  recommended_shaft:
    title: recommended shaft tolerance
    values: {f7: f7, h6: h6, h8: h8}
    source: SKF composite plain bearings, pp. 7 and 16
    cases:
      - {when: pom or bore > 75, is: '"h8"'}
      - {when: bore <= 4, is: '"h6"'}
      - {is: '"f7"'}
  recommended_housing:
    title: recommended housing tolerance
    values: {H6: H6, H7: H7}
    source: SKF composite plain bearings, p. 15
    cases:
      - {when: bore <= 4, is: '"H6"'}
      - {is: '"H7"'}
  shaft_class:
    title: shaft tolerance used
    is: fit.shaft if given(fit.shaft) else recommended_shaft
    source: SKF composite plain bearings, p. 15
  housing_class:
    title: housing tolerance used
    is: fit.housing if given(fit.housing) else recommended_housing
    source: SKF composite plain bearings, p. 15
  fits_as_recommended:
    title: the fits are the recommended ones
    is: >-
      not given(fit.shaft) and not given(fit.housing)
      or has_iso_fits and housing_class == recommended_housing and (shaft_class == recommended_shaft or pom and shaft_class == "h7")
    source: SKF composite plain bearings, pp. 7 and 15
  # Per kelvin, beyond a steel or light-alloy housing. A stainless shaft is taken to be austenitic.
  shaft_outgrowth:
    title: expansion of the shaft beyond that of the housing
    symbol: Δα_W
    source: thermal expansion
    basis: assumed
    cases:
      - {when: housing.material == "light_alloy", is: 0}
      - {when: 'shaft_surface in ["anodised", "hard_anodised"]', is: 11.5 / 10 ** 6}
      - {when: 'shaft_surface in ["stainless", "copper_alloy"]', is: 6 / 10 ** 6}
      - {is: 0}
  heat_loss:
    title: clearance lost to heat
    symbol: Δs_ϑ
    unit: mm
    is: ((0.005 if pom else 0.0016) / 20 + bore * shaft_outgrowth) * max(0, temperature.max - 20)
    empirical: true
    source: SKF composite plain bearings, p. 15
  cold_loss:
    title: clearance lost to a cold light-alloy housing
    symbol: Δs_G
    unit: mm
    source: light alloy expands by 23 µm/(m·K), and steel by 11.5
    basis: assumed
    empirical: true
    cases:
      - {when: housing.material == "light_alloy", is: "11.5 * 10 ** -6 * outer * max(0, 20 - temperature.min)"}
      - {is: 0}
  worst_clearance:
    title: least clearance once mounted
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    when: family == "bush" and fits_as_recommended
    is: operating_clearance_min - max(heat_loss, cold_loss)
    source: SKF composite plain bearings, pp. 15 to 22
    basis: derived

checks:
  housing_wall:
    topic: geometry
    title: It fits in the housing
    fails: Doesn't fit in the housing
    when: family == "bush" and given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bush or a larger housing.
    source: the case
    basis: derived
  fits:
    topic: geometry
    title: The fits are the recommended ones
    fails: Fits other than those recommended
    when: family == "bush" and (given(fit.shaft) or given(fit.housing))
    require: fits_as_recommended
    otherwise: open
    reason: SKF gives the seat and the clearance of a bush only with its own fits
    remedy: Leave fit out to get them.
    source: SKF composite plain bearings, pp. 15 to 22
  cold_clearance:
    topic: temperature
    title: It keeps some clearance when cold
    fails: No clearance left when cold
    when: family == "bush" and moving and fits_as_recommended and cold_loss > 0
    require: cold_loss <= operating_clearance_min
    margin: false
    reason: the cold housing can clamp the bush on its shaft
    remedy: Take a steel housing, or a POM bush, which has more clearance.
    source: SKF composite plain bearings, p. 15
    basis: derived
  hot_clearance:
    topic: temperature
    title: It keeps some clearance when hot
    fails: No clearance left when hot
    # A shaft that is still to be made can be made smaller.
    when: family == "bush" and moving and fits_as_recommended and given(fit.shaft) and heat_loss > 0
    require: heat_loss <= operating_clearance_min
    margin: false
    otherwise: open
    reason: at the tight end of the tolerances, the hot liner can grip the shaft
    remedy: Make the shaft {heat_loss} smaller than its tolerance says, and leave fit.shaft out.
    source: SKF composite plain bearings, p. 15
  hot_seat:
    topic: temperature
    title: It stays tight in a light-alloy housing
    fails: May come loose in a light-alloy housing
    when: family == "bush" and housing.material == "light_alloy"
    require: temperature.max <= 60
    otherwise: open
    reason: a warm light-alloy housing lets go of the bush, and SKF gives no fit for one
    remedy: Ask SKF for a tighter seat or an adhesive, or take a steel housing.
    source: SKF composite plain bearings, p. 15
    basis: assumed

cautions:
  smaller_shaft:
    when: family == "bush" and moving and heat_loss > operating_clearance_min + 0.001
    says: Heat takes {heat_loss} of its clearance, which may be more than it has. Make the shaft that much smaller.
    source: SKF composite plain bearings, p. 15
  light_alloy_seat:
    when: family == "bush" and housing.material == "light_alloy"
    says: A light-alloy housing may need a tighter seat than SKF's, or an adhesive.
    source: SKF composite plain bearings, p. 15

assumptions:
  steel_housing:
    when: family == "bush" and not given(housing.material)
    says: steel housing
    source: SKF composite plain bearings, p. 15

instructions:
  inch_seats:
    when: inch_size
    says: >-
      Make the shaft {recommended_shaft_min} to {recommended_shaft_max}, and the housing bore {recommended_housing_min}
      to {recommended_housing_max}.
    source: SKF composite plain bearings, pp. 19 to 22
  press_in:
    line: chamfers
    when: family == "bush"
    says: Press it in over a lead-in chamfer of 10 to 15°, with its joint at 90° to the loaded zone.
    source: SKF composite plain bearings, pp. 23 and 26
  pin_it:
    line: fitting
    when: family != "bush"
    says: Support its whole steel back. Glue it, or hold it with pins or screws that are sunk by 0.3 mm or more.
    source: SKF composite plain bearings, pp. 23 and 26
