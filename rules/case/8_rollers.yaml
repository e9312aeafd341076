# What a roller runs on, and how it is mounted.
format: 1

fields:
  track.material:
    role: choice
    type: word
    title: {en: track material, fr: matière du chemin de roulement}
    headings: [track, matière du chemin, Laufbahn, Laufbahnwerkstoff]
    values:
      GG-15: {en: GG-15 grey cast iron, fr: fonte grise GG-15}
      GG-20: {en: GG-20 grey cast iron, fr: fonte grise GG-20}
      GG-25: {en: GG-25 grey cast iron, fr: fonte grise GG-25}
      GG-30: {en: GG-30 grey cast iron, fr: fonte grise GG-30}
      GG-35: {en: GG-35 grey cast iron, fr: fonte grise GG-35}
      GG-40: {en: GG-40 grey cast iron, fr: fonte grise GG-40}
      GGG-40: {en: GGG-40 spheroidal graphite iron, fr: fonte à graphite sphéroïdal GGG-40}
      GGG-50: {en: GGG-50 spheroidal graphite iron, fr: fonte à graphite sphéroïdal GGG-50}
      GGG-60: {en: GGG-60 spheroidal graphite iron, fr: fonte à graphite sphéroïdal GGG-60}
      GGG-70: {en: GGG-70 spheroidal graphite iron, fr: fonte à graphite sphéroïdal GGG-70}
      GGG-80: {en: GGG-80 spheroidal graphite iron, fr: fonte à graphite sphéroïdal GGG-80}
      GS-38: {en: GS-38 cast steel, fr: acier moulé GS-38}
      GS-45: {en: GS-45 cast steel, fr: acier moulé GS-45}
      GS-52: {en: GS-52 cast steel, fr: acier moulé GS-52}
      GS-60: {en: GS-60 cast steel, fr: acier moulé GS-60}
      GS-62: {en: GS-62 cast steel, fr: acier moulé GS-62}
      GS-70: {en: GS-70 cast steel, fr: acier moulé GS-70}
      St37-2: {en: St 37-2 structural steel, fr: acier de construction St 37-2}
      St44-2: {en: St 44-2 structural steel, fr: acier de construction St 44-2}
      St52-3: {en: St 52-3 structural steel, fr: acier de construction St 52-3}
      C45V: {en: C 45 V quenched and tempered steel, fr: acier amélioré C 45 V}
      Cf53V: {en: Cf 53 V quenched and tempered steel, fr: acier amélioré Cf 53 V}
      Cf56V: {en: Cf 56 V quenched and tempered steel, fr: acier amélioré Cf 56 V}
      C60V: {en: C 60 V quenched and tempered steel, fr: acier amélioré C 60 V}
      46Cr2V: {en: 46 Cr 2 V quenched and tempered steel, fr: acier amélioré 46 Cr 2 V}
      42CrMo4V: {en: 42 CrMo 4 V quenched and tempered steel, fr: acier amélioré 42 CrMo 4 V}
      50CrV4V: {en: 50 CrV 4 V quenched and tempered steel, fr: acier amélioré 50 CrV 4 V}
      100Cr6H: {en: 100 Cr 6 H through-hardened steel, fr: acier trempé à cœur 100 Cr 6 H}
      16MnCr5E: {en: 16 MnCr 5 E case-hardened steel, fr: acier cémenté trempé 16 MnCr 5 E}
      Cf53HI: {en: Cf 53 HI induction-hardened steel, fr: acier trempé par induction Cf 53 HI}
      Cf56HI: {en: Cf 56 HI induction-hardened steel, fr: acier trempé par induction Cf 56 HI}
      100Cr6: {en: 100 Cr 6 with no heat treatment stated, fr: 100 Cr 6 sans traitement thermique indiqué}
      16MnCr5: {en: 16 MnCr 5 with no heat treatment stated, fr: 16 MnCr 5 sans traitement thermique indiqué}
    # A steel named without its heat treatment takes the weakest state that INA lists. A material number stands with and
    # without its last zeros, which JSON drops.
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
      St37-2: ["1.0037", St 37, S235, S235JR]
      St44-2: ["1.0044", St 44, S275, S275JR]
      St52-3: ["1.0570", "1.057", St 52, S355, S355J2]
      C45V: ["1.0503", C45]
      Cf53V: ["1.1213", Cf53]
      Cf56V: [Cf56]
      C60V: ["1.0601", C60]
      46Cr2V: ["1.7006", 46Cr2]
      42CrMo4V: ["1.7225", 42CrMo4]
      50CrV4V: ["1.8159", 50CrV4]
      Cf53HI: [Cf 53 Hl]
      Cf56HI: [Cf 56 Hl]
      100Cr6: ["1.3505"]
      16MnCr5: ["1.7131"]
    question: {en: "What is the track or cam made of?", fr: "En quelle matière est le rail ou la came ?"}
    why:
      en: The track often gives way before the roller. Left out, the plainest steel that holds is chosen.
      fr: Le chemin cède souvent avant le galet. À défaut, l'acier le plus simple qui convient est retenu.
    example: 42CrMo4V
  track.radius:
    unit: mm
    symbol: r_L
    bare: true
    least: null
    nonzero: true
    title: {en: radius of the track, fr: rayon du chemin de roulement}
    question: {en: "What is the cam's smallest radius (negative if it is concave)?", fr: "Quel est le plus petit rayon de la came (négatif si elle est concave) ?"}
    why:
      en: A convex cam raises the contact pressure, and a concave one lowers it.
      fr: Une came convexe augmente la pression de contact, une came concave la réduit.
    example: 80 mm
    hint: {en: Leave it out for a flat track., fr: Omettez-le pour un chemin plan.}
  track.skew:
    unit: deg
    symbol: α_s
    plus_minus: 1
    most: 90
    title: {en: skew of the roller, fr: mise en biais du galet}
    question: {en: "By what angle does the roller point away from its direction of travel?", fr: "De quel angle le galet s'écarte-t-il de sa direction de déplacement ?"}
    why:
      en: A skewed roller slips sideways, and wears its tread and the track.
      fr: Un galet en biais glisse latéralement et use sa bande de roulement et le chemin.
    example: 0.02 deg

  require.stud:
    role: wish
    type: word
    title: {en: stud wanted, fr: axe voulu}
    values:
      concentric: {en: concentric, fr: concentrique}
      eccentric: {en: eccentric, fr: excentrique}
    question: {en: "Is the roller fixed (concentric) or adjustable (eccentric)?", fr: "Le galet est-il fixe (concentrique) ou réglable (excentrique) ?"}
    why:
      en: An eccentric takes up the play between a carriage and its track.
      fr: Un excentrique rattrape le jeu entre un chariot et son rail.
    example: eccentric
  require.guide_diameter:
    role: wish
    type: range
    unit: mm
    bare: true
    title: {en: guide shaft diameter wanted, fr: diamètre d'arbre de guidage voulu}
    question: {en: "What is the diameter of the round shaft that the roller runs on?", fr: "Quel est le diamètre de l'arbre rond sur lequel roule le galet ?"}
    why:
      en: A roller's groove fits one shaft diameter.
      fr: La gorge d'un galet ne convient qu'à un diamètre d'arbre.
    example: 10 mm

  rack.force:
    unit: N
    symbol: F_rack
    title: {en: pull on the rack, fr: force de traction sur la crémaillère}
    question: {en: "What is the largest force with which the pinion pulls on the rack?", fr: "Quelle est la plus grande force de traction du pignon sur la crémaillère ?"}
    why: &same_size
      en: Rack rail and rollers are of one size, so a rack that must be larger takes the rollers with it.
      fr: Rail-crémaillère et galets sont de même taille ; une crémaillère plus grande impose donc des galets plus grands.
    example: 2 kN
  rack.torque:
    unit: Nm
    symbol: T_rack
    title: {en: torque on the pinion, fr: couple sur le pignon}
    question: {en: "What is the largest torque on the pinion?", fr: "Quel est le plus grand couple sur le pignon ?"}
    why: *same_size
    example: 40 Nm
  rack.max_force:
    unit: N
    symbol: F_n
    per: roller_size
    title: {en: largest pull for each rack size, fr: force de traction maximale par taille de crémaillère}
    question: {en: "What does the supplier's graph Fn give for each size?", fr: "Que donne le graphique Fn du fournisseur pour chaque taille ?"}
    why: &graphs
      en: Palier doesn't hold this graph. Read it for your rack, cut or hardened and ground.
      fr: Palier ne contient pas ce graphique. Lisez-le pour votre crémaillère, taillée ou trempée et rectifiée.
    example: "{20: 1.5 kN, 25: 3 kN}"
  rack.max_torque:
    unit: Nm
    symbol: T_n
    per: roller_size
    title: {en: largest torque for each rack size, fr: couple maximal par taille de crémaillère}
    question: {en: "What does the supplier's graph Tn give for each size?", fr: "Que donne le graphique Tn du fournisseur pour chaque taille ?"}
    why: *graphs
    example: "{20: 30 Nm, 25: 70 Nm}"
