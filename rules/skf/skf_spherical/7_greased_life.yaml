# The life of steel on steel and steel on bronze. SKF gives five factors as diagrams, which Palier lacks. In their place
# stand the exponents and regreasing factors of INA catalogue 238, with b3, b4 and b5 set to 1 at the left end of SKF's
# axes. A reading under `factors` replaces any of them. Nothing stands in for b4 of bronze, which has a curve of its own.
format: 1

values:
  direction_factor:
    title: load direction factor
    symbol: b_1
    is: 2 if greased_pattern == "alternating" else 1
    source: SKF spherical plain bearings, p. 52
  size_factor:
    <<: &stand_in {source: "INA catalogue 238, pp. 97-99", basis: derived, empirical: true}
    title: sphere factor
    symbol: b_3
    given: factors.b3
    is: (min(ball_diameter, 500) / 10) ** 0.36
  speed_factor:
    <<: *stand_in
    title: speed factor
    symbol: b_4
    cases:
      - {when: known(step.b4), is: step.b4, source: the case, basis: given}
      - {when: liner == "steel", is: "(min(life_speed, 0.1) / 0.002) ** 0.5"}
      - open: read factors.b4 for steel on bronze in SKF's diagram 12 (pp. 51-53) at v = {sliding_speed}
  # A tilt adds to the sliding speed, but the diagrams are read at the swing alone: it may be a mere misalignment.
  greased_swing:
    title: angle that spreads the grease
    symbol: β_g
    unit: deg
    source: SKF spherical plain bearings, pp. 52 and 53
    cases:
      - {when: half_swing > 0, is: half_swing}
      - {is: sliding_angle, basis: assumed}
  # 10 is the top of the diagram's axis.
  swing_factor:
    <<: *stand_in
    title: swing factor
    symbol: b_5
    given: factors.b5
    is: min(10, (max(greased_swing, 5) / 5) ** 1.2)
  greased_step_life:
    title: life of one duty on one fill of grease, without the speed factor
    symbol: G_h/b_4
    unit: h
    is: direction_factor * temperature_factor * size_factor * swing_factor * 330 / (life_pressure ** 2.5 * life_speed)
    empirical: true
    source: SKF spherical plain bearings, p. 51

  life_greased_once:
    title: life without regreasing
    symbol: G_h
    unit: h
    key: life_greased_once_h
    when: greased and sliding
    is: formula_life
    source: SKF spherical plain bearings, p. 51
  # The axis of b4 starts at 1, which is enough to set a greasing interval for bronze.
  least_fill_life:
    title: least life of one fill of grease
    symbol: G_h,min
    unit: h
    source: SKF spherical plain bearings, p. 51
    basis: derived
    cases:
      - {when: liner == "bronze" and not given(step.b4) and not given(factors.b4), is: 1 / mean(0 if resting else 1 / greased_step_life)}
      - {is: formula_life}
  greasings:
    title: greasings in the life of one fill
    symbol: H
    is: formula_life / greasing_interval
    source: SKF spherical plain bearings, p. 53
  # INA's two factors give SKF's product. 5.2 / 5.64 shares it out as SKF does, so that either can be replaced alone.
  interval_factor:
    <<: *stand_in
    title: regreasing factor for the interval
    symbol: f_H
    given: factors.f_H
    cases:
      - {when: greasings >= 2, is: "(0.121 * min(greasings - 1, 35) + 1.28) * 5.64 / 5.2"}
      - {is: 1}
  narrowest_swing:
    title: half the smallest swing
    symbol: β_min
    unit: deg
    is: smallest(90 if resting else greased_swing)
    source: SKF spherical plain bearings, p. 53
    basis: derived
  spreading_factor:
    <<: *stand_in
    title: regreasing factor for the swing
    symbol: f_β
    given: factors.f_Nbeta
    is: (0.21 * clamp(2 * narrowest_swing, 7, 30) - 0.66) * 5.2 / 5.64
  greased_life:
    title: life with regreasing
    symbol: G_hN
    unit: h
    source: SKF spherical plain bearings, p. 53
    cases:
      - when: given(factors.f_H) and regreased and not greasing_stated
        open: factors.f_H holds for one greasing interval; give that one as lubrication.every
      - when: regreased and (greasings >= 2 or given(factors.f_H))
        is: life_greased_once * spreading_factor * interval_factor
      - {is: life_greased_once}

  by_stand_in:
    title: the life rests on a stand-in for SKF's diagrams
    is: >-
      greased and not (given(factors.b3) and (given(factors.b4) or given(step.b4)) and given(factors.b5)
      and (not regreased or given(factors.f_H) and given(factors.f_Nbeta)))
    source: the case
    basis: derived
  # SKF's own readings confirm the stand-in to 4 %, at spheres of 29 and 35.5 mm, 0.003 m/s, β = 15° and f_H up to 3.
  near_readings:
    title: the duty is near SKF's own readings
    is: >-
      (given(factors.b3) or 15 <= ball_diameter <= 70) and (given(factors.b4) or given(step.b4) or sliding_speed <= 0.008)
      and (given(factors.b5) and given(factors.f_Nbeta) or narrowest_swing >= 10 and largest(greased_swing) <= 20)
    source: SKF spherical plain bearings, pp. 62 and 63
    basis: assumed
  stand_in_band:
    title: band of the stand-in
    symbol: k_s
    source: SKF spherical plain bearings, pp. 62 and 63
    basis: assumed
    cases:
      - {when: not by_stand_in, is: 1}
      - {when: given(factors.f_H) or not regreased, is: 1.25 if near_readings else 2}
      - {is: "(1.25 if near_readings else 2) * sqrt(max(1, interval_factor / 3))"}

checks:
  readings_for_one_duty:
    topic: life
    title: The readings hold in every step
    fails: The readings don't hold in every step
    when: greased and sliding and given(load.steps) and (given(factors.b4) or given(factors.b5) or given(factors.f_Nbeta))
    require: >-
      smallest(1 if resting else step_speed) == sliding_speed and narrowest_swing == largest(0 if resting else greased_swing)
    otherwise: open
    reason: a reading holds for one motion, and the steps of this duty cycle differ
    remedy: Remove b4, b5 and f_Nbeta from factors. Each step can have its own b4.
    source: SKF spherical plain bearings, p. 61
    basis: derived
  speed_reading:
    topic: life
    title: The reading of b4 is from this pair's diagram
    fails: Reading of b4 not from this pair's diagram
    when: sliding and (given(factors.b4) or given(step.b4)) and liner in ["steel", "bronze", "ptfe_fabric"]
    require: step.b4 >= 1 if greased else step.b4 <= 1
    otherwise: open
    reason: b4 is 1 or more for a greased pair, and Palier takes no more than 1 for PTFE fabric
    remedy: Read diagram 12 for a greased pair, and diagram 18 for PTFE fabric.
    source: SKF spherical plain bearings, pp. 51 to 58
    basis: assumed
