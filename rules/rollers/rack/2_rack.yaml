# The rack rail has the size of its rollers. Its two graphs aren't held here, so the case gives their readings by size.
format: 1

checks:
  rack_force:
    topic: track
    title: The rack of this size carries the pull
    fails: Pull too high for the rack
    when: given(rack.force)
    require: rack.force <= rack.max_force
    remedy: &larger Take a larger rack rail and the rollers of its size.
    source: GL/GV selection sheet, graph Fn
  rack_torque:
    topic: track
    title: The rack of this size carries the torque
    fails: Torque too high for the rack
    when: given(rack.torque)
    require: rack.torque <= rack.max_torque
    remedy: *larger
    source: GL/GV selection sheet, graph Tn
  rack_conditions:
    topic: track
    title: The rack runs greased and without shocks
    fails: The rack runs dry or with shocks
    when: given(rack.force) or given(rack.torque)
    require: lubrication.relubricate and load.shock == "none"
    otherwise: open
    reason: the rack's graphs hold only with greasing and without shocks
    remedy: Ask the supplier what the rack carries in this duty.
    source: GL/GV selection sheet, note to graphs Fn and Tn

instructions:
  backlash:
    when: given(rack.force) or given(rack.torque)
    says: Grease the rack, and leave 0.05 mm between its flanks and the pinion's with the eccentrics at zero.
    source: GL/GV selection sheet, fitting advice
