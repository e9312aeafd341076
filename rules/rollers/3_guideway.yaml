# Rollers that run on a round shaft or a V rail. Their makers give no contact pressure, tilt or greasing period.
format: 1
applies_to: family != "track_roller" or known(guide_diameter)

checks:
  guide_material:
    topic: track
    title: {en: The guide is hardened, fr: Le guide est trempé}
    when: given(track.material)
    require: track.material in ["100Cr6H", "16MnCr5E", "Cf53HI", "Cf56HI"]
    otherwise: open
    reason:
      en: its ratings are for the supplier's own shaft or rail, and no contact pressure is given for {track.material}
      fr: ses charges valent pour l'arbre ou le rail du fournisseur, et aucune pression de contact n'est donnée pour la matière {track.material}
    remedy: &own_guide {en: "Use the supplier's shaft or rail, or ask about yours.", fr: "Utilisez l'arbre ou le rail du fournisseur, ou soumettez-lui le vôtre."}
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed
  guide_surface:
    topic: track
    title: {en: The shaft can be a hardened one, fr: L'arbre peut être un arbre trempé}
    when: known(guide_diameter) and given(counterface.material)
    require: counterface.material in ["steel", "hard_chrome", "stainless"] # FLI's three kinds of hardened shaft
    otherwise: open
    reason:
      en: its ratings are for a hardened shaft, and the case's is of {counterface.material}
      fr: "ses charges valent pour un arbre trempé, or celui du cas a pour surface : {counterface.material}"
    remedy: *own_guide
    source: FLI GLF-1C, pp. B10 to B15
    basis: assumed
  straight_guide:
    topic: track
    title: {en: The guide is straight, fr: Le guide est rectiligne}
    require: not given(track.radius)
    otherwise: open
    reason: {en: it is rated on a straight guide only, fr: ses charges ne valent que sur un guide rectiligne}
    remedy: *own_guide
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed
  aligned:
    topic: geometry
    title: {en: It runs square to its guide, fr: Il roule d'équerre sur son guide}
    require: motion.tilt == 0 and (not given(track.skew) or track.skew == 0)
    otherwise: open
    reason: {en: no permissible tilt or skew is printed for it, fr: aucun basculement ni biais admissible n'est indiqué}
    remedy: {en: "Align it, ask the supplier, or take a crowned track roller.", fr: "Alignez-le, consultez le fournisseur, ou prenez un galet à bande bombée."}
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet
    basis: assumed

assumptions:
  own_guide:
    when: not given(track.material)
    says:
      en: it runs on the supplier's matching rail or hardened shaft
      fr: il roule sur le rail ou l'arbre trempé correspondant du fournisseur
    source: FLI GLF-1C, pp. B10 to B16; GL/GV selection sheet

warnings:
  greasing_unstated:
    when: not known(rolling_elements) and (not lubrication.relubricate or given(lubrication.interval))
    says:
      en: No regreasing is prescribed for this roller, so it is taken to run on its first fill. Have that confirmed for a long life.
      fr: Aucun regraissage n'est prescrit pour ce galet, supposé tourner sur sa graisse d'origine. Faites-le confirmer pour une longue durée.
    source: FLI GLF-1C, pp. B13 to B15; GL/GV selection sheet
