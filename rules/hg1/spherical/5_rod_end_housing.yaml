format: 1
applies_to: family == "rod_end"

values:
  fatigue_factor:
    title: housing load factor
    symbol: f_b
    when: family == "rod_end"
    source: Schaeffler HG 1, pp. 222 and 258
    cases:
      - {when: load_pattern == "constant", is: 1}
      - {when: series == "GIHNRK..-LO", is: 2}
      - {when: hydraulic, is: 2.75}
      - {when: maintenance_free and gender == "female", is: 2.25}
      - {is: 3}
  permissible_load: {symbol: P_per, is: static_rating / fatigue_factor, source: "Schaeffler HG 1, pp. 221 and 258"}
  housing_derated:
    title: cold or heat weakens the housing
    is: temperature.min < 0 or temperature.max > 100
    source: Schaeffler HG 1, pp. 220 and 255
  bent_shank_stress:
    title: stress in the shank's thread under the axial load
    symbol: σ_s,a
    unit: N/mm²
    is: shank_stress + 32 * peak_axial * shank_lever / (pi * root_diameter**3)
    source: statics
    basis: derived
  # The margin on yield and the factor for a changing load are those of the housing.
  bent_shank_limit:
    title: permissible stress in the shank's thread
    symbol: σ_s,adm
    unit: N/mm²
    is: max(shank_limit, shank_yield / (1.2 * fatigue_factor))
    source: Schaeffler HG 1, pp. 222 and 259
    basis: assumed

checks:
  housing_strength:
    topic: load
    title: The housing carries the load
    fails: Load too high for the housing
    require: static_load <= permissible_load
    remedy: Take a larger size, or a rod end for hydraulic cylinders.
    source: Schaeffler HG 1, pp. 221 and 258
  axial_bending:
    topic: load
    title: The shank bears the axial load
    fails: Axial load high for the shank
    when: threaded and peak_axial > 0
    require: bent_shank_stress <= bent_shank_limit
    otherwise: open
    reason: the axial load bends the shank, and brings its thread to {bent_shank_stress}
    remedy: Take a larger thread, screw it further in, or turn the shank into the line of the load.
    source: Schaeffler HG 1, pp. 222 and 259
    basis: assumed
  housing_temperature:
    topic: temperature
    title: The housing has a reserve for cold or heat
    fails: Too little reserve in the housing for cold or heat
    when: housing_derated
    require: static_load <= permissible_load / 2
    otherwise: open
    reason: the housing carries less below 0 °C and above 100 °C, and HG 1 doesn't say how much less
    remedy: Ask Schaeffler, or take a size that is loaded to half at most.
    source: Schaeffler HG 1, pp. 220 and 255
    basis: assumed

cautions:
  along_the_shank:
    when: peak_axial > 0
    says: C0 holds only for a load along the shank. The axial load of {peak_axial} bends the shank; check that stress apart.
    source: Schaeffler HG 1, pp. 222 and 259

warnings:
  housing_derated:
    when: housing_derated and static_load <= permissible_load / 2
    says: The housing carries less below 0 °C and above 100 °C. HG 1 gives no factor, and Palier allows half the load.
    source: Schaeffler HG 1, pp. 220 and 255

instructions:
  load_in_line:
    says: Load it along its shank only.
    source: Schaeffler HG 1, pp. 222 and 259
  clamp_stages:
    line: tightening
    when: known(clamp_first_torque)
    says: >-
      Tighten the {clamp_screw} clamp screws in four stages: the first to {clamp_first_torque}, the second to
      {clamp_second_torque}, the first to {clamp_torque}, then the second to {clamp_torque}.
    source: Schaeffler HG 1, p. 264
  clamp_screws:
    line: tightening
    when: known(clamp_torque) and not known(clamp_first_torque)
    says: Tighten the two {clamp_screw} clamp screws in turn to {clamp_torque}, and then both once more.
    source: Schaeffler HG 1, p. 264
  welding:
    line: fitting
    when: gender == "weld_on"
    says: Weld it with thin beads in several passes, at the lowest current that works. The weld's strength is yours to check.
    source: Schaeffler HG 1, p. 263
