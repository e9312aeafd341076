# THK, and what its rod ends and spherical plain bearings add to the shared columns.
format: 1
makers: {thk: THK}
columns:
  liner:
    type: text
    title: sliding pair
    values:
      zinc_alloy: steel on zinc alloy
      resin: steel on self-lubricating resin
      fluorine_resin: steel on fibre-reinforced fluorine resin
  finish:
    type: text
    title: corrosion protection
    values:
      chromated: chromated housing
      zinc_alloy: zinc-alloy housing
      aluminium: aluminium-alloy housing
  greasing:
    type: text
    title: way in for grease
    values:
      maker_nipple: the maker's own grease nipple
  # THK gives three angles, for three shapes of shaft. `tilt` holds the smallest, which every shape allows.
  second_tilt: {unit: deg, symbol: α_2, title: tilt with THK's second shape of shaft}
  third_tilt: {unit: deg, symbol: α_3, title: tilt with THK's third shape of shaft}
  yield_load: {unit: N, positive: true, symbol: P_K, title: load at which the housing yields}
