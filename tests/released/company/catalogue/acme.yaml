# MADE UP, as an example.
format: 1
makers: {acme: Acme (made up)}
columns:
  wear_number: {symbol: K_w, title: {en: wear number, fr: indice d'usure}}
tables:
  - file: acme.csv
    source: Acme catalogue (made up), p. 4
    traits:
      maker: acme
      series: AC
      family: rod_end
      design: radial
      gender: female
      hand: right
      maintenance_free: true
      tilt_deg: 10
      wear_number: 900000
