# Which parts count as one another's like. This is Palier's own judgement.
format: 1

likeness:
  alike:
    # FLI sells FLURO's rod ends and prints FLURO's method, so neither is a second opinion on the other.
    maker: [[fli, fluro]]
    finish: [[bare, zinc]] # FLI names no plating for the parts that FLURO lists as zinc-plated.
    liner:
      - [bronze, brass]
      - [ptfe, ptfe_film, ptfe_composite, ptfe_glass, grp_ptfe, e40, fluorine_resin]
      - [elgoglide, ptfe_fabric, ptfe_sealed]
      - [e50, pom_composite]
  twins:
    - {families: [rod_end], same: [bore, width, liner], closest: [gender, hand, seal, finish, thread, listed]}
    - {families: [spherical, bush, thrust_washer], same: [design, bore, outer, width, liner], closest: [seal, finish]}
    - families: [track_roller]
      same: [design, bore, outer, rolling_elements, tyre, eccentric]
      closest: [width, seal, tread, finish, listed]
  variants: [maker, family, design, gender, bore, outer, width, liner, rolling_elements, dynamic_rating, static_rating, finish]
