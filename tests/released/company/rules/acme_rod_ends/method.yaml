# MADE UP, as an example. A method must answer all that a case can state, or say that it can't.
format: 1

method:
  title: {en: Acme rod ends (made up), fr: Embouts Acme (fictifs)}
  applies_to: maker == "acme"

tables:
  heat_factor:
    title: {en: temperature factor, fr: facteur de température}
    symbol: k_T
    at: temperature.max
    x_unit: °C
    x: [40, 120]
    y: [1, 0.5]
    below: hold
    above: open
    source: Acme catalogue (made up), table 1

values:
  equivalent_load:
    is: load.radial + 2 * peak_axial
    source: Acme catalogue (made up), formula 1
  static_safety:
    is: static_rating * heat_factor / (peak_radial + 2 * peak_axial)
    source: Acme catalogue (made up), formula 2
  running_life:
    when: motion.type == "swing"
    is: wear_number * dynamic_rating / equivalent_load / largest(step.swing * step.frequency)
    empirical: true
    source: Acme catalogue (made up), formula 3

checks:
  strength:
    topic: load
    title: {en: The housing carries the load, fr: Le corps supporte la charge}
    require: static_safety >= (1 if load_pattern == "constant" else 2)
    remedy: {en: Take a larger size., fr: Prenez une taille supérieure.}
    source: Acme catalogue (made up), formula 2
  tilt:
    topic: geometry
    title: {en: The ball tilts far enough, fr: La sphère bascule assez}
    require: motion.tilt <= tilt
    source: Acme catalogue (made up), p. 3
  covered_duty:
    topic: material
    title: {en: Acme covers this duty, fr: Acme couvre ce cas}
    require: >-
      motion.type in ["static", "swing"] and temperature.min >= -20 and environment.medium == "dry"
      and environment.dirt == "clean" and not environment.corrosive and not given(environment.ph)
    otherwise: open
    reason:
      en: Acme rates its rod ends only at rest or swinging, dry, clean and above -20 °C
      fr: Acme ne qualifie ses embouts qu'à l'arrêt ou en oscillation, au sec, au propre et au-dessus de -20 °C
    remedy: {en: Ask Acme., fr: Consultez Acme.}
    source: Acme catalogue (made up), p. 2
