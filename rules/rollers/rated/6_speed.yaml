# The limiting speed holds up to a twentieth of the static rating. Beyond, INA says only to reduce it, so the shares are
# the speeds up to which its regreasing table has an entry.
format: 1
applies_to: family != "profile_roller" and tyre == "steel"

tables:
  speed_share:
    title: share of the limiting speed at this load
    symbol: f_n
    at: static_rating / step_peak_radial
    x: [0, 5, 10]
    y: [0.1, 0.5, 1]
    between: down
    below: hold
    above: hold
    source: INA track rollers, pp. 948 and 954
    basis: assumed

checks:
  speed_limit:
    topic: speed
    title: It turns below its limiting speed
    fails: Speed above its limit
    when: rolls
    require: roller_speed <= speed_limit
    remedy: Slow it down, or take a roller with a cage or with balls.
    source: INA track rollers, p. 948
  speed_under_load:
    topic: speed
    title: The speed suits the load
    fails: Speed high for this load
    when: rolls and speed_share < 1
    require: step_speed <= speed_share * speed_limit
    otherwise: open
    reason: the limiting speed holds for a light load, and the maker doesn't say how far this load lowers it
    remedy: Ask the maker, or take a larger roller.
    source: INA track rollers, pp. 948 and 954
    basis: assumed

values:
  beyond_reference:
    title: the duty is harder than that of the limiting speed
    is: working_load > 0.05 * static_rating or temperature.max > 70 or given(track.skew) and track.skew >= 0.03
    source: INA track rollers, p. 948

cautions:
  near_speed_limit:
    when: rolls and beyond_reference and roller_speed > speed_limit / 2
    says: It runs at {roller_speed}, and this load, heat or skew lowers its limit of {speed_limit} by an unstated amount.
    source: INA track rollers, p. 948

warnings:
  speed_conditions:
    when: rolls and beyond_reference and not (known(roller_speed) and roller_speed > speed_limit / 2)
    says: >-
      The limiting speed of {speed_limit} holds below 5 % of the static rating and 0.03° of skew, on a lubricated track,
      with the ring at 70 °C. This duty goes beyond that, so the true limit is lower.
    source: INA track rollers, p. 948
