# What THK's and IKO's followers are not made for: dirt without seals, work in water, and the thrust of a skew.
format: 1

checks:
  gap_in_dust:
    topic: sealing
    title: Its seals suit dust and rain
    fails: Seals unfit for dust or rain
    when: (environment.dirt == "dusty" or environment.medium == "weather") and seal != "none"
    require: seal == "UU"
    otherwise: open
    reason: its maker wants dirt kept out, and it has only narrow gaps
    remedy: "Take the sealed type (UU), or shield it."
    source: THK General Catalog, p. A-893; IKO linear motion catalogue, p. F-6
  in_water:
    topic: material
    title: It is only splashed
    fails: Wetter than splashed
    when: environment.medium == "water" and protected
    require: false
    otherwise: open
    reason: stainless followers are offered for splashes, and not rated for work in water
    remedy: "Ask the maker. For splashes or wash-down alone, set environment.corrosive instead."
    source: IKO linear motion catalogue, p. F-6
    basis: assumed
  skew_thrust:
    topic: load
    title: The skew makes little thrust
    fails: The skew makes too much thrust
    when: rolls and given(track.skew) and track.skew > 0
    require: track.skew <= 0.03
    otherwise: open
    reason: a skewed roller is pushed along its axis, and its maker gives it no rating for that
    remedy: Align the roller with its direction of travel.
    source: THK General Catalog, p. A-888; IKO linear motion catalogue, p. F-16
    basis: assumed
