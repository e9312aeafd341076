# Least strengths by diameter. Each figure holds up to its diameter, that one included. The last of each row, for bars
# thicker than its source lists, is our own: three quarters of the one before. Grey iron and copper alloy have no grade
# here, and stand at the weakest that is usual for a shaft.
format: 1

tables:
  pin_tensile: &tensile
    title: tensile strength of the pin
    symbol: R_m
    unit: N/mm²
    by: pin_material
    at: bore
    x_unit: mm
    between: up
    below: hold
    above: hold
    x: &diameters
      S235 | S355: [40, 80, 2000]
      C45: [16, 100, 2000]
      C45+QT: [16, 40, 100, 2000]
      42CrMo4: [16, 40, 100, 160, 2000]
      16MnCr5: [11, 30, 63, 2000]
      4130 | 8.8 | 10.9 | 12.9 | SAE8 | A2-70 | A4-80: [39, 2000]
      SAE5: [25.4, 2000]
      1.4301 | 1.4404 | 1.4057 | cast_iron | copper_alloy: [160, 2000]
      6082-T6: [20, 150, 2000]
      6061-T6: [80, 2000]
    y:
      S235: [360, 360, 270]
      S355: [470, 470, 350]
      C45: [620, 580, 435]
      C45+QT: [700, 650, 630, 470]
      42CrMo4: [1100, 1000, 900, 800, 600]
      16MnCr5: [1030, 740, 640, 480]
      "4130": [621, 465]
      8.8 | A4-80: [800, 600]
      "10.9": [1000, 750]
      "12.9": [1200, 900]
      SAE5: [827, 620]
      SAE8: [1034, 775]
      1.4301 | 1.4404: [500, 375]
      "1.4057": [800, 600]
      A2-70: [700, 525]
      6082-T6: [295, 310, 230]
      6061-T6: [290, 215]
      cast_iron: [150, 110]
      copper_alloy: [220, 165]
    source: after EN 1993-1-1, EN 754-2, EN 755-2 and steelmakers' data sheets
    basis: derived
  pin_yield: &yield
    <<: *tensile
    title: yield strength of the pin
    symbol: R_e
    y:
      S235: [235, 215, 160]
      S355: [355, 335, 250]
      C45: [340, 305, 225]
      C45+QT: [490, 430, 370, 275]
      42CrMo4: [900, 750, 650, 550, 410]
      16MnCr5: [735, 490, 440, 330]
      "4130": [414, 310]
      "8.8": [640, 480]
      "10.9": [900, 675]
      "12.9": [1080, 810]
      SAE5: [634, 475]
      SAE8: [896, 670]
      "1.4301": [190, 140]
      "1.4404": [200, 150]
      1.4057 | A4-80: [600, 450]
      A2-70: [450, 335]
      6082-T6: [250, 260, 195]
      6061-T6: [240, 180]
      cast_iron | copper_alloy: [100, 75]

  # The same rows, for the materials among which the pin is chosen.
  s235_tensile: {<<: *tensile, by: '"S235"', title: tensile strength of S235, symbol: "R_m,S235"}
  s235_yield: {<<: *yield, by: '"S235"', title: yield strength of S235, symbol: "R_e,S235"}
  c45_tensile: {<<: *tensile, by: '"C45"', title: tensile strength of C45, symbol: "R_m,C45"}
  c45_yield: {<<: *yield, by: '"C45"', title: yield strength of C45, symbol: "R_e,C45"}
  tempered_tensile: {<<: *tensile, by: '"42CrMo4"', title: tensile strength of 42CrMo4, symbol: "R_m,42CrMo4"}
  tempered_yield: {<<: *yield, by: '"42CrMo4"', title: yield strength of 42CrMo4, symbol: "R_e,42CrMo4"}
  stainless_tensile: {<<: *tensile, by: '"1.4301"', title: tensile strength of 1.4301, symbol: "R_m,1.4301"}
  stainless_yield: {<<: *yield, by: '"1.4301"', title: yield strength of 1.4301, symbol: "R_e,1.4301"}

  fork_tensile: {<<: *tensile, by: pin.fork_material, title: tensile strength of the fork, symbol: "R_m,f"}
  mate_tensile:
    {<<: *tensile, by: shank.mate, at: thread_diameter, title: tensile strength of the mating thread, symbol: "R_m,G"}
  mate_yield:
    {<<: *yield, by: shank.mate, at: thread_diameter, title: yield strength of the mating thread, symbol: "R_e,G"}

  pin_effort:
    title: effort of making the pin
    by: pin_material
    rows:
      S235 | S355 | C45 | 1.4301 | 1.4404 | A2-70 | 6082-T6 | 6061-T6 | cast_iron | copper_alloy: 0
      C45+QT | 42CrMo4 | 4130 | 8.8 | 10.9 | SAE5 | SAE8 | 1.4057 | A4-80: 1
      16MnCr5 | 12.9: 2
    source: Palier's own judgement
    basis: assumed
  pin_metal:
    title: kind of pin material
    values: {steel: steel, stainless: stainless steel, aluminium: aluminium, cast_iron: grey cast iron, copper_alloy: copper alloy}
    by: pin.material
    rows:
      S235 | S355 | C45 | C45+QT | 42CrMo4 | 16MnCr5 | 4130 | 8.8 | 10.9 | 12.9 | SAE5 | SAE8: steel
      1.4301 | 1.4404 | 1.4057 | A2-70 | A4-80: stainless
      6082-T6 | 6061-T6: aluminium
      cast_iron: cast_iron
      copper_alloy: copper_alloy
    source: the case
    basis: derived
