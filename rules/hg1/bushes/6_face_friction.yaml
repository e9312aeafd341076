# HG 1 gives E40's friction in bands of pressure and speed. Each face takes the top of the worse of its two bands.
format: 1

each:
  main: {title: main face}
  flange: {title: flange, symbol: a}

values:
  face_friction:
    title: largest friction coefficient
    symbol: μ
    source: Schaeffler HG 1, p. 295
    cases:
      - {when: liner != "e40", is: friction, source: "Schaeffler HG 1, p. 71"}
      - {when: curve_pressure >= 60 and curve_speed <= 0.005, is: 0.07}
      - {when: curve_pressure >= 10 and curve_speed <= 0.05, is: 0.1}
      - {when: curve_pressure > 1 and curve_speed <= 0.5, is: 0.15}
      - {is: 0.25}
