format: 1
applies_to: family == "rod_end"

values:
  fatigue_factor:
    title: {en: housing load factor, fr: facteur de charge du corps}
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
    title: {en: cold or heat weakens the housing, fr: le froid ou la chaleur affaiblit le corps}
    is: temperature.min < 0 or temperature.max > 100
    source: Schaeffler HG 1, pp. 220 and 255

checks:
  housing_strength:
    topic: load
    title: {en: The housing carries the load, fr: Le corps supporte la charge}
    require: static_load <= permissible_load
    remedy: {en: "Take a larger size, or a rod end for hydraulic cylinders.", fr: "Prenez une taille supérieure, ou un embout pour vérin hydraulique."}
    source: Schaeffler HG 1, pp. 221 and 258
  housing_temperature:
    topic: temperature
    title: {en: The housing has a reserve for cold or heat, fr: Le corps a une réserve pour le froid ou la chaleur}
    when: housing_derated
    require: static_load <= permissible_load / 2
    otherwise: open
    reason:
      en: the housing carries less below 0 °C and above 100 °C, and HG 1 doesn't say how much less
      fr: le corps porte moins sous 0 °C et au-dessus de 100 °C, et le HG 1 ne dit pas de combien
    remedy: {en: "Ask Schaeffler, or take a size that is loaded to half at most.", fr: "Consultez Schaeffler, ou prenez une taille chargée au plus à moitié."}
    source: Schaeffler HG 1, pp. 220 and 255
    basis: assumed

warnings:
  housing_derated:
    when: housing_derated and static_load <= permissible_load / 2
    says:
      en: The housing carries less below 0 °C and above 100 °C. HG 1 gives no factor, and Palier allows half the load.
      fr: Le corps porte moins sous 0 °C et au-dessus de 100 °C. Le HG 1 ne donne pas de facteur, et Palier admet la moitié de la charge.
    source: Schaeffler HG 1, pp. 220 and 255
  along_the_shank:
    when: peak_axial > 0
    says:
      en: C0 holds only for a load along the shank. The axial load of {peak_axial} bends the shank; check that stress apart.
      fr: C0 ne vaut que dans l'axe de la tige. La charge axiale de {peak_axial} fait fléchir la tige ; vérifiez cette contrainte à part.
    source: Schaeffler HG 1, pp. 222 and 259

instructions:
  load_in_line:
    says: {en: Load it along its shank only., fr: Ne le chargez que dans l'axe de sa tige.}
    source: Schaeffler HG 1, pp. 222 and 259
  clamp_screws:
    when: known(clamp_torque)
    says:
      en: Tighten the {clamp_screw} clamp screws in turn and in stages, up to {clamp_torque}.
      fr: Serrez les vis de blocage {clamp_screw} tour à tour et par étapes, jusqu'à {clamp_torque}.
    source: Schaeffler HG 1, p. 264
  welding:
    when: gender == "weld_on"
    says:
      en: Weld it with thin beads in several passes, at the lowest current that works. The weld's strength is yours to check.
      fr: Soudez-le par cordons minces en plusieurs passes, à l'intensité la plus basse possible. La tenue de la soudure reste à vérifier.
    source: Schaeffler HG 1, p. 263
