# What Palier may suggest changing when no assembly passes, and the limits that it works out for one. The entries of
# rules/all_parts/4_advice.yaml count too. The design comes before the duty, since it is more often free.
format: 1

advice:
  assembly.wheelbase: {larger: true, says: "with a wheelbase of {value}"}
  assembly.gauge: {larger: true, says: "with the rows {value} apart"}
  assembly.rollers: {among: [6, 8, 10, 12, 16], says: "on {value} rollers"}
  assembly.span: {larger: true, says: "with the bearings {value} apart"}
  assembly.lever: {larger: true, says: "with a lever of {value}"}
  assembly.rod:
    among: [6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180, 200, 220, 250]
    says: with a rod of {value}
  assembly.rod_bore: {toward: 0, says: "with a tube whose bore is {value}"}
  assembly.rod_material:
    instead: {S235: [S355, 42CrMo4], S355: [42CrMo4], C45: [42CrMo4], C45+QT: [42CrMo4], "1.4301": ["1.4057"]}
    says: with a rod of {value}
  assembly.length: {toward: 0, or_more: true, says: "with a length of {value}"}
  assembly.overhang: {toward: 0, says: "with an overhang of {value}"}
  assembly.reach: {toward: 0, says: "with a reach of {value}"}
  assembly.height: {toward: 0, says: "with the load {value} above the rollers"}
  assembly.offset_along: {toward: 0, says: "with the load {value} off centre along the travel"}
  assembly.offset_side: {toward: 0, says: "with the load {value} off centre to the side"}

  assembly.thrust: {to: null, says: with the axial load carried in another way}
  assembly.guidance: {to: null, says: with the side force carried in another way}
  assembly.preload: {to: null, says: with another preload}
  assembly.right.bore: &bore {nearest: bore, says: "with a bore of {value} at the right-hand end"}
  assembly.left.bore: {<<: *bore, says: "with a bore of {value} at the left-hand end"}
  assembly.right.part: {to: null, says: with another right-hand end}
  assembly.left.part: {to: null, says: with another left-hand end}
  assembly.eye.part: {to: null, says: with another eye}
  assembly.roller.part: {to: null, says: with another roller}
  assembly.guide.part: {to: null, says: with another side guide roller}
  assembly.concentric.part: {to: null, says: with another concentric roller}
  assembly.eccentric.part: {to: null, says: with another eccentric roller}
  assembly.near.part: {to: null, says: with another near bearing}
  assembly.far.part: {to: null, says: with another far bearing}
  assembly.thrust_bearing.part: {to: null, says: with another thrust bearing}

  assembly.weight: {toward: 0, says: "with a weight of {value}"}
  assembly.empty_weight: {larger: true, says: "with ballast that makes it {value} when empty"}
  assembly.acceleration: {toward: 0, says: "with an acceleration of {value}"}
  assembly.force_down: {toward: 0, says: "with a force downward of {value}"}
  assembly.force_side: {toward: 0, says: "with a side force of {value}"}
  assembly.force_along: {toward: 0, says: "with a driving force of {value}"}
  assembly.pressure: {toward: 0, says: "at a pressure of {value}"}
  assembly.torque: {toward: 0, says: "with a torque of {value}"}
  assembly.moment: {toward: 0, says: "with a tilting moment of {value}"}
  assembly.right.speed: {toward: 0, says: "at {value}"}
  assembly.left.speed: {toward: 0, says: "at {value}"}
  assembly.right.tilt: {toward: 0, says: "with a tilt of {value} at the right-hand end"}
  assembly.left.tilt: {toward: 0, says: "with a tilt of {value} at the left-hand end"}

headroom:
  max_weight_kg: {title: largest weight, when: given(assembly.weight.mass), varies: [assembly.weight.mass], span: [0.1, 100000000]}
  max_weight_n: {title: largest weight, when: given(assembly.weight.force), varies: [assembly.weight.force], span: [1, 1000000000]}
  max_force_along_n:
    title: largest driving force
    when: assembly.type == "rack_drive" and given(assembly.force_along)
    varies: [assembly.force_along]
    span: [1, 1000000000]
  max_pressure_bar: {title: highest pressure, when: given(assembly.pressure), varies: [assembly.pressure], span: [0.1, 5000]}
  max_torque_nm: {title: largest torque, when: given(assembly.torque), varies: [assembly.torque], span: [0.01, 100000000]}
  max_moment_nm:
    title: largest tilting moment
    when: given(assembly.moment) and assembly.moment > 0
    varies: [assembly.moment]
    span: [0.01, 100000000]
  max_crank_speed_rpm:
    title: highest speed
    when: given(assembly.right.speed) or given(assembly.left.speed)
    varies: [assembly.right.speed, assembly.left.speed]
    span: [0.001, 1000000]
