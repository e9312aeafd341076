# What the drawings of a bush's housing and of its press tools must hold, beside the fits.
format: 1
applies_to: family == "bush"

tables:
  housing_chamfer:
    title: chamfer of the housing bore
    symbol: f_G
    <<: &chamfer {unit: mm, when: metal_polymer, by: design, at: outer, x_unit: mm, between: up, below: hold, above: hold}
    x: &bores {plain: [30, 80, 180, 181], flanged: [20, 28, 45, 46]}
    y: {plain: [0.8, 1.2, 1.8, 2.5], flanged: [1.2, 1.7, 2.2, 2.7]}
    source: Schaeffler HG 1, pp. 95 and 96
  housing_chamfer_tolerance:
    title: ± tolerance of the housing's chamfer
    symbol: Δf_G
    <<: *chamfer
    x: *bores
    y: {plain: [0.3, 0.4, 0.8, 1], flanged: [0.2, 0.2, 0.2, 0.2]}
    source: Schaeffler HG 1, pp. 95 and 96

values:
  housing_seat_rz: {title: largest roughness of the housing seat, symbol: Rz_G, unit: µm, when: metal_polymer, is: 10, source: "Schaeffler HG 1, p. 95"}
  mandrel_least_play:
    <<: &mandrel {unit: mm, source: "Schaeffler HG 1, p. 120"}
    title: least undersize of the mandrel
    symbol: Δd_D,min
    is: 0.1 if metal_polymer else 0.3
  mandrel_most_play:
    <<: *mandrel
    title: largest undersize of the mandrel
    symbol: Δd_D,max
    is: 0.2 if metal_polymer else 0.5
  mounting_ring_lower:
    <<: &ring {unit: mm, when: metal_polymer and outer >= 55, source: "Schaeffler HG 1, p. 121"}
    title: lower deviation of the mounting ring's bore
    symbol: EI_H
    is: 0.25 if outer <= 100 else 0.36 if outer <= 200 else 0.46
  mounting_ring_upper:
    <<: *ring
    title: upper deviation of the mounting ring's bore
    symbol: ES_H
    is: 0.28 if outer <= 100 else 0.4 if outer <= 200 else 0.5

instructions:
  housing_seat:
    line: chamfers
    when: metal_polymer and not flanged
    says: Machine the housing bore to Rz 10, with a chamfer of {housing_chamfer} ± {housing_chamfer_tolerance} at 20° ± 5°.
    source: Schaeffler HG 1, p. 95
  flange_seat:
    line: chamfers
    when: flanged
    says: >-
      Machine the housing bore to Rz 10, with a chamfer of {housing_chamfer} ± {housing_chamfer_tolerance} to clear the
      flange's radius. Support the whole flange.
    source: Schaeffler HG 1, pp. 95 and 96
  mandrel:
    line: fitting
    says: Make the mandrel {mandrel_least_play} to {mandrel_most_play} smaller than {bore}, with a rounded end.
    source: Schaeffler HG 1, p. 120
  mounting_ring:
    line: fitting
    when: known(mounting_ring_lower)
    says: >-
      Hold its joint closed with a mounting ring as you press, bored {mounting_ring_lower} to {mounting_ring_upper} over
      {outer}.
    source: Schaeffler HG 1, p. 121
