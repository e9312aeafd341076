# What a roller runs on, and how it is mounted.
format: 1

fields:
  track.material:
    role: choice
    type: word
    title: track material
    headings: [track, matière du chemin, Laufbahn, Laufbahnwerkstoff]
    values:
      GG-15: GG-15 grey cast iron
      GG-20: GG-20 grey cast iron
      GG-25: GG-25 grey cast iron
      GG-30: GG-30 grey cast iron
      GG-35: GG-35 grey cast iron
      GG-40: GG-40 grey cast iron
      GGG-40: GGG-40 spheroidal graphite iron
      GGG-50: GGG-50 spheroidal graphite iron
      GGG-60: GGG-60 spheroidal graphite iron
      GGG-70: GGG-70 spheroidal graphite iron
      GGG-80: GGG-80 spheroidal graphite iron
      GS-38: GS-38 cast steel
      GS-45: GS-45 cast steel
      GS-52: GS-52 cast steel
      GS-60: GS-60 cast steel
      GS-62: GS-62 cast steel
      GS-70: GS-70 cast steel
      St37-2: St 37-2 structural steel
      St44-2: St 44-2 structural steel
      St52-3: St 52-3 structural steel
      C45V: C 45 V quenched and tempered steel
      Cf53V: Cf 53 V quenched and tempered steel
      Cf56V: Cf 56 V quenched and tempered steel
      C60V: C 60 V quenched and tempered steel
      46Cr2V: 46 Cr 2 V quenched and tempered steel
      42CrMo4V: 42 CrMo 4 V quenched and tempered steel
      50CrV4V: 50 CrV 4 V quenched and tempered steel
      100Cr6H: 100 Cr 6 H through-hardened steel
      16MnCr5E: 16 MnCr 5 E case-hardened steel
      Cf53HI: Cf 53 HI induction-hardened steel
      Cf56HI: Cf 56 HI induction-hardened steel
      C45: C 45 with no heat treatment stated
      Cf53: Cf 53 with no heat treatment stated
      Cf56: Cf 56 with no heat treatment stated
      C60: C 60 with no heat treatment stated
      46Cr2: 46 Cr 2 with no heat treatment stated
      42CrMo4: 42 CrMo 4 with no heat treatment stated
      50CrV4: 50 CrV 4 with no heat treatment stated
      100Cr6: 100 Cr 6 with no heat treatment stated
      16MnCr5: 16 MnCr 5 with no heat treatment stated
      stainless: stainless steel
      aluminium: aluminium
    # A material number names a steel, not its heat treatment. It stands with and without its last zeros, which JSON drops.
    aliases:
      GG-15: ["0.6015", EN-GJL-150]
      GG-20: ["0.6020", "0.602", EN-GJL-200]
      GG-25: ["0.6025", EN-GJL-250]
      GG-30: ["0.6030", "0.603", EN-GJL-300]
      GG-35: ["0.6035", EN-GJL-350]
      GGG-40: ["0.7040", "0.704", EN-GJS-400-15]
      GGG-50: ["0.7050", "0.705", EN-GJS-500-7]
      GGG-60: ["0.7060", "0.706", EN-GJS-600-3]
      GGG-70: ["0.7070", "0.707", EN-GJS-700-2]
      GGG-80: ["0.7080", "0.708", EN-GJS-800-2]
      GS-38: ["1.0420", "1.042"]
      GS-45: ["1.0446"]
      GS-52: ["1.0552"]
      GS-60: ["1.0558"]
      St37-2: ["1.0037", "1.0038", St 37, S235, S235JR, S235J0, S235J2, E24]
      St44-2: ["1.0044", St 44, S275, S275JR, S275J0, S275J2, E28]
      St52-3: ["1.0570", "1.057", "1.0045", "1.0577", St 52, S355, S355JR, S355J0, S355J2, S355J2+N, S355K2, E36]
      C45V: [C45+QT, C45E+QT]
      C60V: [C60+QT, C60E+QT]
      46Cr2V: [46Cr2+QT]
      42CrMo4V: [42CrMo4+QT]
      50CrV4V: [50CrV4+QT, 51CrV4+QT]
      C45: ["1.0503", "1.1191", C45E, C45+N, Ck45, XC48]
      Cf53: ["1.1213"]
      C60: ["1.0601", C60E]
      46Cr2: ["1.7006"]
      42CrMo4: ["1.7225", 42CD4]
      50CrV4: ["1.8159", 51CrV4]
      Cf53HI: [Cf 53 Hl]
      Cf56HI: [Cf 56 Hl]
      100Cr6: ["1.3505"]
      16MnCr5: ["1.7131"]
      stainless: [stainless steel, inox, Edelstahl, "304", 304L, "316", 316L, AISI 304, AISI 316, AISI 316L, "1.4301", "1.4307", "1.4401", "1.4404", "1.4571"]
      aluminium: [aluminum, alu, light alloy, "6060", "6061", "6063", "6082", "7075"]
    question: What is the track or cam made of?
    why: The track often gives way before the roller. Left out, the plainest steel that holds is chosen.
    example: 42CrMo4V
  track.radius:
    unit: mm
    symbol: r_L
    bare: true
    least: null
    nonzero: true
    title: radius of the track
    question: What is the cam's smallest radius (negative if it is concave)?
    why: A convex cam raises the contact pressure, and a concave one lowers it.
    example: 80 mm
    hint: Leave it out for a flat track.
  track.circle:
    unit: mm
    symbol: D_L
    bare: true
    nonzero: true
    title: diameter of the circular track
    question: If the roller runs round a flat ring, as under a turntable, what is the diameter of its path?
    why: On a circle the two edges of the tread cover different distances, so the roller skids.
    example: 2 m
    hint: For a roller on the rim of a drum or a cam, give track.radius instead.
  track.passes:
    symbol: N_L
    nonzero: true
    title: passes over the track
    question: How often do rollers pass over the busiest spot of the track, in its whole life?
    why: A track's permissible pressure holds for 10 million passes.
    example: "2000000"
    hint: Count every roller that crosses the spot, in both directions.
  track.skew:
    unit: deg
    symbol: α_s
    plus_minus: 1
    most: 90
    title: skew of the roller
    question: By what angle does the roller point away from its direction of travel?
    why: A skewed roller slips sideways, and wears its tread and the track.
    example: 0.02 deg

  require.stud:
    role: wish
    type: word
    title: stud wanted
    values:
      concentric: concentric
      eccentric: eccentric
    question: Is the roller fixed (concentric) or adjustable (eccentric)?
    why: An eccentric takes up the play between a carriage and its track.
    example: eccentric
  require.guide_diameter:
    role: wish
    type: range
    unit: mm
    bare: true
    title: guide shaft diameter wanted
    question: What is the diameter of the round shaft that the roller runs on?
    why: A roller's groove fits one shaft diameter.
    example: 10 mm

  rack.force:
    unit: N
    symbol: F_rack
    title: pull on the rack
    question: What is the largest force with which the pinion pulls on the rack?
    why: &same_size Rack rail and rollers are of one size, so a rack that must be larger takes the rollers with it.
    example: 2 kN
  rack.torque:
    unit: Nm
    symbol: T_rack
    title: torque on the pinion
    question: What is the largest torque on the pinion?
    why: *same_size
    example: 40 Nm
  rack.max_force:
    unit: N
    symbol: F_n
    per: roller_size
    title: largest pull for each rack size
    question: What does the supplier's graph Fn give for each size?
    why: &graphs Palier doesn't hold this graph. Read it for your rack, cut or hardened and ground.
    example: "{20: 1.5 kN, 25: 3 kN}"
  rack.max_torque:
    unit: Nm
    symbol: T_n
    per: roller_size
    title: largest torque for each rack size
    question: What does the supplier's graph Tn give for each size?
    why: *graphs
    example: "{20: 30 Nm, 25: 70 Nm}"
