# THK's life formula. Its factors b4 and b5 are diagrams, which Palier doesn't hold.
format: 1
fields:
  factors.thk_b4:
    <<: &reading
      role: reading
      why: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
    title: size factor of a THK bearing
    symbol: b_4
    least: 1
    most: 5
    question: "What do you read for b4 on p. A-911 of THK's catalogue?"
    example: "1"
  factors.thk_b5:
    <<: *reading
    title: material factor of a THK bearing
    symbol: b_5
    nonzero: true
    most: 3
    question: "What do you read for b5 on p. A-911 of THK's catalogue?"
    example: "2.2"

values:
  direction_factor:
    title: load direction factor
    symbol: b_1
    is: 5 if greased_pattern == "alternating" else 1
    source: &p911 THK General Catalog, p. A-911
  temperature_factor:
    title: temperature factor
    symbol: b_3
    is: 0.7 if temperature.max > 150 else 1
    source: *p911
  size_factor_b4:
    title: size factor
    symbol: b_4
    given: factors.thk_b4
    cases:
      - {when: ball_diameter <= 40, is: 1, source: "THK, Selecting a Spherical Plain Bearing"}
      - open: read factors.thk_b4 on p. A-911 at a sphere of {ball_diameter}
  load_ratio:
    title: load ratio
    symbol: C/P
    key: load_ratio
    when: sliding
    is: dynamic_rating / equivalent_load
    source: *p911
  material_factor:
    title: material factor
    symbol: b_5
    given: factors.thk_b5
    open: read factors.thk_b5 on p. A-911 at C/P = {load_ratio}
  step_cycles:
    title: life of one duty when regreased
    symbol: G_i
    unit: cycles
    is: >-
      direction_factor * temperature_factor * size_factor_b4 * material_factor
      * 3 / (ball_diameter * half_angle) * dynamic_rating / step_load * 10 ** 8
    empirical: true
    source: *p911
  greased_life:
    title: life when regreased
    symbol: L_h,N
    unit: h
    is: 1 / mean(0 if resting else 60 * cycle_rate / step_cycles)
    empirical: true
    source: *p911
  longest_interval:
    title: longest greasing interval in hours of motion
    symbol: l_w,max
    unit: h
    when: sliding
    is: greased_life / (40 if load_pattern == "constant" else 180)
    source: &p918 THK General Catalog, p. A-918
  greased_in_time:
    title: it is regreased often enough
    is: regreased and (not greasing_stated or stated_interval <= longest_interval)
    source: *p918
  greasing_factor:
    title: regreasing factor
    symbol: b_2
    is: 1 if greased_in_time else 0.08
    source: *p911
  running_life:
    cases:
      - when: aggressive and not at_best
        open: THK's life formula doesn't cover water or corrosion; ask THK
      - {is: greasing_factor * greased_life, source: *p911}

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: sliding
    require: greased_in_time
    otherwise: open
    reason: without regular greasing it keeps 8 % of its life, which THK accepts only for slow or rare motion
    remedy: Grease it more often, or take a maintenance-free series.
    source: *p918

cautions:
  no_life:
    when: sliding and not given(require.life) and not known(greased_life)
    says: Its life and its greasing interval are unknown until b5 is read from THK's diagram.
    source: *p911
  life_leaves_out:
    when: sliding and known(running_life) and (exposed or load.shock != "none")
    says: The life counts neither dirt, moisture, corrosion nor shocks, and each of them can shorten it a great deal.
    source: *p911

assumptions:
  one_reading:
    when: given(load.steps) and given(factors.thk_b5)
    says: b5 was read for the heaviest step, and holds for the others
    source: *p911

instructions:
  first_fill:
    line: greasing
    says: It comes ungreased. Grease it before use, with MoS2 under a heavy load, and more often while it runs in.
    source: *p918
  grease_regularly:
    line: greasing
    when: sliding and known(longest_interval)
    says: Regrease it after {longest_interval} of motion at the latest, and at least once a year.
    source: *p918
