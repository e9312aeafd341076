# Fits, and the clearance that they leave. A rod end's bearing is mounted by Schaeffler.
format: 1
applies_to: family == "spherical"

choices:
  shaft_fit:
    title: shaft tolerance
    options: {recommended: &recommended as recommended, h6: h6}
    given: fit.shaft
    shows: shaft_class
    source: Schaeffler HG 1, pp. 100 and 101
  housing_fit:
    title: housing tolerance
    options: {recommended: *recommended, H7: H7}
    given: fit.housing
    shows: housing_class
    source: Schaeffler HG 1, pp. 100 and 101
  # Last, so that a larger clearance is tried before a looser fit (p. 76).
  clearance_group:
    title: clearance group
    when: greased and design == "radial" and (known(radial_clearance_c3_min) or given(fit.clearance))
    options: [CN, C3]
    given: fit.clearance
    source: Schaeffler HG 1, pp. 72 and 76

values:
  group:
    title: clearance group used
    values: {C2: C2, CN: CN, C3: C3}
    is: clearance_group if known(clearance_group) else "CN"
    source: Schaeffler HG 1, p. 72
  recommended_shaft:
    title: recommended shaft tolerance
    values: {j6: j6, m6: m6, n6: n6, r6: r6}
    source: Schaeffler HG 1, p. 101
    cases:
      - {when: design != "radial", is: '"n6" if greased else "m6"'}
      - {when: series == "GE..-LO", is: '"r6"'}
      - {when: greased, is: '"j6" if group == "C2" else "m6"'}
      - {when: liner == "ptfe_film" or load_pattern == "alternating", is: '"m6"'}
      - {is: '"j6"'}
  recommended_housing:
    title: recommended housing tolerance
    values: {J7: J7, K7: K7, M7: M7, N7: N7}
    source: Schaeffler HG 1, p. 101
    cases:
      - {when: design != "radial", is: '"M7"'}
      - {when: liner == "bronze", is: '"K7"'}
      - {when: greased and group != "C2", is: '"N7" if housing.material == "light_alloy" else "M7"'}
      - {when: housing.material == "light_alloy" or not greased and load_pattern == "alternating", is: '"M7"'}
      - {when: not greased and bore > 300, is: '"J7"'}
      - {is: '"K7"'}
  shaft_class:
    title: shaft tolerance used
    is: recommended_shaft if shaft_fit == "recommended" else shaft_fit
    source: Schaeffler HG 1, p. 101
  housing_class:
    title: housing tolerance used
    is: recommended_housing if housing_fit == "recommended" else housing_fit
    source: Schaeffler HG 1, p. 101

  ring_section:
    title: section of the rings
    values:
      narrow: like series E
      wide: like series G
    source: Schaeffler HG 1, p. 77
    cases:
      - {when: 'dimension_series in ["G", "K"]', is: '"wide"'}
      # The tables stop at a bore of 300 mm, and leave out inch sizes.
      - {when: bore > 300 or dimension_series == "inch", is: '"narrow"', basis: assumed}
      - {is: '"narrow"'}
  wall_ratio:
    title: housing bore over its outside diameter
    symbol: D_A/D_G
    source: Schaeffler HG 1, p. 78
    cases:
      - {when: given(housing.outer), is: "min(1, outer / housing.outer)"}
      - {is: 0, basis: assumed}
  # Figure 5 as the theory of thick rings gives it for a steel housing: 0.722 where HG 1's example reads 0.72.
  housing_stiffness:
    title: housing expansion factor
    symbol: f
    is: outer_section * (1 - wall_ratio ** 2) / (1 - outer_section ** 2 * wall_ratio ** 2)
    source: Schaeffler HG 1, p. 78
    basis: derived

  shaft_interference:
    title: probable interference on the shaft
    symbol: Ü_I
    unit: mm
    is: max(0, (shaft_upper + shaft_lower - bore_upper - bore_lower) / 2)
    source: Schaeffler HG 1, p. 75
  housing_interference:
    title: probable interference in the housing
    symbol: Ü_A
    unit: mm
    is: max(0, (outer_upper + outer_lower - housing_upper - housing_lower) / 2)
    source: Schaeffler HG 1, p. 75
  tightest_seat:
    title: largest interference in the housing
    symbol: Ü_A,max
    unit: mm
    source: Schaeffler HG 1, p. 80
    cases:
      - {when: housing.material == "steel", is: "max(0, outer_upper - housing_lower)"}
      - {is: "max(0, outer_upper - housing_lower + cold_shrinkage)", basis: derived}
  hot_growth:
    title: growth of the housing in the heat
    symbol: ΔD_h
    unit: mm
    is: outer * housing_expansion * max(0, temperature.max - 20)
    empirical: true
    source: Schaeffler HG 1, p. 72
    basis: derived
  hot_seat_play:
    title: probable play in the housing when hot
    symbol: s_A,h
    unit: mm
    is: hot_growth - (outer_upper + outer_lower - housing_upper - housing_lower) / 2
    source: Schaeffler HG 1, p. 75
    basis: derived
  clamped_seat_play:
    title: largest play of an H7 seat
    symbol: s_H7
    unit: mm
    is: housing_it7 - outer_lower
    source: Schaeffler HG 1, p. 100
    basis: assumed
  warm_alloy:
    title: its light-alloy housing gets warm
    is: housing.material == "light_alloy" and temperature.max > 20
    source: the case
    basis: derived
  clearance_loss:
    title: probable loss of clearance
    symbol: ΔC
    unit: mm
    key: clearance_loss_mm
    when: family == "spherical" and design == "radial"
    is: 0.9 * (shaft_interference * inner_section + housing_interference * housing_stiffness)
    source: Schaeffler HG 1, pp. 76 and 79
  worst_clearance_loss:
    title: largest loss of clearance
    symbol: ΔC_max
    unit: mm
    key: clearance_loss_max_mm
    when: family == "spherical" and design == "radial"
    is: 0.9 * (max(0, shaft_upper - bore_lower) * inner_section + tightest_seat * housing_stiffness)
    source: Schaeffler HG 1, p. 80
  least_clearance:
    title: least clearance before mounting
    symbol: s_min
    unit: mm
    is: radial_clearance_c2_min if group == "C2" else radial_clearance_c3_min if group == "C3" else radial_clearance_min
    source: Schaeffler HG 1, p. 73
  most_clearance:
    title: largest clearance before mounting
    symbol: s_max
    unit: mm
    is: radial_clearance_c2_max if group == "C2" else radial_clearance_c3_max if group == "C3" else radial_clearance_max
    source: Schaeffler HG 1, p. 73
  mounted_clearance:
    title: mean clearance once mounted
    symbol: s_m
    unit: mm
    key: mounted_clearance_mm
    is: (least_clearance + most_clearance) / 2 - clearance_loss
    source: Schaeffler HG 1, p. 79
    basis: derived
  worst_clearance:
    title: least clearance once mounted
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    is: least_clearance - worst_clearance_loss
    source: Schaeffler HG 1, p. 80

