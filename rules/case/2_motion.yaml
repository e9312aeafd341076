# How the joint moves. Defaults are worked out in the order of these files.
format: 1

fields:
  motion.type:
    type: word
    title: {en: motion, fr: mouvement}
    headings: [motion type, movement, type de mouvement, Bewegung, Bewegungsart]
    values:
      static: {en: at rest, fr: immobile}
      swing: {en: swings to and fro, fr: oscille}
      rotation: {en: turns round, fr: tourne}
      stroke: {en: moves to and fro in a line, fr: va et vient en ligne droite}
      travel: {en: travels along a track, fr: se déplace le long d'un chemin}
    aliases: {static: [statique, none, statisch], swing: [oscillation, oscillating, schwenkend], rotation: [rotating, drehend], stroke: [course, Hub]}
    default:
      - {when: given(motion.swing) or given(step.swing), is: '"swing"'}
      - {when: given(motion.stroke), is: '"stroke"'}
      - {when: given(motion.speed) or given(step.speed), is: '"rotation"'}
      - {when: given(motion.velocity) or given(step.velocity), is: '"travel"'}
    question: {en: "How does the joint move?", fr: "Comment la liaison bouge-t-elle ?"}
    why:
      en: A part at rest is limited by its strength alone. One that moves also heats up and wears.
      fr: Une pièce immobile n'est limitée que par sa résistance. En mouvement, elle chauffe et s'use aussi.
    example: swing
  motion.swing:
    unit: deg
    symbol: β
    plus_minus: 2
    most: 3600
    title: {en: swing from end to end, fr: angle d'oscillation total}
    headings: [swing, angle, swing angle, oscillation, oscillation angle, angle d'oscillation, débattement, Winkel, Schwenkwinkel]
    question: {en: "Through what angle does it swing, from end to end?", fr: "De quel angle oscille-t-elle, d'une extrémité à l'autre ?"}
    why:
      en: With the frequency, the angle gives the sliding speed, and so the wear.
      fr: Avec la fréquence, l'angle donne la vitesse de glissement, donc l'usure.
    example: 20 deg
  motion.stroke:
    unit: mm
    symbol: H
    nonzero: true
    plus_minus: 2
    title: {en: stroke, fr: course}
    headings: [stroke length, Hub]
    question: {en: "How long is one stroke?", fr: "Quelle est la longueur d'une course ?"}
    why:
      en: With the frequency, the stroke gives the speed and the distance covered.
      fr: Avec la fréquence, la course donne la vitesse et la distance parcourue.
    example: 0.8 m
  motion.frequency:
    unit: /min
    symbol: f
    nonzero: true
    title: {en: full cycles per minute, fr: cycles complets par minute}
    headings: [frequency, freq, cycle rate, oscillation frequency, fréquence, fréquence d'oscillation, cadence, Frequenz, Schwenkfrequenz]
    question: {en: "How many full cycles, there and back, does it make?", fr: "Combien de cycles complets, aller et retour, fait-elle ?"}
    why:
      en: The faster it cycles, the more heat it makes and the sooner it wears out.
      fr: Plus la cadence est élevée, plus la pièce chauffe et plus elle s'use vite.
    example: 60 /min
  motion.speed:
    unit: rpm
    symbol: n
    nonzero: true
    title: {en: speed of rotation, fr: vitesse de rotation}
    headings: [speed, rotational speed, vitesse, régime, Drehzahl]
    question: {en: "How fast does it turn (for a roller, the roller itself)?", fr: "À quelle vitesse tourne-t-elle (pour un galet, le galet lui-même) ?"}
    why:
      en: Every part has a limiting speed, and its life in hours falls as the speed rises.
      fr: Chaque pièce a une vitesse limite, et sa durée en heures baisse quand la vitesse monte.
    example: 25 rpm
  motion.velocity:
    unit: m/s
    symbol: v_t
    nonzero: true
    title: {en: speed of travel, fr: vitesse de déplacement}
    headings: [speed, velocity, travel speed, linear speed, vitesse, vitesse linéaire, Geschwindigkeit]
    question: {en: "How fast does it travel?", fr: "À quelle vitesse se déplace-t-elle ?"}
    why:
      en: The speed of travel sets how fast a roller turns, and its life in hours.
      fr: La vitesse de déplacement fixe la vitesse de rotation d'un galet et sa durée en heures.
    example: 1 m/s
  motion.tilt:
    unit: deg
    symbol: α
    plus_minus: 1
    most: 90
    title: {en: tilt to each side, fr: basculement de chaque côté}
    headings: [tilt, tilt angle, misalignment, basculement, angle de basculement, désalignement, Kippwinkel]
    default: {is: 0, assumption: {en: no tilt, fr: pas de basculement}}
    question: {en: "By how much does the shaft tilt, to each side?", fr: "De combien l'arbre bascule-t-il, de chaque côté ?"}
    why:
      en: A sphere takes several degrees of tilt. A bush or a roller takes almost none.
      fr: Une rotule accepte plusieurs degrés de basculement, une bague ou un galet presque aucun.
    example: 2 deg
  motion.duty:
    unit: "%"
    symbol: ED
    nonzero: true
    most: 100
    title: {en: share of the time in motion, fr: part du temps en mouvement}
    headings: [duty, duty cycle, facteur de marche, taux de service, Einschaltdauer]
    default: 100
    question: {en: "For what share of the time does it move?", fr: "Pendant quelle part du temps bouge-t-elle ?"}
    why:
      en: Wear stops when the motion does, so the life by the clock is longer.
      fr: L'usure cesse à l'arrêt, ce qui allonge la durée en temps calendaire.
    example: 25 %

  step.swing: {unit: deg, symbol: β_i, plus_minus: 2, most: 3600, default: motion.swing, title: {en: swing of the step, fr: angle du palier}}
  step.frequency: {unit: /min, symbol: f_i, default: motion.frequency, title: {en: frequency of the step, fr: fréquence du palier}}
  step.speed: {unit: rpm, symbol: n_i, default: motion.speed, title: {en: speed of the step, fr: vitesse de rotation du palier}}
  step.velocity: {unit: m/s, symbol: "v_t,i", default: motion.velocity, title: {en: speed of travel of the step, fr: vitesse de déplacement du palier}}

conflicts:
  moving_at_rest:
    when: >-
      motion.type == "static" and (step.swing > 0 or step.speed > 0 or step.velocity > 0 or given(motion.stroke))
    field: motion.type
    says:
      en: motion.type is static, yet the case gives a swing, a stroke or a speed. Change the type, or remove the figure.
      fr: motion.type vaut static, mais le cas donne un angle, une course ou une vitesse. Changez le type ou retirez la valeur.
  swing_of_nothing:
    when: motion.type == "swing" and largest(step.swing) == 0 and not motion.tilt > 0
    field: motion.swing
    says:
      en: motion.swing is zero and there is no tilt. Give the angle, or write type static.
      fr: motion.swing est nul et il n'y a pas de basculement. Donnez l'angle, ou écrivez type static.
  swing_or_rotation:
    when: not given(motion.type) and given(motion.swing) and given(motion.speed)
    field: motion.speed
    says:
      en: the case gives both motion.swing and motion.speed. A swing takes motion.frequency, and a rotation no swing.
      fr: le cas donne motion.swing et motion.speed. Une oscillation prend motion.frequency, et une rotation n'a pas d'angle.
