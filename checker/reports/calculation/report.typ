// Lays out the blocks of document.py. They arrive as JSON, and every string in them stays text.
#let frame = json(bytes(sys.inputs.frame))
// A long report is set in parts. Each is told the pages of the anchors that the others hold.
#let in-parts = frame.pages != none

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

// A long name with no spaces may break anywhere, rather than run into the next column.
#let long-word = regex("\S{26,}")
#let breakable(words) = words.replace(long-word, found => found.text.clusters().join("\u{200b}"))

#let title-block = {
  set text(size: 7.8pt)
  let shares = ((3.4fr, 1.5fr, 3fr), (2fr, 2fr, 1.2fr, 1.7fr))
  let fields = stack(..frame.header.rows.zip(shares).map(((row, columns)) => grid(
    columns: columns, stroke: .4pt + muted, inset: (x: 3pt, y: 3.5pt),
    ..row.map(((name, value)) => text(size: .85em, fill: muted, name) + h(4pt) + breakable(value)),
  )))
  if frame.header.logo == "" { fields } else {
    let logo = image(bytes(frame.header.logo), format: "svg", width: 27mm, alt: "Logo")
    grid(columns: (auto, 1fr), column-gutter: 6pt, align: horizon, logo, fields)
  }
}

#set document(title: frame.title, date: none)
#set text(font: ("Libertinus Serif", "DejaVu Sans Mono"), size: 9pt, fill: ink, hyphenate: false)
#set smartquote(enabled: false)
#set par(leading: .45em, spacing: .65em)
#set list(spacing: .5em)

#let maths(node) = {
  let (tag, word, parts) = node
  let inner = parts.map(maths)
  if tag in ("number", "word", "bracket") { math.class("normal", math.upright(word)) }
  else if tag == "letter" { math.italic(symbol(word)) }
  else if tag == "unit" { h(.2em) + math.class("normal", math.upright(word)) }
  else if tag == "gap" { h(.17em) }
  else if tag == "sign" {
    let space = h(if word in ("⋅", "/") { .05em } else { .22em })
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
    set text(size: term.size * .92em)
    box(math.equation(math.display(maths(run))))
    sym.zws
  }
}
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")

#let badge(content) = {
  let (strong, wash) = tone(content.status)
  let solid = content.status in ("fail", "error")
  set text(font: "DejaVu Sans Mono", size: 5.8pt, weight: "bold", fill: if solid { white } else { strong })
  box(fill: if solid { strong } else { wash }, stroke: .5pt + strong, radius: 2pt,
    inset: (x: 2.5pt), outset: (y: 1.7pt), content.sign + "\u{a0}" + content.text)
}

#let bar(content) = box({
  box(width: 10mm, height: 5pt, fill: rgb("#e6eaee"), {
    place(rect(width: content.filled * 100%, height: 100%, fill: tone(content.status).at(0)))
    place(dx: content.limit * 100%, dy: -1.5pt, line(angle: 90deg, length: 8pt, stroke: .8pt + ink))
  })
  h(3pt) + content.text + h(2pt)
})

#let is-here(target) = not in-parts or query(label(target)).len() > 0

#let page-of(target) = context {
  if is-here(target) { link(label(target), str(counter(page).at(label(target)).first())) }
  else { str(frame.pages.at(target, default: 0)) }
}

#let linked(part) = context {
  if is-here(part.target) { link(label(part.target), breakable(part.text)) } else { breakable(part.text) }
}

