# Makers as people write them. A designation of ours beside another maker's name is only an equivalent.
format: 1

makers:
  schaeffler: [Schaeffler, INA, ELGES, FAG]
  skf: SKF
  iko: [IKO, Nippon Thompson]
  thk: THK
  ggb: [GGB, Glacier]
  permaglide: Permaglide
  fluro: FLURO
  lsk: LSK
  cx: CX
  ntn: [NTN, SNR]
  mcgill: McGill
  asahi: Asahi
  # Palier has none of these makers' own codes.
  askubal: Askubal
  aurora: Aurora
  durbal: Durbal
  hirschmann: Hirschmann
  igus: [igus, igubal, iglidur]
  isb: ISB
  koyo: [Koyo, JTEKT]
  minebea: [Minebea, NMB]
  misumi: Misumi
  nachi: Nachi
  nadella: Nadella
  nbs: NBS
  nsk: NSK
  rbc: RBC
  timken: [Timken, Torrington]
  unibal: Unibal
  zkl: ZKL
