# A wish that is left out is not checked.
format: 1

fields:
  require.family:
    key: family
    role: wish
    type: word
    many: true
    column: family
    title: family wanted
    question: What does the joint do?
    why: Each kind of part is made for one job.
    example: rod_end
  require.maker:
    role: wish
    type: word
    many: true
    column: maker
    aliases: {schaeffler: [INA, ELGES]}
    title: maker wanted
    question: Must it come from one maker?
    why: Other makers' parts are then left out.
    example: fli
  require.series:
    role: wish
    type: word
    many: true
    column: series
    title: series wanted
    question: Must it be of one series?
    why: Other series are then left out.
    example: GIS
  require.design:
    role: wish
    type: word
    many: true
    column: design
    title: design wanted
    question: Must it be of one design?
    why: A flange or a stud changes how the part is mounted.
    example: flanged
  require.bore:
    role: wish
    type: range
    unit: mm
    bare: true
    title: bore wanted
    headings: [bore, shaft diameter, alésage, diamètre d'arbre, Bohrung]
    question: What is the diameter of the shaft, pin or stud?
    why: Without it, the smallest part that carries the load comes first.
    example: 16 mm
  require.outer:
    role: wish
    type: range
    unit: mm
    bare: true
    title: outside diameter wanted
    headings: [outside diameter, outer diameter, OD, diamètre extérieur, Aussendurchmesser]
    question: Which outside diameter fits (one size, a range or a maximum)?
    why: The part must fit the space.
    example: max 50 mm
  require.width:
    role: wish
    type: range
    unit: mm
    bare: true
    title: width wanted
    question: Which width fits (one size, a range or a maximum)?
    why: The part must fit the space.
    example: max 25 mm
  require.thread:
    role: wish
    type: thread
    title: thread wanted
    headings: [thread, filetage, Gewinde]
    question: Which thread must it have?
    why: One diameter comes in several pitches. Without a pitch, the coarse one is meant.
    example: M16x1.5
  require.gender:
    role: wish
    type: word
    many: true
    column: gender
    title: shank wanted
    question: Is the shank female, male or welded on?
    why: It must match the rod.
    example: female
  require.hand:
    role: wish
    type: word
    column: hand
    aliases: {right: [RH, droite], left: [LH, gauche]}
    title: hand of the thread
    question: Is the thread right-hand or left-hand?
    why: A left-hand part has its own order code.
    example: left
  require.life:
    role: wish
    units: {hours: h, distance: km, cycles: cycles}
    symbol: L_req
    nonzero: true
    title: life wanted
    headings: [life, required life, service life, durée, durée de vie, durée de vie requise, durée requise, Lebensdauer]
    question: How long must it last?
    why: A part that carries the load may still wear out too soon.
    example: 10000 h
  require.static_safety:
    role: wish
    symbol: S_0,req
    nonzero: true
    title: static safety wanted
    headings: [static safety, safety factor, sécurité statique, coefficient de sécurité, statische Sicherheit]
    question: Which static safety do you want?
    why: It is your reserve against permanent deformation.
    example: "2"
  require.made_to_order:
    role: wish
    type: flag
    default: false
    title: variants made on request accepted
    question: Would a variant made on request do?
    why: Such variants suit harder duties, but cost more and take longer.
    example: "true"
