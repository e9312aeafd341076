# Other names of bushes and thrust washers. No maker states these links to Schaeffler's names: they follow from the
# size code and the material.
format: 1

notes:
  bush_material: The sliding layer is of the same kind, but each maker has its own, with its own limits.
  lead: DU contains lead, and E40 does not.

codes:
  - &bush {series: EGB..-E40, writes: "PAP{size}-P10", by: permaglide, notes: bush_material, source: derived from the size code and the material}
  - {<<: *bush, series: EGB..-E50, writes: "PAP{size}-P20"}
  - {<<: *bush, series: EGF..-E40, writes: "PAF{size}-P10"}
  - {<<: *bush, series: EGW..-E40, writes: "PAW{size}-P10"}
  - {<<: *bush, series: EGW..-E50, writes: "PAW{size}-P20"}
  - {<<: *bush, by: skf, writes: "PCM{bore:2}{outer:2}{width:2}E"}
  - {<<: *bush, by: skf, series: EGB..-E50, writes: "PCM{bore:2}{outer:2}{width:2}M"}
  - {<<: *bush, by: skf, series: EGF..-E40, writes: "PCMF{bore:2}{outer:2}{width:2}E"}
  - {<<: *bush, by: skf, series: EGW..-E40, writes: "PCMW{bore:2}{outer:2}{width:2}E"}
  - {<<: *bush, by: ggb, series: EGB..-E50, writes: ["(|PM){size}DX", "DX{size}"], source: GGB names the material DX; its size code is assumed to follow DU's}
  - {<<: *bush, by: ggb, series: [EGB..-E40, PCM..E], writes: ["(|MB){bore:2}{width:2}DU", "DU{bore:2}{width:2}"], notes: [bush_material, lead]}
  - {<<: *bush, by: [], series: [EGB..-E40, PCM..E], writes: "SF-1 {bore:2}{width:2}"}
  - {<<: *bush, by: cx, writes: ["TUP1 {bore}.{width}", "KU{size}"]}
  - {<<: *bush, by: cx, series: EGB..-E50, writes: ["TUP2 {bore}.{width}", "KX{size}"]}
  - {<<: *bush, by: cx, series: EGF..-E40, writes: "TUF1 {bore:2}.{width:2}0"}
  - {<<: *bush, by: cx, series: EGW..-E40, writes: "TUW1 {size}"}

interchange:
  - families: [bush, thrust_washer]
    same: [design, bore, outer, width]
    alike: flange_diameter
    compare: [flange_thickness, liner, backing, maintenance_free, seal, finish]
  - families: strip
    same: [width, length, thickness]
    compare: [liner, maintenance_free]
