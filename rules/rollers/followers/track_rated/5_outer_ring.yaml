# On a track the outer ring bends, so fewer needles share the load and the ring itself tires. INA and SKF allow for both.
# THK and IKO rate the same rollers up to twice as high, and print no limit for the ring while it rolls.
format: 1

tables:
  # The lowest ratio of INA's effective rating to THK's or IKO's, among rollers of the same build, bore and diameter.
  ring_rating_share:
    title: share of the dynamic rating that a like roller keeps on a track
    symbol: k_C
    by: [design, rolling_elements]
    rows:
      stud: {needle_caged: 0.74, needle_full: 0.58, roller_full: 0.65}
      yoke: {needle_caged: 0.62, needle_full: 0.44, roller_full: 0.58}
    source: &judged Palier's own judgement
    basis: assumed
  # Likewise, the lowest ratio of the rolling load that SKF allows the ring.
  ring_load_share:
    title: share of the dynamic rating that a like outer ring carries
    symbol: k_F
    by: rolling_elements
    rows: {needle_caged: 0.57, needle_full: 0.53, roller_full: 0.34}
    source: *judged
    basis: assumed

values:
  ring_dynamic_limit:
    title: rolling load that a like outer ring carries
    symbol: F_r,like
    unit: N
    is: ring_load_share * dynamic_rating
    source: *judged
    basis: assumed
  # The load factor is a reserve already, so it counts toward this one.
  like_distance:
    title: life of a like roller, rated for its bent outer ring
    symbol: L_s,like
    unit: km
    is: life_distance * (ring_rating_share * load_factor) ** life_exponent
    source: *judged
    basis: assumed

checks:
  ring_strength:
    topic: load
    title: A like outer ring carries the rolling load
    fails: Rolling load high for a like outer ring
    when: rolls
    require: moving_radial <= ring_dynamic_limit
    otherwise: open
    reason: its maker prints no rolling load for its outer ring, and other makers allow a like ring as little as {ring_dynamic_limit}
    remedy: &larger "Ask the maker, or take a larger roller."
    source: *judged
    basis: assumed
  ring_life:
    topic: life
    title: Its life allows for the bending of its outer ring
    fails: Life in doubt once its outer ring bends
    when: rolls and given(require.life) and known(like_distance) and known(service_distance) and service_distance <= life_distance
    require: service_distance <= life_trusted * like_distance
    otherwise: open
    margin: false
    reason: makers who allow for the bending of the outer ring give a like roller as little as {like_distance}
    remedy: *larger
    source: *judged
    basis: assumed

cautions:
  like_life:
    when: rolls and given(require.life) and like_distance < service_distance <= min(life_distance, life_trusted * like_distance)
    says: Makers who allow for the bending of the outer ring give a like roller as little as {like_distance}, and {service_distance} is wanted.
    source: *judged
