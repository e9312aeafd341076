// Lays out the blocks of document.py. They arrive as JSON, and nothing in them is evaluated.
#let doc = json(bytes(sys.inputs.document))
#let inks = (pass: rgb("#2e7d3a"), fail: rgb("#b3261e"), open: rgb("#9a6700"), "n/a": rgb("#66707a"))
#let grey = rgb("#555d66")
#let rule = 0.4pt + rgb("#c9ced3")

#let formula(node) = {
  let (kind, ..parts) = node
  let first = parts.first()
  if kind == "row" { parts.map(formula).join() }
  else if kind == "frac" { math.frac(..parts.map(formula)) }
  else if kind == "sub" { math.attach(formula(first), br: formula(parts.at(1))) }
  else if kind == "sup" { math.attach(formula(first), tr: formula(parts.at(1))) }
  else if kind == "root" { math.sqrt(formula(first)) }
  else if kind == "group" { $lr((#formula(first)))$ }
  else if kind == "var" { math.italic(text(first)) }
  else if kind == "sign" { math.class(if first in "+−·/" { "binary" } else { "relation" }, first) }
  else if kind == "word" { math.class("binary", math.upright(text(first))) }
  else if first == ";" { h(0.02em) + math.class("binary", ";") + h(0.25em) } // A line may break after a binary sign.
  else { math.class("normal", math.upright(text(first))) }
}

#let run(cell) = {
  if type(cell) == str { cell }
  else if type(cell) == array { cell.map(run).join() }
  else if cell.kind == "Lines" { cell.lines.map(run).join(linebreak()) }
  else if cell.kind == "Maths" { math.equation(math.display(formula(cell.tree))) }
  else if cell.looks == "strong" { strong(cell.text) }
  else if cell.looks == "small" { text(size: 7.5pt, fill: grey, cell.text) }
  else if cell.looks == "code" { text(font: "DejaVu Sans Mono", size: 7pt, cell.text) }
  else {
    let word = text(size: 8pt, weight: "bold", fill: white, cell.text)
    box(fill: inks.at(cell.looks), inset: (x: 3pt), outset: (y: 2pt), radius: 2pt, word) + h(1pt)
  }
}

#let tabled(part, ..looks) = {
  set text(size: 9pt)
  // Fractions are taller than a line of text.
  show math.equation: set text(size: 8.5pt, top-edge: "bounds", bottom-edge: "bounds")
  set table.cell(breakable: false)
  let heads = part.header.map(title => text(size: 8pt, weight: "bold", title))
  block(breakable: part.rows.len() > 4, table(
    columns: part.widths.map(width => width * 1fr),
    inset: (x: 4pt, y: 3.4pt),
    align: left + if heads == () { horizon } else { top },
    stroke: (x: none, y: rule),
    fill: (_, y) => if y == 0 and heads != () { rgb("#eef1f4") },
    ..looks,
    ..if heads != () { (table.header(..heads),) },
    ..part.rows.map(row => row.map(run)).flatten(),
  ))
}

#let pictured(figure, alone) = {
  // A pixel is 0.66 pt, at which the widest graph fills the page.
  let width = if alone { int(figure.svg.match(regex("viewBox=.0 0 (\\d+)")).captures.first()) * 0.66pt } else { 100% }
  image(bytes(figure.svg), format: "svg", alt: figure.caption, width: width)
  text(size: 8pt, fill: grey, figure.caption)
}

// `leads`: the block follows a heading, and stays with what comes next.
#let laid(part, leads) = {
  let kind = part.kind
  if kind == "Heading" { heading(level: part.level, run(part.text)) }
  else if kind == "Paragraph" { block(sticky: leads, run(part.text)) }
  else if kind == "Bullets" { list(..part.items.map(run)) }
  else if kind == "Table" { tabled(part) }
  else if kind == "Figures" {
    let count = part.figures.len()
    let figures = part.figures.map(figure => pictured(figure, count == 1))
    block(breakable: false, grid(columns: (1fr,) * count, gutter: 12pt, ..figures))
  } else if kind == "Beside" {
    let left = part.blocks.map(inner => laid(inner, false)).join()
    block(above: 12pt, grid(columns: (58fr, 42fr), gutter: 10pt, left, pictured(part.figure, false)))
  } else if kind == "PageBreak" { pagebreak(weak: true) }
  else if kind == "Banner" {
    let ink = inks.at(part.verdict)
    block(width: 100%, stroke: 1.5pt + ink, breakable: false, above: 12pt, {
      block(width: 100%, fill: ink, inset: 8pt, below: 0pt, text(size: 17pt, weight: "bold", fill: white, part.word))
      block(inset: 8pt, above: 0pt, text(size: 10.5pt, part.lines.join(linebreak())))
    })
  } else if kind == "Signatures" {
    // Where page one overflows, a break would leave the signatures alone on a page.
    context if here().page() == 1 { v(1fr) }
    tabled(part.table, stroke: rule, inset: (_, y) => (x: 4pt, y: if y == 0 { 3.4pt } else { 10pt }), align: left + horizon)
    context if here().page() == 1 { pagebreak(weak: true) }
  }
}

#set document(title: doc.title, author: if doc.author == "" { () } else { doc.author }, date: none)
#set text(font: "Libertinus Serif", size: 9.5pt, lang: doc.language)
#set par(leading: 0.5em, spacing: 0.8em)
// A long document is made in layers: pieces of its "body", then the "margins" of that many empty pages.
#set page(
  paper: "a4",
  margin: (x: 17mm, top: 20mm, bottom: 18mm),
  header: context if doc.layer != "body" and here().page() > 1 {
    let title = doc.title.clusters()
    text(size: 8pt, fill: grey, title.slice(0, calc.min(110, title.len())).join()) + h(1fr) + run(doc.badge)
  },
  footer: context if doc.layer != "body" {
    text(size: 7.5pt, fill: grey, doc.footer + h(1fr) + counter(page).display("1 / 1", both: true))
  },
)
#show heading.where(level: 1): set text(size: 18pt)
#show heading.where(level: 1): set block(above: 8pt, below: 12pt)
#show heading.where(level: 2): it => block(
  width: 100%, sticky: true, above: 16pt, below: 8pt, inset: (bottom: 4pt), stroke: (bottom: 0.8pt), text(size: 13pt, it.body),
)
#show heading.where(level: 3): set text(size: 10.5pt)
#show heading.where(level: 4): set text(size: 9.5pt)
// A word too long for its column may break anywhere.
#show regex("[^\s]{24,}"): it => it.text.clusters().join(sym.zws)

#if sys.inputs.record != "" {
  pdf.attach("palier-report.json", bytes(sys.inputs.record), relationship: "source", mime-type: "application/json")
}
#for _ in range(1, doc.pages) { pagebreak() }
#for (index, part) in doc.blocks.enumerate() {
  laid(part, doc.blocks.at(index - 1).kind == "Heading" and part.kind == "Paragraph")
}
