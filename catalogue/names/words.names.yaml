# The words around a designation, in English, French and German. Case, accents, hyphens and a plural s don't count, and
# the longest phrase wins: a "thrust washer" is a bearing though a "washer" is not.
format: 1

descriptions:
  - words: [bearing, brg, palier, roulement, lager, plain bearing, gleitlager, palier lisse]
  - words: [rod end, rod end bearing, rose joint, heim, heim joint, rod eye, cylinder eye, piston rod eye, Gelenkauge, embout, embout à rotule, tête de bielle, gelenkkopf, gelenkköpfe]
    means: {family: rod_end}
  - words: [spherical bearing, spherical plain bearing, spherical, ball joint, uniball, rotule, gelenklager]
    means: {family: [spherical, rod_end]}
  - words: [bush, bushes, bushing, sleeve bearing, bague, bague lisse, coussinet, buchse, buchsen, gleitbuchse, bundbuchse]
    means: {family: [bush, thrust_washer, spherical]}
  - words: [thrust washer, rondelle de butée, rondelle de friction, anlaufscheibe]
    means: {family: thrust_washer}
  - words: [cam follower, follower, track roller, cam roller, yoke roller, support roller, roller, galet, galet de came, kurvenrolle, stützrolle, laufrolle]
    means: {family: [track_roller, profile_roller, v_roller]}
  - words: [V wheel, V roller, vee wheel, guide wheel, galet en V]
    means: {family: v_roller}
  - {patterns: '\b(SPHERICAL (PLAIN )?BEARING|GELENKLAGER)\b', means: {family: spherical}}
  - {patterns: '\b(CAM FOLLOWER|GALET DE CAME|KURVENROLLE)\b', means: {family: track_roller, design: stud}}
  - {patterns: '\b(YOKE|SUPPORT ROLLER|STUTZROLLE)\b', means: {design: yoke}}
  # Festo's and SMC's codes for the eye of a pneumatic cylinder, and its standards.
  - patterns: ['\b(CR)?SGS M \d', '\bISO 8139\b', '\bCETOP\b(?! \d)']
    means: {family: rod_end, gender: female, iso_8139: true}
  - patterns: '\bKJ (\d\d?) D\b'
    means: {family: rod_end, gender: female, iso_8139: true}
    measures: thread_diameter
  - patterns: ['\b(?:BORE|ID|ALESAGE|BOHRUNG) (\d{1,3})\b(?! X)', '\b(\d{1,3}) MM (?:BORE|ID)\b']
    measures: bore
  - patterns: ['\bOD (\d{1,3})\b', '\b(\d{1,3}) MM OD\b']
    measures: outer
  - patterns: '(?<!X )(?<!\d )(?<!OD )\b(\d{1,3}) MM\b(?! (X|OD))'
    families: [rod_end, spherical]
    measures: bore
  - patterns: '\b(INCH|UNF|UNC|IMPERIAL|ZOLL|POUCES?)\b'
    means: {inch_size: true}

  - words: [PTFE, Teflon]
    means: {liner: [ptfe, ptfe_composite, ptfe_film, ptfe_fabric, ptfe_glass, fluorine_resin, elgoglide, elgoglide_w11, grp_ptfe, e40, elgotex, elgotex_wa]}
  - words: [steel on steel, steel/steel, acier sur acier, acier/acier, Stahl/Stahl, Stahl auf Stahl]
    means: {liner: steel}
  - words: [steel on bronze, steel/bronze, bronze lined, acier sur bronze, acier/bronze, Stahl/Bronze]
    means: {liner: bronze}
  - words: [maintenance-free, no maintenance, self-lubricating, lube-free, sans entretien, sans graissage, autolubrifiant, autolubrifiante, autolubrifié, autolubrifiée, wartungsfrei, selbstschmierend]
    means: {maintenance_free: true}
  - words: [greasable, regreasable, relubricatable, regraissable, nachschmierbar]
    means: {greasable: true}
  - words: [stainless, inox, inoxydable, Edelstahl, rostfrei]
    means: {finish: [stainless, stainless_housing, stainless_inner_ring]}
  - words: [sealed, with seals, étanche, avec joints, abgedichtet, mit Dichtung, mit Dichtungen]
    means: {seal: [2RS, 2TS, 2RS2, 2RS4, 2RSR, 2RZ, 2Z, 2ZL, 2LS, PP, PPA, NPP, LL, UU, DRS, labyrinth]}
  - words: [left-hand, left-handed, left thread, LH, pas à gauche, filetage à gauche, filetage gauche, Linksgewinde]
    means: {hand: left}
  - words: [right-hand, right-handed, right thread, RH, pas à droite, filetage à droite, Rechtsgewinde]
    means: {hand: right}
  - words: [female, femelle, taraudé, Innengewinde]
    means: {gender: female}
  - words: [male, Aussengewinde]
    means: {gender: male}
  - words: [flanged, à collerette]
    means: {design: flanged}

words:
  not_bearings: [
    screw, bolt, nut, locknut, washer, pin, dowel, rivet, circlip, retaining ring, spring, o-ring, gasket, shaft, spacer,
    plate, bracket, tube, hose, cable, wire, fuse, motor, sensor, switch, valve, belt, pulley, gear, chain, roller chain,
    battery, connector, frame, cover, label, grease nipple, bearing housing, seal,
    vis, boulon, écrou, contre-écrou, rondelle, goupille, axe, arbre, ressort, joint torique, entretoise, plaque, tôle,
    support, tuyau, fusible, moteur, capteur, vanne, courroie, poulie, pignon, chaîne, carter, graisseur, bague d'arrêt,
    embout de câblage, GX12, GX16, PA6 GF30, PA66 GF30,
    Schraube, Schrauben, Zylinderschraube, Sechskantschraube, Mutter, Muttern, Sechskantmutter, Scheibe, Stift, Bolzen,
    Feder, Welle, Blech, Platte, Kabel, Sicherung, Sicherungsring, Ventil, Riemen, Kette, Dichtung,
  ]
  distributors: [
    McMaster, McMaster-Carr, Misumi, RS Components, Radiospares, Farnell, Grainger, Motion Industries, Applied Industrial,
    Rubix, Brammer, Orexad, Eriks, Kramp, Conrad, Amazon, eBay, AliExpress, 123Roulement, 123Bearing, Simply Bearings,
    Bearing Boys, TraceParts,
  ]
  # What CAD programs add to a name, and a distributor's stock number.
  tails: ['_+\d+\b', '-1$', '-\d+@', '\.(STE?P|SLDPRT|SLDASM|IPT|PRT|CATPART|IGE?S|STL)\b', '_(DEFAULT|DEFAUT|STANDARD)', ' V\d+$', ' RS \d{3}-\d{3,4}\b']
  totals: [total, subtotal, sum, totaux, somme, Summe, Gesamt, Zwischensumme]
  links: [for, pour, für]
  negations: [not, non, "no", without, sans, pas, nicht, ohne, kein]
  fillers: [a, at, by, in, of, "on", or, to, au, de, du, en, et, la, le, ou, am, im, zu, pc, pcs, "off", piece, stück, ea, st, stk, mm, qty, and, with, avec, mit]
  suffixes: [PPA, PPX, PPXA, PPSK, BUU, BUUR, UUR, BRM, KRR]
