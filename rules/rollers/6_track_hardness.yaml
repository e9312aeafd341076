# A hardness that the case states must go with the track's material, whether that is given or chosen.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter) and tyre == "steel"

values:
  grade_hardness:
    title: least hardness of the track's grade
    symbol: H_min
    unit: HRC
    source: the grade's usual tensile strength
    basis: assumed
    cases:
      - {when: 'track_grade in ["100Cr6H", "100Cr6", "16MnCr5E", "16MnCr5", "Cf53HI", "Cf56HI"]', is: 58}
      - {when: 'track_grade in ["42CrMo4V", "50CrV4V"]', is: 32}
      - {when: 'track_grade in ["C60V", "46Cr2V"]', is: 20}
      - {is: 0} # below the Rockwell C scale
  grade_hardest:
    title: highest hardness of the track's grade
    symbol: H_max
    unit: HRC
    source: the grade's usual heat treatment
    basis: assumed
    cases:
      - {when: grade_hardness == 58, is: 68}
      - {when: grade_hardness == 32, is: 58}
      - {when: 'grade_hardness == 20 or track_grade in ["C45V", "Cf53V", "Cf56V"]', is: 35}
      - {is: 0}

checks:
  track_hardness_stated:
    topic: track
    title: The track's grade has the hardness given
    fails: The track's grade and hardness disagree
    when: given(track.hardness)
    require: grade_hardness <= track.hardness <= grade_hardest
    otherwise: open
    margin: false
    reason: it is judged on a track of {track_grade}, which doesn't usually have a hardness of {track.hardness}
    remedy: "Give only one of track.material and track.hardness, or take a larger roller or a harder track."
    source: the case
    basis: assumed
