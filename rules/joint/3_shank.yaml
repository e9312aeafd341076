# A rod end's shank under a side load, and the thread that it is screwed to. For a female rod end, the section that
# bends is that of the rod's own thread, where it leaves the shank.
format: 1

tables:
  engagement_ratio:
    by: shank.mate
    columns:
      coarse_engagement: {title: engagement of a coarse thread over its diameter, symbol: k_e}
      fine_engagement: {title: engagement of a fine thread over its diameter, symbol: k_e}
    # The source lists S235, S355, tempered steel and aluminium. The others stand with the next weaker of these.
    rows:
      S235 | 1.4301 | 1.4404: [1, 1.25]
      S355 | C45 | C45+QT | 16MnCr5 | 4130 | A2-70: [0.9, 1]
      42CrMo4 | 8.8 | 10.9 | 12.9 | SAE5 | SAE8 | 1.4057 | A4-80: [0.8, 0.8]
      6082-T6 | 6061-T6 | cast_iron | copper_alloy: [2, 2]
    source: &engagement after Bossard F.039 and RUD
    basis: derived

values:
  threaded:
    <<: &derived {source: statics, basis: derived}
    title: it has a threaded shank
    is: family == "rod_end" and known(thread_diameter) and known(thread_pitch)
  side_loaded: {<<: *derived, title: a side load acts, is: given(load.side) and load.side > 0}
  shank_force:
    <<: *derived
    title: force along the shank
    symbol: F
    unit: N
    is: sqrt(max(0, peak_radial**2 - load.side**2)) if side_loaded else peak_radial # which is their resultant
  stress_area:
    title: stress area of the thread
    symbol: A_s
    unit: mm²
    is: pi / 4 * (thread_diameter - (0.9743 if inch_size else 0.9382) * thread_pitch)**2
    source: &threads after ISO 898-1 and ASME B1.1
  root_diameter:
    title: root diameter of the thread
    symbol: d_r
    unit: mm
    is: thread_diameter - (1.299 if inch_size else 1.2269) * thread_pitch
    source: *threads
  engagement_needed:
    title: length of thread to engage
    symbol: l_e,min
    unit: mm
    source: *engagement
    basis: derived
    cases:
      # The maker has sized a female thread for a steel rod.
      - when: gender == "female" and known(thread_length) and not (given(shank.mate) and coarse_engagement > 1)
        is: min(thread_length, engagement_share * thread_diameter)
      - {is: engagement_share * thread_diameter}
  engagement_share:
    title: engagement over the diameter
    symbol: k_e
    source: *engagement
    basis: derived
    cases:
      - {when: thread_diameter < 9 * thread_pitch, is: coarse_engagement if given(shank.mate) else 1}
      - {is: fine_engagement if given(shank.mate) else 1.25}
  shank_lever:
    title: lever of the side load
    symbol: l_s
    unit: mm
    given: shank.length
    source: Palier's own judgement
    basis: assumed
    cases:
      - {when: gender == "female", is: centre_height}
      - {when: given(shank.engagement), is: centre_height - shank.engagement}
      - {is: centre_height - 1.5 * thread_diameter}
  shank_stress:
    <<: *derived
    title: stress in the shank's thread
    symbol: σ_s
    unit: N/mm²
    key: shank_stress_mpa
    when: threaded
    cases:
      - {when: side_loaded, is: shank_force / stress_area + 32 * load.side * shank_lever / (pi * root_diameter**3)}
      - {is: shank_force / stress_area}
  # A maker's axial rating says what holds the ball in its head. That load has the same lever on the thread as a side load.
  bent_stress:
    <<: *derived
    title: stress in the thread, with the axial load
    symbol: σ_s,a
    unit: N/mm²
    cases:
      - when: peak_axial > 0 and side_loaded
        is: shank_force / stress_area + 32 * sqrt(load.side**2 + peak_axial**2) * shank_lever / (pi * root_diameter**3)
      - {when: peak_axial > 0, is: shank_force / stress_area + 32 * peak_axial * shank_lever / (pi * root_diameter**3)}
      - {is: shank_stress}
  best_thread:
    title: yield strength of the strongest bolt
    symbol: R_e,12.9
    unit: N/mm²
    is: 1080
    source: after ISO 898-1
    basis: derived
  # No catalogue gives the strength of a shank, but it bears at least the load that its maker permits along it.
  shank_limit:
    <<: *derived
    title: stress that the maker's permissible load causes
    symbol: σ_s,per
    unit: N/mm²
    is: permissible_load / stress_area
  shank_yield:
    title: stress at which the shank is taken to yield
    symbol: σ_s,max
    unit: N/mm²
    is: max(static_rating / stress_area, 355) if known(static_rating) else 355
    source: Palier's own judgement
    basis: assumed
  shank_amplitude:
    <<: *derived
    title: stress amplitude in the thread
    symbol: σ_a
    unit: N/mm²
    cases:
      - {when: load_pattern == "alternating", is: shank_swing}
      - {when: load_pattern == "constant", is: 0}
      - {when: given(load.radial_min), is: (shank_swing - load.radial_min / stress_area) / 2}
      - {is: shank_swing / 2}
  shank_swing:
    <<: *derived
    title: repeated stress in the thread
    symbol: σ_s,dyn
    unit: N/mm²
    is: shank_stress - (peak_radial - pin_load) / stress_area
  thread_endurance:
    title: stress amplitude that a bolt's thread endures
    symbol: σ_A
    unit: N/mm²
    is: 0.85 * (150 / thread_diameter + 45) / 1.2
    empirical: true
    source: &vdi after VDI 2230
    basis: derived
  mate_needs:
    title: yield strength that the rod's thread needs
    symbol: R_e,req
    unit: N/mm²
    is: 1.5 * bent_stress
    source: Palier's own judgement
    basis: assumed

