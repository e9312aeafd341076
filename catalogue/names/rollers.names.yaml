# Other names of cam followers and rollers.
format: 1

notes:
  roller_details: Compare the seals, the tread and the grease holes.

codes:
  - {series: [KR, KR..-PP], writes: "(MCF|MCFR){size}(|A)", by: mcgill, notes: roller_details, source: &dealers dealers' tables}
  - {series: KR..-PP, writes: "(MCF|MCFR){size}(|A)S", by: mcgill, notes: roller_details, source: *dealers}
  - {series: LFR..ZZ, writes: "LFR{size}-{guide_diameter}-(KDD|2Z)", notes: roller_details, source: derived from FLI's size numbers}
  - &dualvee {series: RM..ZZ, writes: "W{size}", by: bishop_wisecarver, needs_maker: true, notes: roller_details, source: derived from the size number}
  - {<<: *dualvee, series: [RM..2RS, RM..ZZ], writes: "W{size}X"}

traps:
  - patterns: '^CF (5|6|8|10|12|16)$'
    says: CF also names inch rod ends, which Palier doesn't cover.
  - patterns: '\bCF \d+( \d)? [A-Z ]{0,6}M\b(?! \d)'
    says: The suffix M is a fine thread at IKO, and stainless steel at THK.

interchange:
  - families: track_roller
    same: [design, bore, outer]
    within: {width: 0.25}  # IKO prints the largest length, which is 0.2 mm over the others' nominal one
    alike: [thread_diameter, inner_ring, eccentric_diameter]
    compare: [ring_width, stud_length, thread, eccentric, tread, tyre, rolling_elements, seal, finish]
  - families: profile_roller
    same: [design, bore, outer, width, guide_diameter]
    compare: [ring_width, guide_distance, tread, seal, finish]
  - families: v_roller
    same: [design, bore, outer, width, tread]
    alike: [guide_diameter, groove_angle]
    compare: [ring_width, seal, finish]
