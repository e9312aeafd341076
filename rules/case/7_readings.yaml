# Readings from the diagrams of Schaeffler HG 1. They hold for the case's own part and duty, and for no other.
format: 1

fields:
  factors.X:
    <<: &reading
      role: reading
      nonzero: true
      why:
        en: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
        fr: Une valeur lue sur le diagramme du fabricant remplace celle de Palier, ou supplée à son absence.
    title: {en: axial load factor, fr: coefficient de charge axiale}
    symbol: X
    least: 1
    most: 4
    question: {en: "What do you read for X in figure 4 or 5 (p. 39) of HG 1?", fr: "Que lisez-vous pour X sur la figure 4 ou 5 (p. 39) du HG 1 ?"}
    example: "1.8"
  factors.Y:
    <<: *reading
    title: {en: radial load factor, fr: coefficient de charge radiale}
    symbol: Y
    least: 1
    most: 4
    question: {en: "What do you read for Y in figure 6 (p. 39) of HG 1?", fr: "Que lisez-vous pour Y sur la figure 6 (p. 39) du HG 1 ?"}
    example: "1.2"
  factors.f_p:
    <<: *reading
    title: {en: load factor, fr: facteur de charge}
    symbol: f_p
    most: 2
    question: {en: "What do you read for f_p in figure 13 (p. 56) of HG 1?", fr: "Que lisez-vous pour f_p sur la figure 13 (p. 56) du HG 1 ?"}
    example: "0.29"
  factors.f_v:
    <<: *reading
    title: {en: speed factor, fr: facteur de vitesse}
    symbol: f_v
    most: 2
    question: {en: "What do you read for f_v in figure 16 (p. 58) of HG 1?", fr: "Que lisez-vous pour f_v sur la figure 16 (p. 58) du HG 1 ?"}
    example: "0.99"
  factors.f_pv:
    <<: *reading
    title: {en: friction factor, fr: facteur de frottement}
    symbol: f_pv
    most: 2
    question: {en: "What do you read for f_pv in figure 17 (p. 59) of HG 1?", fr: "Que lisez-vous pour f_pv sur la figure 17 (p. 59) du HG 1 ?"}
    example: "0.96"
  factors.f_pv_star:
    <<: *reading
    title: {en: relative friction factor, fr: facteur de frottement relatif}
    symbol: f_pv*
    most: 2
    question: {en: "What do you read for f_pv* in figure 17 (p. 59) of HG 1?", fr: "Que lisez-vous pour f_pv* sur la figure 17 (p. 59) du HG 1 ?"}
    example: "0.78"
  factors.f_theta:
    <<: *reading
    title: {en: temperature factor, fr: facteur de température}
    symbol: f_ϑ
    most: 2
    question: {en: "What do you read for f_ϑ in figure 18 (p. 60) of HG 1?", fr: "Que lisez-vous pour f_ϑ sur la figure 18 (p. 60) du HG 1 ?"}
    example: "0.6"
  factors.f_R:
    <<: *reading
    title: {en: roughness factor, fr: facteur de rugosité}
    symbol: f_R
    most: 2
    question: {en: "What do you read for f_R in figure 19 (p. 61) of HG 1?", fr: "Que lisez-vous pour f_R sur la figure 19 (p. 61) du HG 1 ?"}
    example: "0.82"
  factors.f_W:
    <<: *reading
    title: {en: shaft material factor, fr: facteur de matière}
    symbol: f_W
    most: 1
    question: {en: "What do you read for f_W in the table on p. 61 of HG 1?", fr: "Que lisez-vous pour f_W sur le tableau de la p. 61 du HG 1 ?"}
    example: "0.5"
  factors.f_A:
    <<: *reading
    title: {en: rotation factor, fr: facteur de rotation}
    symbol: f_A
    most: 2
    question: {en: "What do you read for f_A in figure 20 (p. 62) of HG 1?", fr: "Que lisez-vous pour f_A sur la figure 20 (p. 62) du HG 1 ?"}
    example: "1"
  factors.f_B:
    <<: *reading
    title: {en: width factor, fr: facteur de largeur}
    symbol: f_B
    most: 2
    question: {en: "What do you read for f_B in figure 21 (p. 63) of HG 1?", fr: "Que lisez-vous pour f_B sur la figure 21 (p. 63) du HG 1 ?"}
    example: "0.7"
  factors.f_L:
    <<: *reading
    title: {en: stroke factor, fr: facteur de course}
    symbol: f_L
    most: 2
    question: {en: "What do you read for f_L in figure 23 (p. 64) of HG 1?", fr: "Que lisez-vous pour f_L sur la figure 23 (p. 64) du HG 1 ?"}
    example: "0.3"
  factors.f_alpha:
    <<: *reading
    title: {en: tilt factor, fr: facteur de déversement}
    symbol: f_α
    most: 2
    question: {en: "What do you read for f_α in figure 25 (p. 65) of HG 1?", fr: "Que lisez-vous pour f_α sur la figure 25 (p. 65) du HG 1 ?"}
    example: "0.91"
  factors.f_beta:
    <<: *reading
    title: {en: swing factor, fr: facteur d'oscillation}
    symbol: f_β
    most: 2
    question: {en: "What do you read for f_β in figure 26 (p. 65) of HG 1?", fr: "Que lisez-vous pour f_β sur la figure 26 (p. 65) du HG 1 ?"}
    example: "0.78"
  factors.f_dK:
    <<: *reading
    title: {en: sphere factor, fr: facteur de sphère}
    symbol: f_dK
    most: 5
    question: {en: "What do you read for f_dK in figure 22 (p. 63) of HG 1?", fr: "Que lisez-vous pour f_dK sur la figure 22 (p. 63) du HG 1 ?"}
    example: "1.1"
  factors.f_Hz:
    <<: *reading
    title: {en: changing load factor, fr: facteur de charge variable}
    symbol: f_Hz
    most: 2
    question: {en: "What do you read for f_Hz in figures 27 to 30 (pp. 66-67) of HG 1?", fr: "Que lisez-vous pour f_Hz sur les figures 27 à 30 (p. 66-67) du HG 1 ?"}
    example: "0.6"
  factors.f_NH:
    <<: *reading
    title: {en: regreasing factor for the interval, fr: facteur de regraissage selon l'intervalle}
    symbol: f_NH
    most: 10
    question: {en: "What do you read for f_NH in figure 31 (p. 68) of HG 1?", fr: "Que lisez-vous pour f_NH sur la figure 31 (p. 68) du HG 1 ?"}
    example: "4.7"
  factors.f_Nbeta:
    <<: *reading
    title: {en: regreasing factor for the swing, fr: facteur de regraissage selon l'angle}
    symbol: f_Nβ
    most: 10
    question: {en: "What do you read for f_Nβ in figure 32 (p. 68) of HG 1?", fr: "Que lisez-vous pour f_Nβ sur la figure 32 (p. 68) du HG 1 ?"}
    example: "5.6"

conflicts:
  factors_without_part:
    when: given(factors) and not given(part)
    field: factors
    says:
      en: factors are read for one part, and the case names none. Add part, or remove factors.
      fr: les valeurs de factors sont lues pour une seule pièce, et le cas n'en nomme aucune. Ajoutez part, ou retirez factors.
