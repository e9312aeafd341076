# What the roller needs of the parts around it, where the three makers agree.
format: 1

choices:
  axle:
    title: axle
    when: design == "yoke" and not inner_ring
    options:
      hardened: "hardened and ground, as the needles run on it"
    source: &mounting the maker's mounting rules
  side_guidance:
    title: axial guidance
    when: axial_guidance == "none"
    options:
      side_faces: by a face on each side of the outer ring
    source: *mounting

checks:
  axle_material:
    topic: material
    title: The axle can serve as a raceway
    fails: Axle unfit as a raceway
    when: design == "yoke" and not inner_ring and given(counterface.material)
    require: counterface.material == "steel"
    reason: its needles run on the axle itself, which must be of hardened and ground steel
    open_if: counterface.material in ["nitrided", "stainless", "hard_chrome"]
    doubt: its needles run on the axle itself, and this surface may not be hard enough, or not deep enough
    remedy: &inner_ring Take the same roller with an inner ring.
    source: *mounting
    basis: derived
  axle_roughness:
    topic: material
    title: The axle is smooth enough for the needles
    fails: Axle too rough for the needles
    when: design == "yoke" and not inner_ring and roughness_stated
    require: counterface.rz <= 1.6 # the roughest surface that can have Ra 0.2
    margin: false
    remedy: *inner_ring
    source: *mounting
    basis: assumed

instructions:
  hardened_axle:
    line: pin
    when: design == "yoke" and not inner_ring
    says: It has no inner ring. Harden the axle to between 58 and 64 HRC, and grind it to {bore} k5 and Ra 0.2.
    source: *mounting
  side_faces:
    line: shoulders
    when: axial_guidance == "none"
    says: Nothing in it guides the outer ring and cage. Hold them between finely machined faces, with some play.
    source: *mounting
  axle_fit:
    when: design == "yoke" and inner_ring and not inch_size
    says: "Make the axle {bore} g6."
    source: *mounting
  abutment:
    line: shoulders
    when: known(abutment_diameter)
    says: Seat it against a flat, square face at least {abutment_diameter} across.
    source: *mounting
