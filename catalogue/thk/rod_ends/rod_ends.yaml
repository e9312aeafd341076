# THK's rod ends. `static_n` is THK's static load capacity Cs, which always takes a safety factor. None has a dynamic rating.
format: 1
traits: {maker: thk, family: rod_end, design: radial, hand: right, seal: none, finish: chromated}
tables:
  - file: phs.csv
    source: THK General Catalog, pp. B-846 and B-847
    traits: {series: PHS, gender: female, liner: bronze, maintenance_free: false, greasable: true, greasing: maker_nipple}
    variants: &left [{named_by: left_hand, traits: {hand: left}}]
  - file: rbh.csv
    source: THK General Catalog, pp. B-848 and B-849
    traits: {series: RBH, gender: female, liner: zinc_alloy, finish: zinc_alloy, maintenance_free: false, greasable: true, greasing: maker_nipple}
    variants: *left
  - file: nhs.csv
    source: THK General Catalog, pp. B-850 and B-851
    traits: {series: NHS..T, gender: female, liner: resin, maintenance_free: true, greasable: false, greasing: none}
    variants: *left
  - file: pos.csv
    source: THK General Catalog, pp. B-852 and B-853
    traits: {series: POS, gender: male, liner: bronze, maintenance_free: false, greasable: true}
    variants: *left
  - file: nos.csv
    source: THK General Catalog, pp. B-854 and B-855
    traits: {series: NOS..T, gender: male, liner: resin, maintenance_free: true, greasable: false, greasing: none}
    variants: *left
  - file: hs.csv
    source: THK General Catalog, pp. B-860 and B-861
    traits: {series: HS, gender: female, liner: fluorine_resin, finish: aluminium, maintenance_free: true, greasable: false,
             greasing: none, made_to_order: true}
    variants: *left
