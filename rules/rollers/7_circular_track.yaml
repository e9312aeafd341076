# A roller that runs round a flat ring. Only the middle of its contact rolls: the inner and outer ends slip in opposite senses.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter)

values:
  # The slip is a / R. Written as an angle, it compares with the skew that slips as much.
  circle_slip:
    title: skew that slips as much as the circle does
    symbol: α_L
    unit: deg
    when: given(track.circle)
    source: kinematics
    basis: derived
    cases:
      - {when: tyre != "steel", open: "no permissible slip is printed for a plastic tyre; ask the maker"}
      - {is: atan(2 * contact_half_length / track.circle)}

checks:
  circle_grip:
    topic: track
    title: The tread keeps its grip on the circle
    fails: The tread slips on the circle
    when: rolls and given(track.circle)
    require: circle_slip + (track.skew if given(track.skew) else 0) < skew_allowed
    otherwise: open
    reason: on a circle of {track.circle} its tread skids as under {circle_slip} of skew, and it loses its grip at {skew_allowed}
    remedy: Take a crowned tread or a larger circle, or ask the maker about the wear.
    source: kinematics
    basis: assumed

cautions:
  circle_skids:
    when: rolls and given(track.circle)
    says: On a circle the tread always skids a little, and the wear of tread and track isn't calculated.
    source: kinematics

instructions:
  point_at_centre:
    when: given(track.circle)
    says: Point its axle at the centre of the circle, and keep the track greased.
    source: usual practice
