# Factors that THK and IKO give as a range or a diagram. They hold for the case's own part and duty.
format: 1

fields:
  factors.roller_load:
    <<: &reading
      role: reading
      nonzero: true
      why: A reading from the maker's diagram replaces Palier's own figure, or stands where it has none.
    title: load factor of the follower
    symbol: f_W
    least: 1
    most: 5
    question: "Which load factor does the follower's maker give for these shocks?"
    example: "1.2"
  factors.roller_heat:
    <<: *reading
    title: temperature factor
    symbol: f_T
    most: 1
    question: "Which temperature factor do you read in the diagram of the follower's maker?"
    example: "0.95"
  factors.roller_track:
    <<: *reading
    title: track capacity factor
    symbol: f_H
    most: 7
    question: "Which track capacity factor do you read for the track's hardness and this tread?"
    example: "2.32"
