# The pin, shaft or axle through the bore, and what a rod end is screwed to.
format: 1

fields:
  pin.mounting:
    type: word
    title: pin mounting
    values:
      fork: in a fork
      overhung: overhung
    aliases: {fork: [clevis, double shear, chape, Gabel], overhung: [cantilever, single shear, fliegend]}
    default: '"fork"'
    question: Is the pin held on both sides, in a fork, or on one side only?
    why: An overhung pin bends more, and has one plane of shear.
    example: fork
  pin.material:
    role: choice
    type: word
    title: pin material
    values: &materials
      S235: S235 structural steel
      S355: S355 structural steel
      C45: C45 steel, normalised
      C45+QT: C45 steel, quenched and tempered
      42CrMo4: 42CrMo4 steel, quenched and tempered
      16MnCr5: 16MnCr5 steel, case-hardened
      "4130": 4130 steel, normalised
      "8.8": bolt of class 8.8
      "10.9": bolt of class 10.9
      "12.9": bolt of class 12.9
      SAE5: bolt of SAE grade 5
      SAE8: bolt of SAE grade 8
      "1.4301": 1.4301 stainless steel
      "1.4404": 1.4404 stainless steel
      "1.4057": 1.4057 stainless steel, QT800
      A2-70: stainless bolt A2-70
      A4-80: stainless bolt A4-80
      6082-T6: 6082-T6 aluminium
      6061-T6: 6061-T6 aluminium
      cast_iron: grey cast iron
      copper_alloy: copper alloy
    # A material named without its grade or state is the weakest that is listed.
    aliases: &spellings
      S235: [S235JR, St37, St37-2, "1.0037", "1.0038", steel, mild steel, acier, Stahl]
      S355: [S355J2, S355JR, St52, St52-3, "1.0570", "1.057", "1.0577", E355]
      C45: [C45+N, C45E, Ck45, XC48, "1045", "1.0503", "1.1191"]
      C45+QT: [C45V, C45E+QT]
      42CrMo4: [42CrMo4+QT, 42CrMo4V, 42CrMoS4, 42CD4, "1.7225"]
      16MnCr5: [16MnCr5E, "1.7131"]
      "4130": [AISI 4130, chromoly]
      "8.8": [class 8.8]
      "10.9": [class 10.9]
      "12.9": [class 12.9]
      SAE5: [grade 5, SAE grade 5]
      SAE8: [grade 8, SAE grade 8]
      "1.4301": ["304", AISI 304, A2, V2A, stainless, stainless steel, inox]
      "1.4404": ["316", 316L, AISI 316, AISI 316L, A4, V4A]
      "1.4057": ["431", AISI 431]
      6082-T6: ["6082", EN AW-6082]
      6061-T6: ["6061", EN AW-6061]
    question: What is the pin made of?
    why: The pin often bends before the bearing gives way. Left out, the plainest material that holds is chosen.
    example: 42CrMo4
  pin.cheek:
    unit: mm
    symbol: a
    bare: true
    nonzero: true
    title: thickness of each cheek
    question: How thick is each side of the fork, or the seat of an overhung pin?
    why: A thick cheek bends the pin more, and a thin one is crushed.
    example: 8 mm
  pin.gap:
    unit: mm
    symbol: c
    bare: true
    title: gap beside the part
    default: 0
    question: How wide is the gap, or the spacer, between the part and each cheek or its seat?
    why: The gap is a lever on the pin.
    example: 1 mm
  pin.fork_material:
    type: word
    title: fork material
    values: *materials
    aliases: *spellings
    default: '"S235"'
    question: What is the fork, or the pin's seat, made of?
    why: The pin widens a soft hole.
    example: S355
  pin.moment:
    unit: Nm
    symbol: M_p
    title: bending moment in the shaft
    example: 120 Nm
  pin.peak_moment:
    unit: Nm
    symbol: M_p,peak
    title: bending moment in the shaft at the peak load
    example: 300 Nm

  shank.length:
    unit: mm
    symbol: l_s
    bare: true
    nonzero: true
    title: length from the ball's centre to the lock nut
    question: How far is the centre of the ball from the lock nut?
    why: It is the lever with which a side load bends the thread.
    example: 30 mm
  shank.engagement:
    unit: mm
    symbol: l_e
    bare: true
    nonzero: true
    title: length of thread engaged
    question: How far is the thread screwed in?
    why: A short thread strips before the shank breaks.
    example: 20 mm
  shank.mate:
    type: word
    title: material that the rod end is screwed to
    values: *materials
    aliases: *spellings
    question: What is the rod, or the tapped part, made of?
    why: The thread that it is screwed to is often weaker than the rod end.
    example: S355

conflicts:
  peak_moment_alone:
    when: given(pin.peak_moment) and not given(pin.moment)
    field: pin.peak_moment
    says: pin.peak_moment needs pin.moment, the moment in operation. Add it.
