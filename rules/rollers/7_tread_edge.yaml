# The pressure at the edge of a tilted tread. The makers limit the tilt, and give no figure for what it does to the track.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter) and tyre == "steel"

values:
  # Tilt moves the contact along a crown by R β, which takes it off a wide crown early. An unstated tread may be flat.
  edge_loaded:
    title: the tilt loads the edge of the tread
    source: geometry of the crown
    basis: derived
    cases:
      - {when: motion.tilt == 0, is: false}
      - {when: contact == "line" or not known(tread), is: true}
      - {when: known(crown_radius), is: crown_radius * tan(motion.tilt) + contact_half_length > contact_width / 2}
      - {is: false}
  # No mounting is perfect, and studs and axles bend. The figure is the alignment that INA asks for against skew.
  stray_tilt:
    title: tilt that a flat tread always has
    symbol: β_0
    unit: deg
    is: 0.03 if contact == "line" else 0
    source: Palier's own judgement
    basis: assumed
  # The contact is taken as a bed of springs, as stiff as Palmgren's approach 3.84e-5 F^0.9 / l^0.8 makes it. The load
  # along the tread is a trapezium while the ratios below are under 1, and a triangle once one side lifts. The stray tilt
  # is taken to lift no side, as the ring can rock that far in its own clearance.
  edge_stiffness:
    title: half the tread's width over the elastic approach under 1 N
    symbol: c_β
    is: contact_width**1.8 / (2 * 0.0000384)
    empirical: true
    source: Palmgren's line contact
    basis: derived
  edge_tilt_ratio:
    title: rise of the tread's edge over the elastic approach
    symbol: t_β
    is: max(tan(motion.tilt) * edge_stiffness / moving_radial**0.9, min(1, tan(stray_tilt) * edge_stiffness / moving_radial**0.9))
    empirical: true
    source: Palmgren's line contact
    basis: derived
  edge_peak_ratio:
    title: rise of the tread's edge over the elastic approach
    symbol: t_β,max
    is: max(tan(motion.tilt) * edge_stiffness / peak_radial**0.9, min(1, tan(stray_tilt) * edge_stiffness / peak_radial**0.9))
    empirical: true
    source: Palmgren's line contact
    basis: derived
  worst_pressure:
    title: highest rolling pressure across the tread
    symbol: p_H,β
    unit: N/mm²
    source: Palmgren's line contact
    basis: assumed
    empirical: true
    cases:
      - {when: not edge_loaded and contact == "point", is: hertz_pressure, source: Hertz contact, basis: derived}
      - is: >-
          max(hertz_pressure, material_factor * line_factor
          * sqrt(moving_radial * (1 + edge_tilt_ratio if edge_tilt_ratio <= 1 else 2 * sqrt(edge_tilt_ratio))))
  worst_peak_pressure:
    title: largest pressure at the tread's edge
    symbol: p_H,β,max
    unit: N/mm²
    source: Palmgren's line contact
    basis: assumed
    empirical: true
    cases:
      - {when: not edge_loaded and contact == "point", is: peak_hertz_pressure, source: Hertz contact, basis: derived}
      - is: >-
          max(peak_hertz_pressure, material_factor * line_factor
          * sqrt(peak_radial * (1 + edge_peak_ratio if edge_peak_ratio <= 1 else 2 * sqrt(edge_peak_ratio))))
  # An estimate may clear a track that the case names. It is no ground to prescribe a harder one in place of a crowned tread.
  edge_on_any_steel:
    title: a flat tread is tilted on a track that the case doesn't name
    is: contact == "line" and not given(track.material) and not given(track.hardness)
    source: the case
    basis: derived

checks:
  edge_pressure:
    topic: track
    title: The track bears the edge of the tilted tread
    fails: Edge pressure of the tilted tread too high
    when: rolls and track_rated and edge_loaded
    require: worst_pressure <= passes_factor * (plain_rolling_pressure if edge_on_any_steel else rolling_pressure_allowed)
    otherwise: open
    reason: &edge the tilt puts the load on the edge of its tread, and the track isn't known to bear that
    remedy: &crown Take a crowned tread, align it better, or name a harder track in track.material.
    source: Palmgren's line contact
    basis: assumed
  edge_static_pressure:
    topic: track
    title: The track bears the tilted tread under the largest load
    fails: Edge pressure too high under the largest load
    when: track_rated and edge_loaded and (given(load.peak) or not rolls)
    require: worst_peak_pressure <= (plain_static_pressure if edge_on_any_steel else static_pressure_allowed)
    otherwise: open
    reason: *edge
    remedy: *crown
    source: Palmgren's line contact
    basis: assumed
  flat_tread: &flat
    topic: track
    title: The track bears a flat tread that is slightly tilted
    fails: No reserve on the track for a flat tread
    when: rolls and track_rated and contact == "line" and not edge_loaded and not maker_rates_track
    require: worst_pressure <= passes_factor * rolling_pressure_allowed
    otherwise: open
    reason: a tilt of only {stray_tilt} would load the edge of its cylindrical tread more than a track of {track_grade} bears
    remedy: Take a crowned tread, a larger roller or a harder track.
    source: Palmgren's line contact
    basis: assumed
  flat_tread_static:
    <<: *flat
    title: The track bears a flat tread under the largest load
    fails: No reserve for a flat tread under the largest load
    when: track_rated and contact == "line" and not edge_loaded and not maker_rates_track and (given(load.peak) or not rolls)
    require: worst_peak_pressure <= static_pressure_allowed

assumptions:
  well_aligned:
    when: contact == "line" and not edge_loaded
    says: its cylindrical tread lies on the track within {stray_tilt}; otherwise give motion.tilt
    source: Palier's own judgement

cautions:
  runs_on_edge:
    when: edge_loaded
    says: The tilt loads one edge of its tread, and the pressure there is only an estimate.
    source: Palmgren's line contact
