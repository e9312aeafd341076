# Readings from the diagrams of Schaeffler HG 1. They hold for the case's own part and duty, and for no other.
format: 1

fields:
  factors.X:
    <<: &reading
      role: reading
      nonzero: true
      why: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
    title: axial load factor
    symbol: X
    least: 1
    most: 4
    question: What do you read for X in figure 4 or 5 (p. 39) of HG 1?
    example: "1.8"
  factors.Y:
    <<: *reading
    title: radial load factor
    symbol: Y
    least: 1
    most: 4
    question: What do you read for Y in figure 6 (p. 39) of HG 1?
    example: "1.2"
  factors.f_p:
    <<: *reading
    title: load factor
    symbol: f_p
    most: 2
    question: What do you read for f_p in figure 13 (p. 56) of HG 1?
    example: "0.29"
  factors.f_v:
    <<: *reading
    title: speed factor
    symbol: f_v
    most: 2
    question: What do you read for f_v in figure 16 (p. 58) of HG 1?
    example: "0.99"
  factors.f_pv:
    <<: *reading
    title: friction factor
    symbol: f_pv
    most: 2
    question: What do you read for f_pv in figure 17 (p. 59) of HG 1?
    example: "0.96"
  factors.f_pv_star:
    <<: *reading
    title: relative friction factor
    symbol: f_pv*
    most: 2
    question: What do you read for f_pv* in figure 17 (p. 59) of HG 1?
    example: "0.78"
  factors.f_theta:
    <<: *reading
    title: temperature factor
    symbol: f_ϑ
    most: 2
    question: What do you read for f_ϑ in figure 18 (p. 60) of HG 1?
    example: "0.6"
  factors.f_R:
    <<: *reading
    title: roughness factor
    symbol: f_R
    most: 2
    question: What do you read for f_R in figure 19 (p. 61) of HG 1?
    example: "0.82"
  factors.f_W:
    <<: *reading
    title: shaft material factor
    symbol: f_W
    most: 1
    question: What do you read for f_W in the table on p. 61 of HG 1?
    example: "0.5"
  factors.f_A:
    <<: *reading
    title: rotation factor
    symbol: f_A
    most: 2
    question: What do you read for f_A in figure 20 (p. 62) of HG 1?
    example: "1"
  factors.f_B:
    <<: *reading
    title: width factor
    symbol: f_B
    most: 2
    question: What do you read for f_B in figure 21 (p. 63) of HG 1?
    example: "0.7"
  factors.f_L:
    <<: *reading
    title: stroke factor
    symbol: f_L
    most: 2
    question: What do you read for f_L in figure 23 (p. 64) of HG 1?
    example: "0.3"
  factors.f_alpha:
    <<: *reading
    title: tilt factor
    symbol: f_α
    most: 2
    question: What do you read for f_α in figure 25 (p. 65) of HG 1?
    example: "0.91"
  factors.f_beta:
    <<: *reading
    title: swing factor
    symbol: f_β
    most: 2
    question: What do you read for f_β in figure 26 (p. 65) of HG 1?
    example: "0.78"
  factors.f_dK:
    <<: *reading
    title: sphere factor
    symbol: f_dK
    most: 5
    question: What do you read for f_dK in figure 22 (p. 63) of HG 1?
    example: "1.1"
  factors.f_Hz:
    <<: *reading
    title: changing load factor
    symbol: f_Hz
    most: 2
    question: What do you read for f_Hz in figures 27 to 30 (pp. 66-67) of HG 1?
    example: "0.6"
  factors.f_NH:
    <<: *reading
    title: regreasing factor for the interval
    symbol: f_NH
    most: 10
    question: What do you read for f_NH in figure 31 (p. 68) of HG 1?
    example: "4.7"
  factors.f_Nbeta:
    <<: *reading
    title: regreasing factor for the swing
    symbol: f_Nβ
    most: 10
    question: What do you read for f_Nβ in figure 32 (p. 68) of HG 1?
    example: "5.6"

conflicts:
  factors_without_part:
    when: given(factors) and not given(part)
    field: factors
    says: factors are read for one part, and the case names none. Add part, or remove factors.
