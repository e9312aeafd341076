# The pin, shaft or axle through the bore. A pin that the case describes is held to every limit. Otherwise the fork is a
# usual one, and only a pin that no material could save fails the part.
format: 1

choices:
  # The materials form a ladder, so the choice needs no search, and it follows the shaft surface that a method chooses.
  pin_material:
    title: pin material
    when: has_pin
    is: plainest_pin
    given: pin.material
    source: Palier's own judgement

tables:
  pin_limits:
    by: pin_loading
    columns:
      bending_share: {title: share of the tensile strength allowed in bending, symbol: k_σ}
      shear_share: {title: share of the tensile strength allowed in shear, symbol: k_τ}
    rows:
      constant: [0.3, 0.2]
      pulsating: [0.2, 0.15]
      alternating: [0.15, 0.1]
    source: &roloff after Roloff/Matek, chapter 9

values:
  has_pin:
    <<: &derived {source: statics, basis: derived}
    title: a pin or shaft goes through it
    # A profile or V roller usually sits on its maker's own stud, so its axle counts only where the case describes one.
    is: >-
      (family in ["rod_end", "bush"] or family == "spherical" and not (known(design) and design == "axial")
      or known(design) and design == "yoke" and (family == "track_roller" or given(pin)))
      and (known(bore) and known(width) or given(pin))
  pin_described:
    <<: *derived
    title: the case describes the pin
    is: given(pin.mounting) or given(pin.material) or given(pin.cheek) or given(pin.gap) or given(pin.fork_material)
  pin_overhung: {<<: *derived, title: the pin has one plane of shear, is: 'pin.mounting == "overhung" or given(pin.moment)'}
  pin_loading:
    <<: *derived
    title: kind of load on the pin
    values: {constant: constant, pulsating: pulsating, alternating: alternating}
    cases:
      - {when: not known(load_pattern), is: '"alternating"'}
      # A shaft that turns under a load that stays in place is bent to and fro.
      - when: >-
          family in ["rod_end", "spherical", "bush"] and not load.rotating and known(motion.type)
          and (motion.type == "rotation" or motion.type == "swing" and known(largest(step.swing)) and largest(step.swing) > 180)
        is: '"alternating"'
      - {is: load_pattern}
  pin_load:
    <<: *derived
    title: repeated load on the pin
    symbol: F_p
    unit: N
    is: peak_radial if given(load.peak) and (load.shock != "none" or not known(load.radial)) else load.radial
  cheek:
    title: thickness of each cheek
    symbol: a
    unit: mm
    is: bore / 2
    given: pin.cheek
    source: Palier's own judgement
    basis: assumed
  pin_lever:
    <<: *derived
    title: lever of the load on the pin
    symbol: l_p
    unit: mm
    cases:
      - {when: pin.mounting == "overhung", is: pin.gap + width / 2}
      - {is: (width + 4 * pin.gap + 2 * cheek) / 8, source: "after EN 1993-1-8, figure 3.11"}
  rim_moment:
    <<: &moment {unit: Nm, empirical: true, source: statics, basis: derived}
    title: moment of the axial load at the rim
    symbol: M_a
    cases:
      - {when: 'family in ["rod_end", "spherical", "bush"] or peak_axial == 0', is: 0}
      - {is: peak_axial * outer / (2000 if pin_overhung else 4000)}
  pin_moment:
    <<: *moment
    title: bending moment in the pin
    symbol: M_p
    cases:
      - {when: given(pin.moment) and load.shock != "none", is: pin_peak_moment}
      - {when: given(pin.moment), is: stated_moment}
      - {is: pin_load * pin_lever / 1000 + rim_moment}
  stated_moment:
    <<: *moment
    title: bending moment with the service factor
    symbol: M_p
    is: load.factor * pin.moment if given(load.factor) else pin.moment
  pin_peak_moment:
    <<: *moment
    title: largest bending moment in the pin
    symbol: M_p,max
    cases:
      - when: given(pin.peak_moment)
        is: max(stated_moment, load.factor * pin.peak_moment if given(load.factor) else pin.peak_moment)
      - {when: given(pin.moment), is: stated_moment * peak_radial / load.radial if peak_radial > load.radial else stated_moment}
      - {is: peak_radial * pin_lever / 1000 + rim_moment}
  pin_modulus: {<<: *derived, title: section modulus of the pin, symbol: W, unit: mm³, is: pi * bore**3 / 32}
  pin_section: {<<: *derived, title: section of the pin, symbol: A, unit: mm², is: pi * bore**2 / 4}
  shear_planes: {<<: *derived, title: planes of shear, symbol: n_s, is: 1 if pin_overhung else 2}

  pin_bending:
    <<: &stress {unit: N/mm², source: statics, basis: derived}
    title: bending stress in the pin
    symbol: σ_p
    key: pin_bending_mpa
    when: has_pin
    is: 1000 * pin_moment / pin_modulus
    empirical: true
  pin_peak_bending:
    <<: *stress
    title: largest bending stress in the pin
    symbol: σ_p,max
    is: 1000 * pin_peak_moment / pin_modulus
    empirical: true
  pin_shear:
    <<: *stress
    title: shear stress in the pin
    symbol: τ_p
    is: 4 / 3 * pin_load / (shear_planes * pin_section)
  pin_shear_stated: {<<: *stress, title: shear stress in the pin, symbol: τ_p, key: pin_shear_mpa, when: has_pin and pin_described, is: pin_shear}
  fork_pressure:
    <<: *stress
    title: pressure in the fork
    symbol: p_f
    key: fork_pressure_mpa
    when: has_pin and fork_described
    cases:
      - {when: pin.mounting == "overhung", is: pin_load * (6 * pin_lever + 4 * cheek) / (bore * cheek**2)}
      - {is: pin_load / (2 * cheek * bore)}
  fork_described:
    <<: *derived
    title: the case describes the fork
    is: given(pin.cheek) or given(pin) and not pin_overhung
  pressure_share:
    title: share of the tensile strength allowed as pressure
    symbol: k_p
    source: *roloff
    cases:
      - {when: pin_loading == "constant", is: 0.35}
      - {when: pin_loading == "pulsating", is: 0.25}
      # None is published. Two thirds of the pulsating figure, as for shear.
      - {is: 0.25 * 2 / 3, source: Palier's own judgement, basis: assumed}
  tensile_needed:
    <<: *stress
    title: tensile strength that the pin needs
    symbol: R_m,req
    source: *roloff
    cases:
      - {when: fork_described, is: "max(pin_bending / bending_share, pin_shear / shear_share, fork_pressure / pressure_share)"}
      - {is: "max(pin_bending / bending_share, pin_shear / shear_share)"}
  pin_reserve:
    title: reserve of the pin under repeated load
    symbol: S_p
    when: has_pin
    is: pin_tensile / tensile_needed
    source: *roloff
    basis: derived
  pin_usage:
    title: share of the pin's strength that the peak takes
    symbol: u_p
    is: >-
      sqrt((pin_peak_bending / (1.5 * pin_yield))**2
      + (peak_radial / shear_planes / (0.6 * pin_section * pin_tensile / 1.25))**2)
    source: &eurocode after EN 1993-1-8, table 3.10

  shaft_surface:
    title: shaft surface
    fallback: true
    is: counterface.material
    source: the case
    basis: given
  pin_is_raceway:
    <<: *derived
    title: the needles run on the axle
    is: family == "track_roller" and known(inner_ring) and not inner_ring
  pin_can_be_bolt:
    <<: &judged {source: Palier's own judgement, basis: assumed}
    title: a bolt can be the pin
    is: family != "bush" and not inch_size and bore <= 24 and not given(counterface.material) and not given(pin.moment)
  pin_must_not_rust:
    <<: *judged
    title: the pin must be stainless
    is: >-
      known(shaft_surface) and shaft_surface == "stainless" or not given(counterface.material)
      and (environment.corrosive or environment.medium in ["water", "sea_water", "steam"])
  plainest_pin:
    <<: *judged
    title: plainest material that holds
    values:
      S235: S235 structural steel
      S355: S355 structural steel
      C45: C45 steel, normalised
      C45+QT: C45 steel, quenched and tempered
      42CrMo4: 42CrMo4 steel, quenched and tempered
      16MnCr5: 16MnCr5 steel, case-hardened
      "4130": 4130 steel, normalised
      "8.8": bolt of class 8.8
      "10.9": bolt of class 10.9
      "12.9": bolt of class 12.9
      SAE5: bolt of SAE grade 5
      SAE8: bolt of SAE grade 8
      "1.4301": 1.4301 stainless steel
      "1.4404": 1.4404 stainless steel
      "1.4057": 1.4057 stainless steel, QT800
      A2-70: stainless bolt A2-70
      A4-80: stainless bolt A4-80
      6082-T6: 6082-T6 aluminium
      6061-T6: 6061-T6 aluminium
      cast_iron: grey cast iron
      copper_alloy: copper alloy
    cases:
      - {when: 'given(counterface.material) and counterface.material in ["anodised", "hard_anodised"]', is: '"6082-T6"'}
      - {when: given(counterface.material) and counterface.material == "cast_iron", is: '"cast_iron"'}
      - {when: given(counterface.material) and counterface.material == "copper_alloy", is: '"copper_alloy"'}
      - {when: given(counterface.material) and counterface.material == "nitrided", is: '"42CrMo4"'}
      - {when: given(counterface.material) and counterface.material == "S235", is: '"S235"'}
      - {when: given(counterface.material) and counterface.material == "S355", is: '"S355"'}
      - {when: pin_is_raceway, is: '"16MnCr5"'}
      # Where the surroundings are unknown, plain stainless is safe if it holds. If not, the pin waits for the answer.
      - when: >-
          (not known(pin_must_not_rust) or pin_must_not_rust)
          and tensile_needed <= stainless_tensile and pin_peak_bending <= stainless_yield
        is: '"1.4404" if not known(environment.corrosive) or environment.corrosive else "1.4301"'
      - {when: pin_must_not_rust, is: '"A4-80" if pin_can_be_bolt else "1.4057"'}
      # Mild steel is too soft to slide in a bush, and can't be hardened.
      - {when: family != "bush" and tensile_needed <= s235_tensile and pin_peak_bending <= s235_yield, is: '"S235"'}
      - {when: tensile_needed <= c45_tensile and pin_peak_bending <= c45_yield, is: '"C45"'}
      - {when: pin_can_be_bolt and tensile_needed <= 800 and pin_peak_bending <= 640, is: '"8.8"'}
      - {when: not pin_can_be_bolt or tensile_needed <= tempered_tensile and pin_peak_bending <= tempered_yield, is: '"42CrMo4"'}
      - {is: '"12.9"'}
  best_yield:
    <<: *stress
    title: yield strength within reach
    symbol: R_e,max
    is: max(pin_yield, tempered_yield) if pin_is_raceway else pin_yield # tempered steel can be hardened at the surface
  pin_hottest:
    <<: *judged
    title: temperature up to which the pin keeps its strength
    symbol: ϑ_p
    unit: °C
    is: 100 if pin_material in ["6082-T6", "6061-T6", "copper_alloy"] else 300
  pin_ungraded:
    <<: *derived
    title: the grade of the pin is not known
    is: pin_material in ["cast_iron", "copper_alloy"]

checks:
  pin_yield:
    topic: load
    title: A pin of this diameter doesn't yield
    fails: Its pin would yield
    when: has_pin and not pin_described
    require: pin_peak_bending <= best_yield
    # The material is chosen to fit the load, so the distance to its limit says nothing about the part.
    margin: false
    reason: its pin would see {pin_peak_bending}, and the strongest that suits yields at {best_yield}
    open_if: pin_ungraded
    doubt: &ungraded the weakest usual grade of {pin_material} would not hold; check the shaft with your own grade
    remedy: Take a larger bore, or a narrower part.
    source: after EN 1993-1-8, figure 3.11
    basis: derived
  pin_strength:
    <<: &repeated
      topic: load
      title: The pin bears the repeated load
      fails: Pin too weak for the repeated load
      require: tensile_needed <= pin_tensile
      reason: its pin, bent at {pin_bending}, needs a tensile strength of {tensile_needed}, and has {pin_tensile}
      open_if: pin_ungraded
      doubt: *ungraded
      remedy: Take a larger bore or a stronger pin, or hold the pin closer to the part.
      source: *roloff
    when: has_pin and given(pin.material)
  pin_size:
    <<: *repeated
    when: has_pin and pin_described and not given(pin.material)
    margin: false
    reason: its pin, bent at {pin_bending}, needs a tensile strength of {tensile_needed}, and the strongest that suits has {pin_tensile}
  # The limits for a pin are cautious for a plain shaft whose moment is known. Twice them is about what it can bear.
  shaft_strength:
    <<: *repeated
    title: The shaft bears its bending moment
    fails: Shaft too weak in bending
    when: has_pin and given(pin.moment) and not pin_described
    require: tensile_needed <= 2 * pin_tensile
    margin: false
    reason: its shaft is bent at {pin_bending}, more than the strongest material that suits can bear
    remedy: Take a larger bore, or bring the load closer to the bearings.
    source: Palier's own judgement
    basis: assumed
  pin_peak:
    topic: load
    title: The pin bears the peak load
    fails: Pin too weak for the peak load
    when: has_pin and pin_described
    require: pin_usage <= 1
    margin: false
    reason: the peak load bends its pin for good, at {pin_peak_bending}
    open_if: pin_ungraded
    doubt: *ungraded
    remedy: Take a larger bore or a stronger pin, or hold the pin closer to the part.
    source: *eurocode
  fork_pressure:
    topic: load
    title: The pin doesn't widen its holes
    fails: Pressure in the fork too high
    when: has_pin and fork_described
    require: fork_pressure <= pressure_share * fork_tensile
    margin: false
    reason: its pin presses on the fork with {fork_pressure}, too much for {pin.fork_material}
    open_if: not given(pin.fork_material)
    doubt: its pin presses on the fork with {fork_pressure}, too much for mild steel; give pin.fork_material
    remedy: Make the cheeks thicker, or of a stronger material.
    source: *roloff
  pin_surface:
    topic: material
    title: The pin's material gives that surface
    fails: Pin and shaft surface disagree
    when: has_pin and given(pin.material) and known(shaft_surface)
    require: >-
      shaft_surface not in ["stainless", "anodised", "hard_anodised", "cast_iron", "copper_alloy"] if pin_metal == "steel"
      else (shaft_surface == "stainless" or shaft_surface == "hard_chrome" and given(counterface.material)) if pin_metal == "stainless"
      else shaft_surface in ["anodised", "hard_anodised"] if pin_metal == "aluminium"
      else shaft_surface == "cast_iron" if pin_metal == "cast_iron" else shaft_surface == "copper_alloy"
    reason: &other_surface it would slide on {shaft_surface}, and the pin is of {pin_metal}
    open_if: given(counterface.material) or pin_metal not in ["steel", "stainless"]
    doubt: *other_surface
    remedy: Give a counterface.material that agrees with pin.material.
    source: the case
    basis: given
  pin_hardness:
    topic: material
    title: The axle can be hardened for the needles
    fails: Axle too soft for the needles
    when: has_pin and pin_is_raceway and given(pin.material)
    require: pin.material == "16MnCr5"
    reason: its needles run on the axle itself, and {pin.material} is too soft for that
    open_if: pin.material in ["C45", "C45+QT", "42CrMo4"]
    doubt: its needles run on the axle itself, so {pin.material} must be surface-hardened to 670 HV
    remedy: Take a case-hardened axle, or a roller with an inner ring.
    source: INA track rollers, p. 955
    basis: derived
  pin_temperature:
    topic: temperature
    title: The pin keeps its strength when hot
    fails: Pin's strength unknown when so hot
    when: has_pin and given(pin.material)
    require: temperature.max <= pin_hottest
    otherwise: open
    reason: the strength of {pin.material} is known here only for lower temperatures
    remedy: Check the pin with its strength at {temperature.max}.
    source: Palier's own judgement
    basis: assumed
  # A hot pin is taken to keep a fifth of its strength.
  chosen_pin_temperature:
    topic: temperature
    title: The pin keeps its strength when hot
    fails: Pin's strength unknown when so hot
    when: has_pin and not given(pin.material) and temperature.max > 100 and temperature.max > pin_hottest
    require: pin_peak_bending <= pin_yield / 5
    margin: false
    otherwise: open
    reason: its pin is bent at {pin_peak_bending}, and the strength of {pin_material} is known here only for lower temperatures
    remedy: Check the pin with its strength at {temperature.max}.
    source: Palier's own judgement
    basis: assumed

cautions:
  pin_tires:
    when: has_pin and not pin_described and pin_peak_bending <= best_yield and (pin_reserve < 1 or pin_peak_bending > pin_yield)
    says: Its pin is bent at {pin_bending}, too much in service even for the strongest material that suits.
    source: *roloff
  pin_takes_a_set:
    when: has_pin and pin_described and pin_peak_bending > pin_yield and pin_usage <= 1
    says: The peak load takes the pin past its yield point, so it may have to be replaced afterwards.
    source: *eurocode
  pin_rusts:
    when: has_pin and given(pin.material) and pin_metal in ["steel", "cast_iron"] and environment.corrosive
    says: A pin of {pin.material} rusts there unless it is coated, and rust lowers its fatigue strength.
    source: Palier's own judgement
  pin_pits:
    when: has_pin and environment.medium == "sea_water" and pin_material in ["1.4301", "1.4057", "A2-70"]
    says: A pin of {pin_material} pits in sea water; take a grade of that strength that doesn't.
    source: Palier's own judgement
  no_pin:
    when: given(pin) and not has_pin
    says: The case describes a pin, but none goes through this part, so nothing under pin is checked.
    source: the case

warnings:
  sliding_shaft:
    when: family == "bush" and motion.type in ["stroke", "travel"] and not given(pin.moment)
    says: The shaft is checked as a short pin. It spans more than that, so give its bending moment as pin.moment.
    source: statics

assumptions:
  usual_fork:
    when: has_pin and not pin_overhung and not given(pin.cheek)
    says: the pin sits in a fork whose cheeks are half as thick as the pin
    source: Palier's own judgement
  no_gap:
    when: has_pin and pin_described and not given(pin.gap) and not given(pin.moment)
    says: no gap between the part and what holds its pin
    source: Palier's own judgement

advice:
  pin.material: {to: null, says: with another pin material}

interview:
  pin.mounting:
    when: family in ["rod_end", "spherical", "bush"] or known(design) and design == "yoke"
    ticks: {overhung: The pin is held on one side only}
