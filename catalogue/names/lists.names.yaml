# The headings of a parts list. Those of the duty's columns stand with their fields, in rules/case.
format: 1

lists:
  part: [
    part, part name, part number, part no, P/N, MPN, manufacturer part number, designation, description, name, item name,
    item description, item number, bearing, bearing type, component, model, type, code, order code, product, SKU,
    stock number, stock no, reference, ref, catalogue number,
    pièce, libellé, article, nom, composant, modèle, référence fabricant, réf fabricant, code article, palier, rotule,
    Bezeichnung, Benennung, Beschreibung, Teil, Teilenummer, Artikel, Artikelnummer, Artikel-Nr, Bestellnummer, Typ,
    Kurzzeichen, Lager,
  ]
  maker: [maker, manufacturer, make, brand, mfr, mfg, fabricant, marque, constructeur, Hersteller, Fabrikat, Marke]
  item: [item, item no, position, pos, "no", line, tag, ID, repère, rep, N°, Nr, lfd Nr, Pos-Nr]
  quantity: [quantity, qty, count, quantité, qté, nb, nombre, Menge, Anzahl, Stück, Stk]
  notes: [notes, note, remarks, comment, comments, remarques, remarque, commentaire, observations, Bemerkung, Bemerkungen]
  lowest: [min, mini, minimum, minimale, minimal, lowest]
  highest: [max, maxi, maximum, maximale, maximal, highest]
  before_unit: [in, en]
  blanks: ["-", "--", "–", "—", /, n/a, n.a., s.o., s/o]
