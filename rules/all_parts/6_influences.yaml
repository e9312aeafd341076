# Which figures of a duty are varied to see what matters, and which assumptions are put in doubt. The values to try are
# Palier's own judgement. None of this changes a verdict.
format: 1

# On each axis of the chart, the first of these that the case gives names the axis.
influences:
  load.radial: {steps: step.radial, axis: load}
  load.axial: {steps: step.axial, axis: load}
  load.peak: {axis: load}
  load.side: {axis: load}
  load.radial_min: {axis: load}
  rack.force: {axis: load}
  rack.torque: {axis: load}
  pin.moment: {axis: load}
  pin.peak_moment: {axis: load}
  motion.frequency: {title: frequency, steps: step.frequency, axis: speed}
  motion.speed: {steps: step.speed, axis: speed}
  motion.velocity: {steps: step.velocity, axis: speed}
  motion.duration: {title: time for a movement, axis: time}
  motion.swing: {title: swing, steps: step.swing}
  motion.stroke: {}
  motion.tilt: {title: tilt}
  motion.mounting_tilt: {}
  motion.duty: {title: time in motion}
  load.frequency: {}
  temperature.max: {}

# Each is tried alone, and only where the case leaves the field out.
what_if:
  motion.tilt: {says: "a tilt of {value}", toward: [45], step: 0.01}
  load.axial: {says: "an axial load of {value}", toward: [100000000], when: not given(step.axial)}
  load.peak: {says: "a peak load of {value}", toward: [1000000000]}
  load.direction:
    instead: {pulsating: a pulsating load, alternating: an alternating load}
  load.frequency:
    says: a load that changes at {value}
    toward: [200]
    step: 0.01
    when: load.direction != "constant"
  load.shock:
    instead: {moderate: moderate shocks, heavy: heavy shocks}
  temperature.max: {says: "heat of {value}", toward: [500]}
  temperature.min: {says: "cold of {value}", toward: [-100]}
  environment.medium:
    instead: {weather: outdoor weather, water: water, sea_water: sea water, steam: steam, oil: oil}
  environment.corrosive:
    instead: {"true": corrosive surroundings}
  environment.dirt:
    instead: {dusty: dust, heavy: heavy dirt}
  lubrication.relubricate:
    instead: {"false": no regreasing}
  motion.duration: {says: "a movement in {value}", assumption: not_quicker, stand_in: brisk_movement, toward: [0.05], step: 0.01}
  housing.material:
    assumption: steel_housing
    instead: {light_alloy: a light-alloy housing}
  pin.mounting:
    assumption: usual_fork
    instead: {overhung: an overhung pin}
  pin.cheek: {says: "fork cheeks of {value}", assumption: usual_fork, stand_in: cheek, toward: [0.5, 1000], within: 4, step: 0.1}
  pin.gap: {says: "a gap of {value} beside the part", assumption: usual_fork, toward: [20], step: 0.1}
  track.radius: {says: "a convex track of radius {value}", assumption: flat_track, start: 100000, toward: [1]}
  track.passes: {says: "{value} passes over one spot of the track", assumption: usual_passes, start: 10000000, toward: [10000000000]}
