# LFR, LRG and SLRG: ball rollers with a groove for a round shaft, on a stud that is ordered separately.
format: 1

method:
  title: FLI profile rollers
  applies_to: maker == "fli" and family == "profile_roller" and known(dynamic_rating)

choices:
  stud:
    title: stud
    when: known(concentric_stud)
    options: [concentric, eccentric]
    given: require.stud
    shows: stud_code
    source: FLI GLF-1C, pp. B10 and B12

values:
  stud_code:
    title: order code of the stud
    is: eccentric_stud if stud == "eccentric" else concentric_stud
    source: FLI GLF-1C, LFR/LRG correspondence table
  rolling_diameter:
    title: diameter at the bottom of the groove
    symbol: D_w
    unit: mm
    is: 2 * guide_distance - guide_diameter
    source: FLI GLF-1C, pp. B10 and B11
    basis: derived
  velocity_allowed:
    title: permissible speed of travel
    symbol: v_per
    unit: m/s
    source: FLI GLF-1C, p. B11
    cases:
      - {when: temperature_class == "fli_lrg", is: 10}
      - {is: 10, basis: assumed} # FLI names each LFR as the equivalent of an LRG

checks:
  travel_speed:
    topic: speed
    title: It travels below its limiting speed
    fails: Travel speed above its limit
    when: rolls
    require: top_velocity <= velocity_allowed
    remedy: Slow the travel.
    source: FLI GLF-1C, p. B11

warnings:
  no_stud:
    when: not known(concentric_stud)
    says: FLI lists no stud for this size. Mount it on an axle of your own, of {bore}.
    source: FLI GLF-1C, p. B10

instructions:
  order_stud:
    when: known(concentric_stud)
    says: Order the stud {stud_code} with it.
    source: FLI GLF-1C, p. B12
  shaft:
    line: track
    says: Run it on a hardened, ground shaft of {guide_diameter}, whose centre is {guide_distance} from the roller's.
    source: FLI GLF-1C, pp. B10 and B11
