# A sliding part whose figures the case gives. No maker's method stands behind them, so each is held as a plain limit,
# and whatever they leave out is open.
format: 1
method:
  title: Sliding part, by the figures of its datasheet
  applies_to: known(from_datasheet) and family in ["rod_end", "spherical", "bush", "thrust_washer", "strip"]

tables:
  usual_pitch:
    title: coarse pitch
    unit: mm
    at: thread_diameter
    x_unit: mm
    x: [2, 3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 27, 30, 33, 36, 39, 42, 45, 48, 52, 56, 60, 64]
    y: [0.4, 0.5, 0.7, 0.8, 1, 1.25, 1.5, 1.75, 2, 2, 2.5, 2.5, 2.5, 3, 3, 3.5, 3.5, 4, 4, 4.5, 4.5, 5, 5, 5.5, 5.5, 6]
    between: exact
    below: open
    above: open
    source: ISO 261

values:
  thread_pitch:
    <<: &derived {source: the datasheet, basis: derived}
    title: thread pitch
    symbol: P_G
    unit: mm
    is: stated_pitch if known(stated_pitch) else usual_pitch
  maker:
    <<: *derived
    title: maker
    cases:
      - {when: not given(require.maker), is: '"datasheet"'}
      - open: require.maker picks among the catalogue's parts; remove it to check this one
  has_sphere: {<<: *derived, title: it slides on a sphere, is: 'family in ["rod_end", "spherical"]'}
  takes_thrust:
    <<: *derived
    title: its ratings are for an axial load
    is: family == "thrust_washer" or family == "spherical" and known(design) and design == "axial"
  running_life:
    open: a datasheet's limits give no life for a sliding part; ask its maker, or take a part of the catalogue

checks:
  kind_of_motion:
    topic: geometry
    title: It suits the motion
    fails: Wrong kind of part for the motion
    require: >-
      motion.type not in ["swing", "rotation"] if family == "strip"
      else family == "bush" or motion.type not in ["stroke", "travel"]
    reason: a part of this family isn't made for this kind of motion
    remedy: Only a bush or a strip guides along a line. For a rod end on a moving rod, give the angle through which its own ball swings.
    source: kinematics
    basis: derived
  tilt:
    topic: geometry
    title: It takes the tilt
    fails: Too much tilt
    when: motion.tilt > 0
    require: motion.tilt <= tilt
    remedy: Align it better, or take a part that tilts further.
    source: the datasheet
    basis: given

cautions:
  may_be_breaking:
    when: has_sphere and inch_size and known(static_rating) and not known(stated_breaking_load)
    says: The static capacity of an inch part is often a breaking load. If this one is, give it as datasheet.breaking_load.
    source: Palier's own judgement

warnings:
  figures_given:
    says: Its figures are as the case gives them, and Palier has not verified them. The maker's own rules may ask for more.
    source: the datasheet
  pin_unchecked:
    when: family in ["rod_end", "spherical", "bush"] and not takes_thrust and not (known(bore) and known(width))
    says: Its pin is not checked without datasheet.bore and datasheet.width.
    source: the datasheet
  wear_unknown:
    when: moving and not given(require.life)
    says: Within its limits it still wears, and the datasheet doesn't say how fast.
    source: the datasheet
  seats_unchecked:
    when: given(counterface) or given(housing) or given(fit)
    says: The datasheet's figures don't say which shaft surface, housing and fits it needs. Compare yours with its maker's.
    source: the datasheet
