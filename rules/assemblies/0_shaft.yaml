# A pivot's shaft is checked with each of its bearings, so what the recommendation asks of it is asked of them.
format: 1

values:
  shaft_reserve:
    title: reserve of the pin under repeated load
    is: floor(100 * pin_reserve) / 100 if pin_reserve < 2 else floor(10 * pin_reserve) / 10
    source: Palier's own judgement
    basis: assumed

policy:
  preferences:
    # Its shoulders and grooves are not counted, and Palier takes the plainest steel that holds.
    shaft_reserve:
      worth: 20
      when: given(pin.moment) and pin.moment > 0 and has_pin and not given(pin.material)
      require: pin_reserve >= 1.25
      has: its shaft has a reserve of {shaft_reserve} in {pin_material}
      lacks: its shaft has a reserve of only {shaft_reserve} in {pin_material}, where we want 1.25
