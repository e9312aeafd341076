format: 1
applies_to: family == "rod_end"

values:
  fatigue_factor:
    title: housing load factor
    symbol: b_6
    when: family == "rod_end"
    source: SKF spherical plain bearings, p. 44
    cases:
      - {when: load_pattern == "constant", is: 1}
      - {when: greasable, is: 0.35}
      - {is: 0.5}
  permissible_load: {symbol: P_perm, is: static_rating * heat_share * fatigue_factor, source: "SKF spherical plain bearings, p. 44"}
  across_shank:
    title: load across the shank
    symbol: F_q
    unit: N
    is: sqrt(peak_axial ** 2 + load.side ** 2) if given(load.side) else peak_axial
    source: SKF spherical plain bearings, p. 44
  housing_derated:
    title: cold or heat weakens the housing
    is: temperature.min < 0 or temperature.max > 100
    source: SKF spherical plain bearings, pp. 170 and 192

checks:
  housing_strength:
    topic: load
    title: The housing carries the load
    fails: Load too high for the housing
    require: static_load <= permissible_load
    remedy: Take a larger size, or a rod end for hydraulic cylinders.
    source: SKF spherical plain bearings, p. 44
  unread_housing:
    topic: load
    title: Its housing could carry the load
    fails: Housing too small for the load
    when: not known(static_safety)
    require: peak_radial <= static_rating * fatigue_factor
    remedy: Take a larger size.
    source: SKF spherical plain bearings, p. 44
    basis: derived
  across_the_shank:
    topic: load
    title: The load across the shank is within a tenth of C0
    fails: Load across the shank too high
    when: across_shank > 0
    require: across_shank <= 0.1 * static_rating
    remedy: Take a larger size.
    source: SKF spherical plain bearings, p. 44
  oblique_load:
    topic: load
    title: The housing has a reserve for an oblique load
    fails: Too little reserve in the housing for an oblique load
    when: across_shank > 0
    require: static_load <= permissible_load / 2
    otherwise: open
    reason: C0 holds along the shank only, and SKF gives no factor for the bending that a load across it adds
    remedy: Ask SKF, or take a size that is loaded to half at most.
    source: SKF spherical plain bearings, p. 44
    basis: assumed
  housing_temperature:
    topic: temperature
    title: The housing has a reserve for cold or heat
    fails: Too little reserve in the housing for cold or heat
    when: housing_derated
    require: static_load <= permissible_load / 2
    otherwise: open
    reason: the housing is more brittle below 0 °C and carries less above 100 °C, and SKF gives no factor
    remedy: Ask SKF, or take a size that is loaded to half at most.
    source: SKF spherical plain bearings, pp. 170 and 192
    basis: assumed

instructions:
  load_in_line:
    says: Load it along its shank only.
    source: SKF spherical plain bearings, p. 44
  lock_nut:
    line: tightening
    when: gender != "weld_on" and not hydraulic
    says: Lock its thread with a counter nut.
    source: SKF spherical plain bearings, pp. 78 and 95
  clamp_screws:
    line: tightening
    when: known(clamp_torque)
    says: Tighten the {clamp_screw} clamp screws to {clamp_torque}. From size 50, have SKF confirm both, as they may vary.
    source: SKF spherical plain bearings, pp. 174 to 177
  clamp_torque_unknown:
    line: tightening
    when: hydraulic and not known(clamp_torque)
    says: Ask SKF for the torque of the clamp screws, since the printed one doesn't suit their size.
    source: SKF spherical plain bearings, pp. 174 to 177
  welding:
    line: fitting
    when: gender == "weld_on"
    says: The weld's strength is yours to check. Let no welding current pass through the sliding surfaces.
    source: SKF spherical plain bearings, pp. 180 to 183
