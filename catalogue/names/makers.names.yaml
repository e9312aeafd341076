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
  fbj: FBJ
  lsk: LSK
  cx: CX
  ntn: [NTN, SNR]
  mcgill: McGill
  asahi: Asahi
  # Palier has none of these makers' own codes.
  alinabal: Alinabal
  askubal: Askubal
  ast: AST
  aurora: Aurora
  bishop_wisecarver: [Bishop-Wisecarver, DualVee]
  boca: Boca
  codex: Codex
  consolidated: Consolidated
  csb: CSB
  daido: Daido
  dodge: Dodge
  dunlop: Dunlop
  durbal: Durbal
  elesa: Elesa
  enduro: Enduro
  ezo: EZO
  fk: FK
  fyh: FYH
  ganter: Ganter
  gmn: GMN
  halder: Halder
  hepcomotion: [HepcoMotion, Hepco]
  hirschmann: Hirschmann
  hrb: HRB
  ibc: IBC
  ibu: IBU
  igus: [igus, igubal, iglidur]
  isb: ISB
  jns: JNS
  kaydon: Kaydon
  kinex: Kinex
  kipp: Kipp
  kml: KML
  koyo: [Koyo, JTEKT]
  ldk: LDK
  lfd: LFD
  ls: LS
  lyc: LYC
  maedler: [Mädler, Maedler]
  michaud_chailly: Michaud Chailly
  minebea: [Minebea, NMB]
  mrc: MRC
  nachi: Nachi
  nadella: Nadella
  nbs: NBS
  nke: NKE
  norelem: Norelem
  nsk: NSK
  oiles: Oiles
  pti: PTI
  qa1: QA1
  rbc: RBC
  rexnord: Rexnord
  rhp: RHP
  rodobal: Rodobal
  rollon: Rollon
  rollway: Rollway
  rs_pro: RS Pro
  sealmaster: Sealmaster
  sxm: SXM
  thomson: Thomson
  timken: [Timken, Torrington]
  unibal: Unibal
  urb: URB
  vxb: VXB
  zen: ZEN
  zkl: ZKL
  zvl: ZVL
  zwz: ZWZ
  unnamed: [Generic, no-name, générique, sans marque, Nachbau]

# They sell others' parts beside their own brand, so a maker named with one of them is the one that counts.
resellers: [boca, maedler, michaud_chailly, norelem, rs_pro, vxb]
