# What the recommendation asks of an assembly as a whole. Its parts are weighed by rules/policy/policy.yaml. All of this is
# Palier's own judgement, and never changes a verdict.
format: 1
extends: [tie_rod, cylinder, carriage, mast, pivot]

values:
  own_reserve:
    title: capacity over demand, in the closest check of load
    is: floor(100 * reserve("load")) / 100 if reserve("load") < 2 else floor(10 * reserve("load")) / 10
    source: Palier's own judgement
    basis: assumed

policy:
  preferences:
    load_reserve:
      worth: 1000
      reserve: 1.25
      topics: [load]
      has: it is {own_reserve} times as strong as the load requires
      lacks: it is only {own_reserve} times as strong as the load requires, where we want 1.25
    no_caution:
      worth: 20
      no_caution_but: []
      lacks: it carries a caution
