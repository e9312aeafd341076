# FLURO's parts go by the rules of the folder above. These files add what only FLURO makes.
format: 1

method:
  title: FLURO rod ends and spherical plain bearings
  applies_to: maker == "fluro" and family in ["rod_end", "spherical"]
  sources:
    FLI GLF-1C, p. A2: FLURO main catalogue, p. 14
    FLI GLF-1C, p. A3: &p17 FLURO main catalogue, p. 17
    FLI GLF-1C, pp. A3 and A7: FLURO main catalogue, pp. 17 and 21
    FLI GLF-1C, pp. A3, A14 and A15: *p17
    FLI GLF-1C, p. A9: &p23 FLURO main catalogue, p. 23
    FLI GLF-1C, pp. A10 to A19: &tables FLURO main catalogue, pp. 24-96
    FLI GLF-1C, pp. A10 to A23: *tables
    FLI GLF-1C, pp. A12 to A23: FLURO main catalogue, pp. 24-69
    FLI GLF-1C, pp. A14 and A15: *tables
    FLI GLF-1C, pp. A20 and A21: *tables
    FLI GLF-1C, pp. A20 to A23: *tables
    FLI GLF-1C, pp. A22 and A23: *tables
    FLI prints no pH range: *tables
    FLI rod ends, choice of size: &p20 FLURO main catalogue, p. 20
    FLI rod ends, example 1: FLURO main catalogue, p. 22
    FLI rod ends, forces on a bearing: &p18 FLURO main catalogue, p. 18
    FLI rod ends, lubrication: *p17
    FLI rod ends, static load rating: *p18
    FLI rod ends, formula 2: FLURO main catalogue, p. 19, formula 2
    FLI rod ends, formula 3: FLURO main catalogue, p. 19, formula 3
    FLI rod ends, formula 5: FLURO main catalogue, p. 19, formula 5
    FLI rod ends, formula 6: FLURO main catalogue, p. 20, formula 6
    FLI rod ends, formula 6a: FLURO main catalogue, p. 20, formula 6a
    FLI rod ends, formula 8: FLURO main catalogue, p. 20, formula 8
    FLI rod ends, formula 9: FLURO main catalogue, p. 20, formula 9
    FLI rod ends, formula 10: FLURO main catalogue, p. 20, formula 10
    FLI rod ends, formula 11: FLURO main catalogue, p. 21, formula 11
    FLI rod ends, formulas 2 and 4: FLURO main catalogue, p. 19, formulas 2 and 4
    FLI rod ends, formulas 2 and 6: FLURO main catalogue, pp. 19-20, formulas 2 and 6
    FLI rod ends, formulas 2 and 8: FLURO main catalogue, pp. 19-20, formulas 2 and 8
    FLI rod ends, table 1: *p18
    FLI rod ends, table 2: &p19 FLURO main catalogue, p. 19
    FLI rod ends, table 3: *p19
    FLI rod ends, table 4: *p20
    FLI rod ends, table 5: *p20
    FLI rod ends, table 6: *p20
    FLI rod ends, table 7: &p21 FLURO main catalogue, p. 21
    FLI rod ends, table 8: *p21
    FLI rod ends, table 9: *p21
    FLI rod ends, tables 1 and 4: FLURO main catalogue, pp. 18 and 20
