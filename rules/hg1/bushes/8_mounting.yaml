# Fits, clearance and mounting. HG 1 gives one pair of fits for each bush, and the clearance that it leaves.
format: 1

choices:
  shaft_fit:
    title: {en: shaft tolerance, fr: tolérance de l'arbre}
    when: has_iso_fits
    options: {recommended: &recommended {en: as recommended, fr: celle préconisée}}
    given: fit.shaft
    shows: shaft_class
    source: Schaeffler HG 1, p. 102
  housing_fit:
    title: {en: housing tolerance, fr: tolérance du logement}
    when: has_iso_fits
    options: {recommended: *recommended}
    given: fit.housing
    shows: housing_class
    source: Schaeffler HG 1, p. 102

values:
  has_iso_fits:
    title: {en: HG 1 gives it ISO fits, fr: le HG 1 lui donne des ajustements ISO}
    is: family == "bush" and not inch and liner != "elgotex_wa"
    source: Schaeffler HG 1, p. 102
  recommended_shaft:
    title: {en: recommended shaft tolerance, fr: tolérance préconisée de l'arbre}
    values: {f7: f7, h6: h6, h7: h7, h8: h8}
    source: Schaeffler HG 1, p. 102
    cases:
      - {when: elgoglide_lined, is: '"f7"'}
      - {when: liner == "elgotex", is: '"h7"'}
      - {when: liner == "e50" or bore >= 80, is: '"h8"'}
      - {when: bore < 5, is: '"h6"'}
      - {is: '"f7"'}
  recommended_housing:
    title: {en: recommended housing tolerance, fr: tolérance préconisée du logement}
    values: {H6: H6, H7: H7, M7: M7}
    source: Schaeffler HG 1, p. 102
    cases:
      - {when: housing.material == "light_alloy", is: '"M7"'}
      - {when: outer <= 5.5, is: '"H6"'}
      - {is: '"H7"'}
  shaft_class:
    title: {en: shaft tolerance used, fr: tolérance retenue de l'arbre}
    is: fit.shaft if given(fit.shaft) else recommended_shaft
    source: Schaeffler HG 1, p. 102
  housing_class:
    title: {en: housing tolerance used, fr: tolérance retenue du logement}
    is: fit.housing if given(fit.housing) else recommended_housing
    source: Schaeffler HG 1, p. 102
  fits_as_recommended:
    title: {en: the fits are the recommended ones, fr: les ajustements sont ceux préconisés}
    is: not given(fit.shaft) and not given(fit.housing) or has_iso_fits and shaft_class == recommended_shaft and housing_class == recommended_housing
    source: Schaeffler HG 1, p. 102
  mounted_clearance:
    title: {en: mean clearance once mounted, fr: jeu moyen après montage}
    symbol: s_m
    unit: mm
    key: mounted_clearance_mm
    when: fits_as_recommended and housing.material == "steel"
    is: (operating_clearance_min + operating_clearance_max) / 2
    source: Schaeffler HG 1, pp. 82 to 88
    basis: derived
  worst_clearance:
    title: {en: least clearance once mounted, fr: jeu minimal après montage}
    symbol: s_m,min
    unit: mm
    key: mounted_clearance_min_mm
    when: fits_as_recommended and housing.material == "steel"
    is: operating_clearance_min
    source: Schaeffler HG 1, pp. 82 to 88

checks:
  housing_wall:
    topic: geometry
    title: {en: It fits in the housing, fr: La bague entre dans le logement}
    when: family == "bush" and given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: {en: Take a smaller bush or a larger housing., fr: Prenez une bague plus petite ou un logement plus grand.}
    source: Schaeffler HG 1, p. 102
    basis: derived
  fits:
    topic: geometry
    title: {en: The fits are the recommended ones, fr: Les ajustements sont ceux préconisés}
    when: family == "bush" and (given(fit.shaft) or given(fit.housing))
    require: fits_as_recommended
    otherwise: open
    reason:
      en: HG 1 gives the seat and the clearance of a bush only with its own fits
      fr: le HG 1 ne donne le serrage et le jeu d'une bague qu'avec ses propres ajustements
    remedy:
      en: Leave fit out to get them, or work out the clearance by HG 1, p. 81.
      fr: Retirez fit pour les obtenir, ou calculez le jeu selon le HG 1, p. 81.
    source: Schaeffler HG 1, p. 102

warnings:
  clearance_changes:
    when: family == "bush" and metal_polymer and (temperature.max > 100 or housing.material == "light_alloy")
    says:
      en: Heat and a light-alloy housing change its seat and its clearance. Correct the housing and shaft diameters for them.
      fr: La chaleur et un logement en alliage léger modifient son serrage et son jeu. Corrigez en conséquence les diamètres du logement et de l'arbre.
    source: Schaeffler HG 1, p. 86

assumptions:
  steel_housing:
    when: family == "bush" and not given(housing.material)
    says: {en: steel housing, fr: logement en acier}
    source: Schaeffler HG 1, p. 102

instructions:
  inch_seats:
    when: inch
    says:
      en: >-
        Make the shaft {recommended_shaft_min} to {recommended_shaft_max}, and the housing bore {recommended_housing_min}
        to {recommended_housing_max}.
      fr: >-
        Usinez l'arbre entre {recommended_shaft_min} et {recommended_shaft_max}, et le logement entre
        {recommended_housing_min} et {recommended_housing_max}.
    source: Schaeffler HG 1, p. 84
  press_in:
    when: family == "bush"
    says:
      en: >-
        Press it into a chamfered housing with a mandrel that has no sharp edge. It needs no other retention. Align the
        shaft to 0.02 mm over the whole guided length.
      fr: >-
        Emmanchez-la dans un logement chanfreiné avec un mandrin sans arête vive. Aucune autre retenue n'est nécessaire.
        Alignez l'arbre à 0,02 mm près sur toute la longueur guidée.
    source: Schaeffler HG 1, pp. 103 and 120
  mounting_ring:
    when: family == "bush" and metal_polymer and outer >= 55
    says: {en: Hold its joint closed with a mounting ring as you press., fr: Tenez sa jointure fermée par une bague de montage pendant l'emmanchement.}
    source: Schaeffler HG 1, p. 121
  flange_seat:
    when: flanged
    says:
      en: Chamfer the housing enough to clear the flange's radius, and support the whole flange.
      fr: Chanfreinez le logement assez pour dégager le rayon de la collerette, et soutenez toute la collerette.
    source: Schaeffler HG 1, p. 96
  no_sizing:
    when: family == "bush" and liner == "e40"
    says:
      en: "Avoid sizing its bore: widening it by 0.02, 0.03 or 0.04 mm leaves 80, 60 or 30 % of the life."
      fr: "Évitez de calibrer son alésage : l'élargir de 0,02, 0,03 ou 0,04 mm laisse 80, 60 ou 30 % de la durée."
    source: Schaeffler HG 1, p. 304
  pin_it:
    when: family != "bush"
    says:
      en: Centre it in a recess, and hold it with a pin or a countersunk screw at least 0.25 mm below the sliding face.
      fr: Centrez-la dans un lamage, et retenez-la par une goupille ou une vis fraisée à 0,25 mm au moins sous la face de glissement.
    source: Schaeffler HG 1, p. 99
  first_fill:
    when: liner == "e50"
    says:
      en: Fill its pockets with grease before first use. One fill is usually enough, and regreasing lengthens its life.
      fr: Garnissez ses alvéoles de graisse avant la mise en service. Un graissage suffit le plus souvent, et regraisser allonge sa durée.
    source: Schaeffler HG 1, pp. 358 and 387
  regulated_uses:
    when: metal_polymer
    says:
      en: Ask Schaeffler before using it for food, pharmaceuticals or aerospace.
      fr: Consultez Schaeffler avant tout emploi agroalimentaire, pharmaceutique ou aérospatial.
    source: Schaeffler HG 1, pp. 291 and 357
