# What Palier may suggest changing when no part passes, and the limits that it works out for a part.
#
# A fact may be eased but never dropped, and none is listed whose change would only stop a check from applying.
format: 1

advice:
  require.bore: {nearest: bore, says: "with a bore of {value}"}
  require.outer: {nearest: outer, says: "with an outside diameter of {value}"}
  require.width: {nearest: width, says: "with a width of {value}"}
  require.thread: {nearest: thread, says: "with the thread {value}"}
  require.guide_diameter: {nearest: guide_diameter, says: "on a guide shaft of {value}"}
  require.stud: {to: null, says: with another kind of stud}
  require.series: {to: null, says: in another series}
  require.maker: {to: null, says: from another maker}
  require.design: {to: null, says: in another design}
  require.gender: {to: null, says: with another kind of shank}
  require.hand: {to: null, says: with a right-hand thread}
  require.family:
    instead:
      rod_end: [spherical]
      spherical: [bush]
      bush: [spherical]
      thrust_washer: [spherical]
      track_roller: [profile_roller, v_roller]
      profile_roller: [track_roller, v_roller]
      v_roller: [profile_roller, track_roller]
    says: with a {value} instead
  require.made_to_order:
    to: true
    unasked: true
    says: with a variant made on request
  require.life: {toward: 0, says: "for a life of {value}, the best on offer"}
  require.static_safety: {toward: 1, says: "with a static safety of {value}"}

  lubrication.relubricate: {to: true, says: with regreasing}
  lubrication.interval: {to: null, says: with another greasing interval}
  lubrication.every: {to: null, says: with another greasing interval}
  lubrication.grease: {to: null, says: with another grease}
  track.material: {to: null, says: on another track material}
  counterface.material: {to: null, says: on another shaft surface}
  counterface.rz: {to: null, says: with another shaft roughness}
  counterface.ra: {to: null, says: with another shaft roughness}
  load.radial: {toward: 0, or_more: true, says: "with a radial load of {value}"}
  load.steps: {toward: 0, scales: radial, says: "with all steps scaled to a largest load of {value}"}
  load.peak: {toward: 0, says: "with a peak load of {value}"}
  load.axial: {toward: 0, says: "with an axial load of {value}"}
  temperature: {toward: 20, says: "at a temperature of {value}"}
  motion.speed: {toward: 0, says: "at {value}"}
  motion.frequency: {toward: 0, says: "at a frequency of {value}"}
  motion.velocity: {toward: 0, says: "at {value}"}
  motion.mounting_tilt: {toward: 0, says: "with a fixed misalignment of {value}"}
  motion.tilt: {toward: 0, says: "with a tilt of {value}"}

headroom:
  max_radial_load_n:
    title: largest radial load
    when: not given(assembly) or given(load.radial) or given(load.steps)
    varies: [load.radial, step.radial]
    span: [1, 1000000000]
  max_speed_rpm:
    title: highest speed
    when: motion.type == "rotation"
    varies: [motion.speed, step.speed]
    span: [0.001, 1000000]
  max_frequency_per_min:
    title: highest frequency
    when: motion.type in ["swing", "stroke"] or given(assembly.right.swing) and given(assembly.left.swing)
    varies: [motion.frequency, step.frequency]
    span: [0.001, 1000000]
  max_velocity_m_s:
    title: highest speed of travel
    when: motion.type == "travel"
    varies: [motion.velocity, step.velocity]
    span: [0.0001, 1000]
  max_temperature_c:
    title: highest temperature
    varies: [temperature.max]
    span: [-200, 750]
