# What the roller needs of the parts around it.
format: 1

choices:
  axle:
    title: axle
    when: design == "yoke" and not inner_ring
    options:
      hardened: hardened and ground, as the needles run on it
    source: INA track rollers, p. 955
  side_guidance:
    title: axial guidance
    when: axial_guidance == "none"
    options:
      side_faces: by a face on each side of the outer ring
    source: INA track rollers, p. 955

checks:
  axle_material:
    topic: material
    title: The axle can serve as a raceway
    fails: Axle unfit as a raceway
    when: design == "yoke" and not inner_ring and given(counterface.material)
    require: counterface.material == "steel"
    reason: its needles run on the axle itself, which must be of steel, hardened to 670 HV and ground
    open_if: counterface.material in ["nitrided", "stainless", "hard_chrome"]
    doubt: its needles run on the axle itself, and this surface may not be hard enough, or not deep enough
    remedy: &inner_ring Take the same roller with an inner ring (STO or NA22).
    source: INA track rollers, p. 955
    basis: derived
  axle_roughness:
    topic: material
    title: The axle is smooth enough for the needles
    fails: Axle too rough for the needles
    when: design == "yoke" and not inner_ring and roughness_stated
    require: counterface.rz <= (3 if given(counterface.ra) else 2) # INA's Ra 0.4 is read as Rz 3
    margin: false
    remedy: *inner_ring
    source: INA track rollers, p. 955

instructions:
  hardened_axle:
    line: pin
    when: design == "yoke" and not inner_ring
    says: >-
      It has no inner ring. Harden the axle to between 670 and 840 HV, and grind it to {bore} k5 and Ra 0.4 (Rz 2),
      round within {raceway_roundness} and parallel within {raceway_parallelism}.
    source: INA track rollers, p. 955
  side_faces:
    line: shoulders
    when: axial_guidance == "none"
    says: Nothing in it guides the outer ring and cage. Hold them between wear-resistant, lubricated faces of Ra 2.
    source: INA track rollers, p. 955
  axle_fit:
    when: design == "yoke" and inner_ring and not on_balls
    says: Make the axle {bore} g6.
    source: INA track rollers, p. 955
  ball_axle_fit:
    when: design == "yoke" and on_balls
    says: Make the axle {bore} h6, and secure the roller axially.
    source: INA track rollers, pp. 991 and 992
  clamp:
    line: shoulders
    when: design == "yoke" and axial_guidance == "rollers"
    says: Clamp the inner ring and its side rings axially.
    source: INA track rollers, p. 956
  abutment:
    line: shoulders
    when: known(abutment_diameter)
    says: Seat it against a flat, square face at least {abutment_diameter} across.
    source: INA track rollers, pp. 956, 957 and 991
  stud_bore:
    when: design == "stud"
    says: Fit the stud in a bore of {seat_diameter} H7, with a chamfer of 0.5 × 45° at most.
    source: INA track rollers, pp. 957 and 991
  tighten:
    line: tightening
    when: known(tightening_torque)
    says: >-
      Tighten the nut to {tightening_torque}. With less, the stud carries its permissible load only in an interference
      fit.
    source: INA track rollers, p. 968
  nut:
    line: order_with
    when: design == "stud" and known(thread) and not on_balls
    says: >-
      Order the nut separately: {thread}, class 8, to {nut_standard}. Hold the stud by its slot or socket while
      tightening.
    source: INA track rollers, pp. 957 and 968
  ball_stud_fastener:
    line: tightening
    when: design == "stud" and on_balls
    says: Clamp the stud axially with a screw or nut of class 8.8 or better, on a face strong enough for it.
    source: INA track rollers, pp. 991 and 992
  locking_nut:
    line: tightening
    when: design == "stud" and known(thread) and load.shock != "none"
    says: Under strong vibration, take a DIN 985 locking nut or a locking washer. A locking nut needs the higher torque that its maker gives.
    source: INA track rollers, pp. 957 and 968
  set_eccentric:
    when: eccentric and maker == "schaeffler" and not on_balls
    says: >-
      Set the eccentric before tightening: it shifts the roller by {eccentricity} each way, and its high point is marked
      on the head. It covers the radial grease hole.
    source: INA track rollers, pp. 968 and 969
  nipple:
    line: greasing
    when: known(drive_fit_nipple) and maker == "schaeffler" and greasable
    says: Before fitting, press in the nipples supplied ({drive_fit_nipple}), and close any grease hole that isn't used.
    source: INA track rollers, p. 967
  matched_cage:
    when: known(separable) and separable
    says: Its outer ring and needle cage are matched, so don't swap them between rollers.
    source: INA track rollers, p. 965
  press_on:
    when: design == "yoke" and inner_ring
    says: >-
      Oil the seat lightly. If it doesn't slide on, press evenly on the inner ring, never through the rolling elements.
      Don't chill it, or heat it above 80 °C.
    source: INA track rollers, pp. 965, 966 and 992
  press_in:
    when: design == "stud"
    says: Oil the seat lightly, and press the stud in if it doesn't slide. Never strike its head or its outer ring.
    source: INA track rollers, pp. 965, 967 and 992
