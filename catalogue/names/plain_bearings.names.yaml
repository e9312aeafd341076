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
  - {<<: *steel, series: GE..-FO, writes: "GEG{size}(|E|ES)", by: lsk}
  - {<<: *steel, series: GE..-FO-2RS, writes: "GEG{size}ES-2RS", by: lsk}
  - {<<: *steel, series: GE..-LO, writes: "GEG{size}(|E|ES)", by: skf}
  - {<<: *steel, series: GE..-LO, writes: "GEEW{size}ES", by: lsk}
  - {<<: *steel, series: GE..-HO-2RS, writes: "(GEM|GEEM){size}ES-2RS", by: [skf, lsk]}
  # SKF counts its GEZ sizes in inches and sixteenths, so only the millimetre form is read.
  - {<<: *steel, series: GE..-ZO, writes: "GEZ{size}ES", by: lsk, sizes: {19: 19, 22: 22, 25: 25, 31: 31, 34: 34, 38: 38, 44: 44, 50: 50, 57: 57, 63: 63, 69: 69, 76: 76, 82: 82, 88: 88, 95: 95}}
  - &lined {series: GE..-UK, writes: "GE{size}(C|EC)", by: [skf, iko, lsk, fluro], notes: lined, source: *lsk}
  - {<<: *lined, series: GE..-UK-2RS, writes: ["GE{size}TXE-2LS", "GE{size}(TE|TA|EC|ET)-2RS"]}
  - {<<: *lined, series: GE..-FW, writes: "(GEH|GEG){size}C", by: [skf, lsk]}
  - {<<: *lined, series: GE..-FW-2RS, writes: ["GEH{size}(TE|TA)-2RS", "GEG{size}ET-2RS"], by: [skf, lsk]}
  - {series: GE..-PB, writes: "GE{size}SB", by: lsk, notes: outer, source: *lsk}
  - {series: GE..-PW, writes: "GE{size}SP", by: lsk, notes: [outer, lined], source: *lsk}
  - &fluro {series: GE..-PB, writes: "(GLXS|GXS){size}", by: fluro, notes: outer, source: derived from FLURO's dimension series and sliding pairs}
  - {<<: *fluro, writes: "GL{size}", needs_maker: true}
  - {<<: *fluro, series: GE..-PW, writes: "(GLXSW|GXSW){size}", notes: [outer, lined]}

  - &end {series: GIR..-DO, writes: "SI{size}(E|ES)", left: "SIL{size}(E|ES)", by: [skf, lsk], notes: [greased, thread], source: *lsk}
  - {<<: *end, series: GAR..-DO, writes: "SA{size}(E|ES)", left: "SAL{size}(E|ES)"}
  - {<<: *end, series: GIR..-DO-2RS, writes: "SI{size}ES-2RS", left: "SIL{size}ES-2RS"}
  - {<<: *end, series: GAR..-DO-2RS, writes: "SA{size}ES-2RS", left: "SAL{size}ES-2RS"}
  - {<<: *end, series: GIHRK..-DO, writes: "SIR{size}ES", left: "SILR{size}ES", source: &by_rule "LSK interchange table, with the left-hand code assumed from SKF's rule"}
  - {<<: *end, series: GIHNRK..-LO, writes: "SIQG{size}ES", left: "SILQG{size}ES", source: *by_rule}
  - {<<: *end, series: GIHRK..-DO, writes: "TAPR{size}U", left: [], by: lsk}
  - {<<: *end, series: GIHNRK..-LO, writes: "TAPR{size}CE", left: [], by: lsk}
  - {<<: *end, series: GK..-DO, writes: "SC{size}ES", left: [], notes: greased}
  - {<<: *end, series: GF..-DO, writes: "SCF{size}ES", left: [], notes: greased}
  - {<<: *end, series: GIR..-UK, writes: "SI{size}C", left: "SIL{size}C", notes: [lined, thread]}
  - {<<: *end, series: GAR..-UK, writes: "SA{size}C", left: "SAL{size}C", notes: [lined, thread]}
  - &k {series: GIKR..-PB, writes: ["SIKAC{size}(|M)", "PHS{size}(|A)", "(TSF|JAF){size}"], left: ["SILKAC{size}(|M)", "PHS{size}(L|LA)"], by: [skf, iko, lsk, asahi], notes: thread, source: *lsk}
  - {<<: *k, series: GAKR..-PB, writes: ["SAKAC{size}(|M)", "POS{size}(|A)", "(TSM|JAM){size}"], left: ["SALKAC{size}(|M)", "POS{size}(L|LA)"]}
  - {<<: *k, series: GIKR..-PW, writes: ["SIKB{size}F", "PHS{size}EC", "TSF{size}C"], left: ["SILKB{size}F", "PHS{size}ECL"], notes: [lined, thread]}
  - {<<: *k, series: GAKR..-PW, writes: ["SAKB{size}F", "POS{size}EC", "TSM{size}C"], left: ["SALKB{size}F", "POS{size}ECL"], notes: [lined, thread]}
  - {<<: *k, series: GIKPR..-PW, writes: "SIKB{size}F/VZ019", left: [], by: skf, notes: [lined, thread], source: Schaeffler HG 1 and dealers' tables}
  - &generic {series: [GIKR..-PW, GKIW], writes: "SI{size}T/K", left: "SIL{size}T/K", notes: [lined, thread], source: derived from the dimensions of series K}
  - {<<: *generic, series: [GAKR..-PW, GKAW], writes: "SA{size}T/K", left: "SAL{size}T/K"}
  - {<<: *fluro, series: GIR..-DO, writes: "EI{size}", notes: [greased, thread], needs_maker: true}
  - {<<: *fluro, series: GAR..-DO, writes: "EA{size}", notes: [greased, thread], needs_maker: true}
  - {<<: *fluro, series: GIR..-UK, writes: "EI{size}D", notes: [lined, thread]}
  - {<<: *fluro, series: GAR..-UK, writes: "EA{size}D", notes: [lined, thread]}
  - {<<: *fluro, series: GIKR..-PW, writes: "GISW{size}", notes: [lined, thread]}
  - {<<: *fluro, series: GAKR..-PW, writes: "GASW{size}", notes: [lined, thread]}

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
  - patterns: '\bS[IA]L? \d+\b'
    says: SI and SA are the narrow series E at SKF; with T/K they are the wider series K.

interchange:
  - families: rod_end
    same: [gender, bore, width]
    alike: [hand, thread_diameter, thread_pitch, weld_end]
    compare: [centre_height, outer, ring_width, length, thread_length, liner, maintenance_free, seal, finish]
  - families: spherical
    same: [design, bore, outer, width]
    compare: [ring_width, liner, maintenance_free, seal, finish]
