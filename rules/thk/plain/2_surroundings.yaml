# Corrosion, sealing, grease and seats.
format: 1
choices:
  outside_seal:
    title: outside seal
    when: exposed and family == "spherical"
    options: [none, v_ring]
    given: sealing.outside
    source: THK General Catalog, p. A-919

values:
  greased:
    title: metal slides on metal
    is: not maintenance_free
    source: THK General Catalog, pp. A-918 and A-951
  regreased: {is: greased and lubrication.relubricate, source: the case, basis: derived}
  aggressive:
    title: aggressive surroundings
    is: >-
      environment.corrosive or environment.medium in ["water", "sea_water", "steam"]
      or given(environment.ph) and not 6 <= environment.ph <= 8
    source: THK prints no resistance to any medium
    basis: assumed
  exposed:
    title: exposed to dirt or weather
    is: environment.dirt != "clean" or environment.medium == "weather"
    source: THK General Catalog, pp. A-920 and A-951
    basis: derived
  lip_sealed:
    title: a rubbing seal protects it
    # THK names no outside seal. The range is that of its own rubber seals.
    is: >-
      family == "spherical" and outside_seal in ["v_ring", "two_part", "tpu_ring"]
      and temperature.min >= -30 and temperature.max <= 80
    source: THK General Catalog, p. A-919
    basis: assumed

checks:
  corrosion:
    topic: material
    title: It resists corrosion
    fails: It would corrode
    when: aggressive
    require: finish == "stainless"
    reason: its ball is of bearing steel that rusts
    open_if: liner == "fluorine_resin"
    doubt: THK sells it as corrosion-resistant, but names no medium; ask THK
    remedy: Take a stainless part.
    source: THK General Catalog, pp. B-828 to B-862
    basis: derived
  sealing:
    topic: sealing
    title: Dirt and rain stay out
    fails: Dirt or rain gets in
    when: exposed
    require: lip_sealed or seal != "none" and environment.dirt != "heavy"
    otherwise: open
    reason: THK wants dirt and rain kept out, and no seal here does that
    remedy: Take a sealed part, or enclose the joint and state the dirt inside the cover.
    source: THK General Catalog, pp. A-919, A-920 and A-951
  stated_grease:
    topic: lubrication
    title: The grease stands the temperature
    fails: Temperature out of the grease's range
    when: greased and given(lubrication.grease)
    require: lubrication.grease in ["special", "special_mos2"] or temperature.max <= 120
    reason: at {temperature.max} it needs a high-temperature grease, and the case names an ordinary one
    remedy: Set lubrication.grease to special.
    source: THK General Catalog, p. A-918
    basis: assumed
  # Each method gives `fits_as_recommended`.
  fits:
    topic: geometry
    title: The fits are the recommended ones
    fails: Fits other than those recommended
    when: given(fit.shaft) or given(fit.housing) or given(fit.clearance)
    require: fits_as_recommended and (not given(fit.clearance) or fit.clearance == "CN")
    otherwise: open
    reason: THK gives one clearance, and only with its own fits
    remedy: Leave fit out to get them.
    source: THK General Catalog, pp. A-916 and B-846 to B-862
  housing_wall:
    topic: geometry
    title: It fits in the housing
    fails: Doesn't fit in the housing
    when: family == "spherical" and given(housing.outer)
    require: outer < housing.outer
    margin: false
    remedy: Take a smaller bearing or a larger housing.
    source: the case
    basis: derived
  light_alloy_seat:
    topic: temperature
    title: Its seat in light alloy holds at this temperature
    fails: The light-alloy seat may lose its fit
    when: family == "spherical" and housing.material == "light_alloy"
    require: temperature.min >= 0 and temperature.max <= 60
    otherwise: open
    reason: a light-alloy housing clamps the bearing when cold and lets go of it when hot
    remedy: Ask THK for the fit, or take a steel housing.
    source: THK General Catalog, p. A-916
    basis: assumed

cautions:
  rusts_outdoors:
    when: environment.medium == "weather" and finish == "bare"
    says: Its rings have no protection against rust. Keep their faces greased or covered.
    source: THK General Catalog, pp. B-828 to B-858
  vibration:
    when: load_pattern != "constant" and known(load.frequency) and load.frequency > 5
    says: THK wants to be asked about constant vibration, which its method leaves out.
    source: THK General Catalog, pp. A-920 and A-951
