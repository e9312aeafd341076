# SKF's fits, and the clearance that they leave. SKF asks for that check and gives no method, so Palier uses the theory
# of thick rings. A rod end's bearing is mounted by SKF.
format: 1
applies_to: family == "spherical"

choices:
  shaft_fit:
    title: shaft tolerance
    options: {recommended: as recommended, h6: h6}
    given: fit.shaft
    shows: shaft_class
    source: SKF spherical plain bearings, p. 73
  housing_fit:
    title: housing tolerance
    options: {recommended: as recommended, H7: H7}
    given: fit.housing
    shows: housing_class
    source: SKF spherical plain bearings, p. 73
  # Last, so that a larger clearance is tried before a looser fit.
  clearance_group:
    title: clearance group
    when: greased
    options: [CN, C3]
    given: fit.clearance
    source: SKF spherical plain bearings, pp. 70 and 103

values:
  recommended_shaft:
    title: recommended shaft tolerance
    values: {k6: k6, m6: m6, m7: m7}
    source: SKF spherical plain bearings, p. 73
    cases:
      - {when: dimension_series == "W", is: '"m7"'}
      - {is: '"m6" if greased or design != "radial" else "k6"'}
  recommended_housing:
    title: recommended housing tolerance
    values: {H11: H11, J7: J7, K7: K7, M7: M7, N7: N7}
    source: SKF spherical plain bearings, p. 73
    cases:
      - {when: takes_thrust, is: '"J7" if cross_peak > 0 else "H11"'}
      - {when: design == "angular", is: '"M7"'}
      - {when: greased, is: '"N7" if housing.material == "light_alloy" else "M7"'}
      - {is: '"M7" if housing.material == "light_alloy" else "K7"'}
  shaft_class:
    title: shaft tolerance used
    is: recommended_shaft if shaft_fit == "recommended" else shaft_fit
    source: SKF spherical plain bearings, p. 73
  housing_class:
    title: housing tolerance used
    is: recommended_housing if housing_fit == "recommended" else housing_fit
    source: SKF spherical plain bearings, p. 73

  # A ring counts as a cylinder of the sphere's mean diameter. An extended inner ring is only that thick in its middle.
  inner_section:
    <<: &rings {source: theory of thick rings, basis: derived}
    title: section factor of the inner ring
    symbol: b
    is: bore / sqrt(ball_diameter ** 2 - min(width, 1.6 * ring_width) ** 2 / 3)
  outer_section:
    <<: *rings
    title: section factor of the outer ring
    symbol: c
    is: sqrt(ball_diameter ** 2 - ring_width ** 2 / 3) / outer
  wall_ratio:
    <<: *rings
    title: housing bore over its outside diameter
    symbol: D_A/D_G
    cases:
      - {when: given(housing.outer), is: "min(1, outer / housing.outer)"}
      - {is: 0, basis: assumed}
  housing_stiffness:
    <<: *rings
    title: housing expansion factor
    symbol: f
    is: outer_section * (1 - wall_ratio ** 2) / (1 - outer_section ** 2 * wall_ratio ** 2)
  # Light alloy grows by 23 µm per metre and kelvin, and bearing steel by 11.5.
  growth_per_degree:
    title: growth of the housing's bore over the ring's, per kelvin
    symbol: Δ_K
    unit: mm
    is: outer * 11.5 / 10 ** 6 if housing.material == "light_alloy" else 0
    source: thermal expansion
    basis: derived
  cold_squeeze:
    title: interference gained in the cold
    symbol: ΔÜ_cold
    unit: mm
    is: growth_per_degree * max(0, 20 - temperature.min)
    empirical: true
    source: thermal expansion
    basis: derived
  hot_slack:
    title: interference lost in the heat
    symbol: ΔÜ_hot
    unit: mm
    is: growth_per_degree * max(0, temperature.max - 20)
    empirical: true
    source: thermal expansion
    basis: derived
  hot_interference:
    title: probable interference in the hot housing
    symbol: Ü_A,hot
    unit: mm
    is: (outer_upper + outer_lower - housing_upper - housing_lower) / 2 - hot_slack
    source: SKF spherical plain bearings, p. 74
    basis: derived
  # A tenth of an interference goes into smoothing the seats.
  worst_clearance_loss:
    title: largest loss of clearance
    symbol: ΔC_max
    unit: mm
    key: clearance_loss_max_mm
    when: family == "spherical" and design == "radial"
    is: >-
      0.9 * max(0, shaft_upper - bore_lower) * inner_section
      + max(0, 0.9 * (outer_upper - housing_lower) + cold_squeeze) * housing_stiffness
    source: Schaeffler HG 1, p. 80
    basis: assumed
  least_clearance:
    title: least clearance before mounting
    symbol: s_min
    unit: mm
    source: SKF spherical plain bearings, pp. 103, 130 and 131
    cases:
      - {when: greased and clearance_group == "C2", is: radial_clearance_c2_min}
      - {when: greased and clearance_group == "C3", is: radial_clearance_c3_min}
      - {is: radial_clearance_min}
  worst_clearance:
    title: least clearance once mounted
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    when: family == "spherical" and design == "radial"
    is: least_clearance - worst_clearance_loss
    source: SKF spherical plain bearings, p. 70
    basis: derived

