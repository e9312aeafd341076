# The surface that slides on the liner: a shaft, or the face against a washer or a strip.
format: 1

choices:
  shaft_surface:
    title: shaft surface
    options: [steel, hard_chrome, stainless]
    given: counterface.material
    source: Schaeffler HG 1, pp. 61 and 94
  shaft_roughness:
    title: roughness Rz of the shaft
    symbol: Rz
    unit: µm
    when: moving and (given(counterface.rz) or not given(counterface.ra))
    options: [2, 1]
    given: counterface.rz
    source: Schaeffler HG 1, pp. 94 and 95

tables:
  shaft_factor:
    title: shaft material factor
    symbol: f_W
    given: factors.f_W
    by: [liner, shaft_surface]
    rows:
      e40:
        stainless | hard_chrome | hard_anodised: 1
        steel | S235 | S355 | nitrided | cast_iron: 0.5
        anodised | copper_alloy: 0.2
        zinc_plated | phosphated | nickel: 0.1
      elgoglide | elgoglide_w11 | elgotex:
        nitrided | stainless | hard_chrome: 1
    source: Schaeffler HG 1, p. 61

values:
  roughness:
    title: roughness Rz of the shaft
    symbol: Rz
    unit: µm
    is: counterface.rz if roughness_stated else shaft_roughness
    source: Schaeffler HG 1, p. 61
    basis: derived
  roughness_allowed:
    title: largest roughness
    symbol: Rz_max
    unit: µm
    source: Schaeffler HG 1, pp. 94 and 95
    cases:
      - {when: metal_polymer and shaft_surface == "cast_iron", is: 2, source: "Schaeffler HG 1, pp. 61 and 302"}
      - {when: metal_polymer, is: 6.3, source: "Schaeffler TPI 211, figure 6", basis: digitised}
      - {when: roughness_stated, is: 4}
      # Where the shaft is still to be specified, it gets the roughness that HG 1 recommends.
      - {is: 1}

checks:
  shaft_surface:
    topic: material
    title: The shaft suits the liner
    fails: Shaft unfit for the liner
    when: moving and not metal_polymer
    require: shaft_surface in ["nitrided", "stainless", "hard_chrome"]
    # Were an unrated shaft open as a choice too, the solver would take it to escape a life that fails on the rated ones.
    open_if: given(counterface.material)
    reason: &unrated HG 1 rates {liner} only on nitrided, stainless or hard-chromed steel
    doubt: *unrated
    remedy: Take one of these, or ask Schaeffler.
    source: Schaeffler HG 1, pp. 61 and 94
  shaft_roughness:
    topic: material
    title: The shaft is smooth enough
    fails: Shaft too rough
    when: moving
    require: roughness <= roughness_allowed
    margin: false
    open_if: metal_polymer
    doubt: Schaeffler gives no figures for so rough a surface
    remedy: Grind it to Rz 2 for E40 and E50, or to Rz 1 for ELGOGLIDE and ELGOTEX.
    source: Schaeffler HG 1, pp. 94 and 95
  shaft_corrosion:
    topic: material
    title: The shaft doesn't rust
    fails: The shaft would rust
    when: environment.corrosive or wet or not_neutral or environment.medium == "weather"
    require: >-
      shaft_surface == "stainless" or shaft_surface == "hard_chrome" and environment.medium != "sea_water"
      or not (environment.corrosive or wet or not_neutral) and lip_sealed
    reason: a shaft of {shaft_surface} rusts there, and rust tears the liner
    open_if: shaft_surface not in ["steel", "S235", "S355", "cast_iron", "phosphated"] or environment.medium == "weather"
    doubt: HG 1 wants the shaft protected, and doesn't say that {shaft_surface} lasts there; ask Schaeffler
    remedy: Take a stainless shaft.
    source: Schaeffler HG 1, pp. 302 and 360
    basis: derived

cautions:
  soft_shaft:
    when: moving and metal_polymer and shaft_surface in ["S235", "S355"] and pressure > pressure_allowed / 4
    says: Under a high load E40 and E50 need a harder shaft than {shaft_surface}, which may score.
    source: Schaeffler HG 1, p. 61
warnings:
  no_shaft_suffices:
    when: liner == "e40" and not given(counterface.material) and shaft_factor < 1 and 2 * life < require.life.hours
    says: The life shown is on {shaft_surface}. A hard-chromed shaft would double it, and still fall short.
    source: Schaeffler HG 1, p. 61
  rough_shaft:
    when: metal_polymer and roughness > 3
    says: Schaeffler recommends Rz 2 to 3. A rougher shaft shortens the life markedly.
    source: Schaeffler HG 1, p. 95

assumptions:
  shaft_as_read:
    when: given(factors.f_R) and not roughness_stated or given(factors.f_W) and not given(counterface.material)
    says: the shaft is the one for which f_R and f_W were read, whatever the options say
    source: Schaeffler HG 1, p. 61

instructions:
  ground_shaft:
    line: roughness
    when: moving and metal_polymer
    says: Grind the mating surface, don't just turn it. Make it wider than the liner, and round its edges.
    source: Schaeffler HG 1, pp. 301 and 359
  hardness_for_e40:
    line: pin
    when: moving and liner == "e40"
    says: Under a high load, a steel shaft needs 25 to 50 HRC.
    source: Schaeffler HG 1, p. 61
  hard_shaft:
    line: pin
    when: moving and not metal_polymer
    says: Harden the shaft, to 55 HRC or more under a high load.
    source: Schaeffler HG 1, p. 94
