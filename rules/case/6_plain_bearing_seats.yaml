# What surrounds a plain bearing. The solver makes the choices that a case leaves out.
format: 1

fields:
  counterface.material:
    role: choice
    type: word
    title: {en: shaft surface, fr: surface de l'arbre}
    headings: [shaft material, counterface, matière de l'arbre, Wellenwerkstoff]
    values:
      steel: {en: unalloyed steel, fr: acier non allié}
      nitrided: {en: nitrided steel, fr: acier nitruré}
      stainless: {en: stainless steel, fr: acier inoxydable}
      hard_chrome: {en: "hard-chromed steel, 13 µm or more", fr: "acier chromé dur, 13 µm au moins"}
      zinc_plated: {en: zinc-plated steel, fr: acier zingué}
      phosphated: {en: phosphated steel, fr: acier phosphaté}
      cast_iron: {en: grey cast iron, fr: fonte grise}
      anodised: {en: anodised aluminium, fr: aluminium anodisé}
      hard_anodised: {en: "hard-anodised aluminium, 25 µm", fr: "aluminium anodisé dur, 25 µm"}
      copper_alloy: {en: copper alloy, fr: alliage de cuivre}
      nickel: {en: nickel, fr: nickel}
    aliases: {steel: [acier], stainless: [inox], hard_chrome: [chrome], anodised: [anodized], hard_anodised: [hard anodized]}
    question: {en: "What is the surface that slides in the bush?", fr: "Quelle surface glisse dans la bague ?"}
    why:
      en: A dry-running bush lasts ten times as long on the best surface as on the worst.
      fr: Une bague à sec dure dix fois plus sur la meilleure surface que sur la pire.
    example: hard_chrome
  counterface.rz:
    role: choice
    unit: µm
    symbol: Rz
    nonzero: true
    most: 1000
    title: {en: roughness of the shaft, fr: rugosité de l'arbre}
    question: {en: "How rough is the shaft (Rz)?", fr: "Quelle est la rugosité Rz de l'arbre ?"}
    why: {en: A rough shaft files the liner away., fr: Un arbre rugueux lime le revêtement.}
    example: 1.6 um
  load.rotating:
    type: flag
    default: false
    title: {en: the bush turns under the load, fr: la bague tourne sous la charge}
    question: {en: "Does the bush turn round a fixed shaft, under a load that stays in place?", fr: "La bague tourne-t-elle sur un arbre fixe, sous une charge de direction fixe ?"}
    why:
      en: The wear then spreads all round the bush, which doubles its life.
      fr: L'usure se répartit alors sur tout le tour de la bague, ce qui double sa durée.
    example: "true"
  contact.length:
    unit: mm
    bare: true
    nonzero: true
    symbol: l_c
    title: {en: loaded length of the strip, fr: longueur chargée de la plaque}
    question: {en: "What length of strip bears the load?", fr: "Quelle longueur de plaque porte la charge ?"}
    why: &cut {en: "A strip is cut to size, so its rating comes from the area in contact.", fr: "Une plaque se découpe ; sa capacité vient de la surface en contact."}
    example: 100 mm
  contact.width:
    unit: mm
    bare: true
    nonzero: true
    symbol: b_c
    title: {en: loaded width of the strip, fr: largeur chargée de la plaque}
    question: {en: "What width of strip bears the load?", fr: "Quelle largeur de plaque porte la charge ?"}
    why: *cut
    example: 30 mm

  housing.material:
    type: word
    default: '"steel"'
    title: {en: housing material, fr: matière du logement}
    values:
      steel: {en: steel or cast iron, fr: acier ou fonte}
      light_alloy: {en: light alloy, fr: alliage léger}
    aliases: {steel: [acier, cast iron], light_alloy: [aluminium, aluminum]}
    question: {en: "What is the housing made of?", fr: "En quelle matière est le logement ?"}
    why: {en: A light alloy needs a tighter fit., fr: Un alliage léger demande un ajustement plus serré.}
    example: light_alloy
  housing.outer:
    unit: mm
    bare: true
    nonzero: true
    symbol: D_G
    title: {en: outside diameter of the housing, fr: diamètre extérieur du logement}
    question: {en: "What is the outside diameter of the housing?", fr: "Quel est le diamètre extérieur du logement ?"}
    why:
      en: A thin housing gives way, and so takes less of the bearing's clearance.
      fr: Un logement mince se dilate, et réduit donc moins le jeu de la rotule.
    example: 120 mm
  fit.shaft:
    role: choice
    type: word
    title: {en: shaft tolerance, fr: tolérance de l'arbre}
    values: {f7: f7, g6: g6, h6: h6, h7: h7, h8: h8, j6: j6, k6: k6, m6: m6, n6: n6, p6: p6, r6: r6}
    question: {en: "Which tolerance does the shaft have?", fr: "Quelle est la tolérance de l'arbre ?"}
    why: &tight {en: A tight fit takes up the bearing's clearance., fr: Un ajustement serré absorbe le jeu du palier.}
    example: m6
  fit.housing:
    role: choice
    type: word
    title: {en: housing tolerance, fr: tolérance du logement}
    values: {H6: H6, H7: H7, J7: J7, K7: K7, M7: M7, N7: N7}
    question: {en: "Which tolerance does the housing bore have?", fr: "Quelle est la tolérance du logement ?"}
    why: *tight
    example: M7
  fit.clearance:
    role: choice
    type: word
    title: {en: clearance group, fr: groupe de jeu}
    values:
      C2: {en: "C2, less than normal", fr: "C2, inférieur à la normale"}
      CN: {en: "CN, normal", fr: "CN, normal"}
      C3: {en: "C3, more than normal", fr: "C3, supérieur à la normale"}
    question: {en: "Which clearance group does the bearing have?", fr: "Quel est le groupe de jeu de la rotule ?"}
    why: {en: A greased bearing must keep some clearance once mounted., fr: Une rotule graissée doit garder du jeu une fois montée.}
    example: CN

  lubrication.grease:
    role: choice
    type: word
    title: {en: grease, fr: graisse}
    values:
      lithium: {en: lithium grease without solid additives, fr: graisse au lithium sans additif solide}
      lithium_mos2: {en: lithium EP grease with about 3 % MoS2, fr: graisse au lithium extrême pression à environ 3 % de MoS2}
      special: {en: "grease rated for the temperature, without solid additives", fr: "graisse adaptée à la température, sans additif solide"}
      special_mos2: {en: "EP grease rated for the temperature, with about 3 % MoS2", fr: "graisse extrême pression adaptée à la température, à environ 3 % de MoS2"}
    question: {en: "Which grease will it get?", fr: "Quelle graisse recevra-t-elle ?"}
    why:
      en: MoS2 protects steel on steel, and wears bronze and POM.
      fr: Le MoS2 protège l'acier sur acier, et use le bronze et le POM.
    example: lithium_mos2
  sealing.outside:
    role: choice
    type: word
    title: {en: outside seal, fr: étanchéité extérieure}
    values:
      none: {en: none, fr: aucune}
      tpu_ring: {en: TPU sealing rings, fr: bagues d'étanchéité en TPU}
      v_ring: {en: V-rings, fr: joints en V}
      two_part: {en: two-component lip seals, fr: joints à lèvre à deux composants}
      grease_collar: {en: "grease collar, renewed daily", fr: "bourrelet de graisse, renouvelé chaque jour"}
      gap: {en: gap seals, fr: étanchéité par passage étroit}
      shaft_seal: {en: radial shaft seals, fr: bagues d'étanchéité radiales}
    question: {en: "Which seal does the machine put round the bearing?", fr: "Quelle étanchéité la machine place-t-elle autour du palier ?"}
    why:
      en: A calculated life holds only while dirt and water stay out.
      fr: Une durée calculée ne vaut que si les impuretés et l'eau restent dehors.
    example: v_ring
