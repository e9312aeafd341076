format: 1

fields:
  temperature:
    type: range
    unit: °C
    symbol: ϑ
    least: -273.15
    most: 2000
    title: {en: temperature, fr: température}
    headings: [temp, operating temperature, température de service, Temperatur, Betriebstemperatur]
    default_min:
      - when: given(temperature.max)
        is: min(temperature.max, 20)
        assumption: {en: "no colder than {temperature.min}", fr: "pas plus froid que {temperature.min}"}
      - {is: 20, assumption: &room {en: temperature 20 °C, fr: température de 20 °C}}
    default_max:
      - when: given(temperature.min)
        is: max(temperature.min, 20)
        assumption: {en: "no warmer than {temperature.max}", fr: "pas plus chaud que {temperature.max}"}
      - {is: 20, assumption: *room}
    question: {en: "How cold and how hot does the part get?", fr: "Entre quelles températures la pièce travaille-t-elle ?"}
    why:
      en: Liners, seals and greases each have their range, and heat cuts both strength and life.
      fr: Revêtements, joints et graisses ont chacun leur plage, et la chaleur réduit résistance et durée.
    example: -20 to 60 °C

  environment.medium:
    type: word
    title: {en: medium, fr: milieu}
    headings: [environment, environnement, Umgebung]
    values:
      dry: {en: dry, fr: sec}
      weather: {en: outdoor weather, fr: intempéries}
      water: {en: water, fr: eau}
      sea_water: {en: sea water, fr: eau de mer}
      steam: {en: steam, fr: vapeur}
      oil: {en: oil, fr: huile}
    aliases: {weather: [outdoors, outdoor], sea_water: [salt water]}
    default: {is: '"dry"', assumption: {en: dry, fr: milieu sec}}
    question: {en: "What does the part work in?", fr: "Dans quel milieu la pièce travaille-t-elle ?"}
    why:
      en: Water rusts steel and washes liners out, and oil spoils a dry-running liner.
      fr: L'eau fait rouiller l'acier et délave les revêtements ; l'huile nuit à un revêtement fait pour tourner à sec.
    example: weather
  environment.corrosive:
    type: flag
    title: {en: corrosive surroundings, fr: ambiance corrosive}
    headings: [corrosive, corrosion, corrosif, korrosiv, Korrosion]
    default:
      - {when: environment.medium == "sea_water", is: true}
      - {is: false, assumption: {en: nothing corrosive, fr: pas d'agent corrosif}}
    question: {en: "Is there anything corrosive, such as salt, acid or wash-down?", fr: "Y a-t-il un agent corrosif : sel, acide, lavage ?"}
    why:
      en: Only stainless or coated parts last there.
      fr: Seules les pièces inoxydables ou revêtues y résistent.
    example: "false"
  environment.ph:
    symbol: pH
    most: 14
    title: {en: pH of the medium, fr: pH du milieu}
    headings: [pH]
    question: {en: "What is the pH of the medium?", fr: "Quel est le pH du milieu ?"}
    why:
      en: Acids and alkalis attack bronze and tin.
      fr: Les acides et les bases attaquent le bronze et l'étain.
    example: "7"
  environment.dirt:
    type: word
    title: {en: dirt, fr: saleté}
    headings: [contamination, pollution, Schmutz, Verschmutzung]
    values:
      clean: {en: clean, fr: propre}
      dusty: {en: dusty, fr: poussiéreux}
      heavy: {en: heavy dirt, fr: très sale}
    default: {is: '"clean"', assumption: {en: clean, fr: milieu propre}}
    question: {en: "How dirty is it there?", fr: "L'endroit est-il sale ?"}
    why:
      en: Grit that gets in wears a part far faster than its calculated life, so it needs seals.
      fr: Des impuretés qui entrent usent la pièce bien avant sa durée calculée ; il lui faut alors des joints.
    example: dusty

  lubrication.relubricate:
    type: flag
    title: {en: regreasing possible, fr: regraissage possible}
    headings: [relubricate, relubrication, relube, regrease, regreasing, regreased, greasing, lubrication, regraissage, graissage, relubrification, Nachschmierung, Nachschmieren, Schmierung]
    default:
      - {when: given(lubrication.interval), is: true}
      - {is: true, assumption: {en: regular greasing is possible, fr: un graissage régulier est possible}}
    question: {en: "Will someone grease it regularly?", fr: "Quelqu'un la graissera-t-il régulièrement ?"}
    why:
      en: Metal sliding on metal seizes without fresh grease. A lined part needs none.
      fr: Métal sur métal, une pièce grippe sans graisse neuve. Une pièce à revêtement s'en passe.
    example: "false"
  lubrication.interval:
    role: choice
    unit: h
    symbol: l_w
    nonzero: true
    title: {en: greasing interval, fr: intervalle de graissage}
    headings: [relubrication interval, regreasing interval, intervalle de regraissage, Schmierintervall, Nachschmierfrist]
    question: {en: "How often will it be greased?", fr: "À quel intervalle sera-t-elle graissée ?"}
    why:
      en: Frequent greasing multiplies the life of a greased part.
      fr: Un graissage fréquent multiplie la durée d'une pièce graissée.
    example: 16 h

conflicts:
  interval_without_greasing:
    when: given(lubrication.interval) and not lubrication.relubricate
    field: lubrication.interval
    says:
      en: lubrication.interval is given, yet lubrication.relubricate is false. Remove one of the two.
      fr: lubrication.interval est donné alors que lubrication.relubricate vaut false. Retirez l'un des deux.
