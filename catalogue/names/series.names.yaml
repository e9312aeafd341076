# Which codes name a part without its maker. A series that is not listed here has generic codes: many makers print
# them, each with its own ratings. The sorting is Palier's own judgement.
format: 1

series:
  skf:
    own: [
      PCM..E, PCM..M, PCZ..E, PCZ..M, PCMF..E, PCMW..E, PCMW..M, PCMS..E, PCMS..M,
      SIKAC..M, SIKAC..M/VZ019, SAKAC..M, SIKB..F, SIKB..F/VZ019, SAKB..F, SIQG..ES, SIQG..ESA,
      SI..TXE-2LS, SIA..TXE-2LS, SA..TXE-2LS, SAA..TXE-2LS,
      GE..ES-2LS, GEH..ES-2LS, GEZ..ES-2LS, GEZH..ES-2LS, GEM..ES-2LS, GEZM..ES-2LS, GEG..ESA, GE..CJ2,
      GE..TXGR, GE..TXE-2LS, GE..TXA-2LS, GE..TXG3E-2LS, GE..TXG3A-2LS, GEH..TXE-2LS, GEH..TXA-2LS, GEH..TXG3E-2LS,
      GEH..TXG3A-2LS, GEZ..TXE-2LS, GEZ..TXA-2LS, GEC..TXA-2RS, GEC..FBAS, GEP..FS, GAC..F, GX..F,
      3612..R, 3057..C-2Z, 3058..C-2Z, KR..PPA, KR..PPSKA, KRV..PPA, KRE..PPA, NATR..PPA, NATV..PPA,
    ]
    short: GX..F
  fluro:
    own: [
      GI, GA, GIS, GAS, GIXS, GAXS, GIRS, GARS, GIRS..R, GARS..R, GISW, GASW, GIXSW, GAXSW, GIRSW, GARSW, GIRSW..R,
      GARSW..R, GIRSW..RR, GARSW..RR, GIRSW..RR.316, GARSW..RR.316, GIRSW..NIRO, GARSW..NIRO, GIO, GAO, GIOW, GAOW,
      EI, EA, EI..D, EA..D, EI..D-NIRO, EA..D-NIRO, FPR..S, FPR..CE, FPR..N, FPR..U, FMA..D,
      GLXS, GLRS, GLRS..R, GLXSW, GLRSW, GLRSW..R, GLRSW..RR, GLRSW..RR.316, GXS, GXS..R, GXSW, GXSW..R, GXSW..RR,
      GXSW..RR.316, GE..EC-NIRO, GE..FW-NIRO,
    ]
    short: [GL, EI, EA, EI..D, EA..D, EI..D-NIRO, EA..D-NIRO, FS..C, FS..N]
  thk:
    own: [RBH, NHS..T, NOS..T, PBA, CFN-R-A, CFH-A, CFH-V-A]
    short: [SB, SA1, PB, HS, HB, NB..T]
  iko:
    own: [CF..FB, CFES, CFS..FW, CFS..W, NURT, CRY..V, CRH..V]
    short: [CR, CR..V]
  fbj:
    short: [LM, LF]
