# The columns that HG 1's rod ends add to those of its spherical plain bearings.
# HG 1 prints only the symbols of minor dimensions. Their titles here are assumed, from symbol and size.
format: 1

columns:
  # The bearing inside
  bearing: {type: text, title: bearing inside}
  bearing_series: {type: text, title: series of the bearing inside}
  bearing_outer:
    unit: mm
    symbol: D_r
    title: outside diameter of the bearing
  bearing_static:
    unit: N
    symbol: "C_0,b"
    title: static load rating of the bearing inside

  # The housing
  housing_material: {type: text, material: true, title: housing material}
  housing_grade: {type: text, title: grade and condition of the housing}
  greasing:
    type: text
    title: way in for grease
    values:
      hole: hole in the head
      nipple: grease nipple (DIN 71412)
      funnel_nipple: funnel nipple (DIN 3405)
  ring_width_max: {unit: mm, symbol: "C_1,max", title: largest width of the head}
  collar_height: {unit: mm, symbol: l_5, title: collar height}
  free_length: {unit: mm, symbol: l_7, title: centre to start of shank}
  undercut_optional:
    type: flag
    title: thread run-out or undercut, at the maker's choice

  # Rod ends for cylinders
  pneumatic: {type: flag, title: threaded for pneumatic cylinders}
  iso_8139: {type: flag, title: conforms to ISO 8139}
  hydraulic: {type: flag, title: for hydraulic cylinders}
  cylinder_force: {unit: N, symbol: F_cyl, title: nominal force of the cylinder}
  clamp_width: {unit: mm, symbol: d_5, title: width of the clamp}
  clamp_thickness: {unit: mm, symbol: C_2, title: thickness of the clamp}
  clamp_screw: {type: text, title: clamp screw (ISO 4762)}
  clamp_torque:
    unit: Nm
    symbol: M_A
    title: tightening torque of the clamp screws
  clamp_first_torque: {unit: Nm, symbol: "M_A,1", title: first stage of the clamp torque}
  clamp_second_torque: {unit: Nm, symbol: "M_A,2", title: second stage of the clamp torque}
  weld_end:
    type: text
    title: welding end
    values:
      round: round
      rectangular: rectangular
  weld_chamfer: {unit: mm, symbol: l_8, title: welding chamfer}
  pin_diameter:
    unit: mm
    symbol: d_7
    title: diameter of the centring pin
