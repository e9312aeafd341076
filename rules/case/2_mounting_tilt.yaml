format: 1

fields:
  motion.mounting_tilt:
    unit: deg
    symbol: α_0
    plus_minus: 1
    most: 90
    title: fixed misalignment
    headings: [mounting tilt, fixed tilt, static misalignment, défaut d'alignement, Fluchtungsfehler]
    question: By how much is the shaft out of line once mounted?
    why: A fixed misalignment uses up tilt and loads an edge, but adds no sliding.
    example: 1 deg
