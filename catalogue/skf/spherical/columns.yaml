# What SKF's spherical plain bearings and rod ends add to the columns of other makers.
format: 1

makers:
  skf: SKF

columns:
  liner:
    type: text
    title: sliding pair
    values:
      ptfe_fabric: PTFE fabric
  seal:
    type: text
    title: seals
    values:
      2LS: heavy-duty triple-lip seals (2LS)
  sphere_surface:
    type: text
    title: surface of the sphere
    values:
      manganese_phosphated: manganese-phosphated steel
  multi_groove: {type: flag, title: multi-groove outer ring}
  shaft_shoulder_min: {unit: mm, symbol: "d_a,min", title: smallest shaft shoulder}
  preload: {unit: N, symbol: F_V, title: axial preload of a new pair}
  preload_torque_min: {unit: Nm, symbol: "M_V,min", title: least friction torque at that preload}
  preload_torque_max: {unit: Nm, symbol: "M_V,max", title: largest friction torque at that preload}
