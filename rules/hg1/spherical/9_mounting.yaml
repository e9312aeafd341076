format: 1
applies_to: family == "spherical"

instructions:
  seats:
    says:
      en: Machine the seats to Rz 10 on the shaft and Rz 16 in the housing or better, with lead-in chamfers of 10° to 20°.
      fr: Usinez les portées à Rz 10 sur l'arbre et Rz 16 dans le logement au plus, avec des chanfreins d'entrée de 10° à 20°.
    source: Schaeffler HG 1, pp. 90 and 91
  press_on_the_ring:
    says:
      en: Press only on the ring that is being seated, never through the sphere, and never with a hammer.
      fr: N'appuyez que sur la bague à emmancher, jamais à travers la sphère, et jamais au marteau.
    source: Schaeffler HG 1, p. 119
  hold_axially:
    says:
      en: Hold both rings axially, with shoulders, circlips or spacers. A tight fit alone doesn't keep them in place.
      fr: Maintenez axialement les deux bagues, par épaulements, anneaux d'arrêt ou entretoises. Le serrage seul n'y suffit pas.
    source: Schaeffler HG 1, p. 97
  split_across_load:
    when: design == "radial" and liner not in ["bronze", "ptfe_composite", "ptfe_film"]
    says:
      en: Turn the split of the outer ring to 90° from the main load.
      fr: Placez la fente de la bague extérieure à 90° de la charge principale.
    source: Schaeffler HG 1, p. 118
  heating:
    says:
      en: To ease mounting, heat it to 130 °C at most, and never in oil or with a flame.
      fr: Pour faciliter le montage, chauffez-la à 130 °C au plus, jamais dans l'huile ni à la flamme.
    source: Schaeffler HG 1, p. 122
  cooling:
    when: liner == "steel" and design == "radial"
    says:
      en: Never cool it below -61 °C, where its inner ring swells for good.
      fr: Ne la refroidissez jamais sous -61 °C, où sa bague intérieure gonfle définitivement.
    source: Schaeffler HG 1, p. 122
  floating_with_grease:
    when: design == "radial" and greased
    says:
      en: As a floating bearing, let it slide on a g6 shaft of 55 HRC or more, and grease it through the shaft.
      fr: En palier libre, faites-la coulisser sur un arbre g6 d'au moins 55 HRC, et graissez-la par l'arbre.
    source: Schaeffler HG 1, p. 100
  floating_dry:
    when: design == "radial" and not greased
    says:
      en: >-
        As a floating bearing, let it slide on a g6 shaft of 55 HRC or more. Its bore can be lined on request: W8 keeps
        the diameter, and W7 takes 1.08 mm off it.
      fr: >-
        En palier libre, faites-la coulisser sur un arbre g6 d'au moins 55 HRC. Son alésage peut être revêtu sur demande :
        W8 garde le diamètre, W7 lui retire 1,08 mm.
    source: Schaeffler HG 1, pp. 100 and 145
  angular_play:
    when: design == "angular" and greased
    says:
      en: In an O or X pair, leave each bearing 0.1 ± 0.05 mm of axial play.
      fr: Dans une paire en O ou en X, laissez à chaque rotule un jeu axial de 0,1 ± 0,05 mm.
    source: Schaeffler HG 1, p. 104
  with_a_radial_bearing:
    when: design == "axial"
    says:
      en: >-
        Where a radial bearing of series E takes the radial load, leave about 1 mm between the pin and the shaft washer.
        From a bore of 160 mm, a maintenance-free radial bearing needs a closed housing.
      fr: >-
        Si une rotule radiale de la série E reprend la charge radiale, laissez environ 1 mm entre l'axe et la
        rondelle-arbre. À partir de 160 mm d'alésage, une rotule radiale sans entretien demande un logement fermé.
    source: Schaeffler HG 1, p. 105
  large_bearing:
    when: series in ["GE..-DW", "GE..-DW-2RS2"]
    says:
      en: Lift it by its own eye bolts only, and turn the screws of its outer ring towards the open side of the housing.
      fr: Ne la levez que par ses propres anneaux, et tournez les vis de sa bague extérieure vers le côté ouvert du logement.
    source: Schaeffler HG 1, p. 117
