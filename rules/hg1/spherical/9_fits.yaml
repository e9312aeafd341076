# Fits, and the clearance that they leave. A rod end's bearing is mounted by Schaeffler.
format: 1
applies_to: family == "spherical"

choices:
  shaft_fit:
    title: {en: shaft tolerance, fr: tolérance de l'arbre}
    options: {recommended: &recommended {en: as recommended, fr: celle préconisée}, h6: h6}
    given: fit.shaft
    shows: shaft_class
    source: Schaeffler HG 1, pp. 100 and 101
  housing_fit:
    title: {en: housing tolerance, fr: tolérance du logement}
    options: {recommended: *recommended, H7: H7}
    given: fit.housing
    shows: housing_class
    source: Schaeffler HG 1, pp. 100 and 101
  # Last, so that a larger clearance is tried before a looser fit (p. 76).
  clearance_group:
    title: {en: clearance group, fr: groupe de jeu}
    when: greased and design == "radial" and (known(radial_clearance_c3_min) or given(fit.clearance))
    options: [CN, C3]
    given: fit.clearance
    source: Schaeffler HG 1, pp. 72 and 76

values:
  group:
    title: {en: clearance group used, fr: groupe de jeu retenu}
    values: {C2: C2, CN: CN, C3: C3}
    is: clearance_group if known(clearance_group) else "CN"
    source: Schaeffler HG 1, p. 72
  recommended_shaft:
    title: {en: recommended shaft tolerance, fr: tolérance préconisée de l'arbre}
    values: {j6: j6, m6: m6, n6: n6, r6: r6}
    source: Schaeffler HG 1, p. 101
    cases:
      - {when: design != "radial", is: '"n6" if greased else "m6"'}
      - {when: series == "GE..-LO", is: '"r6"'}
      - {when: greased, is: '"j6" if group == "C2" else "m6"'}
      - {when: liner == "ptfe_film" or load_pattern == "alternating", is: '"m6"'}
      - {is: '"j6"'}
  recommended_housing:
    title: {en: recommended housing tolerance, fr: tolérance préconisée du logement}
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
    title: {en: shaft tolerance used, fr: tolérance retenue de l'arbre}
    is: recommended_shaft if shaft_fit == "recommended" else shaft_fit
    source: Schaeffler HG 1, p. 101
  housing_class:
    title: {en: housing tolerance used, fr: tolérance retenue du logement}
    is: recommended_housing if housing_fit == "recommended" else housing_fit
    source: Schaeffler HG 1, p. 101

  ring_section:
    title: {en: section of the rings, fr: section des bagues}
    values:
      narrow: {en: like series E, fr: comme la série E}
      wide: {en: like series G, fr: comme la série G}
    source: Schaeffler HG 1, p. 77
    cases:
      - {when: 'dimension_series in ["G", "K"]', is: '"wide"'}
      # The tables stop at a bore of 300 mm, and leave out inch sizes.
      - {when: bore > 300 or dimension_series == "inch", is: '"narrow"', basis: assumed}
      - {is: '"narrow"'}
  wall_ratio:
    title: {en: housing bore over its outside diameter, fr: rapport de l'alésage du logement à son diamètre extérieur}
    symbol: D_A/D_G
    source: Schaeffler HG 1, p. 78
    cases:
      - {when: given(housing.outer), is: "min(1, outer / housing.outer)"}
      - {is: 0, basis: assumed}
  # Figure 5 as the theory of thick rings gives it for a steel housing: 0.722 where HG 1's example reads 0.72.
  housing_stiffness:
    title: {en: housing expansion factor, fr: coefficient de dilatation du logement}
    symbol: f
    is: outer_section * (1 - wall_ratio ** 2) / (1 - outer_section ** 2 * wall_ratio ** 2)
    source: Schaeffler HG 1, p. 78
    basis: derived

  shaft_interference:
    title: {en: probable interference on the shaft, fr: serrage probable sur l'arbre}
    symbol: Ü_I
    unit: mm
    is: max(0, (shaft_upper + shaft_lower - bore_upper - bore_lower) / 2)
    source: Schaeffler HG 1, p. 75
  housing_interference:
    title: {en: probable interference in the housing, fr: serrage probable dans le logement}
    symbol: Ü_A
    unit: mm
    is: max(0, (outer_upper + outer_lower - housing_upper - housing_lower) / 2)
    source: Schaeffler HG 1, p. 75
  clearance_loss:
    title: {en: probable loss of clearance, fr: réduction probable du jeu}
    symbol: ΔC
    unit: mm
    key: clearance_loss_mm
    when: family == "spherical" and design == "radial"
    is: 0.9 * (shaft_interference * inner_section + housing_interference * housing_stiffness)
    source: Schaeffler HG 1, pp. 76 and 79
  worst_clearance_loss:
    title: {en: largest loss of clearance, fr: réduction maximale du jeu}
    symbol: ΔC_max
    unit: mm
    key: clearance_loss_max_mm
    when: family == "spherical" and design == "radial"
    is: 0.9 * (max(0, shaft_upper - bore_lower) * inner_section + max(0, outer_upper - housing_lower) * housing_stiffness)
    source: Schaeffler HG 1, p. 80
  least_clearance:
    title: {en: least clearance before mounting, fr: jeu minimal avant montage}
    symbol: s_min
    unit: mm
    is: radial_clearance_c2_min if group == "C2" else radial_clearance_c3_min if group == "C3" else radial_clearance_min
    source: Schaeffler HG 1, p. 73
  most_clearance:
    title: {en: largest clearance before mounting, fr: jeu maximal avant montage}
    symbol: s_max
    unit: mm
    is: radial_clearance_c2_max if group == "C2" else radial_clearance_c3_max if group == "C3" else radial_clearance_max
    source: Schaeffler HG 1, p. 73
  mounted_clearance:
    title: {en: mean clearance once mounted, fr: jeu moyen après montage}
    symbol: s_m
    unit: mm
    key: mounted_clearance_mm
    is: (least_clearance + most_clearance) / 2 - clearance_loss
    source: Schaeffler HG 1, p. 79
    basis: derived
  worst_clearance:
    title: {en: least clearance once mounted, fr: jeu minimal après montage}
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    is: least_clearance - worst_clearance_loss
    source: Schaeffler HG 1, p. 80

tables:
  inner_section:
    title: {en: section factor of the inner ring, fr: coefficient de section de la bague intérieure}
    symbol: b
    by: ring_section
    at: bore
    x_unit: mm
    x: [10, 20, 70, 140, 300]
    y: {narrow: [0.65, 0.72, 0.79, 0.8, 0.84], wide: [0.55, 0.64, 0.71, 0.75, 0.78]}
    <<: &by_size {between: up, below: hold, above: hold, source: "Schaeffler HG 1, p. 77"}
  outer_section:
    title: {en: section factor of the outer ring, fr: coefficient de section de la bague extérieure}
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
    title: {en: It fits in the housing, fr: La rotule entre dans le logement}
    when: given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: {en: Take a smaller bearing or a larger housing., fr: Prenez une rotule plus petite ou un logement plus grand.}
    source: Schaeffler HG 1, p. 78
    basis: derived
  clearance:
    topic: geometry
    title: {en: Some clearance is left once mounted, fr: Il reste du jeu après montage}
    when: greased and design == "radial"
    require: worst_clearance > 0
    margin: false
    reason:
      en: the fits {housing_class}/{shaft_class} can take up all its clearance, and a greased bearing then jams
      fr: les ajustements {housing_class}/{shaft_class} peuvent absorber tout son jeu, et une rotule graissée se bloque alors
    remedy: {en: Take a larger clearance group or a looser fit., fr: Prenez un groupe de jeu supérieur ou un ajustement moins serré.}
    source: Schaeffler HG 1, pp. 76 and 80

warnings:
  other_fits:
    when: shaft_class != recommended_shaft or housing_class != recommended_housing
    says:
      en: >-
        The fits are {housing_class}/{shaft_class}, where Schaeffler recommends {recommended_housing}/{recommended_shaft}.
        Clamp a loosely fitted ring between its faces, so that it can't creep on its seat.
      fr: >-
        Les ajustements sont {housing_class}/{shaft_class}, là où Schaeffler préconise
        {recommended_housing}/{recommended_shaft}. Serrez entre ses faces une bague montée libre, pour qu'elle ne glisse
        pas sur sa portée.
    source: Schaeffler HG 1, pp. 97 and 100
  group_on_request:
    when: group != "CN"
    says:
      en: "Clearance group {group} is made on request: add it to the order code."
      fr: "Le groupe de jeu {group} est fabriqué sur demande : ajoutez-le à la référence."
    source: Schaeffler HG 1, p. 178
  greasing_with_c2:
    when: group == "C2"
    says: {en: With C2 it can be regreased only when it isn't tilted., fr: "En C2, elle ne se regraisse que sans basculement."}
    source: Schaeffler HG 1, p. 72
  preload:
    when: not greased and mounted_clearance < 0
    says:
      en: These fits will probably preload it, which raises its friction torque.
      fr: Ces ajustements la mettront probablement en précharge, ce qui augmente son moment résistant.
    source: Schaeffler HG 1, p. 101
  no_fit_for_alloy:
    when: housing.material == "light_alloy" and (design != "radial" or not greased and bore > 300)
    says:
      en: HG 1 recommends no fit for this bearing in light alloy. Have Schaeffler confirm it.
      fr: Le HG 1 ne préconise pas d'ajustement pour cette rotule dans un alliage léger. Faites-le confirmer par Schaeffler.
    source: Schaeffler HG 1, p. 101

assumptions:
  steel_housing:
    when: not given(housing.material)
    says: {en: steel housing, fr: logement en acier}
    source: Schaeffler HG 1, p. 101
  massive_housing:
    when: design == "radial" and not given(housing.outer)
    says: {en: "a massive housing, which takes the most clearance", fr: "logement massif, qui réduit le plus le jeu"}
    source: Schaeffler HG 1, p. 78
