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
    when: design == "yoke" and not inner_ring and given(counterface.rz)
    require: counterface.rz <= 2
    margin: false
    remedy: *inner_ring
    source: INA track rollers, p. 955

instructions:
  hardened_axle:
    when: design == "yoke" and not inner_ring
    says: It has no inner ring. Harden the axle to between 670 and 840 HV, and grind it to {bore} k5 and Ra 0.4 (Rz 2).
    source: INA track rollers, p. 955
  side_faces:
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
    when: design == "yoke" and axial_guidance == "rollers"
    says: Clamp the inner ring and its side rings axially.
    source: INA track rollers, p. 956
  abutment:
    when: known(abutment_diameter)
    says: Seat it against a flat, square face at least {abutment_diameter} across.
    source: INA track rollers, pp. 956, 957 and 991
  stud_bore:
    when: design == "stud"
    says: Fit the stud in an H7 bore, with a chamfer of 0.5 × 45° at most.
    source: INA track rollers, pp. 957 and 991
  tighten:
    when: known(tightening_torque)
    says: >-
      Tighten the nut to {tightening_torque}. With less, the stud carries its permissible load only in an interference
      fit.
    source: INA track rollers, p. 968
