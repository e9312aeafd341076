# A part that no method covers can be listed and found, but never passes.
format: 1

method:
  title: {en: No method, fr: Aucune méthode}

checks:
  method:
    topic: load
    title: {en: A method covers this part, fr: Une méthode couvre cette pièce}
    require: false
    otherwise: open
    reason: {en: no rule file says how to check this part, fr: aucun fichier de règles ne dit comment vérifier cette pièce}
    remedy: {en: "Ask the maker, or add a method with --rules.", fr: "Consultez le fabricant, ou ajoutez une méthode avec --rules."}
    source: the catalogue
    basis: derived
