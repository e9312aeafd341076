# How any roller moves. Each method gives its rolling_diameter, and its life as a distance if it has one.
format: 1

values:
  rolls:
    title: the roller rolls
    is: moving or not known(motion.type) and given(require.life)
    source: the case
    basis: derived
  may_roll:
    title: the roller isn't said to be at rest
    is: moving or not known(motion.type)
    source: the case
    basis: derived
  turning_velocity:
    title: speed of the tread
    symbol: v_n
    unit: m/s
    is: pi * rolling_diameter * step.speed / 60000
    empirical: true
    source: kinematics
    basis: derived
  turns_stated:
    title: the case gives a speed of rotation
    is: given(motion.speed) or given(step.speed)
    source: the case
    basis: derived
  travel_stated:
    title: the case gives a speed of travel
    is: given(motion.velocity) or given(step.velocity)
    source: the case
    basis: derived
  stated_velocity:
    title: rolling speed given
    symbol: v_g
    unit: m/s
    source: the case
    basis: derived
    cases:
      - {when: turns_stated and travel_stated, is: "max(turning_velocity, step.velocity)"}
      - {when: turns_stated or not travel_stated and motion.type == "rotation", is: turning_velocity}
      - {is: step.velocity}
  strokes:
    title: the stroke sets the mean speed
    is: motion.type == "stroke" or given(motion.stroke) and not turns_stated and not travel_stated
    source: the case
    basis: derived
  rolling_velocity:
    title: mean rolling speed
    symbol: v
    unit: m/s
    source: kinematics
    basis: derived
    cases:
      - {when: strokes, is: 2 * motion.stroke * step.frequency / 60000, empirical: true}
      - {is: stated_velocity}
  top_velocity:
    title: highest rolling speed
    symbol: v_max
    unit: m/s
    source: the case
    basis: derived
    cases:
      - {when: strokes and not turns_stated and not travel_stated, is: pi / 2 * rolling_velocity, basis: assumed}
      - {when: strokes and known(rolling_velocity), is: "max(stated_velocity, rolling_velocity)"}
      - {is: stated_velocity}
  step_speed:
    title: speed of the roller in the step
    symbol: n_i
    unit: rpm
    source: kinematics
    basis: derived
    cases:
      - {when: turns_stated and not travel_stated and not strokes, is: step.speed}
      - {is: 60000 * top_velocity / (pi * rolling_diameter), empirical: true}
  roller_speed:
    title: highest speed of the roller
    symbol: n
    unit: rpm
    key: roller_speed_rpm
    when: moving
    is: largest(step_speed)
    source: kinematics
    basis: derived
  # Fatigue counts turns, not hours. Steps of one speed share the turns as they share the time, whatever that speed is.
  step_turns:
    title: speed of the step over the mean speed
    symbol: q_i
    source: ISO 281
    basis: derived
    cases:
      - {when: strokes and given(step.frequency), is: step.frequency / mean(step.frequency)}
      - {when: given(step.speed) or given(step.velocity), is: stated_velocity / mean(stated_velocity)}
      - {is: 1}
  running_life:
    is: life_distance / (3.6 * mean(rolling_velocity))
    empirical: true
    source: kinematics
    basis: derived
  service_distance:
    title: distance rolled in the life wanted
    symbol: L_s,req
    unit: km
    source: kinematics
    basis: derived
    empirical: true
    cases:
      - {when: given(require.life.distance), is: require.life.distance}
      - {when: given(require.life.cycles) and motion.type == "rotation", is: require.life.cycles * pi * rolling_diameter / 10**6}
      - {when: given(require.life.cycles), is: require.life.cycles * 2 * motion.stroke / 10**6}
      - {is: 3.6 * mean(rolling_velocity) * require.life.hours * motion.duty / 100}
  stroke_angle:
    title: angle turned in one stroke
    symbol: φ
    unit: deg
    is: 360 * motion.stroke / (pi * rolling_diameter)
    empirical: true
    source: the case
    basis: derived

checks:
  kind_of_motion:
    topic: geometry
    title: A roller suits the motion
    fails: Wrong motion for a roller
    when: known(motion.type)
    require: motion.type != "swing"
    reason: a roller runs along a track, and is no pivot for a joint that swings
    open_if: >-
      given(track) or given(require.family) and family in require.family or given(require.series) and series in require.series
    doubt: an angle of swing doesn't say how far the roller rolls
    remedy: >-
      For a roller that rocks or rides on a lever, set motion.type to stroke, and give the length of track that it covers
      as motion.stroke.
    source: kinematics
    basis: derived
  short_stroke:
    topic: life
    title: The stroke turns the roller far enough
    fails: Stroke too short to turn the roller
    when: given(motion.stroke) or known(motion.type) and motion.type == "stroke"
    require: stroke_angle >= 30 # no maker gives a figure; about here the rolling elements' paths stop overlapping
    otherwise: open
    margin: false
    reason: so short a stroke wears dents into the raceways, which no life formula covers
    remedy: Ask the maker, or take a smaller roller or a plain bearing.
    source: usual practice
    basis: assumed
  stays_on_track:
    topic: load
    title: It stays pressed on its track
    fails: It lifts off its track
    when: rolls
    require: load.direction != "alternating"
    otherwise: open
    reason: a load that reverses lifts the roller off, and it skids when it lands
    remedy: Preload a roller for each direction, and give one roller's load as pulsating, with load.radial_min.
    source: statics
    basis: derived

cautions:
  part_turn:
    when: given(motion.stroke) and stroke_angle < 360
    says: A stroke turns it by only {stroke_angle}, so one arc takes all the wear and it may not reach its calculated life.
    source: usual practice

assumptions:
  own_speed:
    when: turns_stated
    says: the speed of rotation is the roller's own, not the cam's
    source: the case
  stroke_speed:
    when: strokes and not turns_stated and not travel_stated
    says: the speed in mid-stroke is 1.57 times the mean, as with a crank
    source: the case
