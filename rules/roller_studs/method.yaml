format: 1

method:
  title: FLI studs for profile rollers
  applies_to: maker == "fli" and family == "stud"

checks:
  stud_rating:
    topic: load
    title: The stud has a load rating
    fails: The stud has no load rating
    require: known(static_rating)
    otherwise: open
    reason: FLI rates a stud only through the roller that it carries
    remedy: Check the LFR or LRG roller, whose result names its stud.
    source: FLI GLF-1C, p. B12
