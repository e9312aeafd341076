# Other names of cam followers and rollers.
format: 1

notes:
  stud_size: The number in this code is the stud's diameter; in KR it is the roller's.
  tread: Its tread is cylindrical unless the code has an R, where the equivalent's is crowned.
  pitch: Its thread is M10×1.25, and the equivalent's is M10×1.
  eccentric: Makers' eccentric collars differ. Compare the hole that each needs.
  roller_details: Compare the seals, the tread and the grease holes.

codes:
  - &cf
    series: [KR, KR..-PP]
    writes: "CF{size}(|B)(|R)"
    by: [iko, thk]
    sizes: {16: 6, 19: 8, 30: 12, 32: 12-1, 35: 16, 40: 18, 47: 20-1, 52: 20, 62: 24, 72: 24-1, 80: 30, 85: 30-1, 90: 30-2}
    notes: [stud_size, tread]
    source: IKO and THK cam follower tables
  - &cf10 {<<: *cf, sizes: {22: 10, 26: 10-1}, notes: [stud_size, pitch, tread]}
  - {<<: *cf, series: KR..-PP, writes: "CF{size}(|B)UU(|R)", source: &suffixes "IKO and THK cam follower tables, with the suffixes assumed"}
  - {<<: *cf10, series: KR..-PP, writes: "CF{size}(|B)UU(|R)", source: *suffixes}
  - {<<: *cf, series: KRV..-PP, writes: "CF{size}V(|B)(|UU)(|R)", source: *suffixes}
  - {<<: *cf10, series: KRV..-PP, writes: "CF{size}V(|B)(|UU)(|R)", source: *suffixes}
  - {<<: *cf, series: KRE..-PP, writes: "(CFE|CFES|CFH){size}(|UU)(|R)", notes: [stud_size, eccentric, tread], source: *suffixes}
  - {<<: *cf10, series: KRE..-PP, writes: "(CFE|CFES|CFH){size}(|UU)(|R)", notes: [stud_size, pitch, eccentric, tread], source: *suffixes}
  - {series: [KR, KR..-PP], writes: "(MCF|MCFR){size}", by: mcgill, notes: roller_details, source: dealers' tables}
  - {series: NATR, writes: "NART{size}R", by: thk, sizes: {10: 10}, notes: roller_details, source: THK roller follower table}
  - {series: LFR..ZZ, writes: "LFR{size}-{guide_diameter}-(KDD|2Z)", notes: roller_details, source: derived from FLI's size numbers}

uncovered:
  - patterns: '\bNU(CF|RT) \d+'
    says: NUCF and NURT are built like NUKR and NUTR, but their dimensions have not been compared.

traps:
  - patterns: '^CF (5|6|8|10|12|16)$'
    says: CF also names inch rod ends, which Palier doesn't cover.
  - patterns: '\bCF \d+( \d)? [A-Z ]{0,6}M\b(?! \d)'
    says: The suffix M is a fine thread at IKO, and stainless steel at THK.
  - patterns: '\bKR[EV]? \d+ (PP ?)?X\b(?! \d)'
    says: An X marks a cylindrical tread, which Palier's tables don't list for this series.

interchange:
  - families: track_roller
    same: [design, bore, outer, width]
    alike: [thread_diameter, inner_ring, eccentric_diameter]
    compare: [ring_width, stud_length, thread, tread, tyre, rolling_elements, seal, finish]
  - families: profile_roller
    same: [design, bore, outer, width, guide_diameter]
    compare: [ring_width, guide_distance, tread, seal, finish]
  - families: v_roller
    same: [design, bore, outer, width, tread]
    alike: [guide_diameter, groove_angle]
    compare: [ring_width, seal, finish]
