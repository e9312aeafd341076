# The eye or bearing of a hydraulic or pneumatic cylinder. It carries all that the pressure can give.
format: 1

assembly:
  types:
    cylinder: The cylinder
  members:
    eye:
      title: eye
      takes: {part: assembly.eye.part}
      sets:
        require.family: {when: not given(require.family), is: '["rod_end"]'}
        load.radial: push
        load.direction: {when: not given(load.direction), is: '"pulsating" if given(load.radial_min) else "alternating"'}
        shank.mate: {when: given(assembly.rod_material) and not given(shank.mate) and not given(require.family), is: assembly.rod_material}

fields:
  assembly.piston:
    unit: mm
    symbol: D_K
    nonzero: true
    bare: true
    title: diameter of the piston
    question: What is the diameter of the piston?
    why: With the pressure, it gives the cylinder's force.
    example: 80 mm
  assembly.pressure:
    unit: bar
    symbol: p
    nonzero: true
    most: 5000
    title: working pressure
    question: What is the highest pressure, as the relief valve sets it?
    why: A cylinder that meets a stop gives its full force, whatever its load.
    example: 210 bar
  assembly.eye.part: {role: note, type: text, title: eye or bearing}

conflicts:
  load_on_cylinder:
    when: assembly.type == "cylinder" and (given(load.radial) or given(load.steps))
    field: load
    says: the pressure gives a cylinder's load. Remove load.radial and load.steps; a larger force from outside goes in load.peak.
  rod_fills_piston:
    when: assembly.rod >= assembly.piston
    field: assembly.rod
    says: assembly.rod must be thinner than assembly.piston. Swap the two.

values:
  push:
    <<: &from_pressure {unit: N, empirical: true, source: statics, basis: derived}
    title: force when it pushes
    symbol: F_push
    key: push_n
    is: assembly.pressure / 10 * pi / 4 * assembly.piston**2
  pull:
    <<: *from_pressure
    title: force when it pulls
    symbol: F_pull
    key: pull_n
    is: assembly.pressure / 10 * pi / 4 * (assembly.piston**2 - assembly.rod**2)
  rod_thrust: {title: force in the rod, symbol: F, unit: N, is: push, source: statics, basis: derived}
  may_buckle: &stated {title: the rod is checked for buckling, is: given(assembly.length), source: the case, basis: derived}
  rod_checked: {<<: *stated, title: the rod is checked, is: given(assembly.length) or given(assembly.rod_material)}
  safety_wanted: {title: safety wanted against buckling, symbol: "S_k,req", is: 3.5, source: after Bosch Rexroth}

checks:
  thread_on_rod:
    topic: geometry
    title: The rod can take its thread
    fails: Thread too large for the rod
    when: given(assembly.rod) and eye.family == "rod_end" and known(eye.thread_diameter)
    require: eye.thread_diameter <= (assembly.rod if eye.gender == "female" else 0.8 * assembly.rod)
    margin: false
    otherwise: open
    reason: the thread is too large for a rod of {assembly.rod}, so it needs an adapter
    remedy: Take a smaller thread or a thicker rod, or design an adapter.
    source: Palier's own judgement
    basis: assumed

assumptions:
  double_acting:
    when: not given(load.direction) and not given(load.radial_min)
    says: the cylinder pushes and pulls, and reaches its full pressure in each cycle
    source: statics
  slender_cylinder:
    when: may_buckle
    says: the cylinder buckles as its bare rod would, over the whole length between the pins
    source: statics

warnings:
  rod_not_checked:
    when: not may_buckle
    says: The piston rod is not checked for buckling. Give assembly.length, between the pins at full stroke.
    source: statics

instructions:
  rod_thread:
    when: not given(require.thread)
    says: If the piston rod is threaded already, give its thread as require.thread.
    source: the case

policy:
  preferences:
    eye_suits_rod:
      worth: 3
      when: given(assembly.rod) and known(eye.thread_diameter)
      require: eye.thread_diameter >= 0.5 * assembly.rod
      comparative: true
      lacks: its thread is slight for such a rod
