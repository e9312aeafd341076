# MADE UP, as an example. Prices are plain numbers, in any one currency.
format: 1
lists:
  - file: prices.csv
    source: Made-up price list
