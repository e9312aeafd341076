# LFR, LRG and SLRG: ball rollers with a groove for a round shaft, on a stud that is ordered separately.
format: 1

method:
  title: {en: FLI profile rollers, fr: Galets profilés FLI}
  applies_to: maker == "fli" and family == "profile_roller" and known(dynamic_rating)

choices:
  stud:
    title: {en: stud, fr: axe}
    when: known(concentric_stud)
    options: [concentric, eccentric]
    given: require.stud
    shows: stud_code
    source: FLI GLF-1C, pp. B10 and B12

values:
  stud_code:
    title: {en: order code of the stud, fr: référence de l'axe}
    is: eccentric_stud if stud == "eccentric" else concentric_stud
    source: FLI GLF-1C, LFR/LRG correspondence table
  rolling_diameter:
    title: {en: diameter at the bottom of the groove, fr: diamètre à fond de gorge}
    symbol: D_w
    unit: mm
    is: 2 * guide_distance - guide_diameter
    source: FLI GLF-1C, pp. B10 and B11
    basis: derived
  velocity_allowed:
    title: {en: permissible speed of travel, fr: vitesse de déplacement admissible}
    symbol: v_per
    unit: m/s
    source: FLI GLF-1C, p. B11
    cases:
      - {when: temperature_class == "fli_lrg", is: 10}
      - {is: 10, basis: assumed} # FLI names each LFR as the equivalent of an LRG

checks:
  travel_speed:
    topic: speed
    title: {en: It travels below its limiting speed, fr: Il roule sous sa vitesse limite}
    when: rolls
    require: top_velocity <= velocity_allowed
    remedy: {en: Slow the travel., fr: Ralentissez le déplacement.}
    source: FLI GLF-1C, p. B11

warnings:
  no_stud:
    when: not known(concentric_stud)
    says:
      en: FLI lists no stud for this size. Mount it on an axle of your own, of {bore}.
      fr: FLI ne propose pas d'axe pour cette taille. Montez-le sur votre propre axe de {bore}.
    source: FLI GLF-1C, p. B10

instructions:
  order_stud:
    when: known(concentric_stud)
    says: {en: "Order the stud {stud_code} with it.", fr: "Commandez l'axe {stud_code} avec le galet."}
    source: FLI GLF-1C, p. B12
  shaft:
    says:
      en: Run it on a hardened, ground shaft of {guide_diameter}, whose centre is {guide_distance} from the roller's.
      fr: Faites-le rouler sur un arbre trempé et rectifié de {guide_diameter}, avec un entraxe de {guide_distance}.
    source: FLI GLF-1C, pp. B10 and B11
