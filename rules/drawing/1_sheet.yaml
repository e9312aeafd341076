# The lines of the sheet for the drawing office, in their order. Each maker's callouts and instructions fill them.
format: 1

drawing:
  order_code: {title: order code}
  order_with: {title: to order with it, choices: [stud]}
  shaft_seat:
    title: shaft or pin seat
    when: family in ["rod_end", "spherical", "bush"] or known(bore) and known(design) and design == "yoke"
    needed: true
  housing_seat:
    title: housing seat
    when: family in ["spherical", "bush", "thrust_washer"] or known(design) and design == "stud"
    needed: true
  thread: {title: thread}
  own_limits: {title: the part's own limits, choices: [clearance_group]}
  form: {title: form and position, when: 'family in ["spherical", "bush"] or known(inner_ring) and not inner_ring', needed: true}
  shoulders: {title: shoulders, when: 'family not in ["bush", "thrust_washer", "strip", "stud"]', needed: true, choices: [side_guidance]}
  chamfers: {title: chamfers and fillets, when: 'family in ["spherical", "bush", "track_roller"]', needed: true}
  roughness: {title: roughness, when: family != "stud", needed: true, choices: [shaft_roughness, shaft_ra]}
  pin: {title: pin or shaft, choices: [pin_material, shaft_surface, axle]}
  track: {title: track, choices: [track_material]}
  tightening:
    title: tightening
    when: known(thread) or known(tightening_torque) or known(design) and design == "stud"
    needed: true
  fitting: {title: fitting}
  sealing: {title: sealing, choices: [outside_seal]}
  grease: {title: grease, choices: [grease]}
  greasing: {title: greasing plan, needed: true, choices: [greasing_every]}

callouts:
  designation: {line: order_code, fallback: true, says: "{designation}", source: the catalogue}
  bare_shaft:
    line: shaft_seat
    fallback: true
    size: {diameter: bore}
    says: tolerance not given by the maker
    source: the catalogue
  shank_thread:
    line: thread
    when: family == "rod_end"
    says: "{thread}, {gender}, {hand}, {thread_length} long"
    source: the catalogue
  stud_thread: {line: thread, when: family != "rod_end", says: "{thread}, {thread_length} long", source: the catalogue}
  bare_thread: {line: thread, fallback: true, says: "{thread}", source: the catalogue}
  own_bore:
    line: own_limits
    when: family in ["rod_end", "spherical"]
    size: {diameter: bore, upper: bore_upper, lower: bore_lower}
    says: its bore
    source: the catalogue
  own_outside:
    line: own_limits
    when: family == "spherical"
    size: {diameter: outer, upper: outer_upper, lower: outer_lower}
    says: its outside diameter
    source: the catalogue
  recess:
    line: housing_seat
    when: family == "thrust_washer"
    says: "Recess {recess_depth} deep, with a pin or screw on a circle of {pin_circle}."
    source: the catalogue
  fork:
    line: pin
    when: has_pin and given(pin.cheek)
    says: "Each cheek is {cheek} thick, and {pin.gap} from the part."
    source: the case
  lock_nut_torque:
    line: tightening
    when: family == "rod_end" and known(thread) and not known(clamp_screw) and not known(clamp_torque)
    says: "Torque of a lock nut: not given by the maker."
    source: the catalogue
  ring_chamfer:
    line: chamfers
    fallback: true
    says: Its inner ring has a chamfer of {inner_chamfer}, which a fillet on the shaft must clear.
    source: the catalogue
  stated_period:
    line: greasing
    when: known(greasing_period) and (given(lubrication.interval) or not plans_greasing)
    says: Regrease it every {greasing_period}, by the clock.
    source: the case
  no_regreasing: {line: greasing, fallback: true, when: not regreased, says: No regreasing is planned., source: the method}
