# The curves of E40 and E50 that hold for all faces alike, digitised in the same way.
format: 1

tables:
  temperature_curve:
    title: temperature curve
    symbol: f_ϑ(ϑ)
    by: liner
    at: temperature.max
    x_unit: °C
    x:
      e40: [0, 50, 70, 80, 90, 100, 110, 120, 130, 140, 150, 160, 170, 180, 200, 220, 240, 260, 280]
      e50: [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100, 110]
    y:
      e40: [1, 1, 1, 0.99, 0.97, 0.93, 0.86, 0.78, 0.68, 0.57, 0.47, 0.37, 0.31, 0.25, 0.18, 0.14, 0.12, 0.11, 0.1]
      e50: [1, 1, 0.99, 0.96, 0.88, 0.76, 0.63, 0.5, 0.36, 0.24, 0.13, 0.07]
    below: hold
    above: hold at best
    source: Schaeffler TPI 211, p. 13, figure 5
    basis: digitised
  roughness_curve:
    title: roughness curve
    symbol: f_R(Rz)
    by: liner
    at: roughness
    x_unit: µm
    x:
      e40: [1, 1.6, 1.8, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6, 6.3]
      e50: [1, 2, 2.5, 3, 3.5, 3.75, 4, 4.25, 4.5, 4.75, 5, 5.25, 5.5, 6, 6.3]
    y:
      e40: [1, 1, 1, 0.98, 0.94, 0.88, 0.78, 0.68, 0.58, 0.48, 0.38, 0.28, 0.18, 0.12]
      e50: [1, 1, 1, 0.99, 0.96, 0.92, 0.86, 0.74, 0.6, 0.49, 0.4, 0.34, 0.3, 0.24, 0.21]
    below: hold
    above: hold at best
    source: Schaeffler TPI 211, p. 13, figure 6
    basis: digitised
