# The fields in the order in which a person thinks of them. This is no tree: a field is asked when open parts wait for it,
# or `outright`, or when its line on the checklist is ticked, and then only if its answer can change a verdict, a
# caution or the recommendation.
format: 1

interview:
  require.family:
    outright: true
    answers:
      rod_end: It joins the end of a rod, link or cylinder to a pin
      spherical: It holds a pin in a housing and lets it tilt
      bush: It lines a hole in which a well-aligned shaft turns or slides
      thrust_washer: It takes a push along a shaft on a flat face
      strip: It lets two flat faces slide on each other
      track_roller: It rolls on a flat track or follows a cam
      profile_roller: It guides a carriage along a round shaft
      v_roller: It guides a carriage along a V rail or a rack
  motion.type: {}
  load.axial:
    outright: known(design) and design == "axial"
    tick: There is also a load along the shaft
  load.radial: {no_default: true}
  load.direction:
    ticks:
      pulsating: The load rises and falls
      alternating: The load reverses
  load.radial_min: {}
  load.frequency: {tick: "It vibrates, or the load changes faster than the joint moves"}
  load.shock: {tick: There are shocks}
  load.peak: {tick: The load is larger at rest or in a jam}
  motion.swing: {}
  motion.stroke: {}
  motion.frequency: {}
  motion.duration: {}
  motion.speed: {}
  motion.velocity: {}
  motion.tilt: {tick: The shaft tilts or is out of line}
  motion.duty: {tick: It moves only part of the time}
  temperature: {tick: It gets warmer or colder than a room}
  environment.medium: {tick: "It works outdoors, or in water, steam or oil"}
  environment.corrosive: {ticks: {true: Something corrosive reaches it}}
  environment.dirt:
    ticks:
      dusty: It is dusty there
      heavy: It works in mud, sand or swarf
  lubrication.relubricate: {ticks: {false: Nobody will grease it after fitting}}
  lubrication.every: {when: not maintenance_free, tick: It is greased on a fixed round}
  counterface.material: {tick: The shaft's material is already decided}
  track.radius: {when: family == "track_roller", tick: The track is curved}
  track.circle: {when: family == "track_roller", tick: "It runs round a flat ring, as under a turntable"}
  track.passes: {when: family == "track_roller", tick: Several rollers share one stretch of track}
  track.material: {tick: The track's material is already decided}
  require.bore:
    outright: family in ["rod_end", "spherical", "bush", "thrust_washer"]
    when: known(bore)
    tick: The diameter of its stud or axle is fixed
  require.life: {outright: true}
  require.guide_diameter: {when: known(guide_diameter), tick: The guide shaft's diameter is fixed}
  require.outer: {when: known(outer), tick: The outside diameter is limited}
  require.width: {when: known(width), tick: The width is limited}
  require.gender:
    when: family == "rod_end"
    ticks:
      female: The rod screws into it (female)
      male: It screws into the rod (male)
  require.thread: {when: family == "rod_end", tick: The thread is fixed}
  require.hand: {when: known(left_hand), ticks: {left: The thread is left-hand}}
  require.design:
    when: family == "track_roller"
    ticks:
      stud: It must have its own stud
      yoke: It goes on my own axle
  require.stud: {when: known(eccentric), ticks: {eccentric: It must be adjustable by an eccentric}}
  require.static_safety: {tick: I need a given static safety}
  require.maker: {tick: The maker is fixed}
