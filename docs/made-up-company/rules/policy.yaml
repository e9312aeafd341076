# MADE UP, as an example. An entry replaces the built-in one of its name, and the rest of Palier's policy stands.
format: 1

policy:
  preferences:
    life_reserve:
      worth: 1000
      reserve: 2
      topics: [life]
      lacks: {en: it doesn't last twice the life wanted, fr: sa durée n'atteint pas le double de celle voulue}
    preferred: {worth: 1}
