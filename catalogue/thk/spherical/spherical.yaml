# THK's spherical plain bearings. PB, PBA, NB..T and HB are the bearings of its rod ends, and `static_n` is their Cs.
# The dynamic rating of SB and SA1 is about C0 / 25, and means nothing outside THK's own life formula.
format: 1
traits: {maker: thk, family: spherical, design: radial, seal: none, finish: bare, maintenance_free: false, greasable: true}
tables:
  - file: sb.csv
    source: THK General Catalog, pp. B-828 and B-829
    traits: {series: SB, liner: steel, greasing: both_rings}
    figures: &tilts
      tilt_deg: &tilt {source: "THK General Catalog, p. A-917"}
      second_tilt_deg: *tilt
      third_tilt_deg: *tilt
  - file: sa1.csv
    source: THK General Catalog, pp. B-830 and B-831
    traits: {series: SA1, liner: steel, greasing: both_rings, dimension_series: E}
    figures:
      <<: *tilts
      dimension_series: &by_size {source: "the sizes of ISO 12240-1", basis: derived}
  # The seals lower the second angle, mostly below the first. `tilt` is the smaller of the two.
  - file: sa1_uu.csv
    source: THK General Catalog, pp. B-830 and B-831
    traits: {series: SA1..UU, liner: steel, greasing: both_rings, dimension_series: E, seal: 2RS}
    figures:
      <<: *tilts
      dimension_series: *by_size
  - file: pb.csv
    source: THK General Catalog, p. B-856
    traits: {series: PB, liner: bronze, greasing: outer_ring}
  - file: pba.csv
    source: THK General Catalog, p. B-857
    traits: {series: PBA, liner: zinc_alloy, finish: zinc_alloy, greasing: outer_ring}
  - file: nb.csv
    source: THK General Catalog, p. B-858
    traits: {series: NB..T, liner: resin, maintenance_free: true, greasable: false, greasing: none}
  - file: hb.csv
    source: THK General Catalog, p. B-862
    traits: {series: HB, liner: fluorine_resin, finish: zinc_alloy, maintenance_free: true, greasable: false, greasing: none,
             made_to_order: true}
