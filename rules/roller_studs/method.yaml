format: 1

method:
  title: {en: FLI studs for profile rollers, fr: Axes FLI pour galets profilés}
  applies_to: maker == "fli" and family == "stud"

checks:
  stud_rating:
    topic: load
    title: {en: The stud has a load rating, fr: L'axe a une capacité de charge}
    require: known(static_rating)
    otherwise: open
    reason: {en: FLI rates a stud only through the roller that it carries, fr: FLI ne donne la charge d'un axe qu'à travers le galet qu'il porte}
    remedy:
      en: Check the LFR or LRG roller, whose result names its stud.
      fr: Vérifiez le galet LFR ou LRG, dont le résultat désigne l'axe.
    source: FLI GLF-1C, p. B12