#let inline(parts, loose: false) = for part in parts {
  if type(part) == str { if loose { breakable(part) } else { part } }
  else if part.kind == "Equation" { equation(part) }
  else if part.kind == "Span" {
    let body = inline(part.parts, loose: loose and part.style != "key")
    if part.style == "strong" { strong(body) }
    else if part.style == "muted" { text(fill: muted, body) }
    else if part.style == "values" { text(fill: ink, body) }
    else if part.style == "aside" { text(size: 7.3pt, fill: muted, body) }
    else if part.style == "key" { text(font: "DejaVu Sans Mono", size: .78em, body) }
    else if part.style == "alert" { text(fill: amber.at(0), weight: "bold", style: "italic", body) }
    else if part.style == "line" { block(above: .55em, below: .5em, body) }
    else { block(above: .45em, below: .45em, text(size: .86em, fill: muted, body)) }
  }
  else if part.kind == "Link" { linked(part) }
  else if part.kind == "PageNumber" { text(fill: muted, "p.\u{a0}" + page-of(part.target)) }
  else if part.kind == "Badge" { badge(part) + h(2pt, weak: true) }
  else { bar(part) }
}

#let title(content, anchor) = {
  let (size, stroke, inset, above, below) = (
    (17pt, (bottom: 1.2pt + ink), (bottom: 7pt), 14pt, 7pt),
    (12.5pt, (bottom: .9pt + ink), (bottom: 4pt), 14pt, 5pt),
    (10.5pt, none, 0pt, 10pt, 4pt),
    (9pt, (top: .5pt + ink), (top: 3.5pt), 6pt, 4pt),
  ).at(content.level - 1)
  show heading: it => text(size: size, weight: "bold", it.body)
  block(width: 100%, sticky: true, above: above, below: below, stroke: stroke, inset: inset, anchor + grid(
    columns: (1fr, auto), align: horizon,
    heading(level: content.level, bookmarked: content.level > 1, breakable(content.text)),
    inline(content.aside),
  ))
}

#let rows(content) = {
  let (style, ..more) = content.style.split()
  let tight = "tight" in more
  let header = if style in ("list", "signatures") {
    (table.header(..content.columns.map(each => text(size: .9em, fill: muted, strong(each.title)))),)
  } else { () }
  set text(size: if tight { 7.3pt } else if style in ("list", "facts") { 8pt } else { 8.6pt })
  set table.cell(breakable: false)
  // A short list is kept on one page.
  let brief = content.rows.len() <= 12 and content.rows.all(row => row.cells.all(cell => cell.len() < 3))
  let breakable = style != "list" or not brief
  block(above: if style == "working" { 3pt } else { 6pt }, below: 4pt, breakable: breakable, table(
    columns: content.columns.map(each => each.share * 1fr),
    rows: if style == "signatures" { (auto, 9mm) } else { auto },
    column-gutter: if style == "signatures" { 8pt } else { 0pt },
    inset: (left: if style == "list" { 2pt } else { 0pt }, right: 4pt, y: if tight { 1.7pt } else if style == "working" { 1.6pt } else { 2.2pt }),
    align: (x, _) => (if content.columns.at(x).numeric { right } else { left })
      + if style == "signatures" { bottom } else if style == "facts" { top } else { horizon },
    stroke: (x, y) =>
      if style == "list" { (bottom: if y == 0 { .6pt + ink } else { .3pt + faint }) }
      else if style == "signatures" { if x > 0 and y > 0 { (bottom: .5pt + ink) } }
      else if style == "working" or y > 0 { (top: .25pt + faint) },
    ..header,
    ..content.rows.map(row => row.cells.enumerate().map(((x, cell)) => {
      set text(size: 7.6pt) if style == "working" and x == 0
      set par(leading: .3em) if style == "working" and x == 0
      inline(cell, loose: true)
    })).flatten(),
  ))
}

#let figures(content, sticky) = block(width: 100%, sticky: sticky, layout(room => {
  // A px is three quarters of a point. All shrink alike to fit the page, and so keep one scale.
  let widths = content.figures.map(each => each.width * .75pt)
  let scale = calc.min(content.scale, (room.width - 5pt) / calc.max(..widths))
  set align(center)
  for (each, width) in content.figures.zip(widths) {
    box(width: calc.max(width * scale, 40mm) + 5pt, inset: (x: 2.5pt, top: 2pt), stack(spacing: 3pt,
      image(bytes(each.svg), format: "svg", width: width * scale, alt: each.caption),
      text(size: 7.3pt, fill: muted, each.caption),
    ))
    sym.zws
  }
}))

