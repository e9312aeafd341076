format: 1

values:
  regreased:
    title: it is regreased
    is: greased and greasable and lubrication.relubricate
    source: the case
    basis: derived
  plans_greasing: {is: regreased and sliding and has_life_formula, source: "Schaeffler HG 1, p. 68"}

checks:
  regreasing:
    topic: lubrication
    title: It gets the grease that it needs
    fails: Lacks the grease that it needs
    when: greased
    require: lubrication.relubricate
    reason: nobody will regrease this joint, and {liner} needs regular greasing
    remedy: Take a maintenance-free series, or plan to regrease. GIHRK, GK and GF come with a UK or FW bearing on request.
    source: Schaeffler HG 1, pp. 181 and 257
  grease_nipple:
    topic: lubrication
    title: It can be regreased
    fails: Can't be regreased
    when: greased and moving
    require: greasable
    reason: this size has no way in for grease, and {liner} needs regular greasing when it moves
    remedy: Take a larger size or a maintenance-free series.
    source: Schaeffler HG 1, pp. 181 and 257
  greasing_interval:
    topic: lubrication
    title: It is regreased within half the life of one fill
    fails: Greased too seldom
    when: regreased and sliding and has_life_formula
    require: greasing_interval <= formula_life / 2
    margin: false
    open_if: not greasing_stated or greasing_interval <= formula_life * life_doubt / 2
    doubt: it needs grease more than once a shift, or moves too slowly for the formula; give lubrication.every, or ask Schaeffler
    settled_by: motion.duration if untimed else 0
    remedy: Grease it more often, or take a maintenance-free series.
    source: Schaeffler HG 1, p. 68

cautions:
  oil_bath:
    when: greased and environment.medium == "oil"
    says: Its grooves are made for grease. For an oil bath, GE..-SX comes with other grooves (F10) on request.
    source: Schaeffler HG 1, p. 178

warnings:
  no_nipple:
    when: greased and not greasable and not moving
    says: This size can't be regreased. It suits only as long as the joint stays at rest.
    source: Schaeffler HG 1, pp. 174 and 257
  no_interval_suffices:
    when: known(greasing_interval) and not greasing_stated and life < require.life.hours
    says: Even greasing once a shift falls short of the life wanted. The life shown is for one greasing in {greasing_period}.
    source: Schaeffler HG 1, p. 68
  small_swing:
    when: liner == "steel" and family == "spherical" and sliding and widest_swing < 7
    says: So small a swing hardly spreads the grease. Grooves for small angles (F7) are made on request.
    source: Schaeffler HG 1, p. 178

instructions:
  running_in:
    line: greasing
    when: liner == "steel" and moving
    says: Let it make its first ten swings under load without grease, and then grease it.
    source: Schaeffler HG 1, p. 180
  grease_regularly:
    line: greasing
    when: greased and greasable
    says: >-
      Regrease it warm, with the same grease, until a fresh collar shows, and before any long stop. Greasing much more
      often than planned shortens its life. Way in for grease: {greasing}.
    source: Schaeffler HG 1, p. 181
  may_be_greased:
    line: greasing
    when: liner == "grp_ptfe"
    says: It runs dry, but a first fill of grease and an occasional regreasing lengthen its life.
    source: Schaeffler HG 1, p. 397
