format: 1

fields:
  temperature:
    type: range
    unit: °C
    symbol: ϑ
    least: -273.15
    most: 2000
    title: temperature
    headings: [temp, operating temperature, température de service, Temperatur, Betriebstemperatur]
    default_min:
      - when: given(temperature.max)
        is: min(temperature.max, 20)
        assumption: no colder than {temperature.min}
      - {is: 20, assumption: &room temperature 20 °C}
    default_max:
      - when: given(temperature.min)
        is: max(temperature.min, 20)
        assumption: no warmer than {temperature.max}
      - {is: 20, assumption: *room}
    question: How cold and how hot does the part get?
    why: Liners, seals and greases each have their range, and heat cuts both strength and life.
    example: -20 to 60 °C

  environment.medium:
    type: word
    title: medium
    headings: [environment, environnement, Umgebung]
    values:
      dry: dry
      weather: outdoor weather
      water: water
      sea_water: sea water
      steam: steam
      oil: oil
    aliases: {weather: [outdoors, outdoor], sea_water: [salt water]}
    default: {is: '"dry"', assumption: {en: dry, context: assumption}}
    question: What does the part work in?
    why: Water rusts steel and washes liners out, and oil spoils a dry-running liner.
    example: weather
  environment.corrosive:
    type: flag
    title: corrosive surroundings
    headings: [corrosive, corrosion, corrosif, korrosiv, Korrosion]
    default:
      - {when: environment.medium == "sea_water", is: true}
      - {is: false, assumption: nothing corrosive}
    question: Is there anything corrosive, such as salt, acid or wash-down?
    why: Only stainless or coated parts last there.
    example: "false"
  environment.ph:
    symbol: pH
    most: 14
    title: pH of the medium
    headings: [pH]
    question: What is the pH of the medium?
    why: Acids and alkalis attack bronze and tin.
    example: "7"
  environment.dirt:
    type: word
    title: dirt
    headings: [contamination, pollution, Schmutz, Verschmutzung]
    values:
      clean: clean
      dusty: dusty
      heavy: heavy dirt
    default: {is: '"clean"', assumption: {en: clean, context: assumption}}
    question: How dirty is it there?
    why: Grit that gets in wears a part far faster than its calculated life, so it needs seals.
    example: dusty

  lubrication.relubricate:
    type: flag
    title: regreasing possible
    headings: [relubricate, relubrication, relube, regrease, regreasing, regreased, greasing, lubrication, regraissage, graissage, relubrification, Nachschmierung, Nachschmieren, Schmierung]
    default:
      - {when: given(lubrication.interval) or given(lubrication.every), is: true}
      - {is: true, assumption: regular greasing is possible}
    question: Will someone grease it regularly?
    why: Metal sliding on metal seizes without fresh grease. A lined part needs none.
    example: "false"
  lubrication.every:
    role: choice
    unit: h
    symbol: t_w
    nonzero: true
    title: time between greasings, by the clock
    headings: [greased every, grease every, regreased every]
    question: How often will it be greased, by the clock?
    why: Frequent greasing multiplies the life of a greased part.
    example: 1 week
  lubrication.interval:
    role: choice
    unit: h
    symbol: l_w
    nonzero: true
    title: greasing interval
    headings: [relubrication interval, regreasing interval, intervalle de regraissage, Schmierintervall, Nachschmierfrist]
    question: After how many hours of motion will it be greased?
    why: Frequent greasing multiplies the life of a greased part.
    example: 16 h

conflicts:
  two_intervals:
    when: given(lubrication.interval) and given(lubrication.every)
    field: lubrication.interval
    says: lubrication.every counts by the clock, and lubrication.interval in hours of motion. Keep one of the two.
  every_without_greasing:
    when: given(lubrication.every) and not lubrication.relubricate
    field: lubrication.every
    says: lubrication.every is given, yet lubrication.relubricate is false. Remove one of the two.
  interval_without_greasing:
    when: given(lubrication.interval) and not lubrication.relubricate
    field: lubrication.interval
    says: lubrication.interval is given, yet lubrication.relubricate is false. Remove one of the two.
