# The duty, in the terms that every method uses.
format: 1

values:
  moving:
    title: {en: the joint moves, fr: la liaison bouge}
    is: motion.type != "static"
    source: the case
    basis: derived
  peak_radial:
    title: {en: largest radial load, fr: charge radiale maximale}
    symbol: F_r,max
    unit: N
    source: the case
    basis: derived
    cases:
      - {when: not given(load.peak), is: load.radial}
      - {when: given(load.radial) or given(load.steps), is: "max(load.radial, load.peak)"}
      - {is: load.peak}
  peak_axial:
    title: {en: largest axial load, fr: charge axiale maximale}
    symbol: F_a,max
    unit: N
    is: largest(step.axial)
    source: the case
    basis: derived
  load_pattern:
    # A load that is called constant but has steps, a least value or shocks is constant in direction only.
    title: {en: kind of load, fr: type de charge}
    values:
      constant: {en: constant, fr: constante}
      pulsating: {en: pulsating, fr: pulsatoire}
      alternating: {en: alternating, fr: alternée}
    source: the case
    basis: derived
    cases:
      - when: >-
          load.direction == "constant" and (load.shock != "none"
          or given(load.steps) and smallest(step.radial) < load.radial
          or given(load.radial_min) and load.radial_min < load.radial)
        is: '"pulsating"'
      - {is: load.direction}
  has_shock_factor:
    title: {en: the method has a factor for shocks, fr: la méthode a un facteur de choc}
    fallback: true
    is: false
    source: the method
    basis: derived

checks:
  load_stated:
    topic: load
    title: {en: The case gives a load, fr: Le cas donne une charge}
    require: peak_axial > 0 or peak_radial > 0
    otherwise: open
    reason:
      en: every load in the case is zero, so there is nothing to check the part against
      fr: toutes les charges du cas sont nulles, rien ne permet donc de vérifier la pièce
    remedy: {en: Give load.radial or load.axial., fr: Indiquez load.radial ou load.axial.}
    source: the case
    basis: given
  one_motion:
    topic: speed
    title: {en: The case gives one kind of motion, fr: Le cas donne un seul type de mouvement}
    # The methods for sliding surfaces read the figures of motion.type alone. Those for rollers reconcile them all.
    when: >-
      (motion.type in ["rotation", "stroke", "travel"] and (given(motion.swing) or given(step.swing)) and largest(step.swing) > 0
      or motion.type in ["swing", "stroke", "travel"] and (given(motion.speed) or given(step.speed)) and largest(step.speed) > 0
      or motion.type in ["swing", "rotation"] and (given(motion.stroke) or given(motion.velocity) or given(step.velocity)))
      and family not in ["track_roller", "profile_roller", "v_roller", "stud"]
    require: false
    otherwise: open
    reason:
      en: the case mixes swing, rotation or motion in a line, and the method judges one at a time
      fr: le cas mêle oscillation, rotation ou translation, et la méthode n'en juge qu'une à la fois
    remedy:
      en: Remove the figures that don't belong to motion.type. If the motions do combine, ask the maker.
      fr: Retirez les valeurs étrangères à motion.type. Si les mouvements se combinent, consultez le fabricant.
    source: the case
    basis: given
  shock_stated:
    topic: load
    title: {en: The size of the shocks is known, fr: L'intensité des chocs est connue}
    when: load.shock == "heavy" and not has_shock_factor
    require: given(load.peak)
    settled_by: load.peak
    otherwise: open
    reason:
      en: this method has no factor for shocks, so heavy ones must be given as a load
      fr: cette méthode n'a pas de facteur de choc ; des chocs importants doivent être donnés en charge
    remedy: {en: Give load.peak., fr: Indiquez load.peak.}
    source: the case
    basis: assumed

warnings:
  shocks_not_counted:
    when: load.shock == "moderate" and not given(load.peak) and not has_shock_factor
    says:
      en: This method has no factor for shocks. If they exceed the radial load, give their size as load.peak.
      fr: Cette méthode n'a pas de facteur de choc. S'ils dépassent la charge radiale, indiquez-les dans load.peak.
    source: the case
  made_to_order:
    when: made_to_order
    says:
      en: This variant is made on request. Have the maker confirm its order code and its ratings.
      fr: Cette variante est fabriquée sur demande. Faites confirmer sa référence et ses charges de base.
    source: the catalogue
  delivery_on_request:
    when: delivery_on_request and not made_to_order
    says: {en: Price and delivery are on request., fr: Prix et délai sur demande.}
    source: the catalogue
