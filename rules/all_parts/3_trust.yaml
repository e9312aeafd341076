# How far a calculated life can be trusted.
format: 1

values:
  life_horizon:
    title: longest life that a method can foresee
    unit: h
    is: 500000
    source: Palier's own judgement
    basis: assumed
  optimistic:
    title: another maker's method gives its twin under a third of its life
    is: known(liner) and moving and known(life) and known(twin_life) and min(life, life_horizon) > 3 * twin_life
    source: Palier's own judgement
    basis: assumed

cautions:
  beyond_horizon:
    when: moving and life > life_horizon
    says: >-
      So light or slow a duty gives a life of over {life_horizon}. That is a guide only: corrosion, dirt and ageing will end
      it sooner.
    source: Schaeffler HG 1, p. 48
  second_opinion:
    when: optimistic
    says: >-
      The makers disagree: this method gives {life}, and {twin_name}, of the same size and sliding pair, gets
      {twin_life} by its own.
    source: the method
