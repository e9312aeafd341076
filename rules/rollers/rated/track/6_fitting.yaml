# What the roller needs of the parts around it.
format: 1

choices:
  axle:
    title: {en: axle, fr: axe}
    when: design == "yoke" and not inner_ring
    options:
      hardened: {en: "hardened and ground, as the needles run on it", fr: "trempé et rectifié, car les aiguilles y roulent"}
    source: INA track rollers, p. 955
  side_guidance:
    title: {en: axial guidance, fr: guidage axial}
    when: axial_guidance == "none"
    options:
      side_faces: {en: by a face on each side of the outer ring, fr: par une face de chaque côté de la bague extérieure}
    source: INA track rollers, p. 955

checks:
  axle_material:
    topic: material
    title: {en: The axle can serve as a raceway, fr: L'axe peut servir de chemin de roulement}
    when: design == "yoke" and not inner_ring and given(counterface.material)
    require: counterface.material == "steel"
    reason:
      en: its needles run on the axle itself, which must be of steel, hardened to 670 HV and ground
      fr: ses aiguilles roulent sur l'axe même, qui doit être en acier trempé à 670 HV et rectifié
    open_if: counterface.material in ["nitrided", "stainless", "hard_chrome"]
    doubt:
      en: its needles run on the axle itself, and this surface may not be hard enough, or not deep enough
      fr: ses aiguilles roulent sur l'axe même, et cette surface peut manquer de dureté ou de profondeur
    remedy: &inner_ring {en: Take the same roller with an inner ring (STO or NA22)., fr: Prenez le même galet avec bague intérieure (STO ou NA22).}
    source: INA track rollers, p. 955
    basis: derived
  axle_roughness:
    topic: material
    title: {en: The axle is smooth enough for the needles, fr: L'axe est assez lisse pour les aiguilles}
    when: design == "yoke" and not inner_ring and given(counterface.rz)
    require: counterface.rz <= 2
    margin: false
    remedy: *inner_ring
    source: INA track rollers, p. 955

instructions:
  hardened_axle:
    when: design == "yoke" and not inner_ring
    says:
      en: It has no inner ring. Harden the axle to between 670 and 840 HV, and grind it to {bore} k5 and Ra 0.4 (Rz 2).
      fr: Il n'a pas de bague intérieure. Trempez l'axe entre 670 et 840 HV, et rectifiez-le à {bore} k5 et Ra 0,4 (Rz 2).
    source: INA track rollers, p. 955
  side_faces:
    when: axial_guidance == "none"
    says:
      en: Nothing in it guides the outer ring and cage. Hold them between wear-resistant, lubricated faces of Ra 2.
      fr: Rien n'y guide la bague extérieure et la cage. Maintenez-les entre des faces lubrifiées, résistantes à l'usure, de Ra 2.
    source: INA track rollers, p. 955
  axle_fit:
    when: design == "yoke" and inner_ring and not on_balls
    says: {en: "Make the axle {bore} g6.", fr: "Réalisez l'axe à {bore} g6."}
    source: INA track rollers, p. 955
  ball_axle_fit:
    when: design == "yoke" and on_balls
    says: {en: "Make the axle {bore} h6, and secure the roller axially.", fr: "Réalisez l'axe à {bore} h6, et bloquez le galet axialement."}
    source: INA track rollers, pp. 991 and 992
  clamp:
    when: design == "yoke" and axial_guidance == "rollers"
    says: {en: Clamp the inner ring and its side rings axially., fr: Serrez axialement la bague intérieure et ses bagues latérales.}
    source: INA track rollers, p. 956
  abutment:
    when: known(abutment_diameter)
    says:
      en: Seat it against a flat, square face at least {abutment_diameter} across.
      fr: Appuyez-le sur une face plane et d'équerre d'au moins {abutment_diameter} de diamètre.
    source: INA track rollers, pp. 956, 957 and 991
  stud_bore:
    when: design == "stud"
    says:
      en: Fit the stud in an H7 bore, with a chamfer of 0.5 × 45° at most.
      fr: Montez l'axe dans un alésage H7, avec un chanfrein de 0,5 × 45° au plus.
    source: INA track rollers, pp. 957 and 991
  tighten:
    when: known(tightening_torque)
    says:
      en: Tighten the nut to {tightening_torque}. With less, the stud carries its permissible load only in an interference fit.
      fr: Serrez l'écrou à {tightening_torque}. En deçà, l'axe ne porte sa charge admissible qu'avec un ajustement serré.
    source: INA track rollers, p. 968
