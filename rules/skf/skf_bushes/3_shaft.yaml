# The surface that slides on the liner: a shaft, or the face against a washer or a strip.
format: 1
choices:
  shaft_surface:
    title: shaft surface
    options: [steel, hard_chrome, stainless]
    given: counterface.material
    source: SKF composite plain bearings, p. 15
  shaft_ra:
    title: roughness Ra of the shaft
    symbol: Ra
    unit: µm
    when: moving and (given(counterface.ra) or not given(counterface.rz))
    options: [0.4, 0.3, 0.2]
    given: counterface.ra
    source: SKF composite plain bearings, pp. 7 and 15

tables:
  roughness_limits:
    by: liner
    columns:
      ra_allowed: {title: largest roughness, symbol: Ra_max, unit: µm}
      rz_allowed: {title: largest roughness, symbol: Rz_max, unit: µm}
    rows: {ptfe_composite: [0.4, 3], pom_composite: [0.8, 6]}
    source: SKF composite plain bearings, p. 7
  # SKF's three limits are each printed in both measures.
  ra_from_rz:
    title: roughness Ra that goes with this Rz
    symbol: Ra(Rz)
    unit: µm
    at: counterface.rz
    x_unit: µm
    x: [0, 2, 3, 6]
    y: [0, 0.3, 0.4, 0.8]
    below: hold
    above: open
    source: SKF composite plain bearings, pp. 7 and 15
    basis: derived

values:
  roughness:
    title: roughness Ra of the shaft
    symbol: Ra
    unit: µm
    source: SKF composite plain bearings, p. 12
    cases:
      - {when: given(counterface.rz) and not given(counterface.ra), is: ra_from_rz, basis: derived}
      - {is: shaft_ra}

checks:
  shaft_surface:
    topic: material
    title: The shaft suits the liner
    fails: Shaft unfit for the liner
    when: moving
    require: shaft_surface in ["steel", "S235", "S355", "nitrided", "stainless", "hard_chrome", "nickel", "hard_anodised"]
    otherwise: open
    reason: "SKF's life has no factor for the shaft, and SKF doesn't name {shaft_surface}"
    remedy: Take a ground steel, stainless or hard-chromed shaft, or ask SKF.
    source: SKF composite plain bearings, p. 15
    basis: derived
  shaft_roughness:
    topic: material
    title: The shaft is smooth enough
    fails: Shaft too rough
    when: moving
    require: (not given(counterface.rz) or counterface.rz <= rz_allowed) and roughness <= ra_allowed
    reason: "SKF allows {liner} Ra {ra_allowed} and Rz {rz_allowed} at most"
    remedy: Grind it to Ra 0.3.
    source: SKF composite plain bearings, p. 7
  hard_shaft_roughness:
    topic: material
    title: The hard surface is smooth enough
    fails: Hard surface too rough
    when: moving and shaft_surface in ["nitrided", "hard_chrome", "nickel", "hard_anodised"]
    require: roughness <= 0.3
    margin: false
    otherwise: open
    reason: SKF wants Ra 0.3 at most on a hardened or coated shaft
    remedy: Grind it to Ra 0.3.
    source: SKF composite plain bearings, p. 15
  shaft_corrosion:
    topic: material
    title: The shaft doesn't rust
    fails: The shaft would rust
    when: environment.corrosive or wet or not_neutral or environment.medium == "weather"
    require: >-
      shaft_surface == "stainless"
      or shaft_surface in ["hard_chrome", "nickel", "hard_anodised"] and environment.medium != "sea_water"
    reason: "a shaft of {shaft_surface} rusts there, and rust tears the liner"
    open_if: >-
      shaft_surface in ["hard_chrome", "nickel", "hard_anodised", "anodised", "nitrided", "zinc_plated", "copper_alloy"]
      or not (environment.corrosive or wet or not_neutral)
    doubt: SKF wants the shaft protected, and doesn't say that {shaft_surface} lasts there
    remedy: Take a stainless shaft.
    source: SKF composite plain bearings, p. 15
    basis: derived

cautions:
  nickel_shaft:
    when: moving and shaft_surface == "nickel" and not pom
    says: SKF allows a nickel coating, but Schaeffler gives PTFE a tenth of its life on one.
    source: Schaeffler HG 1, p. 61

instructions:
  ground_shaft:
    line: roughness
    when: moving
    says: Grind the mating surface and make it wider than the liner. For a demanding duty, harden it to 50 HRC or chrome it, and finish it to Ra 0.3.
    source: SKF composite plain bearings, pp. 15 and 23
