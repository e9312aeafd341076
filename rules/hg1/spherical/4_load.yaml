# Combined loads, and what the bearing carries at rest.
# HG 1 gives X and Y as diagrams. Catalogue 238 prints their equations, which match all of HG 1's examples.
format: 1

tables:
  cross_share_allowed:
    title: {en: largest ratio of cross load to main load, fr: rapport maximal de la charge transversale à la charge principale}
    symbol: q_max
    by: design
    rows: {radial: 0.3, angular: 3, axial: 0.5}
    source: Schaeffler HG 1, p. 38

values:
  cross_share:
    title: {en: ratio of cross load to main load, fr: rapport de la charge transversale à la charge principale}
    symbol: q
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust and running_radial > 0, is: running_radial / step.axial}
      - {when: not takes_thrust and step.axial > 0, is: step.axial / running_radial}
      - {is: 0}
  peak_cross_share:
    title: {en: ratio of cross load to main load at the peak, fr: rapport de la charge transversale à la charge principale en pointe}
    symbol: q_0
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust and largest_radial > 0, is: largest_radial / peak_axial}
      - {when: not takes_thrust and peak_axial > 0, is: peak_axial / largest_radial}
      - {is: 0}
  worst_cross_share:
    title: {en: largest ratio of cross load to main load in the duty, fr: plus grand rapport de la charge transversale à la charge principale}
    symbol: q
    is: max(largest(cross_share), peak_cross_share)
    source: Schaeffler HG 1, p. 38
  main_peak:
    title: {en: peak of the main load, fr: pointe de la charge principale}
    symbol: F_0
    unit: N
    is: peak_axial if takes_thrust else largest_radial
    source: Schaeffler HG 1, p. 38

  axial_factor:
    title: {en: axial load factor, fr: coefficient de charge axiale}
    symbol: X
    given: factors.X
    source: &c238 INA catalogue 238, p. 18
    cases:
      - {when: cross_share == 0, is: 1, source: "Schaeffler HG 1, p. 36"}
      - when: cross_share > cross_share_allowed
        open: &beyond
          en: HG 1 gives no equivalent load for so large a cross load
          fr: le HG 1 ne donne pas de charge équivalente pour une charge transversale aussi forte
      - {when: design == "radial", is: "max(1, 0.978 * 21.546 ** cross_share)"}
      - {when: cross_share <= 2.35, is: 1.009 * 1.4714 ** cross_share}
      - {is: 0.7678 * cross_share + 0.6966}
  radial_factor:
    title: {en: radial load factor, fr: coefficient de charge radiale}
    symbol: Y
    given: factors.Y
    source: *c238
    cases:
      - {when: cross_share > cross_share_allowed, open: *beyond}
      - {is: "max(1, 0.998 * 2.6254 ** cross_share)"}
  peak_factor:
    title: {en: combined load factor at the peak, fr: coefficient de charge combinée en pointe}
    symbol: X_0
    source: *c238
    cases:
      - {when: peak_cross_share == 0, is: 1, source: "Schaeffler HG 1, p. 36"}
      - {when: peak_cross_share > cross_share_allowed, open: *beyond}
      - {when: design == "radial", is: "max(1, 0.978 * 21.546 ** peak_cross_share)"}
      - {when: design == "axial", is: "max(1, 0.998 * 2.6254 ** peak_cross_share)"}
      - {when: peak_cross_share <= 2.35, is: 1.009 * 1.4714 ** peak_cross_share}
      - {is: 0.7678 * peak_cross_share + 0.6966}

  step_load:
    title: {en: equivalent load, fr: charge équivalente}
    symbol: P
    unit: N
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: takes_thrust, is: radial_factor * step.axial}
      - {is: axial_factor * running_radial}
  equivalent_load: {is: largest(step_load), source: "Schaeffler HG 1, pp. 36 and 38"}
  static_load:
    title: {en: equivalent static load, fr: charge statique équivalente}
    symbol: P_0
    unit: N
    source: Schaeffler HG 1, p. 38
    cases:
      - {when: given(factors.X) or given(factors.Y), is: "max(peak_factor * main_peak, equivalent_load)"}
      - {is: peak_factor * main_peak}
  # A rod end's C0 rates its housing alone, and in some sizes the bearing inside is the weaker.
  static_capacity:
    title: {en: load that it carries at rest, fr: charge supportée à l'arrêt}
    symbol: C_0
    unit: N
    source: Schaeffler HG 1, pp. 35, 222 and 259
    cases:
      - {when: family == "spherical", is: static_rating}
      # HG 1 doesn't rate the stainless bearing at rest, where it carries at least what it does in motion.
      - {when: stainless_rod_end, is: "min(static_rating, dynamic_rating)", basis: derived}
      - {is: "min(static_rating, bearing_static)", basis: derived}
  static_safety: {is: static_capacity / static_load, source: "Schaeffler HG 1, p. 40"}

checks:
  axial_load:
    topic: load
    title: {en: It takes this mix of radial and axial load, fr: La pièce admet cette combinaison de charges radiale et axiale}
    when: takes_thrust or peak_axial > 0
    require: worst_cross_share <= cross_share_allowed
    margin: false
    reason: {en: it isn't made for a load in this direction, fr: elle n'est pas faite pour une charge dans cette direction}
    # The equivalent load is at least as large as either load alone.
    open_if: >-
      main_peak > 0 and max(largest_radial, peak_axial) < static_capacity
      and not (sliding and max(largest(running_radial), peak_axial) > dynamic_rating)
    doubt: {en: HG 1's method ends there; ask Schaeffler, fr: la méthode du HG 1 s'arrête là ; consultez Schaeffler}
    remedy:
      en: A radial bearing takes Fa up to 0.3 Fr, an angular one up to 3 Fr, and an axial one from 2 Fr.
      fr: Une rotule radiale admet Fa jusqu'à 0,3 Fr, une rotule à contact oblique jusqu'à 3 Fr, une rotule axiale à partir de 2 Fr.
    source: Schaeffler HG 1, p. 38
  one_way_thrust:
    topic: load
    title: {en: The load keeps its direction, fr: La charge garde son sens}
    when: takes_thrust and greased
    require: load_pattern != "alternating"
    reason: {en: HG 1 allows this series a one-way load only, fr: le HG 1 n'admet pour cette série qu'une charge unidirectionnelle}
    remedy: {en: Take a pair of angular bearings., fr: Prenez une paire de rotules à contact oblique.}
    source: Schaeffler HG 1, p. 33
  warm_plastic:
    topic: temperature
    title: {en: The plastic carries the load when warm, fr: Le plastique porte la charge à chaud}
    when: liner == "grp_ptfe" and temperature.max > 50
    require: static_load <= dynamic_rating / 2
    otherwise: open
    reason:
      en: this liner carries less above 50 °C, and HG 1 doesn't say how much less
      fr: ce revêtement porte moins au-dessus de 50 °C, et le HG 1 ne dit pas de combien
    remedy: {en: "Ask Schaeffler, or take a size that is loaded to half at most.", fr: "Consultez Schaeffler, ou prenez une taille chargée au plus à moitié."}
    source: Schaeffler HG 1, p. 398
    basis: assumed

warnings:
  strong_seats:
    when: rated_pressure * static_load / dynamic_rating >= 80
    says:
      en: From 80 N/mm² on the sphere, check the strength of the shaft and the housing too.
      fr: À partir de 80 N/mm² sur la sphère, vérifiez aussi la résistance de l'arbre et du logement.
    source: Schaeffler HG 1, p. 91
  ring_screws:
    when: series in ["GE..-DW", "GE..-DW-2RS2"] and static_load > dynamic_rating
    says:
      en: The screws of its outer ring hold only up to {dynamic_rating}. Clamp both halves between side covers.
      fr: Les vis de sa bague extérieure ne tiennent que jusqu'à {dynamic_rating}. Serrez les deux moitiés entre des couvercles latéraux.
    source: Schaeffler HG 1, pp. 158-159
  thrust_one_way:
    when: design == "angular" or takes_thrust and load_pattern == "alternating"
    says:
      en: It takes axial load in one direction only, so it needs a second bearing that faces the other way.
      fr: Elle ne reprend la charge axiale que dans un sens ; il lui faut une seconde rotule montée en opposition.
    source: Schaeffler HG 1, p. 104
