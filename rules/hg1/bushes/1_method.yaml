format: 1

method:
  title: {en: "Schaeffler bushes, thrust washers and strips", fr: "Bagues, rondelles et plaques Schaeffler"}
  applies_to: maker == "schaeffler" and family in ["bush", "thrust_washer", "strip"]

values:
  metal_polymer:
    title: {en: metal/polymer composite, fr: composite métal/polymère}
    is: liner in ["e40", "e50"]
    source: Schaeffler HG 1, p. 27
  flanged:
    title: {en: it has a flange, fr: la bague a une collerette}
    is: family == "bush" and design == "flanged"
    source: Schaeffler HG 1, p. 25
  linear:
    title: {en: it slides along a line, fr: la pièce glisse en translation}
    is: motion.type in ["stroke", "travel"]
    source: the case
    basis: derived
  sliding:
    title: {en: it slides as it is made to, fr: la pièce glisse comme prévu}
    is: turning and family != "strip" or linear and not takes_thrust and not flanged
    source: Schaeffler HG 1, p. 25
  bearing_length:
    title: {en: length of the sliding surface, fr: longueur de la surface de glissement}
    symbol: B
    unit: mm
    source: Schaeffler HG 1, pp. 64 and 103
    cases:
      - {when: family == "strip", is: contact_length, basis: assumed}
      - {when: takes_thrust, is: outer}
      - {is: width}
  misalignment:
    title: {en: misalignment over the sliding surface, fr: défaut d'alignement sur la surface de glissement}
    symbol: Δ
    unit: mm
    is: bearing_length * tan(motion.tilt)
    source: Schaeffler HG 1, p. 103
    basis: derived

checks:
  kind_of_motion:
    topic: geometry
    title: {en: This kind of part suits the motion, fr: Ce type de pièce convient au mouvement}
    require: sliding or not moving
    reason:
      en: washers and flanged bushes only swing or turn, and strips only slide along a line
      fr: rondelles et bagues à collerette ne font qu'osciller ou tourner, et les plaques que glisser en translation
    remedy: {en: A cylindrical bush does both., fr: Une bague cylindrique fait les deux.}
    source: Schaeffler HG 1, pp. 25 and 371
  tilt:
    topic: geometry
    title: {en: The shaft is aligned well enough, fr: L'arbre est assez bien aligné}
    when: motion.tilt > 0
    require: misalignment <= 0.02
    reason: {en: a tilted shaft bears on the edge of the liner, fr: un arbre incliné porte sur le bord du revêtement}
    remedy: {en: Take a spherical plain bearing., fr: Prenez une rotule.}
    source: Schaeffler HG 1, p. 103
  endless_travel:
    topic: geometry
    title: {en: The liner suits a long travel, fr: Le revêtement convient à un long déplacement}
    when: sliding and motion.type == "travel"
    require: liner == "e50"
    reason:
      en: a dry-running liner takes strokes of 2.5 times its length at most
      fr: un revêtement à sec admet des courses de 2,5 fois sa longueur au plus
    remedy: &long_stroke
      en: Take E50, which is made for long strokes, or give a short one as motion.stroke on a part that is long enough.
      fr: Prenez l'E50, fait pour les longues courses, ou indiquez une course courte dans motion.stroke avec une pièce assez longue.
    source: Schaeffler HG 1, p. 64
  stroke:
    topic: geometry
    title: {en: The stroke is short enough, fr: La course est assez courte}
    when: sliding and motion.type == "stroke" and liner != "e50"
    require: motion.stroke <= 2.5 * bearing_length
    remedy: *long_stroke
    source: Schaeffler HG 1, p. 64

warnings:
  fixed_tilt_only:
    when: motion.tilt > 0 and misalignment <= 0.02
    says:
      en: Even so small a misalignment shortens the life, and it must not change in service.
      fr: Même aussi faible, un défaut d'alignement abrège la durée, et il ne doit pas varier en service.
    source: Schaeffler HG 1, p. 103
  thin_materials:
    when: liner == "e40" and (given(require.outer) or pressure > pressure_allowed)
    says:
      en: >-
        Where space is short, two materials 0.5 mm thick are made on request: E421 (150 N/mm² in motion, 200 at rest,
        1.5 m/s, pv 1.8, -200 to 180 °C) and E60 (80 N/mm² in motion, 1 m/s, -200 to 260 °C).
      fr: >-
        Si la place manque, deux matières de 0,5 mm existent sur demande : l'E421 (150 N/mm² en mouvement, 200 à l'arrêt,
        1,5 m/s, pv 1,8, -200 à 180 °C) et l'E60 (80 N/mm² en mouvement, 1 m/s, -200 à 260 °C).
    source: Schaeffler HG 1, pp. 395 and 396
