# GL and GV rollers for rack rails. dynamic_n is the sheet's Cd max and static_n its Cs max.
#
# The sheet gives no dimensions or masses, and doesn't say what ZX stands for. GL and GV of one size roll on
# different diameters, so each is taken to have its own rail, or its own face of one.
format: 1

traits: {maker: unbranded, family: v_roller, finish: bare, eccentric: false}
errata: errata.csv

tables:
  - file: gl.csv
    source: GL/GV selection sheet, Cd max tables
    traits: {series: GL, rail: GL}
    figures:
      rail: {source: 'GL/GV selection sheet, Cd max tables', basis: assumed}
      static_n: {source: 'GL/GV selection sheet, Cs max table'}
      tightening_torque_nm: {source: 'GL/GV selection sheet, fitting advice'}
      fixing_screw: {source: 'GL/GV selection sheet, fitting advice'}
    variants:
      - named_by: eccentric_version
        traits: {series: GLE, eccentric: true}
  - file: gl_zx.csv
    source: GL/GV selection sheet, Cd max tables
    traits: {series: GL ZX, rail: GL}
    figures:
      rail: {source: 'GL/GV selection sheet, Cd max tables', basis: assumed}
      static_n: {source: 'GL/GV selection sheet, Cs max table'}
      tightening_torque_nm: {source: 'GL/GV selection sheet, fitting advice'}
      fixing_screw: {source: 'GL/GV selection sheet, fitting advice'}
  - file: gv.csv
    source: GL/GV selection sheet, Cd max tables
    traits: {series: GV, rail: GV}
    figures:
      rail: {source: 'GL/GV selection sheet, Cd max tables', basis: assumed}
      static_n: {source: 'GL/GV selection sheet, Cs max table'}
      tightening_torque_nm: {source: 'GL/GV selection sheet, fitting advice'}
      fixing_screw: {source: 'GL/GV selection sheet, fitting advice'}
    variants:
      - named_by: eccentric_version
        traits: {series: GVE, eccentric: true}
  - file: gv_zx.csv
    source: GL/GV selection sheet, Cd max tables
    traits: {series: GV ZX, rail: GV}
    figures:
      rail: {source: 'GL/GV selection sheet, Cd max tables', basis: assumed}
      static_n: {source: 'GL/GV selection sheet, Cs max table'}
      tightening_torque_nm: {source: 'GL/GV selection sheet, fitting advice'}
      fixing_screw: {source: 'GL/GV selection sheet, fitting advice'}
