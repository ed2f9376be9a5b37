// Lays out the blocks of document.py. They arrive as JSON, and every string in them stays text.
#let report = json(bytes(sys.inputs.report))

#let ink = rgb("#1f2933")
#let muted = rgb("#5a6672")
#let faint = rgb("#cfd6dd")
#let red = (rgb("#b3261e"), rgb("#fcebea"))
#let amber = (rgb("#8a4b00"), rgb("#fff4dc"))
#let tones = (
  pass: (rgb("#1b6e35"), rgb("#eaf5ed")),
  waived: (rgb("#1c5d99"), rgb("#e8f1f9")),
  fail: red, error: red, unchecked: amber, warning: amber,
)
#let tone(status) = tones.at(status, default: (muted, white))

#set document(title: report.title, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 9.5pt, fill: ink, hyphenate: false)
#set smartquote(enabled: false)
#set par(leading: .5em, spacing: .75em)
#set page(paper: "a4", margin: (x: 16mm, top: 16mm, bottom: 20mm), footer: context {
  set text(size: 8pt, fill: muted)
  report.footer + h(1fr) + [Page #counter(page).display("1 of 1", both: true)]
})

#let maths(node) = {
  let (tag, word, parts) = node
  let inner = parts.map(maths)
  if tag == "number" or tag == "word" { math.class("normal", math.upright(word)) }
  else if tag == "letter" { math.italic(symbol(word)) }
  else if tag == "unit" { h(.2em) + math.class("normal", math.upright(word)) }
  else if tag == "gap" { h(.17em) }
  else if tag == "sign" {
    let space = h(if word == "⋅" { .05em } else { .22em })
    if word != "," { space } + math.class("normal", symbol(word)) + space
  }
  else if tag == "row" { inner.join() }
  else if tag == "fraction" { math.frac(..inner) }
  else if tag == "root" { math.sqrt(..inner) }
  else if tag == "power" { math.attach(inner.at(0), t: inner.at(1)) }
  else if tag == "index" { math.attach(inner.at(0), b: inner.at(1)) }
  else if tag == "stack" { math.vec(delim: none, gap: .5em, ..inner.map(math.display)) }
  else {
    let (opening, closing) = word.clusters().map(symbol)
    math.lr(opening + inner.at(0) + closing)
  }
}

#let equation(content) = for term in content.terms {
  for run in term.runs {
    set text(size: term.size * .95em)
    show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
    box(math.equation(math.display(maths(run))))
    sym.zws
  }
}

#let badge(content) = {
  let (strong, wash) = tone(content.status)
  let solid = content.status in ("fail", "error")
  set text(font: "DejaVu Sans Mono", size: 6.8pt, weight: "bold", fill: if solid { white } else { strong })
  box(fill: if solid { strong } else { wash }, stroke: .5pt + strong, radius: 2pt,
    inset: (x: 3pt), outset: (y: 2.2pt), content.sign + "\u{a0}" + content.text)
}

#let bar(content) = {
  box(width: 16mm, height: 5.5pt, fill: rgb("#e6eaee"), {
    place(rect(width: content.filled * 100%, height: 100%, fill: tone(content.status).at(0)))
    place(dx: content.limit * 100%, dy: -1.5pt, line(angle: 90deg, length: 8.5pt, stroke: .8pt + ink))
  })
  h(4pt) + content.text
}

// A long name with no spaces may break anywhere, rather than run into the next column.
#let breakable(words) = words.replace(regex("\S{26,}"), found => found.text.clusters().join("\u{200b}"))

#let inline(parts, loose: false) = for part in parts {
  if type(part) == str { if loose { breakable(part) } else { part } }
  else if part.kind == "Span" {
    let body = inline(part.parts, loose: loose and part.style != "key")
    if part.style == "strong" { strong(body) }
    else if part.style == "muted" { text(fill: muted, body) }
    else if part.style == "key" { text(font: "DejaVu Sans Mono", size: .78em, body) }
    else if part.style == "alert" { text(fill: amber.at(0), weight: "bold", style: "italic", body) }
    else if part.style == "line" { block(above: .5em, below: .5em, body) }
    else { block(above: .45em, below: .45em, text(size: .86em, fill: muted, body)) }
  }
  else if part.kind == "Link" { link(label(part.target), breakable(part.text)) }
  else if part.kind == "Badge" { badge(part) }
  else if part.kind == "Bar" { bar(part) }
  else { equation(part) }
}

