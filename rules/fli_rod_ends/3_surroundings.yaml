# Temperature, corrosion and sealing.
format: 1

tables:
  temperature_range:
    by: liner
    columns:
      coldest: {title: {en: lowest temperature of the pair, fr: température minimale du couple}, symbol: "ϑ_low", unit: °C}
      hottest: {title: {en: highest temperature of the pair, fr: température maximale du couple}, symbol: "ϑ_high", unit: °C}
    rows:
      brass: [-50, 200]
      bronze: [-50, 250]
      ptfe: [-150, 250]
    source: FLI GLF-1C, p. A3

  temperature_factor:
    title: {en: temperature factor, fr: facteur de température}
    symbol: f_T
    by: upkeep
    at: temperature.max
    x_unit: °C
    x: [80, 100, 150, 200, 250]
    y:
      greased: [1, 1, 1, 0.8, 0.5]
      dry: [1, 1, 0.8, 0.5, 0.3]
    below: hold
    above: open
    source: FLI rod ends, table 4

values:
  not_neutral:
    title: {en: acid or alkaline medium, fr: milieu acide ou basique}
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: FLI prints no pH range
    basis: assumed
  wet:
    title: {en: works in water or steam, fr: travaille dans l'eau ou la vapeur}
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  aggressive:
    title: {en: aggressive surroundings, fr: ambiance agressive}
    is: environment.corrosive or wet or not_neutral
    source: FLI rod ends, example 1
    basis: assumed

checks:
  hottest:
    topic: temperature
    title: {en: The sliding pair stands the heat, fr: Le couple de glissement supporte la chaleur}
    require: temperature.max <= hottest
    remedy: {en: "Shield the joint, or ask FLI for its stainless steel-on-steel special.", fr: "Protégez la liaison, ou demandez à FLI sa version spéciale inox acier sur acier."}
    source: FLI GLF-1C, p. A3
  coldest:
    topic: temperature
    title: {en: The sliding pair stands the cold, fr: Le couple de glissement supporte le froid}
    require: temperature.min >= coldest
    remedy: {en: "PTFE tape goes coldest, to -150 °C.", fr: "Le ruban PTFE descend le plus bas, à -150 °C."}
    source: FLI GLF-1C, p. A3

  corrosion:
    topic: material
    title: {en: It resists corrosion, fr: Il résiste à la corrosion}
    when: aggressive
    require: finish == "stainless"
    reason: {en: its housing and ball are of unprotected steel, fr: son corps et sa sphère sont en acier non protégé}
    open_if: finish == "stainless_housing"
    doubt:
      en: FLI offers this series for corrosive duty, but only its housing is stainless, and its 100Cr6 ball can rust
      fr: FLI propose cette série en ambiance corrosive, mais seul son corps est en inox, et sa sphère en 100Cr6 peut rouiller
    remedy: {en: "Take a GARSW..RR or GIRSW..RR, whose ball is stainless too.", fr: "Prenez un GARSW..RR ou GIRSW..RR, dont la sphère est aussi en inox."}
    source: FLI GLF-1C, pp. A20 to A23
  medium:
    topic: material
    title: {en: FLI covers this medium, fr: FLI couvre ce milieu}
    when: aggressive and finish != "bare"
    require: not (not_neutral or environment.medium in ["sea_water", "steam"])
    otherwise: open
    reason:
      en: FLI says nothing of its stainless steels and bronze in sea water, steam, acids or alkalis
      fr: FLI ne dit rien de ses inox et de son bronze dans l'eau de mer, la vapeur, les acides ou les bases
    remedy: {en: Ask FLI about this medium., fr: Consultez FLI pour ce milieu.}
    source: FLI GLF-1C, pp. A20 to A23
    basis: assumed
  weather:
    topic: material
    title: {en: It stands the weather, fr: Il supporte les intempéries}
    when: environment.medium == "weather"
    require: finish != "bare"
    otherwise: open
    reason: {en: FLI states no protection against rust for this series, fr: FLI n'indique aucune protection contre la rouille pour cette série}
    remedy: {en: "Take a stainless series, or ask FLI about its coating.", fr: "Prenez une série inox, ou demandez à FLI quel est son revêtement."}
    source: FLI GLF-1C, pp. A10 to A19
    basis: assumed

  sealing:
    topic: sealing
    title: {en: Dirt stays out, fr: Les impuretés restent dehors}
    when: environment.dirt == "heavy"
    require: seal != "none"
    otherwise: open
    reason:
      en: it has no seals, and FLI's method doesn't cover heavy dirt on the ball
      fr: il n'a pas de joints, et la méthode FLI ne couvre pas une sphère très encrassée
    remedy: {en: "Take a sealed rod end, or enclose the joint and state the dirt inside the cover.", fr: "Prenez un embout étanche, ou protégez la liaison et indiquez la propreté sous la protection."}
    source: FLI GLF-1C, pp. A10 to A23
    basis: assumed

warnings:
  unsealed:
    when: environment.dirt == "dusty" or environment.medium == "weather"
    says:
      en: It has no seals. Dust and rain will make its life shorter than the calculated one; a rubber boot helps.
      fr: Il n'a pas de joints. Poussière et pluie ramèneront sa durée sous la valeur calculée ; un soufflet y remédie.
    source: FLI GLF-1C, pp. A10 to A23
  ball_rusts:
    when: finish == "stainless_housing" and environment.medium == "weather"
    says: {en: Its ball is of 100Cr6 steel and can rust., fr: Sa sphère est en acier 100Cr6 et peut rouiller.}
    source: FLI GLF-1C, pp. A20 and A21
  insert_in_doubt:
    when: finish == "stainless" and aggressive
    says:
      en: >-
        One edition gives its insert as stainless 316Ti, the other as CuSn8 bronze. If the medium attacks bronze, ask FLI
        for the wholly stainless version.
      fr: >-
        Une édition donne son coussinet en inox 316Ti, l'autre en bronze CuSn8. Si le milieu attaque le bronze, demandez
        à FLI la version tout inox.
    source: FLI GLF-1C, pp. A22 and A23