tables:
  inner_section:
    title: section factor of the inner ring
    symbol: b
    by: ring_section
    at: bore
    x_unit: mm
    x: [10, 20, 70, 140, 300]
    y: {narrow: [0.65, 0.72, 0.79, 0.8, 0.84], wide: [0.55, 0.64, 0.71, 0.75, 0.78]}
    <<: &by_size {between: up, below: hold, above: hold, source: "Schaeffler HG 1, p. 77"}
  outer_section:
    title: section factor of the outer ring
    symbol: c
    by: ring_section
    at: bore
    x_unit: mm
    x: {narrow: [6, 25, 40, 300], wide: [20, 35, 280]}
    y: {narrow: [0.7, 0.81, 0.83, 0.85], wide: [0.81, 0.83, 0.85]}
    <<: *by_size

checks:
  housing_wall:
    topic: geometry
    title: It fits in the housing
    fails: Doesn't fit in the housing
    when: given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bearing or a larger housing.
    source: Schaeffler HG 1, p. 78
    basis: derived
  clearance:
    topic: geometry
    title: Some clearance is left once mounted
    fails: No clearance left once mounted
    when: greased and design == "radial"
    require: worst_clearance > 0
    margin: false
    reason: the fits {housing_class}/{shaft_class} can take up all its clearance, and a greased bearing then jams
    remedy: Take a larger clearance group or a looser fit.
    source: Schaeffler HG 1, pp. 76 and 80
  hot_seat:
    topic: geometry
    title: The housing holds it when hot
    fails: May come loose in the housing when hot
    when: warm_alloy
    require: hot_seat_play <= clamped_seat_play
    margin: false
    otherwise: open
    reason: the light alloy grows away from the outer ring, which is then looser than a clamped ring may be
    remedy: Take a steel housing, or ask Schaeffler for a fit.
    source: Schaeffler HG 1, pp. 72 and 100
    basis: assumed

cautions:
  loose_when_hot:
    when: warm_alloy and hot_seat_play > 0
    says: At {temperature.max} the light-alloy seat comes loose, so clamp the outer ring between its faces.
    source: Schaeffler HG 1, pp. 97 and 100
  tight_when_cold:
    when: >-
      not greased and design == "radial" and moving and cold_shrinkage > 0
      and mounted_clearance < 0.9 * cold_shrinkage * housing_stiffness
    says: At {temperature.min} the light-alloy housing preloads it, which raises friction and wear.
    source: Schaeffler HG 1, pp. 72 and 101
  no_fit_for_alloy:
    when: housing.material == "light_alloy" and (design != "radial" or not greased and bore > 300)
    says: HG 1 recommends no fit for this bearing in light alloy. Have Schaeffler confirm it.
    source: Schaeffler HG 1, p. 101

warnings:
  other_fits:
    when: shaft_class != recommended_shaft or housing_class != recommended_housing
    says: >-
      The fits are {housing_class}/{shaft_class}, where Schaeffler recommends {recommended_housing}/{recommended_shaft}.
      Clamp a loosely fitted ring between its faces, so that it can't creep on its seat.
    source: Schaeffler HG 1, pp. 97 and 100
  group_on_request:
    when: group != "CN"
    says: "Clearance group {group} is made on request: add it to the order code."
    source: Schaeffler HG 1, p. 178
  greasing_with_c2:
    when: group == "C2"
    says: With C2 it can be regreased only when it isn't tilted.
    source: Schaeffler HG 1, p. 72
  preload:
    when: not greased and mounted_clearance < 0
    says: These fits will probably preload it, which raises its friction torque.
    source: Schaeffler HG 1, p. 101

assumptions:
  steel_housing:
    when: not given(housing.material)
    says: steel housing
    source: Schaeffler HG 1, p. 101
  massive_housing:
    when: design == "radial" and not given(housing.outer)
    says: a massive housing, which takes the most clearance
    source: Schaeffler HG 1, p. 78
