# The fields in the order in which a person thinks of them. This is no tree: a field is asked when open parts wait for it,
# or `outright`, or when its line on the checklist is ticked, and then only if its answer can change a verdict.
format: 1

interview:
  require.family:
    outright: true
    answers:
      rod_end: {en: "It joins the end of a rod, link or cylinder to a pin", fr: "Elle relie le bout d'une tige, d'une bielle ou d'un vérin à un axe"}
      spherical: {en: It holds a pin in a housing and lets it tilt, fr: Elle tient un axe dans un logement en le laissant basculer}
      bush: {en: It lines a hole in which a well-aligned shaft turns or slides, fr: Elle garnit un alésage où tourne ou coulisse un arbre bien aligné}
      thrust_washer: {en: It takes a push along a shaft on a flat face, fr: Elle reprend une poussée axiale sur une face plane}
      strip: {en: It lets two flat faces slide on each other, fr: Elle fait glisser deux faces planes l'une sur l'autre}
      track_roller: {en: It rolls on a flat track or follows a cam, fr: Elle roule sur un chemin plat ou suit une came}
      profile_roller: {en: It guides a carriage along a round shaft, fr: Elle guide un chariot le long d'un arbre rond}
      v_roller: {en: It guides a carriage along a V rail or a rack, fr: Elle guide un chariot le long d'un rail en V ou d'une crémaillère}
  motion.type: {}
  load.axial:
    outright: known(design) and design == "axial"
    tick: {en: There is also a load along the shaft, fr: Il y a aussi une charge axiale}
  load.radial: {}
  load.direction:
    ticks:
      pulsating: {en: The load rises and falls, fr: La charge monte et descend}
      alternating: {en: The load reverses, fr: La charge s'inverse}
  load.radial_min: {}
  load.frequency: {}
  load.shock: {tick: {en: There are shocks, fr: Il y a des chocs}}
  load.peak: {tick: {en: The load is larger at rest or in a jam, fr: La charge est plus forte à l'arrêt ou en cas de blocage}}
  motion.swing: {}
  motion.stroke: {}
  motion.frequency: {}
  motion.speed: {}
  motion.velocity: {}
  motion.tilt: {tick: {en: The shaft tilts or is out of line, fr: L'arbre bascule ou est désaligné}}
  motion.duty: {tick: {en: It moves only part of the time, fr: Elle ne bouge qu'une partie du temps}}
  temperature: {tick: {en: It gets warmer or colder than a room, fr: Il y fait plus chaud ou plus froid qu'en intérieur}}
  environment.medium: {tick: {en: "It works outdoors, or in water, steam or oil", fr: "Elle travaille dehors, ou dans l'eau, la vapeur ou l'huile"}}
  environment.corrosive: {ticks: {true: {en: Something corrosive reaches it, fr: Un agent corrosif l'atteint}}}
  environment.dirt:
    ticks:
      dusty: {en: It is dusty there, fr: L'endroit est poussiéreux}
      heavy: {en: "It works in mud, sand or swarf", fr: "Elle travaille dans la boue, le sable ou les copeaux"}
  lubrication.relubricate: {ticks: {false: {en: Nobody will grease it after fitting, fr: Personne ne la graissera après le montage}}}
  counterface.material: {tick: {en: The shaft's material is already decided, fr: La matière de l'arbre est imposée}}
  track.radius: {when: family == "track_roller", tick: {en: The track is curved, fr: Le chemin est courbe}}
  track.material: {tick: {en: The track's material is already decided, fr: La matière du chemin est imposée}}
  require.bore:
    outright: family in ["rod_end", "spherical", "bush", "thrust_washer"]
    when: known(bore)
    tick: {en: The diameter of its stud or axle is fixed, fr: Le diamètre de son axe est imposé}
  require.life: {outright: true}
  require.guide_diameter: {when: known(guide_diameter), tick: {en: The guide shaft's diameter is fixed, fr: Le diamètre de l'arbre de guidage est imposé}}
  require.outer: {when: known(outer), tick: {en: The outside diameter is limited, fr: Le diamètre extérieur est limité}}
  require.width: {when: known(width), tick: {en: The width is limited, fr: La largeur est limitée}}
  require.gender:
    when: family == "rod_end"
    ticks:
      female: {en: The rod screws into it (female), fr: La tige se visse dedans (femelle)}
      male: {en: It screws into the rod (male), fr: Il se visse dans la tige (mâle)}
  require.thread: {when: family == "rod_end", tick: {en: The thread is fixed, fr: Le filetage est imposé}}
  require.hand: {when: known(left_hand), ticks: {left: {en: The thread is left-hand, fr: Le pas est à gauche}}}
  require.design:
    when: family == "track_roller"
    ticks:
      stud: {en: It must have its own stud, fr: Il doit avoir son propre axe}
      yoke: {en: It goes on my own axle, fr: Il se monte sur mon axe}
  require.stud: {when: known(eccentric), ticks: {eccentric: {en: It must be adjustable by an eccentric, fr: Il doit être réglable par excentrique}}}
  require.static_safety: {tick: {en: I need a given static safety, fr: Il me faut une sécurité statique donnée}}
  require.maker: {tick: {en: The maker is fixed, fr: Le fabricant est imposé}}
