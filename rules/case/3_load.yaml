format: 1

fields:
  load.radial:
    unit: N
    symbol: F_r
    title: radial load
    headings: [load, radial, force, radial force, Fr, charge, effort, effort radial, force radiale, Last, Kraft, Belastung, Radiallast, Radialkraft, radiale Last]
    default:
      - {when: given(load.steps), is: largest(step.radial)}
      - {when: motion.type == "static" and given(load.peak), is: load.peak}
      - {when: given(load.axial) and not given(load.peak) and not given(load.radial_min), is: 0, assumption: no radial load}
    question: What is the largest load across the shaft, in operation?
    why: It sets the size, through the strength of the part and the pressure on its sliding or rolling surface.
    example: 2 kN
    hint: A load that reverses is its size, with load.direction alternating.
  load.radial_min:
    unit: N
    symbol: F_r,min
    title: least radial load
    headings: [min load, load min, min radial load, radial load min, charge min, charge radiale min, Mindestlast]
    question: How low does the load fall?
    why: A pulsating load wears by its mean, and a roller skids when it is too lightly loaded.
    example: 1 kN
  load.axial:
    unit: N
    symbol: F_a
    title: axial load
    headings: [axial, axial force, thrust, Fa, effort axial, force axiale, Axiallast, Axialkraft]
    default: {is: 0, assumption: no axial load except where given}
    question: What is the load along the shaft?
    why: Most parts take little load along the shaft, and some take none.
    example: 500 N
  load.side:
    unit: N
    symbol: F_s
    title: side load on the shank
    headings: [side load, side force, lateral load, charge latérale, Querkraft]
    question: What force acts across the shank, in the plane of the head?
    why: A side load bends the thread, which is how most rod ends break.
    example: 400 N
  load.peak:
    unit: N
    symbol: F_r,peak
    title: peak radial load
    headings: [peak, peak load, shock load, charge de pointe, effort de pointe, Spitzenlast, Stosslast]
    default: {when: not given(load.shock) or load.shock != "heavy", is: load.radial}
    question: What is the largest radial load at rest or in a shock?
    why: One overload is enough to deform a part for good.
    example: 6 kN
  load.direction:
    type: word
    title: load direction
    headings: [direction, load type, sens, type de charge, Lastrichtung, Lastart]
    values:
      constant: constant
      pulsating: pulsating
      alternating: alternating
    aliases: {alternating: [reversing, wechselnd], pulsating: [ondulée, schwellend], constant: [konstant]}
    default:
      - when: given(load.radial_min) or given(load.steps)
        is: '"pulsating"'
        assumption: the load varies but never reverses
      # A load with a frequency changes, and only the case can say how.
      - when: not given(load.frequency)
        is: '"constant"'
        assumption: constant load
    question: Is the load steady, does it rise and fall, or does it reverse?
    why: A changing load tires the housing. A reversing one hammers a liner, but helps grease to spread.
    example: alternating
  load.seldom_reverses:
    type: flag
    default: false
    title: the load reverses in some cycles only
    question: Does the load keep its direction through some of the cycles?
    why: Only a load that reverses in every cycle spreads the grease, and earns a longer life for that.
    example: "true"
  load.frequency:
    unit: Hz
    symbol: P_Hz
    title: frequency of the load's change
    headings: [load frequency, Lastfrequenz]
    default:
      - {when: load.direction == "constant" and (not given(load.shock) or load.shock == "none") and not given(load.steps) and not given(load.radial_min), is: 0}
      - when: motion.type in ["swing", "stroke"] and given(motion.duration)
        is: 0.5 / motion.duration
        empirical: true
        assumption: &once the load changes once in each cycle of the motion, and doesn't vibrate
      - {when: 'motion.type in ["swing", "stroke"]', is: largest(step.frequency) / 60, empirical: true, assumption: *once}
      - {when: motion.type == "rotation", is: largest(step.speed) / 60, empirical: true, assumption: *once}
    question: How often does the load change?
    why: A PTFE liner lasts less the faster its load changes.
    example: 0.2 Hz
  load.shock:
    type: word
    title: shocks
    headings: [shock, choc, Stösse]
    values:
      none: {en: none, context: shocks}
      moderate: moderate
      heavy: heavy
    default: {is: '"none"', assumption: no shocks}
    question: Are there shocks?
    why: Shocks raise the load above its nominal value.
    example: moderate
  load.factor:
    symbol: f_s
    least: 1
    most: 10
    title: service factor
    headings: [Betriebsfaktor]
    question: Which service factor do you apply?
    why: It multiplies every load, under every maker's method.
    example: "1.2"
  load.steps:
    type: steps
    title: steps of the duty cycle
    example: "[{radial: 2 kN, share: 70 %}, {radial: 4 kN, share: 30 %}]"

  # Without a duty cycle there is one step, which has the case's own figures.
  step.radial: {unit: N, symbol: "F_r,i", required: true, default: load.radial, title: radial load of the step}
  step.share: {unit: "%", symbol: t_i, required: true, nonzero: true, most: 100, default: 100, title: share of the time}
  step.axial: {unit: N, symbol: "F_a,i", default: load.axial, title: axial load of the step}

conflicts:
  radial_and_steps:
    when: given(load.radial) and given(load.steps)
    field: load.radial
    says: load.steps stands in place of load.radial. Keep one of the two; a larger load at rest goes in load.peak.
  shares:
    when: abs(total(step.share) - 100) > 0.5
    field: load.steps
    says: the shares of load.steps don't add up to 100 %. Correct them, or add the missing step.
  least_above_largest:
    when: load.radial_min > load.radial
    field: load.radial_min
    says: load.radial_min is above load.radial, which is the maximum. Swap the two.
