format: 1

method:
  title: INA track rollers
  applies_to: family == "track_roller" and maker in ["schaeffler", "fli"] and not known(guide_diameter)

values:
  rolling_diameter:
    title: rolling diameter
    symbol: D_w
    unit: mm
    is: outer
    source: INA track rollers, p. 945
  tilt_allowed:
    title: permissible tilt
    symbol: β_per
    unit: deg
    source: INA track rollers, p. 947
    cases:
      - {when: not known(tread), is: 0.1, basis: assumed}
      - {when: tread == "cylindrical", is: 0.1}
      - {is: 0.25}

checks:
  tilt:
    topic: geometry
    title: The tread takes the tilt
    fails: Too much tilt for the tread
    require: motion.tilt <= tilt_allowed
    reason: it would run on the edge of its tread
    open_if: not known(tread) and motion.tilt <= 0.25
    doubt: only a crowned tread takes this tilt, and FLI doesn't say that this one is; ask FLI
    remedy: Align it better. A crowned tread takes 0.25°.
    source: INA track rollers, p. 947
  warm_tyre:
    topic: temperature
    title: The tyre's permissible load holds at this temperature
    fails: Too warm for the tyre's permissible load
    when: tyre == "polyamide"
    require: temperature.max <= 40
    otherwise: open
    reason: polyamide softens when warm, and INA gives the tyre's permissible load only up to 40 °C
    remedy: Ask Schaeffler, or take a steel roller.
    source: INA track rollers, p. 1002
  ordinary_speed:
    topic: speed
    title: The speed suits any roller
    fails: Speed beyond that of ordinary rollers
    when: rolls and tyre == "polyamide"
    require: top_velocity <= 1 # a tenth of what the slowest steel ball rollers are allowed
    otherwise: open
    reason: no limiting speed is printed for it
    remedy: Ask Schaeffler, or take a steel roller.
    source: INA track rollers, p. 1002
    basis: assumed
