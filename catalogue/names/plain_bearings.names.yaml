# Other names of spherical plain bearings and rod ends.
format: 1

notes:
  greased: It is steel on steel and needs grease; PTFE-lined parts have the same envelope.
  lined: Liners differ between makers, and so do their limits of pressure and temperature.
  outer: Series K comes in two outside diameters. Measure the old part.
  thread: The number is the bore, and one bore comes with several pitches. Compare the thread.
  former: The figures are those of today's part; one from old stock may be rated otherwise.

codes:
  - &steel {series: GE..-DO, writes: "GE{size}(E|ES)", by: [skf, iko, lsk, fluro], notes: greased, source: &lsk LSK interchange table}
  - {<<: *steel, series: GE..-DO-2RS, writes: "GE{size}(E|ES)-2RS"}
  - {<<: *steel, series: GE..-FO, writes: "GEH{size}(|E|ES)", by: skf}
  - {<<: *steel, series: GE..-FO-2RS, writes: "GEH{size}ES-2RS", by: skf}
  - {<<: *steel, series: GE..-FO, writes: "GE{size}(G|GS)", by: iko, source: &by_size derived from the size number}
  - {<<: *steel, series: GE..-FO-2RS, writes: "GE{size}GS-2RS", by: iko, source: *by_size}
  - {<<: *steel, series: GE..-FO, writes: "GEG{size}(|E|ES)", by: lsk}
  - {<<: *steel, series: GE..-FO-2RS, writes: "GEG{size}ES-2RS", by: lsk}
  - {<<: *steel, series: GE..-LO, writes: "GEG{size}(|E|ES)", by: skf}
  - {<<: *steel, series: GE..-LO, writes: "GEEW{size}ES", by: lsk}
  - {<<: *steel, series: GE..-HO-2RS, writes: "(GEM|GEEM){size}ES-2RS", by: [skf, lsk]}
  # SKF counts its GEZ sizes in inches and sixteenths, so only the millimetre form is read.
  - {<<: *steel, series: [GE..-ZO, GE..ZO], writes: "GEZ{size}ES", by: lsk, sizes: {12: 12, 15: 15, 19: 19, 22: 22, 25: 25, 31: 31, 34: 34, 38: 38, 44: 44, 50: 50, 57: 57, 63: 63, 69: 69, 76: 76, 82: 82, 88: 88, 95: 95}}
  - &lined {series: [GE..-UK, GE..EC], writes: "GE{size}(C|EC)", by: [skf, iko, lsk, fluro], notes: lined, source: *lsk}
  - {<<: *lined, series: GE..-UK-2RS, writes: ["GE{size}TXE-2LS", "GE{size}(TE|TA|EC|ET)-2RS"]}
  - {<<: *lined, series: GE..-FW, writes: "(GEH|GEG){size}C", by: [skf, lsk]}
  - {<<: *lined, series: GE..-FW-2RS, writes: ["GEH{size}(TE|TA)-2RS", "GEG{size}ET-2RS"], by: [skf, lsk]}
  - {series: GE..-SX, writes: "GAC{size}S", by: lsk, source: *lsk}
  - {series: GE..-SW, writes: "GAC{size}CP", by: lsk, notes: lined, source: *lsk}
  - {series: GE..-AX, writes: "GX{size}S", by: lsk, source: *lsk}
  - {series: GE..-AW, writes: "GX{size}CP", by: lsk, notes: lined, source: *lsk}
  - {series: SB, writes: "GE{size}XS-K", by: lsk, source: *lsk}
  - {series: GE..-PB, writes: "GE{size}SB", by: lsk, notes: outer, source: *lsk}
  - {series: GE..-PW, writes: "GE{size}SP", by: lsk, notes: [outer, lined], source: *lsk}

  - &end {series: GIR..-DO, writes: "SI{size}(E|ES)", left: "SIL{size}(E|ES)", by: [skf, lsk], notes: [greased, thread], source: *lsk}
  - {<<: *end, series: GAR..-DO, writes: "SA{size}(E|ES)", left: "SAL{size}(E|ES)"}
  - {<<: *end, series: GIR..-DO-2RS, writes: "SI{size}ES-2RS", left: "SIL{size}ES-2RS"}
  - {<<: *end, series: GAR..-DO-2RS, writes: "SA{size}ES-2RS", left: "SAL{size}ES-2RS"}
  - {<<: *end, series: GIHRK..-DO, writes: "SIR{size}ES", left: "SILR{size}ES", source: &by_rule "LSK interchange table, with the left-hand code assumed from SKF's rule"}
  - {<<: *end, series: GIHNRK..-LO, writes: "SIQG{size}ES", left: "SILQG{size}ES", source: *by_rule}
  - {<<: *end, series: GIHNRK..-LO, writes: "(SIQ|SIGEW){size}ES", left: [], by: [], source: *by_size}
  - {<<: *end, series: GIHRK..-DO, writes: "TAPR{size}U", left: [], by: lsk}
  - {<<: *end, series: GIHNRK..-LO, writes: "TAPR{size}CE", left: [], by: lsk}
  - {<<: *end, series: GK..-DO, writes: "SC{size}ES", left: [], notes: greased}
  - {<<: *end, series: GF..-DO, writes: "SCF{size}ES", left: [], notes: greased}
  - {<<: *end, series: GIR..-UK, writes: "SI{size}C", left: "SIL{size}C", notes: [lined, thread]}
  - {<<: *end, series: GAR..-UK, writes: "SA{size}C", left: "SAL{size}C", notes: [lined, thread]}
  # FLURO's series come last, for the sizes below M5.
  - &k {series: [GIKR..-PB, GIS, GI], writes: ["PHS{size}(|A)", "(PHSA|TSF|JAF){size}"], left: ["PHS{size}(L|LA)", "(TSF|JAF)L{size}", "JAF{size}L"], by: [iko, lsk, asahi, fbj], notes: thread, source: &series_k derived from the dimensions of series K}
  - {<<: *k, series: [GAKR..-PB, GAS, GA], writes: ["POS{size}(|A)", "(POSA|TSM|JAM){size}"], left: ["POS{size}(L|LA)", "(TSM|JAM)L{size}", "JAM{size}L"]}
  - {<<: *k, series: GIKR..-PW, writes: ["PHS{size}EC", "TSF{size}C"], left: ["PHS{size}ECL", "TSFL{size}C"], notes: [lined, thread], source: *lsk}
  - {<<: *k, series: GAKR..-PW, writes: ["POS{size}EC", "TSM{size}C"], left: ["POS{size}ECL", "TSML{size}C"], notes: [lined, thread], source: *lsk}
  - {<<: *k, series: SIKAC..M, writes: "SIKAC{size}", left: "SILKAC{size}", by: skf, source: *by_size}
  - {<<: *k, series: SAKAC..M, writes: "SAKAC{size}", left: "SALKAC{size}", by: skf, source: *by_size}
  - {<<: *k, series: NHS..T, writes: "NHS{size}", left: "NHS{size}L", by: fbj}
  - {<<: *k, series: NOS..T, writes: "NOS{size}", left: "NOS{size}L", by: fbj}
  - &generic {series: [GIKR..-PW, GKIW, GIOW, GIRSW, GIS, GI], writes: "SI{size}T/K", left: "SIL{size}T/K", notes: [lined, thread], source: *series_k}
  - {<<: *generic, series: [GAKR..-PW, GKAW, GAOW, GARSW, GAS, GA], writes: "SA{size}T/K", left: "SAL{size}T/K"}

  - &former {series: GIKR..-PB, writes: "GIKFR{size}-PB", left: "GIKFL{size}-PB", same_part: true, notes: former, source: derived from INA catalogue 238 and Schaeffler HG 1}
  - {<<: *former, series: GIKR..-PW, writes: "GIKFR{size}-PW", left: "GIKFL{size}-PW"}
  - {<<: *former, series: GAKR..-PB, writes: "GAKFR{size}-PB", left: "GAKFL{size}-PB"}
  - {<<: *former, series: GAKR..-PW, writes: "GAKFR{size}-PW", left: "GAKFL{size}-PW"}
  - {<<: *former, series: GIKPR..-PW, writes: "GIPFR{size}-PW", left: []}
  - {<<: *former, series: GIHNRK..-LO, writes: "GIHN-K{size}-LO", left: [], source: *lsk}
  - {series: GKAW, writes: "GASW{size}", sizes: {12: 12}, by: fli, needs_maker: true, same_part: true, source: "FLI GLF-1C, p. A9"}

traps:
  - patterns: '\bGEG \d+( ES?)?\b(?! (C|ET)\b)'
    says: GEG is series W at SKF, with a wide inner ring, and the heavy series G elsewhere.
  - patterns: '\bS[IA]L? (?!1 \d)\d+\b'
    says: SI and SA are the narrow series E at SKF; with T/K they are the wider series K.
  - patterns: '\b((CR)?SGS M \d|KJ \d+ D\b)'
    says: This is the eye of a pneumatic cylinder, to ISO 8139. The parts listed have its thread and bore.

interchange:
  - families: rod_end
    same: [gender, bore, width]
    alike: [hand, thread_diameter, thread_pitch, weld_end]
    compare: [centre_height, outer, ring_width, length, thread_length, liner, maintenance_free, seal, finish]
  - families: spherical
    same: [design, bore, outer, width]
    compare: [ring_width, liner, maintenance_free, seal, finish]
