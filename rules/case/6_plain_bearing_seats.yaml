# What surrounds a plain bearing. The solver makes the choices that a case leaves out.
format: 1

fields:
  counterface.material:
    role: choice
    type: word
    title: shaft surface
    headings: [shaft material, counterface, matière de l'arbre, Wellenwerkstoff]
    values:
      steel: unalloyed steel
      S235: structural steel S235, not hardened
      S355: structural steel S355, not hardened
      nitrided: nitrided steel
      stainless: stainless steel
      hard_chrome: hard-chromed steel, 13 µm or more
      zinc_plated: zinc-plated steel
      phosphated: phosphated steel
      cast_iron: grey cast iron
      anodised: anodised aluminium
      hard_anodised: hard-anodised aluminium, 25 µm
      copper_alloy: copper alloy
      nickel: nickel
    aliases:
      steel: [acier]
      S235: [S235JR, S235J2, St37, St37-2, St 37, "1.0037", "1.0038", mild steel]
      S355: [S355JR, S355J2, St52, St52-3, St 52, "1.0570", "1.0577"]
      stainless: [inox]
      hard_chrome: [chrome]
      anodised: [anodized]
      hard_anodised: [hard anodized]
    question: What is the surface that slides in the bush?
    why: A dry-running bush lasts ten times as long on the best surface as on the worst.
    example: hard_chrome
  counterface.rz:
    role: choice
    unit: µm
    symbol: Rz
    nonzero: true
    most: 1000
    title: roughness of the shaft
    question: How rough is the shaft (Rz)?
    why: A rough shaft files the liner away.
    example: 1.6 um
  counterface.ra:
    role: choice
    unit: µm
    symbol: Ra
    nonzero: true
    most: 100
    title: roughness Ra of the shaft
    question: How rough is the shaft (Ra)?
    why: A rough shaft files the liner away.
    example: 0.4 um
  load.rotating:
    type: flag
    default: false
    title: the bush turns under the load
    question: Does the bush turn round a fixed shaft, under a load that stays in place?
    why: The wear then spreads all round the bush, which doubles its life.
    example: "true"
  contact.length:
    unit: mm
    bare: true
    nonzero: true
    symbol: l_c
    title: loaded length of the strip
    question: What length of strip bears the load?
    why: &cut A strip is cut to size, so its rating comes from the area in contact.
    example: 100 mm
  contact.width:
    unit: mm
    bare: true
    nonzero: true
    symbol: b_c
    title: loaded width of the strip
    question: What width of strip bears the load?
    why: *cut
    example: 30 mm

  housing.material:
    type: word
    default: '"steel"'
    title: {en: housing material, context: around a bearing}
    values:
      steel: steel or cast iron
      light_alloy: light alloy
    aliases: {steel: [acier, cast iron], light_alloy: [aluminium, aluminum]}
    question: What is the housing made of?
    why: A light alloy needs a tighter fit.
    example: light_alloy
  housing.outer:
    unit: mm
    bare: true
    nonzero: true
    symbol: D_G
    title: outside diameter of the housing
    question: What is the outside diameter of the housing?
    why: A thin housing gives way, and so takes less of the bearing's clearance.
    example: 120 mm
  fit.shaft:
    role: choice
    type: word
    title: shaft tolerance
    values: {f7: f7, g6: g6, h6: h6, h7: h7, h8: h8, j6: j6, k6: k6, m6: m6, n6: n6, p6: p6, r6: r6}
    question: Which tolerance does the shaft have?
    why: &tight A tight fit takes up the bearing's clearance.
    example: m6
  fit.housing:
    role: choice
    type: word
    title: housing tolerance
    values: {H6: H6, H7: H7, J7: J7, K7: K7, M7: M7, N7: N7}
    question: Which tolerance does the housing bore have?
    why: *tight
    example: M7
  fit.clearance:
    role: choice
    type: word
    title: clearance group
    values:
      C2: C2, less than normal
      CN: CN, normal
      C3: C3, more than normal
    question: Which clearance group does the bearing have?
    why: A greased bearing must keep some clearance once mounted.
    example: CN

  lubrication.grease:
    role: choice
    type: word
    title: grease
    values:
      lithium: lithium grease without solid additives
      lithium_mos2: lithium EP grease with about 3 % MoS2
      special: grease rated for the temperature, without solid additives
      special_mos2: EP grease rated for the temperature, with about 3 % MoS2
      food_grade: food-grade grease (NSF H1) without solid additives
    aliases: {food_grade: [food, H1, NSF H1, alimentaire]}
    question: Which grease will it get?
    why: MoS2 protects steel on steel, and wears bronze and POM.
    example: lithium_mos2
  sealing.outside:
    role: choice
    type: word
    title: outside seal
    values:
      none: none
      tpu_ring: TPU sealing rings
      v_ring: V-rings
      two_part: two-component lip seals
      grease_collar: grease collar, renewed daily
      gap: {en: gap seals, context: beside a bush}
      shaft_seal: radial shaft seals
    question: Which seal does the machine put round the bearing?
    why: A calculated life holds only while dirt and water stay out.
    example: v_ring
