# The Hertz pressure between tread and track, and the skew that it allows.
format: 1
applies_to: family == "track_roller" and not known(guide_diameter)

tables:
  optimised_factor:
    title: pressure factor of the optimised profile
    symbol: k_pH
    at: ring_width
    x_unit: mm
    x: [10, 15, 20, 30, 35]
    y: [1, 1, 0.85, 0.83, 0.8]
    between: up
    below: open
    above: open
    source: INA track rollers, p. 960

values:
  on_track:
    title: it runs on a flat track or a cam
    is: family == "track_roller" and not known(guide_diameter)
    source: the catalogue
    basis: derived
  curvature:
    title: equivalent curvature
    symbol: ρ
    unit: /mm
    source: Hertz contact
    empirical: true
    cases:
      - {when: not given(track.radius), is: 2 / outer}
      - {when: 2 / outer + 1 / track.radius > 0, is: 2 / outer + 1 / track.radius}
      - open: the roller doesn't fit in the track's hollow
  contact:
    title: contact
    values:
      point: point contact
      line: line contact
    is: '"line" if known(tread) and tread == "cylindrical" else "point"'
    source: Hertz contact
    basis: derived
  # INA's correction is for crowns above 500 mm. A sharper one is scaled, with the track's curvature, until it is 500 mm.
  crown_scale:
    title: crown radius over 500 mm, up to 1
    symbol: q_R
    is: min(1, crown_radius / 500) if known(crown_radius) else 1
    empirical: true
    source: Hertz point contact
    basis: derived
  scaled_curvature:
    title: curvature at the scale of the nomogram
    symbol: ρ_500
    unit: /mm
    is: crown_scale * curvature
    source: Hertz point contact
    basis: derived
  # INA's nomogram, as power laws within 2 % of Hertz's solution for steel on steel and a crown of 500 mm.
  nomogram_factor:
    title: pressure under 1 N with a crown of 500 mm
    symbol: c_500
    source: Hertz point contact
    basis: derived
    empirical: true
    cases:
      - when: curvature > 2
        open: a track this sharp is an edge, which the nomogram doesn't cover; round it off
      - {when: scaled_curvature > 0.2, is: 323.3 * scaled_curvature ** 0.475}
      - {when: scaled_curvature >= 0.01, is: 310 * scaled_curvature ** 0.449}
      - {is: "220.5 * max(scaled_curvature, 0.002) ** 0.375"}
  profile_factor:
    title: factor of the tread's profile
    symbol: k_R
    source: Hertz point contact
    basis: derived
    cases:
      - {when: known(tread) and tread == "optimised", is: optimised_factor, source: "INA track rollers, p. 960", basis: printed}
      - {when: crown_scale < 1, is: crown_scale ** (-2 / 3)}
      - {when: known(crown_radius), is: (500 / crown_radius) ** 0.185, empirical: true}
      - {is: 1, basis: assumed}
  contact_width:
    title: width of the tread between its chamfers
    symbol: l_eff
    unit: mm
    source: the catalogue
    basis: derived
    cases:
      - {when: known(chamfer), is: ring_width - 2 * chamfer}
      - {is: 0.8 * ring_width, basis: assumed}
  line_factor:
    title: pressure under 1 N across the whole tread
    symbol: c_l
    is: sqrt(210000 / (2 * (1 - 0.3**2)) * curvature / (pi * contact_width))
    empirical: true
    source: Hertz line contact, steel on steel
    basis: derived
  # However flat the crown, the load spreads no further than the whole tread.
  tread_bounds_contact:
    title: the width of the tread may bound the contact
    is: known(contact_width) or known(crown_radius) and crown_radius > 500
    source: Hertz contact
    basis: derived

  hertz_pressure:
    when: on_track and tyre == "steel"
    source: Hertz contact
    basis: derived
    empirical: true
    cases:
      - {when: not may_roll, is: peak_hertz_pressure}
      - {when: contact == "line", is: material_factor * line_factor * sqrt(moving_radial)}
      - when: tread_bounds_contact
        is: material_factor * max(profile_factor * nomogram_factor * moving_radial ** (1 / 3), line_factor * sqrt(moving_radial))
      - {is: material_factor * profile_factor * nomogram_factor * moving_radial ** (1 / 3)}
  peak_hertz_pressure:
    title: Hertz pressure under the largest load
    symbol: p_H,max
    unit: N/mm²
    key: peak_hertz_mpa
    when: on_track and tyre == "steel"
    source: Hertz contact
    basis: derived
    empirical: true
    cases:
      - {when: contact == "line", is: material_factor * line_factor * sqrt(peak_radial)}
      - when: tread_bounds_contact
        is: material_factor * max(profile_factor * nomogram_factor * peak_radial ** (1 / 3), line_factor * sqrt(peak_radial))
      - {is: material_factor * profile_factor * nomogram_factor * peak_radial ** (1 / 3)}

  # Hertz's ellipse has F = 2/3 π a b p, and is about as short as a line contact at the same pressure.
  contact_half_length:
    title: half the length of the contact across the tread
    symbol: a
    unit: mm
    when: tyre == "steel"
    source: Hertz contact
    basis: derived
    empirical: true
    cases:
      - {when: contact == "line" or not known(tread), is: contact_width / 2}
      - is: >-
          min(contact_width / 2, 0.75 * line_factor**2 * contact_width * peak_radial ** (1 / 3)
          / (profile_factor * nomogram_factor)**2)

  lightest_share:
    title: least load over largest load
    symbol: q_F
    is: (min(load.radial_min, smallest(step.radial)) if given(load.radial_min) else smallest(step.radial)) / moving_radial
    source: the case
    basis: derived
  factor_on_pressure:
    title: rise of the pressure with the service factor
    symbol: k_s
    is: load.factor ** (1 / 2 if contact == "line" else 1 / 3) if given(load.factor) else 1
    empirical: true
    source: Hertz contact
    basis: derived
  # The grip is lost first under the least load, which no service factor raises.
  skew_allowed:
    title: skew at which the tread loses its grip
    symbol: α_per
    unit: deg
    key: skew_limit_deg
    when: on_track and may_roll
    source: INA track rollers, p. 947
    cases:
      - when: tyre == "polyamide"
        open: INA gives no permissible skew for a polyamide tyre; align it, or ask Schaeffler
      - is: 1.4 * hertz_pressure * lightest_share ** (1 / 2 if contact == "line" else 1 / 3) / factor_on_pressure / 10**4
        empirical: true

