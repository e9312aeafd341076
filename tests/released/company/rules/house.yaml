# MADE UP, as an example. Files in the top folder hold for every maker's parts.
format: 1

fields:
  environment.food:
    type: flag
    title: {en: It works in a food area, fr: Elle travaille en zone alimentaire}
    default: {is: false, assumption: {en: not in a food area, fr: hors zone alimentaire}}
    question: {en: "Does it work in a food area?", fr: "Travaille-t-elle en zone alimentaire ?"}
    why: {en: Our standard bans zinc there., fr: Notre norme y interdit le zinc.}

checks:
  least_static_safety:
    topic: load
    title: {en: Static safety is at least 3, fr: La sécurité statique vaut au moins 3}
    require: static_safety >= 3
    remedy: {en: Take a larger size., fr: Prenez une taille supérieure.}
    source: Made-up house standard, section 2
  no_zinc_near_food:
    topic: material
    title: {en: No zinc plating in a food area, fr: Pas de zingage en zone alimentaire}
    when: environment.food
    require: finish != "zinc"
    reason: {en: "it is zinc-plated, and zinc flakes into the product", fr: "la pièce est zinguée, et le zinc s'écaille dans le produit"}
    remedy: {en: Take a stainless part., fr: Prenez une pièce en inox.}
    source: Made-up house standard, section 5
