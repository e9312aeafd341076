format: 1

fields:
  track.hardness:
    unit: HRC
    symbol: H_T
    bare: true
    least: 20
    most: 68
    title: hardness of the track
    headings: [track hardness, dureté du chemin, Laufbahnhärte]
    question: "How hard is the track or cam, in HRC?"
    why: THK and IKO rate a track by its hardness. Left out, it is the least that the track's material has.
    example: 40 HRC
    hint: For a track softer than 20 HRC, give track.material instead.
