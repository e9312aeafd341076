# Temperature, corrosion and sealing, for every roller.
format: 1

tables:
  temperature_range:
    by: temperature_class
    columns:
      coldest: {title: {en: lowest temperature of the roller, fr: température minimale du galet}, symbol: ϑ_low, unit: °C}
      hottest: {title: {en: highest temperature of the roller, fr: température maximale du galet}, symbol: ϑ_high, unit: °C}
    rows:
      ina_plain: [-30, 140]
      ina_sealed: [-30, 120]
      ina_pp | fli_needle_stud: [-30, 100]
      ina_ball: [-20, 120]
      ina_polyamide | fli_lfr: [-20, 80]
      fli_track: [-20, 100]
      fli_lrg: [-35, 120]
    source: INA track rollers, pp. 935, 941 and 990; FLI GLF-1C, pp. B2 to B11

values:
  on_balls:
    title: {en: runs on balls, fr: roule sur billes}
    is: rolling_elements in ["ball_single", "ball_double", "ball"]
    source: the catalogue
    basis: derived
  temperature_class:
    title: {en: what sets the temperature range, fr: ce qui fixe la plage de températures}
    values:
      ina_plain: {en: no plastic parts, fr: aucune pièce en plastique}
      ina_sealed: {en: lip seals or a plastic cage, fr: joints à lèvre ou cage en plastique}
      ina_pp: {en: plastic thrust washers, fr: rondelles de frottement en plastique}
      ina_ball: {en: INA ball roller, fr: galet à billes INA}
      ina_polyamide: {en: polyamide tyre, fr: bandage en polyamide}
      fli_needle_stud: {en: FLI needle roller on a stud, fr: galet à aiguilles sur axe FLI}
      fli_track: {en: FLI track roller, fr: galet de roulement FLI}
      fli_lfr: {en: LFR, fr: LFR}
      fli_lrg: {en: LRG, fr: LRG}
      unstated: {en: no range printed, fr: aucune plage indiquée}
    source: the catalogue
    basis: derived
    cases:
      - {when: family == "v_roller" or not known(rolling_elements), is: '"unstated"'}
      - {when: 'series in ["LRG..2RZ", "SLRG..2RS"]', is: '"fli_lrg"'}
      - {when: family == "profile_roller", is: '"fli_lfr"'}
      - {when: 'series in ["KR..LL", "KRE..LL", "KRV..LL"]', is: '"fli_needle_stud"'}
      - {when: maker == "fli", is: '"fli_track"'}
      - {when: tyre == "polyamide", is: '"ina_polyamide"'}
      - {when: on_balls, is: '"ina_ball"'}
      - {when: seal == "PP", is: '"ina_pp"'}
      - {when: 'seal in ["2RS", "2RSR"] or cage == "plastic"', is: '"ina_sealed"'}
      - {is: '"ina_plain"'}
  not_neutral:
    title: {en: acid or alkaline medium, fr: milieu acide ou basique}
    is: given(environment.ph) and not 6 <= environment.ph <= 8
    source: the makers print no pH range
    basis: assumed
  wet:
    title: {en: works in water or steam, fr: travaille dans l'eau ou la vapeur}
    is: environment.medium in ["water", "sea_water", "steam"]
    source: the case
    basis: derived
  aggressive:
    title: {en: aggressive surroundings, fr: ambiance agressive}
    is: environment.corrosive or wet or not_neutral
    source: INA track rollers, p. 970
    basis: assumed
  protected:
    title: {en: coated or stainless, fr: revêtu ou inoxydable}
    is: finish in ["corrotect", "stainless"]
    source: the catalogue
    basis: derived

checks:
  hottest:
    topic: temperature
    title: {en: It stands the heat, fr: Il supporte la chaleur}
    when: temperature_class != "unstated"
    require: temperature.max <= hottest
    remedy:
      en: INA's needle and cylindrical rollers without plastic parts go hottest, to 140 °C.
      fr: Les galets INA à aiguilles ou à rouleaux sans pièce en plastique montent le plus haut, à 140 °C.
    source: INA track rollers, pp. 935, 941 and 990; FLI GLF-1C, pp. B2 to B11
  coldest:
    topic: temperature
    title: {en: It stands the cold, fr: Il supporte le froid}
    when: temperature_class != "unstated"
    require: temperature.min >= coldest
    remedy:
      en: INA's needle and cylindrical rollers go down to -30 °C, and FLI's LRG to -35 °C.
      fr: Les galets INA à aiguilles ou à rouleaux descendent à -30 °C, et les LRG de FLI à -35 °C.
    source: INA track rollers, pp. 935, 941 and 990; FLI GLF-1C, pp. B2 to B11
  ordinary_temperature:
    topic: temperature
    title: {en: The temperature suits any roller, fr: La température convient à tout galet}
    when: temperature_class == "unstated"
    require: temperature.min >= -20 and temperature.max <= 80
    otherwise: open
    reason:
      en: no temperature range is printed for it, and only -20 to 80 °C is common to all the rollers that have one
      fr: aucune plage de températures n'est indiquée, et seule celle de -20 à 80 °C est commune aux galets qui en ont une
    remedy: {en: Ask the supplier for its range., fr: Demandez sa plage au fournisseur.}
    source: INA track rollers, p. 990; FLI GLF-1C, p. B10
    basis: assumed

  corrosion:
    topic: material
    title: {en: It resists corrosion, fr: Il résiste à la corrosion}
    when: aggressive
    require: protected
    reason: {en: no protection against rust is stated for it, fr: aucune protection contre la rouille n'est indiquée}
    open_if: series in ["GL ZX", "GV ZX"]
    doubt:
      en: the sheet doesn't say what a ZX roller is made of; ask the supplier
      fr: la fiche ne dit pas en quelle matière est un galet ZX ; consultez le fournisseur
    remedy: &protect
      en: Take a Corrotect roller (suffix RR; most need require.made_to_order) or a stainless SLRG.
      fr: Prenez un galet Corrotect (suffixe RR ; la plupart demandent require.made_to_order) ou un SLRG en inox.
    source: INA track rollers, p. 970; FLI GLF-1C, p. B11
  medium:
    topic: material
    title: {en: The maker covers this medium, fr: Le fabricant couvre ce milieu}
    when: aggressive and protected
    # INA allows Corrotect weak acids and alkalis, read here as pH 5 to 9.
    require: >-
      environment.medium not in ["sea_water", "steam"]
      and (not not_neutral or finish == "corrotect" and 5 <= environment.ph <= 9)
    otherwise: open
    reason:
      en: its protection isn't stated to hold in sea water, in steam or at this pH
      fr: sa protection n'est pas garantie dans l'eau de mer, dans la vapeur ou à ce pH
    remedy: {en: Ask the maker about this medium., fr: Consultez le fabricant pour ce milieu.}
    source: INA track rollers, p. 970; FLI GLF-1C, p. B11
    basis: assumed
  weather:
    topic: material
    title: {en: It stands the weather, fr: Il supporte les intempéries}
    when: environment.medium == "weather"
    require: protected
    otherwise: open
    reason: {en: its bare steel will rust unless it is sheltered, fr: son acier nu rouillera s'il n'est pas abrité}
    remedy: *protect
    source: INA track rollers, p. 970
    basis: assumed

  dust:
    topic: sealing
    title: {en: Dust and rain stay out, fr: La poussière et la pluie restent dehors}
    when: environment.dirt == "dusty" or environment.medium == "weather"
    require: seal != "none"
    reason: {en: its needles lie open, fr: ses aiguilles sont à nu}
    remedy: &sealed {en: "Take a roller with lip seals (2RS, 2RSR or PP).", fr: "Prenez un galet à joints à lèvre (2RS, 2RSR ou PP)."}
    source: INA track rollers, pp. 934 and 946
    basis: assumed
  sealing:
    topic: sealing
    title: {en: Dirt stays out, fr: Les impuretés restent dehors}
    when: environment.dirt == "heavy" or wet
    require: seal in ["2RS", "2RSR", "PP", "DRS"]
    reason: {en: heavy dirt and water get past anything but a lip seal, fr: seul un joint à lèvre arrête l'eau et un fort encrassement}
    open_if: seal in ["labyrinth", "2ZL", "2RZ", "NPP", "LL"]
    doubt:
      en: the maker doesn't say that its seals keep out heavy dirt or water; ask, or take lip seals
      fr: le fabricant ne dit pas que ses joints arrêtent l'eau ou un fort encrassement ; consultez-le, ou prenez des joints à lèvre
    remedy: *sealed
    source: INA track rollers, pp. 934 and 946
    basis: assumed

warnings:
  track_rusts:
    when: protected and (aggressive or environment.medium == "weather")
    says:
      en: The track needs protection too, and rust on it isn't checked. Confirm that the roller suits the very products that it meets.
      fr: Le chemin doit aussi être protégé, et sa corrosion n'est pas vérifiée. Confirmez que le galet convient aux produits réellement présents.
    source: INA track rollers, p. 970
  in_oil:
    when: environment.medium == "oil"
    says:
      en: Oil suits the track, but may wash the roller's grease out. Check that the oil, the grease and the seals go together.
      fr: L'huile convient au chemin, mais peut délaver la graisse du galet. Vérifiez la compatibilité de l'huile, de la graisse et des joints.
    source: INA track rollers, p. 950

instructions:
  wipers:
    when: environment.dirt != "clean"
    says: {en: "Cover the track, or fit wipers ahead of the roller.", fr: "Couvrez le chemin, ou montez des racleurs devant le galet."}
    source: INA track rollers, p. 964
