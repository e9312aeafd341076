# The headings of a parts list. Those of the duty's columns stand with their fields, in rules/case.
format: 1

lists:
  part: [
    part, part name, part number, part no, P/N, MPN, manufacturer part number, designation, description, name, item name,
    item description, item number, bearing, bearing type, component, model, type, code, order code, product, SKU,
    stock number, stock no, reference, ref, catalogue number, dimensions,
    pièce, libellé, article, nom, composant, modèle, référence fabricant, réf fabricant, code article, palier, rotule,
    Bezeichnung, Benennung, Beschreibung, Teil, Teilenummer, Artikel, Artikelnummer, Artikel-Nr, Bestellnummer, Typ,
    Kurzzeichen, Lager, Abmessung, Abmessungen,
  ]
  maker: [
    maker, manufacturer, manufacturer name, make, brand, mfr, mfr name, mfg, manuf, fabricant, fab, marque, constructeur,
    Hersteller, Herstellername, Herst, Fabrikat, Marke,
  ]
  item: [item, item no, position, pos, "no", line, tag, ID, repère, rep, N°, Nr, lfd Nr, Pos-Nr]
  quantity: [quantity, qty, count, quantité, qté, nb, nombre, Menge, Anzahl, Stück, Stk]
  notes: [notes, note, remarks, comment, comments, remarques, remarque, commentaire, observations, Bemerkung, Bemerkungen]
  lowest: [min, mini, minimum, minimale, minimal, lowest]
  highest: [max, maxi, maximum, maximale, maximal, highest]
  before_unit: [in, en]
  # What these hint at is not read, and keeps its row from passing.
  duty_headings: [
    T, Tmax, Tmin, F, Fmax, Fax, Frad, Lh, L10h, SF, FoS, S0, ambient, ambiante, "temperat*", "*temperatur", "misalign*",
    hours, heures, cycles, Zyklen, Lastwechsel, Standzeit, "*lebensdauer", "*belastung", "*kraft", Traglast, Nutzlast,
    payload, portée, impact, impacts, shocks, chocs, "greas*", lube, "lubri*", "*schm", "*schmier*", maintenance,
    entretien, Wartung,
  ]
  duty_words: [
    alternating, reversing, pulsating, shock load*, heavy shock*, outdoor*, washdown, wash down, sea water, seawater,
    salt water, under water, underwater, submerged, corrosive, dusty, no greas*, not greased, never greased, no lubrication,
    alternée, alternées, pulsatoire, chocs, en extérieur, intempéries, eau de mer, immergé*, corrosif, "poussi*",
    pas de graissage, pas de regraissage, sans regraissage, non graissé*,
    Wechsellast, wechselnd*, schwellend*, Stösse, im Freien, Meerwasser, Seewasser, Salzwasser, unter Wasser, korrosiv*,
    staubig*, keine Schmierung, keine Nachschmierung, ohne Nachschmierung,
  ]
  blanks: ["-", "--", "–", "—", /, n/a, n.a., s.o., s/o]
