# Bearings that Palier doesn't hold, so that none is taken for one of ours or for some other item.
format: 1

uncovered:
  - patterns: '\bGE \d+ (XL )?(KRR|KLL|KTT|KPPB?)'
    says: despite its GE, this is an insert ball bearing, not a spherical plain one.
  - words: [spherical roller, spherical roller bearing, rotule sur rouleaux, rotule sur billes, Pendelrollenlager, Pendelkugellager]
    patterns: '\b2[234][0-3]\d\d (E|EK|CC|CCK|CA|MB)\b'
    says: this is a self-aligning rolling bearing, not a plain one.
  - words: [
      ball bearing, deep groove, roller bearing, needle bearing, needle roller, tapered roller, pillow block, plummer block,
      linear bearing, linear bushing, linear ball bearing, ball bushing, linear guide, slewing ring, roulement à billes,
      roulement à rouleaux, roulement à aiguilles, butée à billes, douille à billes, douille à aiguilles, Kugellager,
      Rillenkugellager, Rollenlager, Nadellager, Nadelhülse, Kegelrollenlager, Linearlager, Kugelbuchse, Stehlager,
    ]
    patterns:
      - '(?<!LR )(?<!LFR )\b(6\d{2,4}|16\d{3}|[35][23]\d\d)( A| B)? (2 RS[HRL]?|2 Z|ZZ|RS|DDU|LLU)\b'
      - '^([A-Z]+ 6[0-389]0\d|6[0-489]\d\d|60[4-9]|62[3-9]|(30[23]|32[023]|51[12]|22[23])[0-3]\d)$'
      - '(?<!LR )(?<![A-Z] [A-Z] )\b6[0-389]0[1-9](?= (\w+ ){1,2}\|)|(?<=\| OR )6[0-389]0[1-9]\b'
      - '\b(UC[PFT]?[LC]?|KP|KFL|YAR) [023]\d\d?\b'
      - '\bLM[BEFHK]? \d+ (L ?)?UU\b'
      - '\b(S?MR|F) [1-6]\d\d? (2 RS|ZZ)\b'
      - '\b(HK|BK|AXK) \d{4}\b|\b(NKI?|NU|NJ|NUP) \d{2,4}\b|\bR?NA [46][89]\d\d\b'
      - '\b(MG[NW]|HG[HW]) \d\d? [CH]A?\b|\b(SCS?|SBR) \d\d? L?UU\b'
    says: Palier has no tables for rolling bearings other than track rollers.

  # These makers count in inches, so that their CF10 is not the metric one.
  - patterns: '\b(C?CF[EH]?|CM|CR|CYR|SB|HB|HS|LF|LM|PB) \d'
    by: [aurora, fk, qa1, rbc, mcgill, sealmaster, alinabal, timken]
    datasheet: true
    says: &inch this is an inch part that Palier doesn't hold.
  - patterns:
      - '\bCF \d+ HEIM\b|\bHEIM (JOINT )?CF \d'
      - '\b(COM|HCOM|CYR|CCYR|CCF|CCFH|XMR|XML|XFR|XFL|CMR|CML|CFR|CFL|JMX|JFX|RSMX?|PHSB|POSB) \d\d?\b'
      - '\b\d\d (DU|DX|DXR|FDU) \d\d\b'
    datasheet: true
    says: *inch
  - patterns:
      - '\b(K[ABC][RL]M|E[AB][RL]M|[KE]GLM|KSTM|EFSM|EFOM) \d\d\b'
      - '\b[GJMWXHZ][SFT][MI] \d{4} \d\d\b'
    datasheet: true
    says: this is a polymer bearing that Palier doesn't hold.
  - words: [oilite, sintered bush, bronze bush, bronze bushing, sintered bronze, bague bronze, bague frittée, Sinterbuchse, Bronzebuchse]
    patterns: '\b(PSMF?|PBMF?|PRMF?) \d{6}\b'
    datasheet: true
    says: Palier has no tables for solid, wrapped or sintered bronze bushes.
  - patterns: '\bTS[FM] RL? \d|\bGEK \d+ XS\b|\bGE \d+ CP\b|\b(BB \d{4}|WC \d\d) D[UX]\b'
    datasheet: true
    says: this is a plain bearing that Palier doesn't hold.
  - patterns: '\bDIN 7180[25]\b'
    datasheet: true
    says: this is an angle joint, and no rod end.
