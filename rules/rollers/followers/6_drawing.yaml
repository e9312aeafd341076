# What the drawing sheet shows of a follower's seat, as the mounting instructions give it.
format: 1

values:
  seat_class:
    values: {H6: H6, H7: H7, F7: F7, g6: g6, h6: h6, k5: k5}
    when: design == "stud" or not inch_size
    source: the maker's mounting rules
    cases:
      - {when: design == "yoke", is: '"g6" if inner_ring else "k5"'}
      - {when: maker == "iko" and inch_size, is: '"F7"'}
      - {when: 'maker == "iko" and series in ["CFS", "CFS..V", "CFS..F", "CFS..FV", "CFS..FW", "CFS..W"]', is: '"H6"'}
      - {is: '"H7"'}

callouts:
  stud_chamfer:
    line: chamfers
    when: design == "stud" and maker in ["skf", "thk"]
    says: 0.5 × 45° at most, at the bore.
    source: the maker's mounting rules
  raceway_finish: {line: roughness, when: design == "yoke" and not inner_ring, says: Ra 0.2 on the axle., source: the maker's mounting rules}
  collar_hole:
    line: fitting
    when: maker == "iko" and known(eccentric_diameter)
    says: Make the bore more than 0.5 mm longer than the eccentric collar.
    source: IKO linear motion catalogue, p. F-17
