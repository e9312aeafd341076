# The curves of E40 and E50 that each sliding face reads at its own duty. A model digitised them, to about ±0.01, from
# Schaeffler TPI 211 (2012). They give HG 1's example to within 2 %.
format: 1

each:
  main: {title: main face}
  flange: {title: flange, symbol: a}

tables:
  load_curve:
    title: load curve
    symbol: f_p(p)
    by: liner
    at: curve_pressure
    x_unit: N/mm²
    x:
      e40: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140]
      e50: [0, 5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 60, 70, 80, 90, 100, 110, 120, 130, 140]
    y:
      e40: [1, 1, 1, 0.99, 0.96, 0.9, 0.81, 0.68, 0.55, 0.44, 0.35, 0.3, 0.24, 0.2, 0.15]
      e50: [1, 1, 0.99, 0.97, 0.94, 0.91, 0.85, 0.73, 0.62, 0.56, 0.53, 0.46, 0.41, 0.36, 0.31, 0.27, 0.24, 0.2, 0.17, 0.15]
    below: hold
    above: hold at best
    source: Schaeffler TPI 211, p. 12, figure 2
    basis: digitised
  speed_curve:
    title: speed curve
    symbol: f_v(v)
    by: liner
    at: curve_speed
    x_unit: m/s
    x:
      e40: [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.4, 1.5, 1.6, 1.75, 2, 2.25, 2.5]
      e50: [0, 0.1, 0.25, 0.5, 0.75, 0.9, 1, 1.1, 1.25, 1.4, 1.5, 1.6, 1.75, 2, 2.25, 2.5]
    y:
      e40: [1, 0.99, 0.98, 0.95, 0.9, 0.85, 0.8, 0.73, 0.61, 0.48, 0.4, 0.34, 0.25, 0.15, 0.09, 0.06]
      e50: [1, 0.98, 0.96, 0.9, 0.82, 0.75, 0.7, 0.64, 0.54, 0.47, 0.43, 0.4, 0.36, 0.29, 0.22, 0.15]
    below: hold
    above: hold at best
    source: Schaeffler TPI 211, p. 12, figure 3
    basis: digitised
  friction_curve:
    title: friction curve
    symbol: f_pv(pv)
    by: liner
    at: curve_pv
    x_unit: N/mm²·m/s
    x:
      e40: [0, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8]
      e50: [0, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.7, 1.8, 2, 2.25, 2.5, 2.75, 3]
    y:
      e40: [1, 1, 1, 0.99, 0.98, 0.96, 0.93, 0.9, 0.86, 0.82, 0.77, 0.72, 0.67, 0.6, 0.51]
      e50: [1, 1, 1, 1, 0.98, 0.94, 0.88, 0.81, 0.72, 0.63, 0.55, 0.47, 0.4, 0.34, 0.3, 0.23, 0.19, 0.17, 0.16, 0.15]
    below: hold
    above: hold at best
    source: Schaeffler TPI 211, p. 13, figure 4
    basis: digitised
