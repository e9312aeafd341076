# A wish that is left out is not checked.
format: 1

fields:
  require.family:
    key: family
    role: wish
    type: word
    many: true
    column: family
    title: {en: family wanted, fr: famille voulue}
    question: {en: "What does the joint do?", fr: "Que fait la liaison ?"}
    why:
      en: Each kind of part is made for one job.
      fr: Chaque type de pièce est fait pour un usage.
    example: rod_end
  require.maker:
    role: wish
    type: word
    many: true
    column: maker
    aliases: {schaeffler: [INA, ELGES]}
    title: {en: maker wanted, fr: fabricant voulu}
    question: {en: "Must it come from one maker?", fr: "Le fabricant est-il imposé ?"}
    why: {en: Other makers' parts are then left out., fr: Les pièces des autres fabricants sont alors écartées.}
    example: fli
  require.series:
    role: wish
    type: word
    many: true
    column: series
    title: {en: series wanted, fr: série voulue}
    question: {en: "Must it be of one series?", fr: "La série est-elle imposée ?"}
    why: {en: Other series are then left out., fr: Les autres séries sont alors écartées.}
    example: GIS
  require.design:
    role: wish
    type: word
    many: true
    column: design
    title: {en: design wanted, fr: exécution voulue}
    question: {en: "Must it be of one design?", fr: "L'exécution est-elle imposée ?"}
    why:
      en: A flange or a stud changes how the part is mounted.
      fr: Une collerette ou un axe change le montage de la pièce.
    example: flanged
  require.bore:
    role: wish
    type: range
    unit: mm
    bare: true
    title: {en: bore wanted, fr: alésage voulu}
    headings: [bore, shaft diameter, alésage, diamètre d'arbre, Bohrung]
    question: {en: "What is the diameter of the shaft, pin or stud?", fr: "Quel est le diamètre de l'arbre ou de l'axe ?"}
    why:
      en: Without it, the smallest part that carries the load comes first.
      fr: À défaut, la plus petite pièce qui porte la charge vient en tête.
    example: 16 mm
  require.outer:
    role: wish
    type: range
    unit: mm
    bare: true
    title: {en: outside diameter wanted, fr: diamètre extérieur voulu}
    headings: [outside diameter, outer diameter, OD, diamètre extérieur, Aussendurchmesser]
    question: {en: "Which outside diameter fits (one size, a range or a maximum)?", fr: "Quel diamètre extérieur convient (une cote, une plage ou un maximum) ?"}
    why: {en: The part must fit the space., fr: La pièce doit tenir dans la place disponible.}
    example: max 50 mm
  require.width:
    role: wish
    type: range
    unit: mm
    bare: true
    title: {en: width wanted, fr: largeur voulue}
    question: {en: "Which width fits (one size, a range or a maximum)?", fr: "Quelle largeur convient (une cote, une plage ou un maximum) ?"}
    why: {en: The part must fit the space., fr: La pièce doit tenir dans la place disponible.}
    example: max 25 mm
  require.thread:
    role: wish
    type: thread
    title: {en: thread wanted, fr: filetage voulu}
    headings: [thread, filetage, Gewinde]
    question: {en: "Which thread must it have?", fr: "Quel filetage doit-elle avoir ?"}
    why:
      en: One diameter comes in several pitches. Without a pitch, the coarse one is meant.
      fr: Un même diamètre existe en plusieurs pas. Sans indication, c'est le pas gros.
    example: M16x1.5
  require.gender:
    role: wish
    type: word
    many: true
    column: gender
    title: {en: shank wanted, fr: fixation voulue}
    question: {en: "Is the shank female, male or welded on?", fr: "La tige est-elle femelle, mâle ou à souder ?"}
    why: {en: It must match the rod., fr: Elle doit correspondre à la tige.}
    example: female
  require.hand:
    role: wish
    type: word
    column: hand
    aliases: {right: [RH, droite], left: [LH, gauche]}
    title: {en: hand of the thread, fr: sens du filetage}
    question: {en: "Is the thread right-hand or left-hand?", fr: "Le pas est-il à droite ou à gauche ?"}
    why: {en: A left-hand part has its own order code., fr: Une pièce à pas à gauche a sa propre référence.}
    example: left
  require.life:
    role: wish
    units: {hours: h, distance: km, cycles: cycles}
    symbol: L_req
    nonzero: true
    title: {en: life wanted, fr: durée voulue}
    headings: [life, required life, service life, durée, durée de vie, durée de vie requise, durée requise, Lebensdauer]
    question: {en: "How long must it last?", fr: "Combien de temps doit-elle durer ?"}
    why:
      en: A part that carries the load may still wear out too soon.
      fr: Une pièce qui porte la charge peut tout de même s'user trop tôt.
    example: 10000 h
  require.static_safety:
    role: wish
    symbol: S_0,req
    nonzero: true
    title: {en: static safety wanted, fr: sécurité statique voulue}
    headings: [static safety, safety factor, sécurité statique, coefficient de sécurité, statische Sicherheit]
    question: {en: "Which static safety do you want?", fr: "Quelle sécurité statique voulez-vous ?"}
    why:
      en: It is your reserve against permanent deformation.
      fr: C'est votre réserve contre la déformation permanente.
    example: "2"
  require.made_to_order:
    role: wish
    type: flag
    default: false
    title: {en: variants made on request accepted, fr: variantes sur demande acceptées}
    question: {en: "Would a variant made on request do?", fr: "Une variante fabriquée sur demande conviendrait-elle ?"}
    why:
      en: Such variants suit harder duties, but cost more and take longer.
      fr: Ces variantes conviennent à des cas plus sévères, mais coûtent plus cher et demandent un délai.
    example: "true"