// Items fill one column and then the next.
#let side-by-side(items, count) = {
  let height = calc.ceil(items.len() / count)
  let cells = range(height).map(y => range(count).map(x => items.at(x * height + y, default: none)))
  grid(columns: (1fr,) * count, column-gutter: 14pt, row-gutter: .55em, ..cells.flatten())
}

#let contents(content) = {
  side-by-side(content.entries.map(((entry, inner)) => {
    h(if inner { 1.2em } else { 0pt }) + linked(entry)
    box(width: 1fr, inset: (x: 2pt), text(fill: muted, repeat(" ."))) + page-of(entry.target)
  }), if content.entries.len() > 24 { 3 } else { 2 })
  if in-parts { text(fill: muted, [The report has #frame.pages.at("last", default: 0) pages.]) }
}

// A sheet that would run over is set smaller, down to a size that can still be read.
#let fitted(body) = layout(room => {
  let fits(share) = measure(body, width: room.width / share).height * share <= room.height - 2pt
  let share = (1, .93, .87, .82, .77, .72).find(fits)
  if share in (1, none) { body } else {
    scale(share * 100%, origin: top + left, reflow: true, block(width: room.width / share, body))
  }
})

#let blocks(all, anchor: none) = for (index, each) in all.enumerate() {
  if each.kind == "Heading" { title(each, if index == 0 { anchor }) }
  else if each.kind == "Paragraph" {
    let body = inline(each.text, loose: each.style != "small")
    let after = if index > 0 { all.at(index - 1).kind }
    if each.style == "" { block(sticky: after == "Heading" and index + 2 == all.len(), body) }
    else if each.style == "small" {
      set align(if after == "Figures" { center } else { left })
      block(width: 100%, above: 4pt, below: 3pt, sticky: after == "Heading", text(size: 7.6pt, fill: muted, body))
    } else {
      let (strong, wash) = tone(each.style)
      block(width: 100%, fill: wash, stroke: (left: 2.5pt + strong), inset: 4pt, breakable: false, text(size: 8.4pt, body))
    }
  }
  else if each.kind == "Bullets" {
    if each.style == "references" {
      block(above: 7pt, text(size: 7.3pt, grid(
        columns: (1fr, 1fr), column-gutter: 14pt, row-gutter: .55em, ..each.items.map(inline),
      )))
    }
    else if each.style == "columns" { side-by-side(each.items.map(item => list(inline(item))), 2) }
    else { list(..each.items.map(inline)) }
  }
  else if each.kind == "TableOfContents" { contents(each) }
  else if each.kind == "ReportTable" { rows(each) }
  else if each.kind == "Figures" {
    figures(each, index + 1 < all.len() and all.at(index + 1).kind == "Paragraph")
  }
  else {
    if each.style in ("page", "sheet") { pagebreak(weak: true) }
    // The anchor stays with the heading, so that both are on one page.
    let anchor = if each.anchor != "" { place[#metadata(none)#label(each.anchor)] }
    let body = blocks(each.blocks, anchor: anchor)
    if each.style == "sheet" { fitted(body) } else { body }
  }
}

#context {
  let header = measure(title-block, width: 210mm - 30mm).height
  set page(
    paper: "a4", margin: (left: 18mm, right: 12mm, top: header + 12mm, bottom: 14mm),
    header: title-block, header-ascent: 3mm, footer-descent: 3mm,
    footer: context {
      set text(size: 7.5pt, fill: muted)
      let total = if not in-parts [ of #counter(page).final().first()]
      if counter(page).get().first() == 1 and frame.warning != "" {
        block(below: 4pt, text(fill: amber.at(0), weight: "bold", frame.warning))
      }
      frame.footer + h(1fr) + [Page #counter(page).get().first()#total]
    },
  )
  counter(page).update(frame.first_page)
  blocks(json(bytes(sys.inputs.blocks)))
}
