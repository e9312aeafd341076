# How the joint moves. Defaults are worked out in the order of these files.
format: 1

fields:
  motion.type:
    type: word
    title: motion
    headings: [motion type, movement, type de mouvement, Bewegung, Bewegungsart]
    values:
      static: at rest
      swing: swings to and fro
      rotation: turns round
      stroke: moves to and fro in a line
      travel: travels along a track
    aliases: {static: [statique, none, statisch], swing: [oscillation, oscillating, schwenkend], rotation: [rotating, drehend], stroke: [course, Hub]}
    default:
      - {when: given(motion.swing) or given(step.swing), is: '"swing"'}
      - {when: given(motion.stroke), is: '"stroke"'}
      - {when: given(motion.speed) or given(step.speed), is: '"rotation"'}
      - {when: given(motion.velocity) or given(step.velocity), is: '"travel"'}
    question: How does the joint move?
    why: A part at rest is limited by its strength alone. One that moves also heats up and wears.
    example: swing
  motion.swing:
    unit: deg
    symbol: β
    plus_minus: 2
    most: 3600
    title: swing from end to end
    headings: [swing, angle, swing angle, oscillation, oscillation angle, angle d'oscillation, débattement, Winkel, Schwenkwinkel]
    question: Through what angle does it swing, from end to end?
    why: With the frequency, the angle gives the sliding speed, and so the wear.
    example: 20 deg
  motion.stroke:
    unit: mm
    symbol: H
    nonzero: true
    plus_minus: 2
    title: stroke
    headings: [stroke length, Hub]
    question: How long is one stroke?
    why: With the frequency, the stroke gives the speed and the distance covered.
    example: 0.8 m
  motion.frequency:
    unit: /min
    symbol: f
    nonzero: true
    title: full cycles per minute
    headings: [frequency, freq, cycle rate, oscillation frequency, fréquence, fréquence d'oscillation, cadence, Frequenz, Schwenkfrequenz]
    question: How many full cycles, there and back, does it make?
    why: The faster it cycles, the more heat it makes and the sooner it wears out.
    example: 60 /min
  motion.duration:
    unit: s
    symbol: t_m
    nonzero: true
    title: time that one movement takes
    headings: [movement time, stroke time, swing time]
    question: How long does one movement take, from one end to the other?
    why: A part that rests between rare movements slides much faster than their number suggests.
    example: 5 s
  motion.speed:
    unit: rpm
    symbol: n
    nonzero: true
    title: speed of rotation
    headings: [speed, rotational speed, vitesse, régime, Drehzahl]
    question: How fast does it turn (for a roller, the roller itself)?
    why: Every part has a limiting speed, and its life in hours falls as the speed rises.
    example: 25 rpm
  motion.velocity:
    unit: m/s
    symbol: v_t
    nonzero: true
    title: speed of travel
    headings: [speed, velocity, travel speed, linear speed, vitesse, vitesse linéaire, Geschwindigkeit]
    question: How fast does it travel?
    why: The speed of travel sets how fast a roller turns, and its life in hours.
    example: 1 m/s
  motion.tilt:
    unit: deg
    symbol: α
    plus_minus: 1
    most: 90
    title: tilt to each side
    headings: [tilt, tilt angle, misalignment, basculement, angle de basculement, désalignement, Kippwinkel]
    default: {is: 0, assumption: no tilt}
    question: By how much does the shaft tilt, to each side?
    why: A sphere takes several degrees of tilt. A bush or a roller takes almost none.
    example: 2 deg
  motion.duty:
    unit: "%"
    symbol: ED
    nonzero: true
    most: 100
    title: share of the time in motion
    headings: [duty, duty cycle, facteur de marche, taux de service, Einschaltdauer]
    default: 100
    question: For what share of the time does it move?
    why: Wear stops when the motion does, so the life by the clock is longer.
    example: 25 %

  step.swing: {unit: deg, symbol: β_i, plus_minus: 2, most: 3600, default: motion.swing, title: swing of the step}
  step.frequency: {unit: /min, symbol: f_i, default: motion.frequency, title: frequency of the step}
  step.speed: {unit: rpm, symbol: n_i, default: motion.speed, title: speed of the step}
  step.velocity: {unit: m/s, symbol: "v_t,i", default: motion.velocity, title: speed of travel of the step}

conflicts:
  movement_too_long:
    when: given(motion.duration) and 2 * motion.duration * largest(step.frequency) > 60.6
    field: motion.duration
    says: at this frequency a movement can't take so long. motion.duration is one way; a cycle is there and back.
  moving_at_rest:
    when: >-
      motion.type == "static" and (step.swing > 0 or step.speed > 0 or step.velocity > 0 or given(motion.stroke))
    field: motion.type
    says: motion.type is static, yet the case gives a swing, a stroke or a speed. Change the type, or remove the figure.
  swing_of_nothing:
    when: motion.type == "swing" and largest(step.swing) == 0 and not motion.tilt > 0
    field: motion.swing
    says: motion.swing is zero and there is no tilt. Give the angle, or write type static.
  swing_or_rotation:
    when: not given(motion.type) and given(motion.swing) and given(motion.speed)
    field: motion.speed
    says: the case gives both motion.swing and motion.speed. A swing takes motion.frequency, and a rotation no swing.
