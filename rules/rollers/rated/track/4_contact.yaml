# The Hertz pressure between tread and track, and the skew that it allows.
format: 1

tables:
  optimised_factor:
    title: {en: pressure factor of the optimised profile, fr: facteur de pression du profil optimisé}
    symbol: k_pH
    at: ring_width
    x_unit: mm
    x: [10, 15, 20, 30, 35]
    y: [1, 1, 0.85, 0.83, 0.8]
    between: up
    below: open
    above: open
    source: INA track rollers, p. 960

values:
  curvature:
    title: {en: equivalent curvature, fr: courbure équivalente}
    symbol: ρ
    unit: /mm
    source: INA track rollers, p. 958
    empirical: true
    cases:
      - {when: not given(track.radius), is: 2 / outer}
      - {when: 2 / outer + 1 / track.radius > 0, is: 2 / outer + 1 / track.radius}
      - open: {en: the roller doesn't fit in the track's hollow, fr: le galet ne tient pas dans le creux du chemin}
  contact:
    title: {en: contact, fr: contact}
    values:
      point: {en: point contact, fr: contact ponctuel}
      line: {en: line contact, fr: contact linéaire}
    is: '"line" if known(tread) and tread == "cylindrical" else "point"'
    source: INA track rollers, p. 958
    basis: derived
  # INA's nomogram, as power laws within 2 % of Hertz's solution for steel on steel and a crown of 500 mm.
  nomogram_factor:
    title: {en: pressure under 1 N with a crown of 500 mm, fr: pression sous 1 N pour un bombé de 500 mm}
    symbol: c_500
    source: Hertz point contact, for INA track rollers, p. 959
    basis: derived
    empirical: true
    cases:
      - when: curvature > 2
        open:
          en: a track this sharp is an edge, which the nomogram doesn't cover; round it off
          fr: un chemin aussi aigu est une arête, que le nomogramme ne couvre pas ; arrondissez-le
      - {when: curvature > 0.2, is: 323.3 * curvature ** 0.475}
      - {when: curvature >= 0.01, is: 310 * curvature ** 0.449}
      - {is: "220.5 * max(curvature, 0.002) ** 0.375"}
  profile_factor:
    title: {en: factor of the tread's profile, fr: facteur du profil de la bande de roulement}
    symbol: k_R
    source: INA track rollers, p. 960
    cases:
      - {when: known(tread) and tread == "optimised", is: optimised_factor}
      - {when: known(crown_radius), is: (500 / crown_radius) ** 0.185, empirical: true}
      - {is: 1, basis: assumed}
  contact_width:
    title: {en: width of the tread between its chamfers, fr: largeur de la bande de roulement entre arrondis}
    symbol: l_eff
    unit: mm
    is: ring_width - 2 * chamfer
    source: the catalogue
    basis: derived
  line_factor:
    title: {en: pressure under 1 N across the whole tread, fr: pression sous 1 N sur toute la bande de roulement}
    symbol: c_l
    is: sqrt(210000 / (2 * (1 - 0.3**2)) * curvature / (pi * contact_width))
    empirical: true
    source: Hertz line contact, steel on steel
    basis: derived

  hertz_pressure:
    when: tyre == "steel"
    source: INA track rollers, pp. 958 to 960
    basis: derived
    empirical: true
    cases:
      - {when: not may_roll, is: peak_hertz_pressure}
      - {when: contact == "line", is: material_factor * line_factor * sqrt(load.radial)}
      - {is: material_factor * profile_factor * nomogram_factor * load.radial ** (1 / 3)}
  peak_hertz_pressure:
    title: {en: Hertz pressure under the largest load, fr: pression de Hertz sous la charge maximale}
    symbol: p_H,max
    unit: N/mm²
    key: peak_hertz_mpa
    when: tyre == "steel"
    source: INA track rollers, pp. 958 to 960
    basis: derived
    empirical: true
    cases:
      - {when: contact == "line", is: material_factor * line_factor * sqrt(peak_radial)}
      - {is: material_factor * profile_factor * nomogram_factor * peak_radial ** (1 / 3)}

  lightest_share:
    title: {en: least load over largest load, fr: charge minimale rapportée à la charge maximale}
    symbol: q_F
    is: (min(load.radial_min, smallest(step.radial)) if given(load.radial_min) else smallest(step.radial)) / load.radial
    source: the case
    basis: derived
  # The grip is lost first under the least load.
  skew_allowed:
    title: {en: skew at which the tread loses its grip, fr: biais qui fait perdre l'adhérence}
    symbol: α_per
    unit: deg
    key: skew_limit_deg
    when: may_roll
    source: INA track rollers, p. 947
    cases:
      - when: tyre == "polyamide"
        open:
          en: INA gives no permissible skew for a polyamide tyre; align it, or ask Schaeffler
          fr: INA ne donne pas de biais admissible pour un bandage en polyamide ; alignez-le, ou consultez Schaeffler
      - is: 1.4 * hertz_pressure * lightest_share ** (1 / 2 if contact == "line" else 1 / 3) / 10**4
        empirical: true

checks:
  track_radius:
    topic: track
    title: {en: The roller fits in the concave track, fr: Le galet tient dans le chemin concave}
    when: given(track.radius) and track.radius < 0
    require: outer / 2 < -track.radius
    remedy: {en: Take a smaller roller., fr: Prenez un galet plus petit.}
    source: INA track rollers, p. 958
    basis: derived
  skew:
    topic: track
    title: {en: The tread keeps its grip, fr: La bande de roulement garde son adhérence}
    when: rolls and given(track.skew) and track.skew > 0
    require: track.skew < skew_allowed
    reason: {en: it would slip sideways and wear the track, fr: il glisserait latéralement et userait le chemin}
    remedy: {en: Align the roller with its direction of travel., fr: Alignez le galet sur sa direction de déplacement.}
    source: INA track rollers, p. 947

warnings:
  edge_pressure:
    when: motion.tilt > 0 and tyre == "steel"
    says:
      en: The Hertz pressure is that of a roller without tilt. Tilt raises it, most at the edge of a cylindrical tread.
      fr: La pression de Hertz est celle d'un galet sans basculement. Le basculement l'augmente, surtout au bord d'une bande cylindrique.
    source: INA track rollers, pp. 942 and 947
  tyre_spares_track:
    when: tyre == "polyamide" and given(track.material)
    says:
      en: The polyamide tyre yields long before any metal track, so the track's material isn't checked.
      fr: Le bandage en polyamide cède bien avant tout chemin métallique ; la matière du chemin n'est donc pas vérifiée.
    source: INA track rollers, p. 989

assumptions:
  flat_track:
    when: not given(track.radius)
    says: {en: the track is flat, fr: le chemin de roulement est plan}
    source: the case
  usual_crown:
    when: maker == "fli" and contact == "point"
    says:
      en: the tread is crowned to a radius of 500 mm, as INA's plain rollers are
      fr: la bande de roulement a un bombé de 500 mm de rayon, comme celle des galets INA courants
    source: INA track rollers, p. 932

instructions:
  align:
    when: rolls and not given(track.skew) and known(skew_allowed)
    says:
      en: Align it with its direction of travel, if possible within 0.03°. At {skew_allowed} of skew it loses its grip.
      fr: Alignez-le sur sa direction de déplacement, si possible à 0,03° près. À {skew_allowed} de biais, il perd l'adhérence.
    source: INA track rollers, pp. 947 and 948
