# What Palier may suggest changing when no part passes, and the limits that it works out for a part.
#
# A fact may be eased but never dropped, and none is listed whose change would only stop a check from applying.
format: 1

advice:
  require.bore: {nearest: bore, says: {en: "with a bore of {value}", fr: "avec un alésage de {value}"}}
  require.outer: {nearest: outer, says: {en: "with an outside diameter of {value}", fr: "avec un diamètre extérieur de {value}"}}
  require.width: {nearest: width, says: {en: "with a width of {value}", fr: "avec une largeur de {value}"}}
  require.thread: {nearest: thread, says: {en: "with the thread {value}", fr: "avec le filetage {value}"}}
  require.guide_diameter: {nearest: guide_diameter, says: {en: "on a guide shaft of {value}", fr: "sur un arbre de guidage de {value}"}}
  require.stud: {to: null, says: {en: with another kind of stud, fr: avec un autre type d'axe}}
  require.series: {to: null, says: {en: in another series, fr: dans une autre série}}
  require.maker: {to: null, says: {en: from another maker, fr: chez un autre fabricant}}
  require.design: {to: null, says: {en: in another design, fr: dans une autre exécution}}
  require.gender: {to: null, says: {en: with another kind of shank, fr: avec un autre type de fixation}}
  require.hand: {to: null, says: {en: with a right-hand thread, fr: avec un pas à droite}}
  require.family:
    instead:
      rod_end: [spherical]
      spherical: [bush]
      bush: [spherical]
      thrust_washer: [spherical]
      track_roller: [profile_roller, v_roller]
      profile_roller: [track_roller, v_roller]
      v_roller: [profile_roller, track_roller]
    says: {en: "with a {value} instead", fr: "avec plutôt une pièce de type {value}"}
  require.made_to_order:
    to: true
    unasked: true
    says: {en: with a variant made on request, fr: avec une variante fabriquée sur demande}
  require.life: {toward: 0, says: {en: "for a life of {value}, the best on offer", fr: "pour une durée de {value}, la meilleure possible"}}
  require.static_safety: {toward: 1, says: {en: "with a static safety of {value}", fr: "avec une sécurité statique de {value}"}}

  lubrication.relubricate: {to: true, says: {en: with regreasing, fr: avec regraissage}}
  lubrication.interval: {to: null, says: {en: with another greasing interval, fr: avec un autre intervalle de graissage}}
  lubrication.grease: {to: null, says: {en: with another grease, fr: avec une autre graisse}}
  track.material: {to: null, says: {en: on another track material, fr: sur un chemin d'une autre matière}}
  counterface.material: {to: null, says: {en: on another shaft surface, fr: sur une autre surface d'arbre}}
  counterface.rz: {to: null, says: {en: with another shaft roughness, fr: avec une autre rugosité d'arbre}}
  load.radial: {toward: 0, or_more: true, says: {en: "with a radial load of {value}", fr: "avec une charge radiale de {value}"}}
  load.steps: {toward: 0, scales: radial, says: {en: "with all steps scaled to a largest load of {value}", fr: "avec tous les paliers ramenés à une charge maximale de {value}"}}
  load.peak: {toward: 0, says: {en: "with a peak load of {value}", fr: "avec une charge de pointe de {value}"}}
  load.axial: {toward: 0, says: {en: "with an axial load of {value}", fr: "avec une charge axiale de {value}"}}
  temperature: {toward: 20, says: {en: "at a temperature of {value}", fr: "à une température de {value}"}}
  motion.speed: {toward: 0, says: {en: "at {value}", fr: "à {value}"}}
  motion.frequency: {toward: 0, says: {en: "at a frequency of {value}", fr: "à une fréquence de {value}"}}
  motion.velocity: {toward: 0, says: {en: "at {value}", fr: "à {value}"}}
  motion.tilt: {toward: 0, says: {en: "with a tilt of {value}", fr: "avec un basculement de {value}"}}

headroom:
  max_radial_load_n:
    title: {en: largest radial load, fr: charge radiale maximale}
    varies: [load.radial, step.radial]
    span: [1, 1000000000]
  max_speed_rpm:
    title: {en: highest speed, fr: vitesse de rotation maximale}
    when: motion.type == "rotation"
    varies: [motion.speed, step.speed]
    span: [0.001, 1000000]
  max_frequency_per_min:
    title: {en: highest frequency, fr: fréquence maximale}
    when: motion.type in ["swing", "stroke"]
    varies: [motion.frequency, step.frequency]
    span: [0.001, 1000000]
  max_velocity_m_s:
    title: {en: highest speed of travel, fr: vitesse de déplacement maximale}
    when: motion.type == "travel"
    varies: [motion.velocity, step.velocity]
    span: [0.0001, 1000]
  max_temperature_c:
    title: {en: highest temperature, fr: température maximale}
    varies: [temperature.max]
    span: [-200, 750]
