# A round rod or tube between two pins, against buckling. The assembly gives `rod_thrust` and `safety_wanted`.
format: 1
extends: [tie_rod, cylinder]

fields:
  assembly.length:
    unit: mm
    symbol: L
    nonzero: true
    title: length between the pins
    question: How far apart are the two pins, at the most?
    why: A long rod buckles long before it yields.
    example: 600 mm
  assembly.rod:
    unit: mm
    symbol: d_R
    nonzero: true
    bare: true
    title: diameter of the rod
    question: What is the outside diameter of the rod?
    why: It sets the load at which the rod buckles, and the thread that it can take.
    example: 16 mm
  assembly.rod_bore: {unit: mm, symbol: d_i, bare: true, default: 0, example: 12 mm, title: inside diameter of the tube}
  assembly.rod_material:
    type: word
    title: rod material
    values:
      S235: S235 structural steel
      S355: S355 structural steel
      C45: C45 steel, normalised
      C45+QT: C45 steel, quenched and tempered
      42CrMo4: 42CrMo4 steel, quenched and tempered
      "4130": 4130 steel, normalised
      "8.8": bolt of class 8.8
      "1.4301": 1.4301 stainless steel
      "1.4404": 1.4404 stainless steel
      "1.4057": 1.4057 stainless steel, QT800
      6082-T6: 6082-T6 aluminium
      6061-T6: 6061-T6 aluminium
    aliases:
      S235: [S235JR, St37, St37-2, "1.0037", "1.0038", E235, steel, mild steel, acier, Stahl]
      S355: [S355J2, S355JR, St52, St52-3, "1.0570", "1.057", "1.0577", E355]
      C45: [C45+N, C45E, Ck45, XC48, "1045", "1.0503", "1.1191"]
      C45+QT: [C45V, C45E+QT]
      42CrMo4: [42CrMo4+QT, 42CrMo4V, 42CrMoS4, 42CD4, "1.7225"]
      "4130": [AISI 4130, chromoly]
      "1.4301": ["304", AISI 304, A2, V2A, stainless, stainless steel, inox]
      "1.4404": ["316", 316L, AISI 316, AISI 316L, A4, V4A]
      "1.4057": ["431", AISI 431]
      6082-T6: ["6082", EN AW-6082]
      6061-T6: ["6061", EN AW-6061]
    default:
      - {when: (given(assembly.rod) or given(assembly.length)) and assembly.type == "tie_rod", is: '"S235"', assumption: the rod is of mild steel}
      - {when: given(assembly.length) and assembly.type == "cylinder", is: '"C45"', assumption: the rod is of C45}
    question: What is the rod made of?
    why: A short rod is limited by its strength, and a long one by its stiffness.
    example: S355

conflicts:
  tube_without_wall:
    when: given(assembly.rod_bore) and assembly.rod_bore >= assembly.rod
    field: assembly.rod_bore
    says: assembly.rod_bore is the tube's inside diameter, and must be less than assembly.rod.

tables:
  # The rows of rules/joint/1_materials.yaml.
  rod_yield:
    title: yield strength of the rod
    symbol: R_e
    unit: N/mm²
    by: assembly.rod_material
    at: assembly.rod
    x_unit: mm
    between: up
    below: hold
    above: hold
    x:
      S235 | S355: [40, 80, 2000]
      C45: [16, 100, 2000]
      C45+QT: [16, 40, 100, 2000]
      42CrMo4: [16, 40, 100, 160, 2000]
      4130 | 8.8: [39, 2000]
      1.4301 | 1.4404 | 1.4057: [160, 2000]
      6082-T6: [20, 150, 2000]
      6061-T6: [80, 2000]
    y:
      S235: [235, 215, 160]
      S355: [355, 335, 250]
      C45: [340, 305, 225]
      C45+QT: [490, 430, 370, 275]
      42CrMo4: [900, 750, 650, 550, 410]
      "4130": [414, 310]
      "8.8": [640, 480]
      "1.4301": [190, 140]
      "1.4404": [200, 150]
      "1.4057": [600, 450]
      6082-T6: [250, 260, 195]
      6061-T6: [240, 180]
    source: &materials after EN 1993-1-1, EN 754-2, EN 755-2 and steelmakers' data sheets
    basis: derived
  rod_modulus:
    title: modulus of elasticity of the rod
    symbol: E
    unit: N/mm²
    by: assembly.rod_material
    rows:
      S235 | S355 | C45 | C45+QT | 42CrMo4 | 4130 | 8.8: 210000
      "1.4301": 193000
      1.4404 | 1.4057: 200000
      6082-T6 | 6061-T6: 70000
    source: *materials
    basis: derived

values:
  rod_load:
    <<: &statics {source: statics, basis: derived}
    title: largest force in the rod, with the service factor
    symbol: F_R
    unit: N
    is: (load.factor if given(load.factor) else 1) * (max(rod_thrust, load.peak) if given(load.peak) else rod_thrust)
  rod_section:
    {<<: *statics, title: section of the rod, symbol: A, unit: mm², is: pi / 4 * (assembly.rod**2 - assembly.rod_bore**2)}
  rod_stress:
    <<: *statics
    title: stress in the rod
    symbol: σ_R
    unit: N/mm²
    key: rod_stress_mpa
    when: rod_checked
    is: rod_load / rod_section
  slenderness:
    <<: *statics
    title: slenderness of the rod
    symbol: λ
    is: 4 * assembly.length / sqrt(assembly.rod**2 + assembly.rod_bore**2)
  buckling_stress:
    title: stress at which the rod buckles
    symbol: σ_k
    unit: N/mm²
    basis: derived
    cases:
      - when: slenderness >= pi * sqrt(2 * rod_modulus / rod_yield)
        is: pi**2 * rod_modulus / slenderness**2
        source: Euler's formula
      - {is: rod_yield - (rod_yield * slenderness / (2 * pi))**2 / rod_modulus, source: Johnson's formula}
  buckling_safety:
    <<: *statics
    title: safety against buckling
    symbol: S_k
    key: buckling_safety
    when: may_buckle and rod_load > 0
    is: buckling_stress / rod_stress

checks:
  buckling:
    topic: load
    title: The rod doesn't buckle
    fails: Too little safety against buckling
    when: may_buckle and rod_load > 0
    require: buckling_safety >= safety_wanted
    reason: the rod is too slender for its load
    remedy: Take a thicker or a shorter rod.
    source: statics
    basis: derived
  rod_strength:
    topic: load
    title: The rod doesn't yield
    fails: Rod too weak
    when: rod_checked
    require: 1.5 * rod_stress <= rod_yield
    reason: the rod sees {rod_stress}, too much for {assembly.rod_material}
    remedy: Take a thicker or a stronger rod.
    source: Palier's own judgement
    basis: assumed

policy:
  preferences:
    load_reserve:
      worth: 1000
      reserve: 1.25
      topics: [load]
      has: it is {own_reserve} times as strong as the load requires
      lacks: its rod is only {own_reserve} times as strong as the load requires, where we want 1.25
    stiff_rod:
      worth: 1.01
      when: may_buckle and rod_load > 0
      require: buckling_safety >= 1.25 * safety_wanted
      has: its rod has a safety of {buckling_safety} against buckling
