# The rack rail has the size of its rollers. Its two graphs aren't held here, so the case gives their readings by size.
format: 1

checks:
  rack_force:
    topic: track
    title: {en: The rack of this size carries the pull, fr: La crémaillère de cette taille transmet la force}
    when: given(rack.force)
    require: rack.force <= rack.max_force
    remedy: &larger {en: Take a larger rack rail and the rollers of its size., fr: Prenez un rail-crémaillère plus grand et les galets de sa taille.}
    source: GL/GV selection sheet, graph Fn
  rack_torque:
    topic: track
    title: {en: The rack of this size carries the torque, fr: La crémaillère de cette taille transmet le couple}
    when: given(rack.torque)
    require: rack.torque <= rack.max_torque
    remedy: *larger
    source: GL/GV selection sheet, graph Tn
  rack_conditions:
    topic: track
    title: {en: The rack runs greased and without shocks, fr: La crémaillère fonctionne graissée et sans chocs}
    when: given(rack.force) or given(rack.torque)
    require: lubrication.relubricate and load.shock == "none"
    otherwise: open
    reason:
      en: the rack's graphs hold only with greasing and without shocks
      fr: les graphiques de la crémaillère ne valent qu'avec graissage et sans chocs
    remedy: {en: Ask the supplier what the rack carries in this duty., fr: Demandez au fournisseur ce que la crémaillère transmet dans ce cas.}
    source: GL/GV selection sheet, note to graphs Fn and Tn

instructions:
  backlash:
    when: given(rack.force) or given(rack.torque)
    says:
      en: Grease the rack, and leave 0.05 mm between its flanks and the pinion's with the eccentrics at zero.
      fr: Graissez la crémaillère, et laissez 0,05 mm de jeu sur flanc avec le pignon, excentriques à zéro.
    source: GL/GV selection sheet, fitting advice
