# FLI prints FLURO's method, so these files serve both makers. They cite FLI, and fluro/1_method.yaml says where FLURO
# prints the same.
format: 1

method:
  title: FLI rod ends
  applies_to: maker == "fli" and family == "rod_end"

tables:
  upkeep:
    title: upkeep
    values:
      greased: greased
      dry: maintenance-free
    by: liner
    rows: {brass | bronze | steel: greased, ptfe | ptfe_sealed | ptfe_glass: dry}
    source: FLI rod ends, lubrication
  pair:
    title: column of the method's tables
    values:
      bronze: steel on bronze or brass
      steel: steel on steel
      ptfe: steel on PTFE
    by: liner
    # Neither of the two PTFE columns is for glass fabric, so it takes the stricter one, as the tape does.
    rows: {brass | bronze: bronze, steel: steel, ptfe | ptfe_sealed | ptfe_glass: ptfe}
    source: FLI rod ends, table 1
    basis: derived

values:
  maker_name:
    title: maker
    values: {fli: FLI, fluro: FLURO}
    is: maker
    source: the catalogue
  takes_thrust:
    title: it is a thrust bearing
    is: design == "axial"
    source: the catalogue
    basis: derived
  without_insert:
    title: the ball runs directly in the housing
    is: series in ["GIO", "GAO", "GIOW", "GAOW"]
    source: the catalogue
    basis: derived

checks:
  kind_of_motion:
    topic: geometry
    title: A sphere suits the motion
    fails: Wrong motion for a sphere
    require: motion.type not in ["stroke", "travel"]
    reason: a sphere swings, turns or tilts, and guides nothing along a line
    remedy: For a rod end on a moving rod, give the angle through which its own ball swings.
    source: FLI rod ends, forces on a bearing
    basis: derived
  tilt:
    topic: geometry
    title: The ball tilts far enough
    fails: Too much tilt
    require: motion.tilt <= tilt
    remedy: Align the rod better, or take a size that tilts further.
    source: FLI GLF-1C, p. A2

warnings:
  tilt_is_a_guide:
    when: motion.tilt > tilt / 2
    says: The tilt of {tilt} is a guide value. A wide fork or large washers beside the ball allow less; check the drawing.
    source: FLI GLF-1C, p. A2