checks:
  housing_wall:
    topic: geometry
    title: It fits in the housing
    fails: Doesn't fit in the housing
    when: given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bearing or a larger housing.
    source: the case
    basis: derived
  clearance:
    topic: geometry
    title: Some clearance is left once mounted
    fails: No clearance left once mounted
    when: greased
    require: worst_clearance > 0
    margin: false
    reason: the fits {housing_class}/{shaft_class} can take up all its clearance, and a greased bearing then jams
    remedy: Take a larger clearance group or a looser fit.
    source: SKF spherical plain bearings, pp. 70 and 73
  cold_preload:
    topic: geometry
    title: The cold housing leaves the liner free
    fails: The cold housing pinches the liner
    when: not greased and design == "radial" and cold_squeeze > 0
    require: cold_squeeze * housing_stiffness <= (radial_clearance_min + radial_clearance_max) / 2
    margin: false
    otherwise: open
    reason: in the cold the light-alloy housing shrinks by more than the bearing's mean clearance, and preloads the liner
    remedy: Take a steel housing or a steel sleeve, or ask SKF.
    source: SKF spherical plain bearings, pp. 70 and 130
    basis: assumed
  hot_seat:
    topic: geometry
    title: The housing holds it when hot
    fails: May come loose in the housing when hot
    when: not takes_thrust and hot_slack > 0
    # The bound is the largest play of an H7 seat, the loosest that SKF lists.
    require: hot_interference >= outer_lower - (housing_upper - housing_lower)
    margin: false
    otherwise: open
    reason: the light alloy grows away from the outer ring, which is then looser than a clamped ring may be
    remedy: Take a steel housing or a steel sleeve, or ask SKF.
    source: SKF spherical plain bearings, pp. 70 and 73
    basis: assumed
  own_fits:
    topic: geometry
    title: SKF lists these fits
    fails: Fits that SKF doesn't list
    when: given(fit.shaft) or given(fit.housing)
    require: >-
      shaft_class not in ["p6", "r6"]
      and (greased or housing_class != "N7" and shaft_class != "n6" and (shaft_class != "m6" or design != "radial"))
    otherwise: open
    reason: the fits {housing_class}/{shaft_class} are tighter than any that SKF lists for this bearing
    remedy: Take {recommended_housing}/{recommended_shaft}, or ask SKF.
    source: SKF spherical plain bearings, p. 73

assumptions:
  steel_housing:
    when: not given(housing.material)
    says: steel housing
    source: SKF spherical plain bearings, p. 73
  massive_housing:
    when: design == "radial" and not given(housing.outer)
    says: a massive housing, which takes the most clearance
    source: SKF spherical plain bearings, p. 71
