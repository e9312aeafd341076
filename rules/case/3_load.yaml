format: 1

fields:
  load.radial:
    unit: N
    symbol: F_r
    title: {en: radial load, fr: charge radiale}
    headings: [load, radial, force, radial force, Fr, charge, effort, effort radial, force radiale, Last, Kraft, Belastung, Radiallast, Radialkraft, radiale Last]
    default:
      - {when: given(load.steps), is: largest(step.radial)}
      - {when: motion.type == "static" and given(load.peak), is: load.peak}
    question: {en: "What is the largest load across the shaft, in operation?", fr: "Quelle est la plus grande charge perpendiculaire à l'arbre, en service ?"}
    why:
      en: It sets the size, through the strength of the part and the pressure on its sliding or rolling surface.
      fr: Elle fixe la taille, par la résistance de la pièce et la pression sur sa surface de glissement ou de roulement.
    example: 2 kN
    hint:
      en: A load that reverses is its size, with load.direction alternating.
      fr: Une charge qui s'inverse s'écrit sans signe, avec load.direction alternating.
  load.radial_min:
    unit: N
    symbol: F_r,min
    title: {en: least radial load, fr: charge radiale minimale}
    headings: [min load, load min, min radial load, radial load min, charge min, charge radiale min, Mindestlast]
    question: {en: "How low does the load fall?", fr: "Jusqu'où la charge descend-elle ?"}
    why:
      en: A pulsating load wears by its mean, and a roller skids when it is too lightly loaded.
      fr: Une charge pulsatoire use selon sa moyenne, et un galet trop peu chargé patine.
    example: 1 kN
  load.axial:
    unit: N
    symbol: F_a
    title: {en: axial load, fr: charge axiale}
    headings: [axial, axial force, thrust, Fa, effort axial, force axiale, Axiallast, Axialkraft]
    default: {is: 0, assumption: {en: no axial load except where given, fr: pas de charge axiale sauf indication}}
    question: {en: "What is the load along the shaft?", fr: "Quelle est la charge dans l'axe de l'arbre ?"}
    why:
      en: Most parts take little load along the shaft, and some take none.
      fr: La plupart des pièces acceptent peu de charge axiale, et certaines aucune.
    example: 500 N
  load.peak:
    unit: N
    symbol: F_r,peak
    title: {en: peak radial load, fr: charge radiale de pointe}
    headings: [peak, peak load, shock load, charge de pointe, effort de pointe, Spitzenlast, Stosslast]
    default: {when: not given(load.shock) or load.shock != "heavy", is: load.radial}
    question: {en: "What is the largest radial load at rest or in a shock?", fr: "Quelle est la plus grande charge radiale à l'arrêt ou lors d'un choc ?"}
    why:
      en: One overload is enough to deform a part for good.
      fr: Une seule surcharge suffit à déformer une pièce définitivement.
    example: 6 kN
  load.direction:
    type: word
    title: {en: load direction, fr: sens de la charge}
    headings: [direction, load type, sens, type de charge, Lastrichtung, Lastart]
    values:
      constant: {en: constant, fr: constante}
      pulsating: {en: pulsating, fr: pulsatoire}
      alternating: {en: alternating, fr: alternée}
    aliases: {alternating: [reversing, wechselnd], pulsating: [ondulée, schwellend], constant: [konstant]}
    default:
      - when: given(load.radial_min) or given(load.steps)
        is: '"pulsating"'
        assumption: {en: the load varies but never reverses, fr: la charge varie sans s'inverser}
      # A load with a frequency changes, and only the case can say how.
      - when: not given(load.frequency)
        is: '"constant"'
        assumption: {en: constant load, fr: charge constante}
    question: {en: "Is the load steady, does it rise and fall, or does it reverse?", fr: "La charge est-elle fixe, varie-t-elle, ou s'inverse-t-elle ?"}
    why:
      en: A changing load tires the housing. A reversing one hammers a liner, but helps grease to spread.
      fr: Une charge variable fatigue le corps. Une charge alternée martèle un revêtement, mais répartit la graisse.
    example: alternating
  load.frequency:
    unit: Hz
    symbol: P_Hz
    title: {en: frequency of the load's change, fr: fréquence de la charge}
    headings: [load frequency, Lastfrequenz]
    question: {en: "How often does the load change?", fr: "À quelle fréquence la charge change-t-elle ?"}
    why:
      en: A PTFE liner lasts less the faster its load changes.
      fr: Un revêtement PTFE dure d'autant moins que sa charge change vite.
    example: 0.2 Hz
  load.shock:
    type: word
    title: {en: shocks, fr: chocs}
    headings: [shock, choc, Stösse]
    values:
      none: {en: none, fr: aucun}
      moderate: {en: moderate, fr: modérés}
      heavy: {en: heavy, fr: importants}
    default: {is: '"none"', assumption: {en: no shocks, fr: pas de chocs}}
    question: {en: "Are there shocks?", fr: "Y a-t-il des chocs ?"}
    why:
      en: Shocks raise the load above its nominal value.
      fr: Les chocs portent la charge au-delà de sa valeur nominale.
    example: moderate
  load.factor:
    symbol: f_s
    least: 1
    most: 10
    title: {en: service factor, fr: facteur de service}
    headings: [Betriebsfaktor]
    question: {en: "Which service factor do you apply?", fr: "Quel facteur de service appliquez-vous ?"}
    why:
      en: Where a method has a service factor, yours replaces the one for shocks.
      fr: Quand une méthode a un facteur de service, le vôtre remplace celui des chocs.
    example: "1.2"
  load.steps:
    type: steps
    title: {en: steps of the duty cycle, fr: paliers du cycle de charge}
    example: "[{radial: 2 kN, share: 70 %}, {radial: 4 kN, share: 30 %}]"

  # Without a duty cycle there is one step, which has the case's own figures.
  step.radial: {unit: N, symbol: "F_r,i", required: true, default: load.radial, title: {en: radial load of the step, fr: charge radiale du palier}}
  step.share: {unit: "%", symbol: t_i, required: true, nonzero: true, most: 100, default: 100, title: {en: share of the time, fr: part du temps}}
  step.axial: {unit: N, symbol: "F_a,i", default: load.axial, title: {en: axial load of the step, fr: charge axiale du palier}}

conflicts:
  radial_and_steps:
    when: given(load.radial) and given(load.steps)
    field: load.radial
    says:
      en: load.steps stands in place of load.radial. Keep one of the two; a larger load at rest goes in load.peak.
      fr: load.steps remplace load.radial. Gardez l'un des deux ; une charge plus forte à l'arrêt va dans load.peak.
  shares:
    when: abs(total(step.share) - 100) > 0.5
    field: load.steps
    says:
      en: the shares of load.steps don't add up to 100 %. Correct them, or add the missing step.
      fr: les parts de load.steps ne totalisent pas 100 %. Corrigez-les, ou ajoutez le palier manquant.
  least_above_largest:
    when: load.radial_min > load.radial
    field: load.radial_min
    says:
      en: load.radial_min is above load.radial, which is the maximum. Swap the two.
      fr: load.radial_min dépasse load.radial, qui est le maximum. Échangez-les.