checks:
  shank_bending:
    topic: load
    title: The shank bears the side load
    fails: Side load too high for the shank
    when: threaded and side_loaded
    require: shank_stress <= shank_limit
    reason: the side load brings its thread to {shank_stress}, which would bend it
    open_if: shank_stress <= shank_yield or gender == "female" and given(shank.mate) and shank_stress <= mate_yield
    doubt: the side load brings its thread to {shank_stress}, and its rating vouches only for {shank_limit}
    remedy: Take a larger thread, screw it further in, or turn the shank into the line of the load.
    source: statics
    basis: derived
  thread_bending:
    topic: load
    title: The axial load doesn't bend the thread
    fails: The axial load may bend the thread
    when: threaded and peak_axial > 0 and known(shank_lever)
    require: bent_stress <= best_thread
    margin: false
    otherwise: open
    reason: the axial load brings its thread to {bent_stress}, at which any steel yields unless the head is supported
    remedy: Take a larger thread, screw it further in, or turn the shank into the line of the load.
    source: statics
    basis: derived
  shank_known:
    topic: load
    title: Its shank can be checked
    fails: Shank not checked
    when: side_loaded and family == "rod_end"
    require: threaded
    otherwise: open
    reason: it has no thread of known size, so the side load on its shank or weld is not checked
    remedy: Check the shank and its weld for bending, or take a threaded rod end.
    source: the case
    basis: given
  side_without_shank:
    topic: load
    title: It has a shank for the side load
    fails: No shank for the side load
    when: side_loaded
    require: family == "rod_end"
    otherwise: open
    reason: load.side acts across a rod end's shank, and this part has none
    remedy: Count that force in load.radial if it acts across the shaft, or in load.axial if along it.
    source: the case
    basis: given
  mate_strength:
    topic: load
    title: The rod's thread bears the load
    fails: Rod's thread too weak
    when: threaded and gender == "female" and given(shank.mate)
    require: mate_needs <= mate_yield
    reason: &weak_rod the rod's thread sees {bent_stress}, too much for {shank.mate}
    open_if: 1.5 * shank_stress <= mate_yield # a shoulder on the rod may take the moment of the axial load
    doubt: *weak_rod
    remedy: Take a larger thread, or a stronger rod.
    source: Palier's own judgement
    basis: assumed
  engagement:
    topic: geometry
    title: Enough thread is engaged
    fails: Too little thread engaged
    when: threaded and given(shank.engagement)
    require: shank.engagement >= engagement_needed
    margin: false
    reason: its thread is engaged over {shank.engagement}, and needs {engagement_needed}
    remedy: Screw it further in.
    source: *engagement
    basis: derived
  thread_long_enough:
    topic: geometry
    title: Its thread is long enough
    fails: Thread too short
    when: threaded and known(thread_length) and (given(shank.engagement) or given(shank.mate))
    require: (shank.engagement if given(shank.engagement) else engagement_needed) <= thread_length
    margin: false
    reason: its thread is only {thread_length} long
    open_if: not given(shank.engagement)
    doubt: its thread is only {thread_length} long, and {shank.mate} needs {engagement_needed} for its full strength
    remedy: Take a series with a longer thread, or a steel insert.
    source: *engagement
    basis: derived

cautions:
  axial_bends:
    when: >-
      threaded and peak_axial > 0 and known(shank_lever) and bent_stress <= best_thread
      and (bent_stress > shank_yield if gender == "male" else mate_needs > best_thread)
    says: The axial load bends its thread at {bent_stress}, which may be more than it bears.
    source: statics
  thread_tires:
    when: threaded and (gender == "male" or side_loaded) and shank_amplitude > thread_endurance
    says: Its thread may tire, at ±{shank_amplitude} where a bolt's endures about ±{thread_endurance}.
    source: *vdi
  no_shank:
    when: given(shank) and not threaded
    says: The case describes a threaded shank, and this part has none, so nothing under shank is checked.
    source: the case

warnings:
  rod_thread_tires:
    when: threaded and gender == "female" and not side_loaded and shank_amplitude > thread_endurance
    says: >-
      Unless it is preloaded, the rod's thread sees ±{shank_amplitude}, and a bolt's endures about ±{thread_endurance}.
      Tighten the rod end against a shoulder of the rod.
    source: *vdi

assumptions:
  screwed_in:
    when: threaded and side_loaded and gender == "male" and not given(shank.length) and not given(shank.engagement)
    says: a male shank is held over one and a half diameters, its lock nut included
    source: Palier's own judgement

instructions:
  engage:
    line: thread
    when: threaded
    says: Engage at least {engagement_needed} of the thread, and lock it.
    source: *engagement
  rod_strength:
    line: thread
    when: threaded and gender == "female" and not given(shank.mate) and known(mate_needs)
    says: The rod's thread needs a yield strength of {mate_needs} or more.
    source: Palier's own judgement

interview:
  load.side: {when: family == "rod_end", tick: A force acts across the rod end's shank}
