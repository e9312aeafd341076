format: 1
makers: {fluro: FLURO}
materials: materials.csv

columns:
  also_sold_by:
    type: text
    title: also sold by
    values: {fli: FLI}
  liner:
    type: text
    title: sliding pair
    values:
      ptfe_glass: steel on PTFE with glass fabric
      # FLURO names no liner. These are rated almost twice as high as the open sizes, as woven liners are.
      ptfe_sealed: steel on PTFE of the sealed series
