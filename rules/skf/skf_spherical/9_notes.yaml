# What the reader must know beside the verdict. A caution touches this duty; a warning holds for the part.
format: 1

cautions:
  life_leaves_out:
    when: sliding and known(running_life) and (exposed or environment.corrosive or load.shock != "none")
    says: The life counts neither dirt, moisture, corrosion nor shocks, and each of them can shorten it a great deal.
    source: SKF spherical plain bearings, p. 39
  quasi_static:
    when: sliding and smallest(1 if resting else step_speed) < least_speed
    says: So slow a motion may lie in SKF's quasi-static region, so the life is worked out at {least_speed}.
    source: SKF spherical plain bearings, pp. 46 to 50
  small_swing:
    when: greased and sliding and narrowest_swing < 5
    says: A swing under 10° hardly spreads the grease, and a one-way load can then starve the loaded zone.
    source: SKF spherical plain bearings, pp. 17 and 52
  alternating_on_ptfe:
    when: not greased and (load.direction == "alternating" or load.shock != "none")
    says: SKF's liners suit an alternating load or shocks only within limits.
    source: SKF spherical plain bearings, p. 18
  not_to_be_greased:
    when: >-
      liner in ["ptfe_composite", "ptfe_fabric"]
      and (greasing_stated or given(lubrication.grease) or sealing.outside == "grease_collar")
    says: Leave this part out of the greasing round, since grease cuts the life of its liner.
    source: SKF spherical plain bearings, p. 88
  special_grease:
    when: greased and grease in ["special", "special_mos2"]
    says: It needs a grease rated for {temperature.min} to {temperature.max}, at the interval that the grease's maker gives.
    source: SKF spherical plain bearings, p. 87
  thrust_one_way:
    when: design == "angular"
    says: It takes axial load in one direction only, so it needs a second bearing that faces the other way.
    source: SKF spherical plain bearings, p. 152
  strong_seats:
    when: family == "spherical" and static_load > static_rating / 2
    says: The peak load uses over half of C0, which usually takes a shaft and a housing of high-strength steel.
    source: SKF spherical plain bearings, p. 39
  housing_derated:
    when: family == "rod_end" and housing_derated
    says: The housing is weaker below 0 °C and above 100 °C, so Palier allows half of SKF's load.
    source: SKF spherical plain bearings, pp. 170 and 192
  loose_when_hot:
    when: family == "spherical" and not takes_thrust and hot_slack > 0 and hot_interference < 0
    says: At {temperature.max} the light-alloy housing probably loses its grip, so clamp the outer ring between its faces.
    source: SKF spherical plain bearings, pp. 70 and 71
  other_fits:
    when: family == "spherical" and (shaft_class != recommended_shaft or housing_class != recommended_housing)
    says: The fits are {housing_class}/{shaft_class}, where SKF recommends {recommended_housing}/{recommended_shaft} for a heavy load.
    source: SKF spherical plain bearings, p. 73

warnings:
  stand_in:
    when: by_stand_in and sliding and known(running_life)
    says: This life rests on a stand-in for SKF's diagrams, and may be out by a factor of {stand_in_band} either way.
    source: SKF spherical plain bearings, pp. 62 and 63
  pv_region_assumed:
    when: sliding and not given(factors.pv_region)
    says: Palier lacks SKF's pv diagrams, and takes region I for granted up to {sure_speed} and pv = {sure_pv}.
    source: SKF spherical plain bearings, pp. 46 to 50
  one_way_on_metal:
    when: greased and sliding and load.direction != "alternating"
    says: Under a one-way load, grease reaches the loaded zone poorly. A maintenance-free part suits it better.
    source: SKF spherical plain bearings, pp. 17 and 18
  no_nipple:
    when: greased and not greasable and not moving
    says: This size can't be regreased. It suits only as long as the joint stays at rest.
    source: SKF spherical plain bearings, pp. 28 and 34
  housing_fatigue:
    when: family == "rod_end" and load_pattern != "constant"
    says: Beyond its factor b6, SKF asks for a check of fatigue where the load changes or a failure would be dangerous.
    source: SKF spherical plain bearings, pp. 171 and 192
  no_coating:
    when: family == "rod_end" and finish == "bare" and environment.medium == "weather"
    says: SKF states no coating for its housing. Paint it.
    source: SKF spherical plain bearings, p. 170
  group_on_request:
    when: family == "spherical" and greased and clearance_group != "CN"
    says: Add clearance group {clearance_group} to the order code, and check that SKF has it.
    source: SKF spherical plain bearings, p. 102
