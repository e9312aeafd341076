# Which of the passing parts to recommend. All of this is Palier's own judgement, and no maker's word. It never changes a verdict.
#
# `worth` is the price of a preference: a part that meets it is taken at up to so many times the mass. A company replaces an
# entry by giving its name, and drops one with `worth: 1`. See docs/recommendation.md.
format: 1

values:
  outside_seal: &judged {title: outside seal, fallback: true, is: '"none"', source: Palier's own judgement, basis: assumed}
  policy_load_reserve:
    <<: *judged
    title: capacity over demand, in the closest check of load
    is: floor(100 * reserve("load")) / 100 if reserve("load") < 2 else floor(10 * reserve("load")) / 10
  policy_twin_reserve:
    <<: *judged
    title: life of its twin over the life wanted
    is: policy_twin_share * (reserve("life") if given(require.life) else life / 10000)
    empirical: true
  policy_twin_share:
    <<: *judged
    title: life of its twin over its own
    is: twin_life / life if known(twin_life) else series_twin_share
  greased_every: {<<: *judged, title: "time between greasings, by the clock", unit: h, is: greasing_period}
  track_effort: {title: effort of the track, fallback: true, open: it runs on no track}
  policy_static_safety: {<<: *judged, title: static safety, is: floor(10 * static_safety) / 10}
  policy_plain: {<<: *judged, title: it slides, is: 'family in ["rod_end", "spherical", "bush", "thrust_washer", "strip"]'}
  policy_greased: {<<: *judged, title: it slides on grease, is: policy_plain and not (known(maintenance_free) and maintenance_free)}
  policy_metal: {<<: *judged, title: metal slides on metal, is: 'known(liner) and liner in ["steel", "bronze", "brass"]'}
  policy_sealed: {<<: *judged, title: it has seals of its own, is: 'known(seal) and seal not in ["none", "gap"]'}
  policy_exposed:
    <<: *judged
    title: dirt or water reaches it
    is: environment.dirt != "clean" or environment.medium in ["weather", "water", "sea_water", "steam"]
  policy_wet:
    <<: *judged
    title: it is wet or corroded
    is: environment.corrosive or environment.medium in ["water", "sea_water", "steam"]

policy:
  costs:
    - {by: price, cheaper: "The cheaper {part} passes too, but {lacks}.", cheapest: No cheaper part passes., cheapest_assembly: No cheaper assembly passes.}
    - &light {by: mass, cheaper: "The lighter {part} passes too, but {lacks}.", cheapest: No lighter part passes., cheapest_assembly: No lighter assembly passes.}
    - {<<: *light, by: outer ** 2 * width}
    - {<<: *light, by: static_rating}

  roles:
    best: {title: Best choice}
    no_upkeep:
      title: Without upkeep
      says: it needs no greasing
      when: known(maintenance_free) and maintenance_free or known(rolling_elements) and rolling_elements in ["ball_single", "ball_double", "ball"] and policy_sealed
      needs: 10
      most: 10
    smallest:
      title: Smallest sensible
      heeds: 10
      needs: 10
      most: 0.75

  preferences:
    load_reserve:
      worth: 1000
      reserve: 1.25
      topics: [load]
      has: it is {policy_load_reserve} times as strong as the load requires
      lacks: it is only {policy_load_reserve} times as strong as the load requires, where we want 1.25
    life_reserve:
      worth: 1000
      when: moving
      reserve: 1.25
      topics: [life]
      lacks: its life has less than 25 % in hand
    static_safety:
      worth: 1000
      when: known(static_safety)
      require: static_safety >= 2
      lacks: its static safety is only {policy_static_safety}, where we want 2
    works_alone:
      worth: 1000
      require: >-
        family != "strip" and not (known(design) and design == "angular")
        and not (known(inner_ring) and not inner_ring and design == "yoke") and not (known(axial_guidance) and axial_guidance == "none")
        or given(require.series) or given(require.family) and family == "strip" or given(require.design) and design == "angular"
      lacks: it doesn't work on its own, without a partner, a raceway or side guides
    life_known:
      worth: 100
      when: moving
      require: known(life)
      has: it lasts {life}
      lacks: its maker's method gives no life for this duty
    decent_life:
      worth: 100
      when: moving and not given(require.life) and known(life)
      require: life >= 10000
      lacks: it lasts only {life}, where we want 10 000 h when no life is asked
    second_opinion:
      worth: 40
      when: policy_plain and moving and known(policy_twin_share) and policy_twin_share < 1 / 3
      require: not policy_twin_reserve < 1 # Written so that a far miss weighs no more: it would buy a part 50 times as heavy.
      lacks: its life rests on the most optimistic maker's word
    no_caution:
      worth: 20
      no_caution_but: [beyond_horizon, second_opinion]
      lacks: it carries a caution
    undisputed:
      worth: 1.2
      when: moving
      require: not optimistic
    # Without this, a part many sizes too large is taken to be rid of one doubt.
    in_proportion:
      worth: 3
      when: policy_plain and moving and known(policy_load_reserve)
      require: policy_load_reserve <= 10
    running_reserve:
      worth: 20
      reserve: 1.25
      topics: [speed]
      lacks: its speed or friction heat has less than 25 % in hand
    # The pressure on a track rises with the square or cube root of the load, so 12 % on it is 25 % or more on the load.
    track_reserve:
      worth: 1000
      reserve: 1.12
      topics: [track]
      lacks: its track has less than 25 % in hand on the load
    track_pressure:
      worth: 3
      reserve: 1.25
      topics: [track]
      comparative: true
      lacks: the pressure on its track is within 25 % of the limit
    other_reserve:
      worth: 3
      reserve: 1.25
      topics: [geometry, lubrication, material, sealing, temperature]
      lacks: it is within 25 % of another of its limits, such as its tilt
    in_stock:
      worth: 20
      require: not made_to_order and not delivery_on_request
      lacks: it is made or delivered on request
    own_units:
      worth: 20
      when: not (given(require.bore.min) and given(require.bore.max) and require.bore.min == require.bore.max)
      require: inch_size if inch_case else not inch_size
      lacks: it is sized in another system of units than the case
    weekly_at_most:
      worth: 20
      when: known(greased_every) and not greasing_stated
      require: greased_every >= (24 if environment.dirt == "heavy" else 168)
      lacks: it needs grease more often than people keep to
    # Fresh grease is also what flushes dirt and water out.
    flushed:
      worth: 1.01
      when: plans_greasing and not greasing_stated
      require: greasing_period <= (168 if environment.dirt == "heavy" else 672 if policy_exposed else 2191.5)
    protected:
      worth: 20
      when: policy_exposed and moving
      require: policy_sealed or known(outside_seal) and outside_seal not in ["none"] and family != "rod_end"
      has: it is sealed against dirt and water
      lacks: it has no seals against dirt and water
    own_seals:
      comparative: true
      worth: 3
      when: policy_exposed and family in ["rod_end", "spherical"]
      require: policy_sealed
      lacks: it has no seals of its own
    stainless:
      worth: 20
      when: policy_wet and family not in ["bush", "thrust_washer", "strip"]
      require: finish == "stainless"
      has: it is stainless
      lacks: it isn't stainless
    # HG 1, pp. 24 and 25, and SKF advise alike: a liner for a load in one direction, greased metal for one that reverses or strikes.
    pair_for_shocks:
      comparative: true
      worth: 3
      when: policy_plain and moving and lubrication.relubricate and (load.shock != "none" or environment.dirt == "heavy")
      require: policy_metal or known(liner) and liner in ["elgotex"]
      has: its sliding pair ({liner}) suits shocks and heavy dirt
      lacks: its liner suits shocks and heavy dirt less than greased metal
    pair_for_heavy_shocks:
      worth: 5
      when: policy_plain and moving and load.shock == "heavy"
      require: policy_metal or known(liner) and liner in ["elgotex", "elgoglide", "ptfe_fabric"]
      lacks: a thin liner stands heavy shocks badly
    pair_for_reversal:
      worth: 2
      when: policy_plain and moving and load_pattern == "alternating"
      require: policy_greased or known(liner) and liner in ["elgoglide", "ptfe_fabric", "ptfe_sealed", "elgotex"]
      has: its sliding pair ({liner}) suits a load that reverses
      lacks: its thin liner suits a reversing load less than greased metal or a woven liner
    pair_for_one_way:
      worth: 3
      when: policy_plain and moving and load_pattern != "alternating" and load.shock == "none" and environment.dirt != "heavy" and environment.medium != "oil"
      require: not policy_greased
      has: its liner suits a load that keeps its direction
      lacks: a load that keeps its direction squeezes its grease out
    carefree:
      comparative: true
      worth: 1.3
      when: policy_plain
      require: not policy_greased
      lacks: it needs greasing
    ordinary_pin:
      worth: 3
      when: known(pin_effort) and not given(pin.material)
      require: pin_effort == 0
      has: an ordinary steel will do for its pin
      lacks: its pin needs a tempered steel
    unhardened_pin:
      worth: 2
      when: known(pin_effort) and not given(pin.material)
      require: pin_effort <= 1
    ordinary_track:
      worth: 5
      when: known(track_effort) and not given(track.material)
      comparative: true
      require: track_effort == 0
      has: it runs on an ordinary steel track
      lacks: it needs a tempered or hardened track
    unhardened_track:
      worth: 2
      when: known(track_effort) and not given(track.material) and not given(track.radius) # A cam is hardened as a rule.
      require: track_effort <= 1
    screwed_on:
      worth: 10
      when: family == "rod_end" and not given(require.gender)
      require: gender != "weld_on"
      lacks: it has to be welded on
    general_purpose:
      worth: 2
      when: known(hydraulic) and load.radial < 20000
      require: not hydraulic
      comparative: true
      lacks: it is made for hydraulic cylinders
    sealed_roller:
      worth: 1.5
      when: family == "track_roller" and environment.medium != "oil"
      require: policy_sealed
      comparative: true
      lacks: it has no seals of its own
    concentric:
      worth: 3
      when: known(eccentric) and not given(require.stud)
      require: not eccentric
      lacks: it has an eccentric that nobody asked for
    crowned:
      worth: 10
      when: family == "track_roller" and known(tread)
      require: tread != "cylindrical"
      lacks: its cylindrical tread forgives no misalignment
    well_proportioned:
      worth: 3
      when: family == "bush"
      require: 0.5 * bore <= width <= 2 * bore
      lacks: it is too short or too long for its bore to guide a shaft well
    handy:
      worth: 10
      when: known(bore) and not given(require.bore)
      require: bore >= 4.7
      lacks: it is too small to fit and to handle in an ordinary machine
    preferred:
      comparative: true
      worth: 10
      require: known(preferred) and preferred
      has: it is a preferred part
      lacks: it isn't a preferred part
