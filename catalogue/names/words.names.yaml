# The words around a designation, in English, French and German. Case, accents, hyphens and a plural s don't count, and
# the longest phrase wins: a "thrust washer" is a bearing though a "washer" is not.
format: 1

descriptions:
  - words: [bearing, brg, palier, roulement, lager, plain bearing, gleitlager, palier lisse]
  - words: [rod end, rod end bearing, rose joint, heim joint, rod eye, embout, embout à rotule, tête de bielle, gelenkkopf, gelenkköpfe]
    means: {family: rod_end}
  - words: [spherical bearing, spherical plain bearing, spherical, ball joint, rotule, gelenklager]
    means: {family: [spherical, rod_end]}
  - words: [bush, bushes, bushing, sleeve bearing, bague, bague lisse, coussinet, buchse, buchsen, gleitbuchse, bundbuchse]
    means: {family: [bush, thrust_washer, spherical]}
  - words: [thrust washer, rondelle de butée, rondelle de friction, anlaufscheibe]
    means: {family: thrust_washer}
  - words: [cam follower, follower, track roller, cam roller, roller, galet, galet de came, kurvenrolle, stützrolle, laufrolle]
    means: {family: [track_roller, profile_roller, v_roller]}

  - words: [PTFE, Teflon]
    means: {liner: [ptfe, ptfe_composite, ptfe_film, elgoglide, elgoglide_w11, grp_ptfe, e40, elgotex, elgotex_wa]}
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
    means: {seal: [2RS, 2TS, 2RS2, 2RS4, 2RSR, 2RZ, 2Z, 2ZL, PP, NPP, LL, DRS, labyrinth]}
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

uncovered:
  - patterns: '\bGE \d+ (XL )?(KRR|KLL|KTT|KPPB?)'
    says: despite its GE, this is an insert ball bearing, not a spherical plain one.
  - words: [spherical roller, spherical roller bearing, rotule sur rouleaux, rotule sur billes, Pendelrollenlager, Pendelkugellager]
    says: this is a self-aligning rolling bearing, not a plain one.
  - words: [ball bearing, deep groove, roller bearing, needle bearing, needle roller, tapered roller, pillow block, linear bearing, linear bushing, ball bushing, roulement à billes, roulement à rouleaux, roulement à aiguilles, butée à billes, douille à billes, Kugellager, Rillenkugellager, Rollenlager, Nadellager, Kegelrollenlager]
    patterns: ['(?<!LR )(?<!LFR )\b6\d{2,4} (2 RS[HR]?|2 Z|ZZ|RS)\b', '^6[0-489]\d\d$', '\bUC[PF]?L? [23]\d\d\b', '\bLM[EFK]? \d+ L?UU\b']
    says: Palier has no tables for rolling bearings other than track rollers.

words:
  not_bearings: [
    screw, bolt, nut, locknut, washer, pin, dowel, rivet, circlip, retaining ring, spring, o-ring, gasket, shaft, spacer,
    plate, bracket, tube, hose, cable, wire, fuse, motor, sensor, switch, valve, belt, pulley, gear, chain, roller chain,
    frame, cover, label, grease nipple, bearing housing, seal,
    vis, boulon, écrou, contre-écrou, rondelle, goupille, axe, arbre, ressort, joint torique, entretoise, plaque, tôle,
    support, tuyau, fusible, moteur, capteur, vanne, courroie, poulie, pignon, chaîne, carter, graisseur, bague d'arrêt,
    embout de câblage, PA6 GF30, PA66 GF30,
    Schraube, Schrauben, Zylinderschraube, Sechskantschraube, Mutter, Muttern, Sechskantmutter, Scheibe, Stift, Bolzen,
    Feder, Welle, Blech, Platte, Kabel, Sicherung, Sicherungsring, Ventil, Riemen, Kette, Dichtung,
  ]
  totals: [total, subtotal, sum, totaux, somme, Summe, Gesamt, Zwischensumme]
  links: [for, pour, für]
  negations: [not, non, "no", without, sans, pas, nicht, ohne, kein]
  fillers: [a, at, by, in, of, "on", or, to, au, de, du, en, et, la, le, ou, am, im, zu, pc, pcs, ea, st, stk, mm, qty, and, with, avec, mit]
  suffixes: [PPA, PPX, PPXA, PPSK, BUU, BUUR, UUR, BRM, KRR, NIRO, VZ019]
