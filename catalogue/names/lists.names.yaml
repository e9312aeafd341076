# The headings of a parts list. Those of the duty's columns stand with their fields, in rules/case.
format: 1

lists:
  part: [
    part, part name, part number, part no, P/N, MPN, manufacturer part number, designation, description, name, item name,
    item description, item number, bearing, bearing type, component, model, type, code, order code, product, SKU,
    stock number, stock no, reference, ref, catalogue number, dimensions,
    brand/model, make/model, maker/model, manufacturer/model, model/brand, model no, model number, marque/modèle,
    marque/référence, Hersteller/Typ, Fabrikat/Typ,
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
  joint: [link, joint, member, linkage, joint name, link name, liaison, articulation, bielle, Gelenk, Lenker, Lagerstelle]
  load_case: [load case, case, LC, loadcase name, load case no, scenario, cas, cas de charge, Lastfall, LF]
  level: [level, BOM level, lvl, niveau, niv, Ebene, Stufe]
  tension: [tension, tensile, pull, traction, Zug]
  compression: [compression, compressive, push, poussée, Druckkraft, Drucklast, Druck]
  lowest: [min, mini, minimum, minimale, minimal, lowest]
  highest: [max, maxi, maximum, maximale, maximal, highest]
  before_unit: [in, en]

  # A row passes only if each figure in it, above it and in its headings is read, or is of one of these kinds.
  harmless: [
    "#", "no", number, num, nr, N°, numéro, Nummer, id, code, ref, reference, réf, référence, item, part, article, pos, name,
    of, per, each, in, de, du, d, par, je, pro, the, our, old, new, unit, unitaire, total, net, gross, brut, list, est,
    price, "*preis", prix, cost, coût, "*kosten", amount, montant, Betrag, stock value, total value, ext, extended, subtotal, Summe, PU,
    HT, TTC, VAT, TVA, MwSt, tax, discount, remise, Rabatt, currency, devise, Währung, EUR, USD, GBP, CHF,
    weight, mass, wt, poids, masse, Gewicht, Stückgewicht, Einzelgewicht, Gesamtgewicht, kg, g, lb, lbs, oz,
    date, "*datum", "*termin", due, created, modified, updated, received, ordered, delivery, livraison, délai, Lieferzeit,
    lead time, leadtime, days, weeks, jours, semaines, Tage, Wochen,
    qty, quantity, qté, quantité, "*menge", pcs, stock, "*bestand", on hand, on order, spare, spares, pack, MOQ, UOM, UM,
    unité, Einheit, ME, required qty, min stock, max stock, reorder, stock level, Anzahl, gesamt, pc, piece,
    last ordered, last changed, last modified, last updated, last price, last order, S/N, Art, position, assy, sub,
    internal, interne, intern, SAP, ERP, PLM, PDM, EAN, GTIN, UPC, HS, barcode, serial, batch, lot, asset, equipment,
    inventory, Sachnummer, Identnummer, Ident, Materialnummer, Mat, Sach, Teile, Artikel, find, balloon, index, seq,
    order, purchase, PO, invoice, quote, commande, "Bestell*", "Auftrag*", project, projet, "Projekt*", job, affaire,
    drawing, dwg, drg, plan, "Zeichnung*", document, doc, sheet, page, folio, Blatt, zone, file, filename, configuration,
    rev, revision, révision, version, issue, indice, status, state, statut, état, category, catégorie, class, group,
    groupe, Gruppe, Warengruppe, standard, norm, norme, material, matière, matériau, Werkstoff, finish, colour, color,
    supplier, vendor, distributor, source, fournisseur, "Lieferant*", customer, client, Kunde, URL, website, web, phone,
    location, bin, shelf, warehouse, store, emplacement, magasin, Lagerort, Lagerplatz, Einbauort, Ort, machine, Maschine,
    station, line, assembly, subassembly, parent, used, where, ensemble, sous-ensemble, Baugruppe, cost centre,
    cost center, Kostenstelle, author, auteur, by, checked, approved, owner,
    plant, Werk, Dispo, SLoc, storage, valid from, gültig ab, Änderungsnummer, Objekt, default, sales, selling, retail,
    availability, available, free to use, to order, min qty, max qty, minimum order, safety stock, reorder point,
    annual usage, last issued, criticality, country, origin, P/N, PN, SKU, RS, datasheet, Datenblatt,
  ]
  # A heavier "weight" beside a bearing is more likely what it carries than what it weighs.
  mass: [weight, mass, wt, poids, masse, "*gewicht", kg, lb, lbs]
  heaviest: ["500"]
  labels: [
    "no", nr, N°, number, numéro, Nummer, id, ref, réf, item, pos, position, rep, repère, part, article, Artikel, tag, code,
    line, ligne, Linie, station, poste, machine, Maschine, Anlage, unit, cell, bay, hall, Halle, building, plant, Werk,
    section, zone, module, assembly, ensemble, Baugruppe, group, groupe, Gruppe, table, tableau, Tabelle, figure, fig,
    press, presse, conveyor, convoyeur, Förderer, model, modèle, type, Typ, series, série, size, taille, Grösse,
    page, Seite, sheet, Blatt, folio, rev, revision, révision, issue, version, indice, Stand, edition, date, Datum, since,
    project, projet, Projekt, job, affaire, order, commande, Auftrag, Bestellung, PO, ECO, ECN, quote, offer, invoice,
    drawing, dwg, plan, Zeichnung, BOM, list, nomenclature, Stückliste, serial, batch, lot, stock, bin, shelf, SAP, tel, phone,
    qty, quantity, qté, quantité, Menge, price, prix, Preis, cost, total, DIN, ISO, EN, NF, ANSI, ASTM, SAE, AISI, RAL,
    grade, class, Loctite, RoHS,
  ]
  harmless_figures:
    - '(https?://|www\.)\S+|\b[\w.]{1,60}@\w[\w.-]+'
    - '^=[A-Z]+\([A-Z$]+\d+([:,;][A-Z$]+\d+)*\)$'
    # an address
    - '^\d{1,4},? ((\w+ ){1,3}(street|road|avenue|lane)|rue|avenue|boulevard|chemin)\b|\b[A-Z]{1,2}\d\d? \d[ABDEGJLPQ-Z]{2}\b'
    # a part's instance in a CAD tree
    - '<\d+>|(?<=\|)[:_]\d+$'
    # dates, times and lead times
    - '\b((19|20)\d\d[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.](19|20)?\d\d|(0\d|1[0-2])[/.]20\d\d|20\d\d[-/]0\d+)\b|\b\d\d?:\d\d(:\d\d)?\b'
    - '\b(\d\d?(st|nd|rd|th|er|\.)? )?(jan|feb|fév|mar|mär|apr|avr|may|mai|jun|juin|jul|juil|aug|août|sep|oct|okt|nov|dec|déc|dez)[a-zé]{0,6}\.?( \d\d?,)? (19|20)\d\d\b'
    - '\b(in|en|from|ordered|replaced|changed|fitted|installed|built|Baujahr|seit|depuis|Q[1-4]) (199|20[0-3])\d\b'
    - '\b\d\d?(-\d\d?)? ?(days?|weeks?|wks?|jours?|semaines?|Tagen?|Wochen?)\b'
    # counts, places in a sequence, money and a part's own mass
    - '\b\d{1,4} ?(pcs?|pieces?|pièces?|off|ea|each|sets?|pairs?|spares?|in stock|en stock|per (side|machine|unit|set)|St|Stk|Stück)\b'
    - '\b\d\d? ?[x×](?! ?\d)|(?<!\w)[x×] ?\d\d?\b|\b\d\d?(st|nd|rd|th|er|ère|ème)\b|#\d+|\b(page|Seite|sheet|Blatt) \d+ ?(of|/|sur|von) ?\d+'
    - '^\(?\d\d?((\.\d\d?)+\.?|[.)]) (?=[^\W\d]{3})'
    - '[€$£] ?\d[\d.,]*|\b\d[\d.,]{0,12} ?([€$£]|EUR|USD|GBP|CHF)'
    - '\b0[.,]\d+ ?(kg|lbs?)\b|\b\d{2,4} ?g\b'
    # sizes, threads, standards, steels and in-house numbers
    - '(\bM|[Ø⌀∅] ?|\b[dB] ?= ?|\b(bore|alésage|Bohrung|dia\.?) )\d+([.,]\d+)?( ?[x×] ?\d+([.,]\d+)?){0,2}( ?mm\b)?'
    - '\b\d{1,4}([.,]\d+)?( ?[x×*] ?\d{1,3}([.,]\d+)?){1,2}\b( ?mm\b)?|\b\d{1,4}([.,]\d+)? ?mm\b(?!/)'
    - '\b\d\d?/(2|4|8|16|32)(-\d\d)?\b|\b1\.[0-7]\d{3}\b|\b(8\.8|10\.9|12\.9)\b(?! ?[^\W\d])|\b[234]D\b'
    - '(?<![\d.,] )(?<![.,])\b0\d{3,}\b|\b\d{8,}\b|\b\d{2,}(-\d{2,}){2,}\b'
  machines: [press, presse, motor, moteur, gearbox, réducteur, Getriebe, crane, grue, Kran, hoist, palan, forklift]
  footnotes: [note, notes, NB, nota, all, every, tous, toutes, remarque, alle, Hinweis, Anmerkung, Achtung, attention]

  # What these hint at is not read, and keeps its row from passing even where it has no figure.
  duty_headings: [
    T, Tmax, Tmin, F, Fmax, Fax, Frad, Lh, L10h, SF, FoS, S0, ambient, ambiante, "temperat*", "*temperatur", "misalign*",
    hours, heures, cycles, Zyklen, Lastwechsel, Standzeit, "*lebensdauer", "*belastung", "*kraft", Traglast, Nutzlast,
    payload, portée, impact, impacts, shocks, chocs, "greas*", lube, "lubri*", "*schm", "*schmier*", maintenance,
    entretien, Wartung, every, overload, surcharge, Überlast, safety, factor, Sicherheit, Faktor, oven, furnace, four, "*ofen", wet,
  ]
  duty_words: [
    alternating, reversing, pulsating, shock load*, heavy shock*, outdoor*, washdown, wash down, sea water, seawater,
    salt water, under water, underwater, submerged, corrosive, dusty, no greas*, not greased, never greased, no lubrication, steam,
    alternée, alternées, pulsatoire, chocs, en extérieur, intempéries, eau de mer, immergé*, corrosif, "poussi*",
    pas de graissage, pas de regraissage, sans regraissage, non graissé*,
    Wechsellast, wechselnd*, schwellend*, Stösse, im Freien, Meerwasser, Seewasser, Salzwasser, unter Wasser, korrosiv*,
    staubig*, keine Schmierung, keine Nachschmierung, ohne Nachschmierung,
    overloaded, load doubled, loads doubled, double all loads, double the load*, hammer blow*, impact load*, thrust load*,
    axially loaded, vibration, vibrations, vibrating, vibratory, acid, caustic, in vacuum, offshore, abrasive,
    surchargé*, charge doublée, acide, sous vide, überlastet, Schläge, "*säure", im Vakuum,
  ]
  # These are settled by a temperature in the row, or in the case for all rows.
  heat_words: [
    furnace*, kiln*, oven, ovens, autoclave*, freezer*, cryogen*, liquid nitrogen, red hot, runs hot, very hot,
    high temp*, low temp*, du four, de four, étuve*, congélateur*, haute température, "*ofen", "Ofen*", "Tiefkühl*",
    "Hochtemperatur*",
  ]
  disowning: [
    not, replaces, replacing, replacement for, instead of, similar to, like, copy of, equivalent to, equivalent of, formerly,
    pas, remplace, au lieu de, similaire à, équivalent à, copie de, nicht, ersetzt, Ersatz für, statt, anstatt, ähnlich,
  ]
  blanks: ["-", "--", "–", "—", /, n/a, n.a., s.o., s/o]
