format: 1

method:
  title: {en: FLI rod ends, fr: Embouts à rotule FLI}
  applies_to: maker == "fli" and family == "rod_end"

tables:
  upkeep:
    title: {en: upkeep, fr: entretien}
    values:
      greased: {en: greased, fr: lubrifié}
      dry: {en: maintenance-free, fr: sans entretien}
    by: liner
    rows: {brass | bronze: greased, ptfe: dry}
    source: FLI rod ends, lubrication

checks:
  kind_of_motion:
    topic: geometry
    title: {en: A rod end suits the motion, fr: Un embout à rotule convient au mouvement}
    require: motion.type not in ["stroke", "travel"]
    reason: {en: "a rod end swings or turns, and guides nothing along a line", fr: "un embout oscille ou tourne, et ne guide rien en translation"}
    remedy:
      en: For a rod end on a moving rod, give the angle through which its own ball swings.
      fr: Pour un embout au bout d'une tige mobile, donnez l'angle d'oscillation de sa propre sphère.
    source: FLI rod ends, forces on a bearing
    basis: derived
  tilt:
    topic: geometry
    title: {en: The ball tilts far enough, fr: La sphère bascule assez}
    require: motion.tilt <= tilt
    remedy: {en: "Align the rod better, or take a size that tilts further.", fr: "Alignez mieux la tige, ou prenez une taille qui bascule davantage."}
    source: FLI GLF-1C, p. A2

warnings:
  tilt_is_a_guide:
    when: motion.tilt > tilt / 2
    says:
      en: The tilt of {tilt} is a guide value. A wide fork or large washers beside the ball allow less; check the drawing.
      fr: Le basculement de {tilt} est indicatif. Une chape large ou de grandes rondelles le réduisent ; vérifiez sur le plan.
    source: FLI GLF-1C, p. A2
