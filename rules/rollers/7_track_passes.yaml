# How often rollers cross one spot of the track. Its permissible rolling pressure was tested to 10 million passes.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter) and tyre == "steel"

values:
  # A cam is at least as long as the circle of its smallest radius.
  track_lap:
    title: distance rolled between two passes
    symbol: l_L
    unit: mm
    source: kinematics
    basis: derived
    cases:
      - {when: given(motion.stroke) and given(track.circle), is: "min(motion.stroke, pi * track.circle)"}
      - {when: given(motion.stroke), is: motion.stroke}
      - {when: given(track.circle), is: pi * track.circle}
      - {is: 2 * pi * abs(track.radius)}
  passes_counted:
    title: the case tells how often the track is crossed
    is: given(track.passes) or given(require.life) and (given(motion.stroke) or given(track.circle) or given(track.radius))
    source: the case
    basis: derived
  track_passes:
    title: passes over the track
    symbol: N_L
    key: track_passes
    when: on_track and rolls and passes_counted
    source: kinematics
    basis: derived
    empirical: true
    cases:
      - {when: given(track.passes), is: track.passes, source: the case, basis: given}
      - {is: 10**6 * service_distance / track_lap}
  few_passes:
    title: the track is crossed fewer than 10 million times
    is: passes_counted and track_passes < 10**7
    source: the case
    basis: derived
  # A rolling contact lasts as the load to the power -3 (point) or -10/3 (line), so as the pressure to -9 or -20/3.
  passes_factor:
    title: share of the permissible pressure that is left after so many passes
    symbol: f_N
    source: ISO 281
    basis: assumed
    empirical: true
    cases:
      - {when: not passes_counted or not rolls, is: 1}
      - {is: 'min(1, 10**7 / track_passes) ** (3 / 20 if contact == "line" else 1 / 9)'}
  # This only parts open from fail, so it is generous: it reaches the static limit at about 100,000 passes.
  passes_relief:
    title: most that fewer passes could raise the permissible pressure
    is: (10**7 / track_passes) ** (1 / 6)
    empirical: true
    source: Palier's own judgement
    basis: assumed

checks:
  many_passes:
    topic: track
    title: The track lasts beyond 10 million passes
    fails: Track not proven beyond 10 million passes
    when: rolls and track_rated and passes_counted and not few_passes
    require: hertz_pressure <= passes_factor * rolling_pressure_allowed
    otherwise: open
    reason: a track of {track_grade} is rated for 10 million passes, and has too little reserve for {track_passes}
    remedy: Take a larger roller or a harder track, or plan to replace the track.
    source: ISO 281
    basis: assumed

assumptions:
  usual_passes:
    when: rolls and not passes_counted
    says: rollers cross no spot of the track more than 10 million times; otherwise give track.passes
    source: the case
  one_roller_passes:
    when: rolls and passes_counted and not given(track.passes)
    says: no other roller runs over the same stretch of track; otherwise give track.passes
    source: the case
