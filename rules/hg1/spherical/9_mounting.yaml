format: 1
applies_to: family == "spherical"

values:
  mounting_heat:
    title: highest temperature for mounting
    symbol: ϑ_m
    unit: °C
    is: min(130, hottest)
    source: Schaeffler HG 1, pp. 122, 144 and 398

instructions:
  press_on_the_ring:
    says: Press only on the ring that is being seated, never through the sphere, and never with a hammer.
    source: Schaeffler HG 1, p. 119
  hold_axially:
    line: shoulders
    says: Hold both rings axially, with shoulders, circlips or spacers. A tight fit alone doesn't keep them in place.
    source: Schaeffler HG 1, p. 97
  split_across_load:
    line: fitting
    when: design == "radial" and liner not in ["bronze", "ptfe_composite", "ptfe_film"]
    says: Turn the split of the outer ring to 90° from the main load.
    source: Schaeffler HG 1, p. 118
  heating:
    line: fitting
    says: To ease mounting, heat it to {mounting_heat} at most, and never in oil or with a flame.
    source: Schaeffler HG 1, p. 122
  cooling:
    when: liner == "steel" and design == "radial"
    says: Never cool it below -61 °C, where its inner ring swells for good.
    source: Schaeffler HG 1, p. 122
  floating_with_grease:
    when: design == "radial" and greased
    says: As a floating bearing, let it slide on a g6 shaft of 55 HRC or more, and grease it through the shaft.
    source: Schaeffler HG 1, p. 100
  floating_dry:
    when: design == "radial" and not greased
    says: >-
      As a floating bearing, let it slide on a g6 shaft of 55 HRC or more. Its bore can be lined on request: W8 keeps the
      diameter, and W7 takes 1.08 mm off it.
    source: Schaeffler HG 1, pp. 100 and 145
  angular_play:
    line: fitting
    when: design == "angular" and greased
    says: In an O or X pair, leave each bearing 0.1 ± 0.05 mm of axial play.
    source: Schaeffler HG 1, p. 104
  with_a_radial_bearing:
    when: design == "axial"
    says: >-
      Where a radial bearing of series E takes the radial load, leave about 1 mm between the pin and the shaft washer.
      From a bore of 160 mm, a maintenance-free radial bearing needs a closed housing.
    source: Schaeffler HG 1, p. 105
  large_bearing:
    when: series in ["GE..-DW", "GE..-DW-2RS2"]
    says: Lift it by its own eye bolts only, and turn the screws of its outer ring towards the open side of the housing.
    source: Schaeffler HG 1, p. 117
