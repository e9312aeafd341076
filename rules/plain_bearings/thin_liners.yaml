# Rolled bushes, washers and strips, whose liner is a few tenths of a millimetre thick. No maker's life counts grit.
format: 1
applies_to: family in ["bush", "thrust_washer", "strip"]

values:
  thin_liner_in_grit:
    title: a thin liner slides in heavy dirt
    is: >-
      family in ["bush", "thrust_washer", "strip"] and known(liner) and liner in ["e40", "e50", "ptfe_composite", "pom_composite"]
      and moving and environment.dirt == "heavy"
    source: Palier's own judgement
    basis: assumed

checks:
  grit_and_blows:
    topic: material
    title: The liner is thick enough for dirt and shocks
    fails: Liner thin for heavy dirt with heavy shocks
    when: thin_liner_in_grit
    require: load.shock != "heavy"
    otherwise: open
    reason: heavy shocks open the seals to grit, which soon cuts through so thin a liner, and the life counts neither
    remedy: Take a greased steel bearing or a thick-walled bush, or have the maker confirm this one.
    source: Palier's own judgement
    basis: assumed
  grit_flushed:
    topic: lubrication
    title: Fresh grease flushes the dirt out
    fails: Greased too seldom
    when: thin_liner_in_grit and plans_greasing
    require: greasing_period <= 168
    margin: false
    otherwise: open
    reason: in heavy dirt it needs fresh grease, and its maker gives no interval, so only weekly or more often passes
    remedy: Grease it more often, or ask the grease's maker.
    source: Palier's own judgement
    basis: assumed
