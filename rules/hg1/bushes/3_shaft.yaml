# The surface that slides on the liner: a shaft, or the face against a washer or a strip.
format: 1

choices:
  shaft_surface:
    title: {en: shaft surface, fr: surface de l'arbre}
    options: [steel, hard_chrome, stainless]
    given: counterface.material
    source: Schaeffler HG 1, pp. 61 and 94
  shaft_roughness:
    title: {en: roughness Rz of the shaft, fr: rugosité Rz de l'arbre}
    symbol: Rz
    unit: µm
    when: moving
    options: [2, 1]
    given: counterface.rz
    source: Schaeffler HG 1, pp. 94 and 95

tables:
  shaft_factor:
    title: {en: shaft material factor, fr: facteur de matière}
    symbol: f_W
    given: factors.f_W
    by: [liner, shaft_surface]
    rows:
      e40:
        stainless | hard_chrome | hard_anodised: 1
        steel | nitrided | cast_iron: 0.5
        anodised | copper_alloy: 0.2
        zinc_plated | phosphated | nickel: 0.1
      elgoglide | elgoglide_w11 | elgotex:
        nitrided | stainless | hard_chrome: 1
    source: Schaeffler HG 1, p. 61

values:
  roughness_allowed:
    title: {en: largest roughness, fr: rugosité maximale}
    symbol: Rz_max
    unit: µm
    source: Schaeffler HG 1, pp. 94 and 95
    cases:
      - {when: metal_polymer and shaft_surface == "cast_iron", is: 2, source: "Schaeffler HG 1, pp. 61 and 302"}
      - {when: metal_polymer, is: 6.3, source: "Schaeffler TPI 211, figure 6", basis: digitised}
      - {when: given(counterface.rz), is: 4}
      # Where the shaft is still to be specified, it gets the roughness that HG 1 recommends.
      - {is: 1}

checks:
  shaft_surface:
    topic: material
    title: {en: The shaft suits the liner, fr: L'arbre convient au revêtement}
    when: moving and not metal_polymer
    require: shaft_surface in ["nitrided", "stainless", "hard_chrome"]
    # Were an unrated shaft open as a choice too, the solver would take it to escape a life that fails on the rated ones.
    open_if: given(counterface.material)
    reason: &unrated
      en: HG 1 rates {liner} only on nitrided, stainless or hard-chromed steel
      fr: le HG 1 ne calcule {liner} que sur un acier nitruré, inoxydable ou chromé dur
    doubt: *unrated
    remedy: {en: "Take one of these, or ask Schaeffler.", fr: "Prenez l'un d'eux, ou consultez Schaeffler."}
    source: Schaeffler HG 1, pp. 61 and 94
  shaft_roughness:
    topic: material
    title: {en: The shaft is smooth enough, fr: L'arbre est assez lisse}
    when: moving
    require: shaft_roughness <= roughness_allowed
    margin: false
    open_if: metal_polymer
    doubt: {en: Schaeffler gives no figures for so rough a surface, fr: Schaeffler ne donne pas de valeurs pour une surface aussi rugueuse}
    remedy: {en: "Grind it to Rz 2 for E40 and E50, or to Rz 1 for ELGOGLIDE and ELGOTEX.", fr: "Rectifiez à Rz 2 pour l'E40 et l'E50, ou à Rz 1 pour l'ELGOGLIDE et l'ELGOTEX."}
    source: Schaeffler HG 1, pp. 94 and 95
  shaft_corrosion:
    topic: material
    title: {en: The shaft doesn't rust, fr: L'arbre ne rouille pas}
    when: environment.corrosive or wet or not_neutral or environment.medium == "weather"
    require: >-
      shaft_surface == "stainless" or shaft_surface == "hard_chrome" and environment.medium != "sea_water"
      or not (environment.corrosive or wet or not_neutral) and lip_sealed
    reason: {en: "a shaft of {shaft_surface} rusts there, and rust tears the liner", fr: "un arbre en {shaft_surface} y rouille, et la rouille arrache le revêtement"}
    open_if: shaft_surface not in ["steel", "cast_iron", "phosphated"] or environment.medium == "weather"
    doubt:
      en: HG 1 wants the shaft protected, and doesn't say that {shaft_surface} lasts there; ask Schaeffler
      fr: le HG 1 veut un arbre protégé, sans dire si cette surface ({shaft_surface}) y tient ; consultez Schaeffler
    remedy: {en: Take a stainless shaft., fr: Prenez un arbre en inox.}
    source: Schaeffler HG 1, pp. 302 and 360
    basis: derived

warnings:
  no_shaft_suffices:
    when: liner == "e40" and not given(counterface.material) and shaft_factor < 1 and 2 * life < require.life.hours
    says:
      en: The life shown is on {shaft_surface}. A hard-chromed shaft would double it, and still fall short.
      fr: La durée affichée vaut sur {shaft_surface}. Un arbre chromé dur la doublerait, sans suffire pour autant.
    source: Schaeffler HG 1, p. 61
  rough_shaft:
    when: metal_polymer and shaft_roughness > 3
    says:
      en: Schaeffler recommends Rz 2 to 3. A rougher shaft shortens the life markedly.
      fr: Schaeffler recommande Rz 2 à 3. Un arbre plus rugueux abrège nettement la durée.
    source: Schaeffler HG 1, p. 95

assumptions:
  shaft_as_read:
    when: given(factors.f_R) and not given(counterface.rz) or given(factors.f_W) and not given(counterface.material)
    says:
      en: the shaft is the one for which f_R and f_W were read, whatever the options say
      fr: l'arbre est celui pour lequel f_R et f_W ont été lus, quoi qu'indiquent les options
    source: Schaeffler HG 1, p. 61

instructions:
  ground_shaft:
    when: moving and metal_polymer
    says:
      en: Grind the mating surface, don't just turn it. Make it wider than the liner, and round its edges.
      fr: Rectifiez la surface complémentaire, sans vous contenter de la tourner. Faites-la plus large que le revêtement, et arrondissez ses arêtes.
    source: Schaeffler HG 1, pp. 301 and 359
  hardness_for_e40:
    when: moving and liner == "e40"
    says: {en: "Under a high load, a steel shaft needs 25 to 50 HRC.", fr: "Sous forte charge, un arbre en acier doit avoir 25 à 50 HRC."}
    source: Schaeffler HG 1, p. 61
  hard_shaft:
    when: moving and not metal_polymer
    says: {en: "Harden the shaft, to 55 HRC or more under a high load.", fr: "Trempez l'arbre, à 55 HRC au moins sous forte charge."}
    source: Schaeffler HG 1, p. 94