#let title(content) = {
  set text(size: (18pt, 13pt, 10.5pt, 9.5pt).at(content.level - 1))
  show heading: it => strong(it.body)
  show heading: set text(size: (18pt, 13pt, 10.5pt, 9.5pt).at(content.level - 1))
  let (stroke, inset) = (
    ((bottom: 1.2pt + ink), (bottom: 7pt)), ((bottom: .9pt + ink), (bottom: 5pt)),
    (none, 0pt), ((top: .5pt + ink), (top: 6pt)),
  ).at(content.level - 1)
  block(width: 100%, sticky: true, above: 14pt, below: 7pt, stroke: stroke, inset: inset, grid(
    columns: (1fr, auto), align: horizon,
    heading(level: content.level, breakable(content.text)),
    if content.badge != none { badge(content.badge) },
  ))
}

#let rows(content) = {
  let style = content.style
  let header = if style in ("list", "signatures") {
    (table.header(..content.columns.map(each => text(size: .88em, fill: muted, strong(each.title)))),)
  } else { () }
  set table.cell(breakable: false)
  table(
    columns: content.columns.map(each => each.share * 1fr),
    rows: if style == "signatures" { (auto, 10mm) } else { auto },
    column-gutter: if style == "signatures" { 8pt } else { 0pt },
    inset: (left: if style == "list" { 3pt } else { 0pt }, right: 6pt, y: 3.6pt),
    align: (x, _) => (if content.columns.at(x).numeric { right } else { left })
      + if style == "signatures" { bottom } else if style == "working" { horizon } else { top },
    stroke: (x, y) =>
      if style == "list" { (bottom: if y == 0 { .6pt + ink } else { .4pt + faint }) }
      else if style == "working" { (top: .3pt + faint) }
      else if style == "signatures" and x > 0 and y > 0 { (bottom: .5pt + ink) },
    ..header,
    ..content.rows.map(row => row.cells.enumerate().map(((x, cell)) => {
      set text(size: if style == "working" and x == 0 { .9em } else { 1em })
      inline(cell, loose: true)
    })).flatten(),
  )
}

#let figures(content) = block(width: 100%, sticky: true, breakable: false, layout(room => {
  // A px is three quarters of a point. All shrink alike to fit the page, and so keep one scale.
  let widths = content.figures.map(each => each.width * .75pt)
  let pairs = widths.chunks(2).map(pair => pair.sum() + 12pt)
  let scale = calc.min(1, room.width / calc.max(..pairs))
  set align(center)
  for (each, width) in content.figures.zip(widths) {
    box(inset: (x: 2.5pt), stack(spacing: 3pt,
      image(bytes(each.svg), format: "svg", width: width * scale, alt: each.caption),
      text(size: .86em, fill: muted, each.caption),
    ))
    sym.zws
  }
}))

#let blocks(all) = for (index, each) in all.enumerate() {
  if each.kind == "Heading" { title(each) }
  else if each.kind == "Paragraph" {
    let body = inline(each.text, loose: each.style != "small")
    let after = if index > 0 { all.at(index - 1).kind }
    if each.style == "" { block(body) }
    else if each.style == "small" {
      set align(if after == "Figures" { center } else { left })
      block(width: 100%, sticky: after == "Heading", text(size: .88em, fill: muted, body))
    } else {
      let (strong, wash) = tone(each.style)
      block(width: 100%, fill: wash, stroke: (left: 2.5pt + strong), inset: 6pt, breakable: false, body)
    }
  }
  else if each.kind == "Bullets" { list(..each.items.map(inline)) }
  else if each.kind == "Symbols" {
    set text(size: .9em)
    grid(columns: (1fr, 1fr), column-gutter: 10pt, row-gutter: 5pt, ..each.items.map(((symbol, meaning)) => {
      block(breakable: false, context {
        let value = equation(symbol)
        let wide = measure(value).width > 42mm
        if wide { value + h(6pt) + inline(meaning) }
        else { grid(columns: (calc.max(25mm, measure(value).width + 6pt), 1fr), value, inline(meaning)) }
      })
    }))
  }
  else if each.kind == "ReportTable" { rows(each) }
  else if each.kind == "Figures" { figures(each) }
  else {
    if each.style == "page" { pagebreak(weak: true) }
    if each.anchor != "" [#metadata(none)#label(each.anchor)]
    blocks(each.blocks)
  }
}

#blocks(report.blocks)
