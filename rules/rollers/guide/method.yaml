# RV, RPC/RPE, 17C/E and 34A/36A/50A: FLI prints one radial and one axial load for each, and no ratings.
format: 1

method:
  title: {en: FLI guide rollers, fr: Galets de guidage FLI}
  applies_to: maker == "fli" and known(guide_diameter) and not known(dynamic_rating)

values:
  rolling_diameter:
    title: {en: rolling diameter, fr: diamètre de roulement}
    symbol: D_w
    unit: mm
    is: 2 * guide_distance - guide_diameter
    source: FLI GLF-1C, pp. B13 to B15
    basis: derived
  service_factor:
    title: {en: service factor, fr: facteur de service}
    symbol: f_s
    is: 1
    given: load.factor
    source: FLI prints no service factor
    basis: assumed
  permissible_load: {is: permissible_dynamic_load, source: "FLI GLF-1C, pp. B13 to B15"}
  load_share:
    title: {en: share of the permissible loads that is used, fr: part utilisée des charges admissibles}
    symbol: u
    is: service_factor * (peak_radial / permissible_load + peak_axial / permissible_axial_load)
    source: FLI GLF-1C, pp. B13 and B14
    basis: assumed
  life_distance:
    when: may_roll
    open:
      en: FLI prints no dynamic rating for this roller, so it has no calculated life; ask FLI
      fr: FLI n'indique pas de charge dynamique de base pour ce galet, qui n'a donc pas de durée calculée ; consultez FLI

checks:
  static_load:
    topic: load
    title: {en: It carries the largest load, fr: Il porte la charge maximale}
    require: service_factor * peak_radial <= permissible_load
    remedy: &larger {en: "Take a larger roller, or share the load among more.", fr: "Prenez un galet plus grand, ou répartissez la charge sur plusieurs."}
    source: FLI GLF-1C, pp. B13 to B15
  axial_load:
    topic: load
    title: {en: It carries the axial load, fr: Il porte la charge axiale}
    when: peak_axial > 0 and tread != "cylindrical"
    require: service_factor * peak_axial <= permissible_axial_load
    remedy: *larger
    source: FLI GLF-1C, pp. B13 and B14
  floating:
    topic: load
    title: {en: A floating roller has no axial load, fr: Un galet flottant n'a pas de charge axiale}
    when: tread == "cylindrical"
    require: peak_axial == 0
    reason:
      en: it is made to float sideways on a guide that isn't parallel, and holds no axial load
      fr: il est fait pour flotter sur un guide non parallèle, et ne retient aucune charge axiale
    remedy: {en: Take an RV or an RPC., fr: Prenez un RV ou un RPC.}
    source: FLI GLF-1C, p. B15
  combined_load:
    topic: load
    title: {en: It carries radial and axial load together, fr: Il porte la charge combinée}
    when: peak_axial > 0 and tread != "cylindrical"
    require: load_share <= 1
    otherwise: open
    reason:
      en: FLI gives each load alone, and together they use more than the whole roller
      fr: FLI donne chaque charge séparément, et ensemble elles dépassent la capacité du galet
    remedy: {en: "Ask FLI, or take a larger roller.", fr: "Consultez FLI, ou prenez un galet plus grand."}
    source: FLI GLF-1C, pp. B13 and B14
    basis: assumed
  ordinary_speed:
    topic: speed
    title: {en: The speed suits any roller, fr: La vitesse convient à tout galet}
    when: rolls
    require: top_velocity <= 1 # a tenth of what FLI allows its profile rollers
    otherwise: open
    reason: {en: no limiting speed is printed for it, fr: aucune vitesse limite n'est indiquée}
    remedy: {en: "Ask FLI, or take an LRG, which runs at up to 10 m/s.", fr: "Consultez FLI, ou prenez un LRG, qui roule jusqu'à 10 m/s."}
    source: FLI GLF-1C, pp. B13 to B15
    basis: assumed

warnings:
  no_ratings:
    when: rolls
    says:
      en: FLI prints no ratings for it, so neither its life nor its least load is known. Keep it pressed on its guide.
      fr: FLI n'indique pas ses charges de base ; sa durée et sa charge minimale sont donc inconnues. Gardez-le appuyé sur son guide.
    source: FLI GLF-1C, pp. B13 to B15

instructions:
  matching_rail:
    when: known(rail)
    says: {en: "It goes with the rail {rail} and the carriage {carriage}.", fr: "Il va avec le rail {rail} et le chariot {carriage}."}
    source: FLI GLF-1C, pp. B13 and B14
