format: 1
method:
  title: THK spherical plain bearings SB and SA1
  applies_to: maker == "thk" and family == "spherical" and liner == "steel"

tables:
  axial_factor: &axial_factor
    title: axial factor
    symbol: Y
    at: step_axial / step_radial
    x: [0.1, 0.2, 0.3, 0.4, 0.5]
    y: [0.8, 1, 1.5, 2.5, 3]
    between: up
    below: hold
    above: open
    source: &p912 THK General Catalog, p. A-912
  peak_axial_factor:
    <<: *axial_factor
    title: axial factor at the peak load
    symbol: Y_max
    at: peak_axial / peak_radial

values:
  step_load:
    title: equivalent load
    symbol: P
    unit: N
    source: *p912
    cases:
      # Beyond the table the load is no less than at its end.
      - {when: at_best and step_axial > step_radial / 2, is: 2.5 * step_radial, basis: derived}
      - {when: step_axial > 0, is: step_radial + axial_factor * step_axial}
      - {is: step_radial}
  top_load:
    title: largest equivalent load
    symbol: P_max
    unit: N
    is: step_load + step_peak_radial - step_radial
    source: *p912
    basis: derived
  static_load:
    title: equivalent static load
    symbol: P_0
    unit: N
    source: *p912
    cases:
      - {when: at_best and peak_axial > peak_radial / 2, is: 2.5 * peak_radial, basis: derived}
      - {when: peak_axial > 0, is: "max(equivalent_load, peak_radial + peak_axial_factor * peak_axial)"}
      - {is: peak_radial}
  static_safety: {is: static_rating / static_load, source: *p912}
  permissible_load: {is: static_rating / 3, source: *p912}
  top_pv:
    title: largest pv value
    symbol: pv_max
    unit: N/mm²·m/s
    is: top_load / (ball_diameter * ring_width) * step_speed
    empirical: true
    source: &p913 THK General Catalog, p. A-913
  speed_allowed:
    title: permissible sliding speed
    symbol: V_adm
    unit: m/s
    is: 0.3 if motion.type == "rotation" and lubrication.relubricate else 0.1
    source: *p913
  hottest:
    title: highest temperature of the part
    symbol: ϑ_high
    unit: °C
    is: 180 if seal == "none" else 80
    source: THK General Catalog, pp. A-911 and A-918
  fits_as_recommended:
    title: the fits are the recommended ones
    source: THK General Catalog, p. A-916
    cases:
      - when: housing.material == "light_alloy"
        is: (not given(fit.shaft) or fit.shaft in ["g6", "h6", "k6", "m6"]) and (not given(fit.housing) or fit.housing == "N7")
      - is: >-
          (not given(fit.shaft) or fit.shaft in ["k6", "m6"]) and (not given(fit.housing) or fit.housing == "H7")
          or (not given(fit.shaft) or fit.shaft in ["g6", "h6"]) and (not given(fit.housing) or fit.housing in ["M7", "N7"])

checks:
  static_load:
    topic: load
    title: It carries the peak load with THK's safety factor
    fails: Peak load too high for THK's safety factor
    # Where the axial load leaves Y unknown, the radial load alone can still be too much.
    require: (static_load if peak_radial <= permissible_load else peak_radial) <= permissible_load
    remedy: Take a larger size.
    source: *p912
  axial_load:
    topic: load
    title: It takes this mix of radial and axial load
    fails: Wrong mix of radial and axial load
    when: peak_axial > 0
    require: step_axial <= sqrt(step_radial ** 2 + step_axial ** 2) / 2
    margin: false
    reason: THK allows the axial load half of the resultant load at most
    remedy: Take an angular or an axial bearing.
    source: THK General Catalog, p. A-918
  moving_load:
    topic: load
    title: THK's method covers this load in motion
    fails: Load in motion not covered by THK's method
    when: sliding and not resting
    # The diagram of b5 starts at C/P = 0.4. THK allows C0 / 3 only at rest or in slight rocking.
    require: top_load <= dynamic_rating / 0.4
    otherwise: open
    reason: THK allows so high a load only at rest or in slight rocking, and doesn't say how slight
    remedy: Take a larger size, or ask THK.
    source: THK General Catalog, pp. A-911 and A-912
    basis: derived
  sliding_speed:
    topic: speed
    title: The sliding speed is low enough
    fails: Sliding speed too high
    when: sliding
    require: step_speed <= speed_allowed
    remedy: Slow the motion, or take a smaller ball.
    source: *p913
  pv:
    topic: speed
    title: It sheds its friction heat
    fails: Too much friction heat
    when: sliding
    require: top_pv <= 0.4
    open_if: load_pattern == "alternating" or motion.duty < 100
    doubt: THK allows more under a reversing load or with pauses, and doesn't say how much more
    remedy: Take a larger size, or slow the motion.
    source: *p913
  hottest:
    topic: temperature
    title: It stands the heat
    fails: Too hot
    require: temperature.max <= hottest
    remedy: Without seals it goes to 180 °C.
    source: THK General Catalog, pp. A-911 and A-918
  coldest:
    topic: temperature
    title: It stands the cold
    fails: Too cold
    require: temperature.min >= -30
    remedy: Ask THK, or take a maker that rates this temperature.
    source: THK General Catalog, pp. A-911 and A-918

cautions:
  hot_grease:
    when: seal == "none" and temperature.max > 80
    says: THK's usual range ends at 80 °C. It needs a grease that is rated for {temperature.max}.
    source: THK General Catalog, p. A-918

instructions:
  fits:
    line: shaft_seat
    says: >-
      If the load travels round the inner ring, make the shaft k6 and the housing H7. If it travels round the outer
      ring, make them g6 and M7. Where its direction is uncertain, take m6 and H7, or h6 and N7. Light alloy takes N7.
    source: THK General Catalog, p. A-916
  hard_shaft:
    line: pin
    says: Harden a loose shaft. Under a heavy load it needs 58 HRC and Ra 0.8.
    source: THK General Catalog, p. A-916
  split:
    line: fitting
    says: Turn the split of the outer ring away from the load, and don't take the bearing apart.
    source: THK General Catalog, pp. A-918 and A-920
