format: 1

method:
  title: {en: INA track rollers, fr: Galets de roulement INA}
  applies_to: family == "track_roller" and maker in ["schaeffler", "fli"] and not known(guide_diameter)

values:
  rolling_diameter:
    title: {en: rolling diameter, fr: diamètre de roulement}
    symbol: D_w
    unit: mm
    is: outer
    source: INA track rollers, p. 945
  service_factor: {is: 1, source: "INA track rollers, p. 945", basis: derived} # INA's method has none
  tilt_allowed:
    title: {en: permissible tilt, fr: basculement admissible}
    symbol: β_per
    unit: deg
    source: INA track rollers, p. 947
    cases:
      - {when: not known(tread), is: 0.1, basis: assumed}
      - {when: tread == "cylindrical", is: 0.1}
      - {is: 0.25}

checks:
  tilt:
    topic: geometry
    title: {en: The tread takes the tilt, fr: La bande de roulement accepte le basculement}
    require: motion.tilt <= tilt_allowed
    reason: {en: it would run on the edge of its tread, fr: il roulerait sur le bord de sa bande de roulement}
    open_if: not known(tread) and motion.tilt <= 0.25
    doubt:
      en: only a crowned tread takes this tilt, and FLI doesn't say that this one is; ask FLI
      fr: seule une bande bombée accepte ce basculement, et FLI ne dit pas que celle-ci l'est ; consultez FLI
    remedy: {en: "Align it better. A crowned tread takes 0.25°.", fr: "Alignez-le mieux. Une bande bombée accepte 0,25°."}
    source: INA track rollers, p. 947
  warm_tyre:
    topic: temperature
    title: {en: The tyre's permissible load holds at this temperature, fr: La charge admissible du bandage vaut à cette température}
    when: tyre == "polyamide"
    require: temperature.max <= 40
    otherwise: open
    reason:
      en: polyamide softens when warm, and INA gives the tyre's permissible load only up to 40 °C
      fr: le polyamide s'assouplit à chaud, et INA ne donne la charge admissible du bandage que jusqu'à 40 °C
    remedy: {en: "Ask Schaeffler, or take a steel roller.", fr: "Consultez Schaeffler, ou prenez un galet en acier."}
    source: INA track rollers, p. 1002
  ordinary_speed:
    topic: speed
    title: {en: The speed suits any roller, fr: La vitesse convient à tout galet}
    when: rolls and tyre == "polyamide"
    require: top_velocity <= 1 # a tenth of what the slowest steel ball rollers are allowed
    otherwise: open
    reason: {en: no limiting speed is printed for it, fr: aucune vitesse limite n'est indiquée}
    remedy: {en: "Ask Schaeffler, or take a steel roller.", fr: "Consultez Schaeffler, ou prenez un galet en acier."}
    source: INA track rollers, p. 1002
    basis: assumed
