# Bearings in the user's own housing: their strength, the direction of their load, and their seats.
format: 1
applies_to: family == "spherical"

choices:
  shaft_fit:
    title: shaft tolerance
    when: design == "radial"
    options: {recommended: as recommended}
    given: fit.shaft
    shows: shaft_class
    source: &fits FLURO main catalogue, pp. 15-16
  housing_fit:
    title: housing tolerance
    when: design == "radial"
    options: {recommended: as recommended}
    given: fit.housing
    shows: housing_class
    source: *fits

values:
  # FLURO has fits for normal and for heavy loads, and doesn't say where heavy begins.
  heavily_loaded:
    title: the load counts as heavy for the fits
    is: load_pattern == "alternating" or load.shock != "none" or peak_radial > dynamic_rating / 4
    source: *fits
    basis: assumed
  recommended_shaft:
    title: recommended shaft tolerance
    values: {g6: g6, h6: h6, j6: j6, k6: k6}
    source: *fits
    cases:
      - {when: dimension_series == "K", is: '"k6" if heavily_loaded else "h6"'}
      - {when: heavily_loaded, is: '"j6"'}
      - {is: '"h6" if dimension_series == "W" else "g6"'}
  recommended_housing:
    title: recommended housing tolerance
    values: {J7: J7, K7: K7, M7: M7, N7: N7}
    source: *fits
    cases:
      - when: dimension_series == "K" and upkeep == "greased" and housing.material == "steel"
        is: '"K7" if heavily_loaded else "J7"'
      - when: dimension_series == "K" and upkeep == "greased" or housing.material == "steel"
        is: '"M7" if heavily_loaded else "K7"'
      - {is: '"N7" if heavily_loaded else "M7"'}
  shaft_class:
    title: shaft tolerance used
    is: recommended_shaft if shaft_fit == "recommended" else shaft_fit
    source: *fits
  housing_class:
    title: housing tolerance used
    is: recommended_housing if housing_fit == "recommended" else housing_fit
    source: *fits
  tight_seats:
    title: the seats are tighter than any that FLURO lists for it
    is: >-
      given(fit.shaft) and (fit.shaft in ["m6", "n6", "p6", "r6"] or fit.shaft == "k6" and dimension_series != "K")
      or given(fit.housing) and (
      fit.housing == "N7" and (housing.material == "steel" or dimension_series == "K")
      or fit.housing == "M7" and housing.material == "steel" and dimension_series == "K")
    source: *fits
    basis: derived

checks:
  static_load:
    topic: load
    title: The sliding faces carry the load at rest
    fails: Load at rest too high for the sliding faces
    when: not takes_thrust
    require: peak_radial <= permissible_load
    remedy: Take a larger size or a stronger series.
    source: FLURO main catalogue, p. 20, formula 6
  radial_on_thrust:
    topic: load
    title: It takes this mix of radial and axial load
    fails: Wrong mix of radial and axial load
    when: takes_thrust
    require: peak_radial == 0
    reason: it isn't made for a load in this direction
    # Beyond half the axial load, the shaft washer climbs out of its seat (Schaeffler HG 1, p. 38).
    open_if: peak_radial <= peak_axial / 2
    doubt: FLURO prints no rule for a radial load on a thrust bearing; ask FLURO
    remedy: Carry the radial load on a second, radial bearing.
    source: FLURO main catalogue, pp. 88-89
    basis: assumed
  one_way_thrust:
    topic: load
    title: The load keeps its direction
    fails: The load reverses
    when: takes_thrust
    require: load_pattern != "alternating"
    reason: a thrust bearing lifts off when its load reverses
    remedy: Mount two against each other, and check each under a pulsating load.
    source: FLURO main catalogue, pp. 88-89
    basis: derived
  housing_wall:
    topic: geometry
    title: It fits in the housing
    fails: Doesn't fit in the housing
    when: given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bearing or a larger housing.
    source: the case
    basis: given
  clearance:
    topic: geometry
    title: Some clearance is left once mounted
    fails: No clearance left once mounted
    when: upkeep == "greased" and design == "radial"
    require: not tight_seats and not (given(fit.clearance) and fit.clearance == "C2")
    otherwise: open
    reason: these fits or this clearance group leave less clearance than FLURO plans for, and a greased bearing can jam
    remedy: Take the recommended fits and normal clearance, or ask FLURO.
    source: *fits
    basis: assumed
  alloy_seat:
    topic: temperature
    title: The light-alloy seat keeps its fit
    fails: The light-alloy seat may lose its fit
    when: housing.material == "light_alloy" and design == "radial"
    # Light alloy moves 0.012 mm more than steel per metre and kelvin. On a seat of 40 mm, 40 K of cold take most of
    # the least clearance, and 60 K of heat all of the interference.
    require: temperature.min >= -20 and temperature.max <= 80
    otherwise: open
    reason: a light-alloy seat pinches the bearing in the cold and lets go of it in the heat, and FLURO's fits are for neither
    remedy: Take a steel housing, or ask FLURO for the fit and the clearance group.
    source: *fits
    basis: assumed

cautions:
  opposed_partner:
    when: design == "angular"
    says: It takes axial load in one direction only, so it needs a second bearing that faces the other way.
    source: FLURO main catalogue, pp. 86-87
  alloy_seat:
    when: housing.material == "light_alloy" and design == "radial" and (-20 <= temperature.min < 0 or 50 < temperature.max <= 80)
    says: Its light-alloy seat tightens in the cold and loosens in the heat. Check the clearance, and secure the outer ring.
    source: *fits

warnings:
  no_load_rule:
    when: design != "radial"
    says: FLURO prints no calculation for this design. Palier applies the one for radial bearings to its ratings.
    source: FLURO main catalogue, pp. 86-89
  rigid_housing:
    says: C0 holds only in a rigid housing, whose strength is yours to check.
    source: FLURO main catalogue, p. 18
  other_fits:
    when: design == "radial" and (shaft_class != recommended_shaft or housing_class != recommended_housing)
    says: >-
      The fits are {housing_class}/{shaft_class}, where FLURO recommends {recommended_housing}/{recommended_shaft}. Clamp
      a loosely fitted ring between its faces, so that it can't creep on its seat.
    source: *fits

instructions:
  secure_axially:
    line: shoulders
    when: design == "radial" and (heavily_loaded or peak_axial > 0 or motion.tilt > tilt / 2)
    says: "Secure both rings axially: the fit alone won't hold them."
    source: *fits
  grease_channel:
    line: greasing
    when: upkeep == "greased" and greasable
    says: It has no nipple, so lead the grease to it through the housing.
    source: FLURO main catalogue, pp. 55-88

assumptions:
  steel_housing:
    when: design == "radial" and not given(housing.material)
    says: steel housing
    source: *fits
