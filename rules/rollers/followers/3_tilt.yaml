# None of the three makers gives an angle. A tilt β moves the contact of a crown of radius R sideways by R tan β.
format: 1

values:
  tilt_radius:
    title: crown radius for the tilt
    symbol: R_β
    unit: mm
    source: the catalogue
    cases:
      - {when: known(crown_radius), is: crown_radius}
      - {is: 500, basis: assumed}
  tilt_at_edge:
    title: tilt that moves the contact to the edge of the tread
    symbol: β_edge
    unit: deg
    is: atan(ring_width / (2 * tilt_radius))
    source: geometry of the crown
    basis: derived
  tilt_allowed:
    title: permissible tilt
    symbol: β_per
    unit: deg
    source: geometry of the crown
    basis: assumed
    cases:
      - {when: tread == "cylindrical", is: 0}
      - {is: "min(tilt_at_edge / 3, 0.25)"} # the contact stays in the middle third of the tread

checks:
  tilt:
    topic: geometry
    title: The tread takes the tilt
    fails: Too much tilt for the tread
    when: motion.tilt > 0
    require: motion.tilt <= tilt_allowed
    reason: it would run on the edge of its tread
    open_if: motion.tilt < tilt_at_edge
    doubt: its maker gives no permissible tilt, and this one loads the tread on one side
    remedy: "Align it better, take a crowned tread, or ask the maker."
    source: geometry of the crown
    basis: assumed