checks:
  track_radius:
    topic: track
    title: The roller fits in the concave track
    fails: Roller too large for the concave track
    when: given(track.radius) and track.radius < 0
    require: outer / 2 < -track.radius
    remedy: Take a smaller roller.
    source: Hertz contact
    basis: derived
  skew:
    topic: track
    title: The tread keeps its grip
    fails: The tread slips
    when: rolls and given(track.skew) and track.skew > 0
    require: track.skew < skew_allowed
    reason: it would slip sideways and wear the track
    open_if: track.skew < skew_allowed * factor_on_pressure
    doubt: it is pressed on its track hard enough only if the service factor always acts
    remedy: Align the roller with its direction of travel.
    source: INA track rollers, p. 947

warnings:
  edge_pressure:
    when: motion.tilt > 0 and tyre == "steel" and not edge_loaded
    says: The Hertz pressure is that of a roller without tilt. Tilt moves the contact off the middle of the tread.
    source: INA track rollers, pp. 942 and 947
  tyre_spares_track:
    when: tyre == "polyamide" and given(track.material)
    says: The polyamide tyre yields long before any metal track, so the track's material isn't checked.
    source: INA track rollers, p. 989

assumptions:
  flat_track:
    when: not given(track.radius)
    says: the track is flat
    source: the case
  usual_crown:
    when: maker == "fli" and contact == "point"
    says: the tread is crowned to a radius of 500 mm, as INA's plain rollers are
    source: INA track rollers, p. 932

instructions:
  align:
    line: track
    when: rolls and not given(track.skew) and known(skew_allowed)
    says: Align it with its direction of travel, if possible within 0.03°. At {skew_allowed} of skew it loses its grip.
    source: INA track rollers, pp. 947 and 948
