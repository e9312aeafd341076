# The load on the main sliding face, and its pressure, speed and friction. A flange has a file of its own.
format: 1

tables:
  resting_pressure_allowed:
    title: permissible pressure at rest
    symbol: p_0,adm
    unit: N/mm²
    by: liner
    rows: {e40: 250, e50: 140, elgotex: 200}
    source: Schaeffler HG 1, pp. 293, 326 and 358

values:
  contact_length:
    title: length in contact
    symbol: l
    unit: mm
    is: min(contact.length, length)
    source: the case
    basis: derived
  contact_area:
    title: area in contact
    symbol: A
    unit: mm²
    is: contact_length * min(contact.width, usable_width)
    source: the case
    basis: derived

  step_load:
    title: load on the sliding face
    symbol: F
    unit: N
    is: step.axial if takes_thrust else running_radial
    source: Schaeffler HG 1, p. 41
  equivalent_load: {is: largest(step_load), source: "Schaeffler HG 1, p. 36"}
  static_load:
    title: static load
    symbol: P_0
    unit: N
    is: peak_axial if takes_thrust else largest_radial
    source: Schaeffler HG 1, p. 40
  static_capacity:
    title: load that it carries at rest
    symbol: C_0
    unit: N
    source: Schaeffler HG 1, p. 35
    cases:
      - {when: family == "strip", is: resting_pressure_allowed * contact_area, basis: derived, empirical: true}
      - {is: static_rating}
  moving_capacity:
    source: Schaeffler HG 1, p. 35
    cases:
      - {when: family == "strip", is: rated_pressure * contact_area, basis: derived, empirical: true}
      - {is: dynamic_rating}
  static_safety:
    source: Schaeffler HG 1, p. 40
    cases:
      - {when: flange_loaded, is: "min(static_capacity / static_load, axial_static_rating / peak_axial)"}
      - {is: static_capacity / static_load}

  step_pressure:
    title: bearing pressure
    symbol: p
    unit: N/mm²
    source: Schaeffler HG 1, p. 41
    cases:
      - {when: family == "strip", is: step_load / contact_area, basis: derived, empirical: true}
      - {is: rated_pressure * step_load / dynamic_rating}
  sliding_diameter:
    title: sliding diameter
    symbol: d_x
    unit: mm
    is: outer if takes_thrust else bore
    source: Schaeffler HG 1, p. 44
  sliding_angle:
    title: angle slid through
    symbol: β
    unit: deg
    is: swing_angle
    source: Schaeffler HG 1, p. 45
  stroke_speed:
    title: mean speed of the stroke
    symbol: v_H
    unit: m/s
    is: 2 * motion.stroke * step.frequency / 60000
    empirical: true
    source: Schaeffler HG 1, p. 44
    basis: derived
  step_speed:
    title: sliding speed
    symbol: v
    unit: m/s
    source: Schaeffler HG 1, p. 44
    empirical: true
    cases:
      - {when: turning, is: sliding_diameter * pi / 60000 * 2 * sliding_angle * cycle_rate / 360}
      - {when: motion.type == "travel" or known(step.velocity) and not known(step.frequency), is: step.velocity, basis: derived}
      - {when: known(step.velocity), is: "max(step.velocity, stroke_speed)", basis: derived}
      - {is: stroke_speed, basis: derived}

  hot_friction:
    title: rise of the friction with the heat
    symbol: k_μ
    is: 1.5 if liner == "e40" and temperature.max > 100 else 1
    source: Schaeffler HG 1, p. 295
  friction_torque:
    title: largest friction torque
    symbol: M
    unit: Nm
    key: friction_torque_nm
    when: sliding and turning
    source: Schaeffler HG 1, p. 70
    empirical: true
    cases:
      - when: flange_loaded
        is: >-
          hot_friction * largest(main.face_friction * step_load * bore + flange.face_friction * step.axial * flange_diameter)
          / 2000
      - {is: hot_friction * largest(main.face_friction * step_load) * sliding_diameter / 2000}

checks:
  axial_load:
    topic: load
    title: It takes the axial load
    fails: Axial load too high
    when: not takes_thrust and not flanged
    require: peak_axial == 0
    reason: it has no face to take an axial load
    remedy: Take a flanged bush, or give the axial load to a thrust washer and check that apart.
    source: Schaeffler HG 1, p. 25
  radial_load:
    topic: load
    title: It takes the radial load
    fails: Can't take the radial load
    when: takes_thrust
    require: largest_radial == 0
    reason: a thrust washer takes no radial load
    remedy: Take a flanged bush, or give the radial load to a bush and check that apart.
    source: Schaeffler HG 1, p. 25
  resting_pressure:
    topic: load
    title: The pressure at rest needs no review
    fails: Pressure at rest needs the maker's review
    when: liner == "elgotex"
    require: static_load <= static_rating * 180 / 200
    otherwise: open
    reason: its C0 stands for 200 N/mm², and above 180 N/mm² Schaeffler wants to check the application
    remedy: Ask Schaeffler, or take an ELGOGLIDE bush.
    source: Schaeffler HG 1, p. 326

cautions:
  thrust_one_way:
    when: (takes_thrust or flange_loaded) and load_pattern == "alternating"
    says: >-
      It takes axial load in one direction only. If that load reverses, fit a second one facing the other way, without
      play.
    source: Schaeffler HG 1, pp. 25 and 49

warnings:
  stronger_back:
    when: elgoglide_lined and static_load >= static_capacity
    says: With a stronger steel back, made on request, it carries up to 500 N/mm² at rest in place of 300.
    source: Schaeffler HG 1, p. 349
  running_in_friction:
    when: liner == "e40" and sliding and turning
    says: The friction torque is that after running in. Size the drive for a friction coefficient of {friction}.
    source: Schaeffler HG 1, pp. 70 and 295
