// The look of the PDF. pdf.py calls these functions, with users' text as strings.

#let serif = "Libertinus Serif"
#let accent = rgb("#1f3a5f")
#let muted = luma(85)
#let hairline = 0.3pt + luma(190)
#let shade = luma(240)
#let colours = (pass: rgb("#1b6b3a"), fail: rgb("#b3261e"), open: rgb("#8a5a00"))

// Rich text. Fractions and roots are set by Typst's maths, their content in the text's font.
#let upright(body) = box(text(font: serif, top-edge: "bounds", bottom-edge: "bounds", body))
#let lowered(body) = sub(typographic: false, size: 0.74em, baseline: 0.24em, body)
#let raised(body) = super(typographic: false, size: 0.74em, baseline: -0.48em, body)
#let inline-maths(body) = box({
  // Typst would let tall maths reach into the space between the lines.
  set par(leading: 0pt)
  math.equation(math.display(body))
})
#let m-symbol(base, index) = box({
  if base.clusters().len() > 2 and not base.starts-with("Σ") { base } else { emph(base) }
  if index != "" { lowered(index) }
})
#let m-power(base, exponent) = { base; raised(exponent) }
#let m-fraction(above, below) = inline-maths(math.frac(upright(above), upright(below)))
#let m-root(body) = inline-maths(math.sqrt(upright(body)))
#let tall-sign(sign) = inline-maths(math.stretch(sign, size: 2em))
#let fenced(opens, closes, body, tall) = {
  if tall { tall-sign(opens); sym.wj; body; sym.wj; tall-sign(closes) } else { str(opens); body; str(closes) }
}
#let m-bracket(body, tall: false) = fenced(sym.paren.l, sym.paren.r, body, tall)
#let m-magnitude(body, tall: false) = fenced(sym.bar.v, sym.bar.v, body, tall)
#let m-strong(body) = text(weight: "bold", body)
#let m-aside(body) = text(size: 7.3pt, fill: muted, body)
#let m-code(body) = text(font: "DejaVu Sans Mono", size: 6.6pt, hyphenate: false, body)
// Boxed, since a raised letter would read as an exponent.
#let m-flag(body) = {
  sym.space.nobreak
  box(
    stroke: 0.3pt + luma(150), radius: 1pt, inset: (x: 1.2pt), outset: (y: 1.2pt), baseline: -0.8pt,
    text(size: 5.8pt, fill: muted, weight: "regular", body),
  )
}
#let m-verdict(kind, body) = text(
  fill: colours.at(kind, default: black),
  weight: if kind in ("fail", "open") { "bold" } else { "regular" },
  body,
)

#let report(
  title: "", lang: "de", project: "", running: "", date: "", author: "", origin: "",
  page-word: "", of-word: "", first-page: 1, letterhead: (), logo: none, body,
) = {
  set document(title: if project == "" { title } else { title + ": " + project }, keywords: origin)
  set document(author: author) if author != ""
  set text(font: serif, size: 9pt, lang: lang, number-width: "tabular", ligatures: false)
  set par(leading: 0.5em, spacing: 0.8em)
  show math.equation: set text(font: "New Computer Modern Math")
  let clipped(words, most) = {
    let letters = words.clusters()
    if letters.len() > most { letters.slice(0, most).join() + "…" } else { words }
  }
  let head-room = calc.max(letterhead.len() * 3.2mm, if logo == none { 0mm } else { 13mm })
  set page(
    paper: "a4",
    margin: (left: 22mm, right: 11mm, top: 19mm + head-room, bottom: 16mm),
    header-ascent: 4mm,
    footer-descent: 4mm,
    header: {
      set text(size: 8.5pt)
      if head-room > 0mm {
        let lines = letterhead.enumerate().map(((at, line)) => if at == 0 { strong(line) } else { line })
        block(below: 2.5mm, grid(
          columns: (1fr, auto), column-gutter: 1em, align: (left + bottom, right + bottom),
          text(size: 7.5pt, fill: accent, lines.join(linebreak())), logo,
        ))
      }
      grid(
        columns: (1fr, auto), column-gutter: 1em, align: (left + bottom, right + bottom),
        inset: (bottom: 4pt), stroke: (bottom: 0.5pt + accent),
        grid.cell(colspan: 2, grid(
          columns: (1fr, auto), column-gutter: 1em, align: (left, right),
          strong(clipped(project, 80)), running,
        )),
      )
    },
    footer: context {
      set text(size: 7.5pt, fill: muted)
      grid(
        columns: (1fr, auto), column-gutter: 1em, [#origin · #clipped(date, 24)],
        text(size: 8.5pt, fill: black, {
          [#page-word #counter(page).get().first()]
          // Within a larger calculation, the last page of this part is no total.
          if first-page == 1 [ #of-word #counter(page).final().first()]
        }),
      )
    },
  )
  show heading: set text(fill: accent, hyphenate: false)
  show heading.where(level: 1): set text(size: 12pt)
  show heading.where(level: 1): set block(above: 1.3em, below: 0.6em)
  show heading.where(level: 2): set text(size: 10pt)
  show heading.where(level: 2): set block(above: 1.1em, below: 0.55em)
  show heading.where(level: 3): set text(size: 9pt)
  show heading.where(level: 3): set block(above: 1em, below: 0.5em)
  counter(page).update(first-page)
  v(4mm)
  text(size: 24pt, weight: "bold", fill: accent, title)
  v(1mm)
  body
}

#let anchor(name) = if name != "" [#metadata(none)#label(name)]

#let chapter(level, number, title, name) = [#if level == 1 { place.flush() }#heading(
  level: level, outlined: number != "", numbering: if number != "" { (..) => number }, title,
)#if name != "" { anchor(name) }]

#let paragraph(body) = block(above: 0.7em, below: 0.7em, par(body))

#let facts(..cells) = block(above: 0.8em, below: 0.8em, grid(
  columns: (28mm, 1fr), column-gutter: 3mm, row-gutter: 0.7em,
  ..cells.pos().enumerate().map(((at, cell)) => if calc.even(at) { text(fill: muted, cell) } else { cell }),
))

#let banner(kind, title, body) = {
  let colour = colours.at(kind, default: accent)
  block(
    width: 100%, above: 1.6em, below: 1.6em, inset: (x: 5mm, y: 4mm), breakable: false,
    fill: colour.lighten(93%), stroke: (left: 3pt + colour),
    { block(below: 0.9em, text(size: 15pt, weight: "bold", fill: colour, title)); text(size: 10.5pt, body) },
  )
}

#let signatures(signers, prompt) = {
  v(1fr)
  block(breakable: false, grid(
    columns: signers.map(_ => 1fr), column-gutter: 12mm, row-gutter: (16mm, 3pt),
    ..signers.map(((role, name)) => { strong(role); if name != "" { ": "; name } }),
    ..signers.map(_ => line(length: 100%, stroke: 0.5pt)),
    ..signers.map(_ => m-aside(prompt)),
  ))
}

#let contents(title, depth) = {
  pagebreak()
  if depth == 1 {
    // The chapters alone take two columns.
    set outline.entry(fill: text(fill: luma(150), repeat(gap: 3pt)[.]))
    context {
      let rows = calc.ceil(query(heading.where(level: 1, outlined: true)).len() / 2)
      heading(outlined: false, title)
      block(height: rows * 1.17em, columns(2, outline(title: none, depth: 1)))
    }
  } else {
    show outline.entry.where(level: 1): set text(weight: "bold")
    show outline.entry.where(level: 1): set block(above: 0.85em)
    set outline.entry(fill: text(fill: luma(150), weight: "regular", repeat(gap: 3pt)[.]))
    outline(title: title, depth: depth)
  }
}

#let captioned(number, caption) = text(size: 8.3pt, { text(weight: "bold", number); h(0.7em); caption })

// A column is (head, unit, is numeric, share of the width); a row is its cells, or (band: …).
#let schedule(columns, rows, number: "", caption: "", name: "", note: "", abreast: 1, widest: (), whole: false) = {
  let count = columns.len()
  let set-width = calc.quo(count, abreast)
  let is-prose = columns.any(column => column.at(3) > 0)
  let follows-number(x) = columns.at(x - 1).at(2) and not columns.at(x).at(2)
  let has-units = columns.any(column => column.at(1) != "")
  let head(column) = table.cell(stroke: (bottom: 0.5pt), {
    set text(hyphenate: true, weight: if is-prose { "bold" } else { "regular" })
    column.at(0)
    if has-units { linebreak(); text(fill: muted, if column.at(1) != "" { "[" + column.at(1) + "]" } else { sym.space.nobreak }) }
  })
  // A row without a first cell goes on from the one above, and shares that cell.
  let goes-on(at) = is-prose and at > 0 and at < rows.len() and type(rows.at(at)) == array and rows.at(at).first() == "" and type(rows.at(at - 1)) == array
  let cells((at, row)) = if type(row) == dictionary {
    table.header(level: 2, repeat: false, table.cell(colspan: count, fill: shade, align: left, strong(row.band)))
  } else if not is-prose {
    (table.hline(stroke: hairline), ..row)
  } else {
    let span = 1
    while goes-on(at + span) { span += 1 }
    let cell = table.cell.with(breakable: false)
    let rest = row.slice(1).map(cell)
    if goes-on(at) { rest } else { (table.hline(stroke: hairline), cell(rowspan: span, row.first()), ..rest) }
  }
  let title = if number != "" {
    (table.cell(colspan: count, align: left, stroke: (bottom: 0.8pt), inset: (x: 0pt, bottom: 4pt), captioned(number, caption)),)
  } else { (table.hline(stroke: 0.8pt),) }
  let body(widths) = table(
    columns: widths,
    align: columns.map(column => (if column.at(2) { right } else { left }) + (if is-prose { top } else { bottom })),
    inset: range(count).map(x => (
      left: if x > 0 and (calc.rem(x, set-width) == 0 or follows-number(x)) { 8pt } else { 3pt },
      right: 3pt, y: if is-prose { 2.2pt } else { 1.7pt },
    )),
    stroke: none,
    table.header(..title, ..columns.map(head)),
    ..range(1, abreast).map(turn => table.vline(x: turn * set-width, start: title.len(), stroke: 0.5pt)),
    ..rows.enumerate().map(cells).flatten(),
    table.hline(stroke: 0.8pt),
  )
  set text(size: if is-prose { 8pt } else { 7.6pt }, hyphenate: is-prose)
  block(above: 0.9em, below: 1em, breakable: not whole, {
    anchor(name)
    if is-prose {
      body(columns.map(column => if column.at(3) > 0 { column.at(3) * 1fr } else { auto }))
    } else {
      // Each column gets the room of its content and an equal part of what is left.
      layout(page => {
        let sizes = range(count).map(at => {
          let content = calc.min(measure(stack(..widest.at(at).map(cell => [#cell]))).width, 42mm)
          let head = measure([#columns.at(at).at(0) \ #columns.at(at).at(1)]).width
          let padding = if at > 0 and (calc.rem(at, set-width) == 0 or follows-number(at)) { 11.5pt } else { 6.5pt }
          (7mm, 19mm).map(most => calc.max(content, calc.min(head, most)) + padding)
        })
        let (least, natural) = (0, 1).map(at => sizes.map(pair => pair.at(at)).sum())
        // Where room is short, the heads break before the cells do.
        body(sizes.map(((tight, own)) => {
          if natural <= page.width { own + (page.width - natural) / count }
          else if least < page.width { tight + (own - tight) * ((page.width - least) / (natural - least)) }
          else { tight * (page.width / least) }
        }))
      })
    }
    if note != "" { block(above: 0.6em, m-aside(note)) }
  })
}

// A figure that floats waits for the foot of a page with room, and its chapter goes on meanwhile.
#let drawing(number, caption, picture, below, floats) = {
  let whole = block(breakable: false, width: 100%, above: 0.8em, below: 1em, {
    align(center, picture)
    align(left, block(above: 0.7em, captioned(number, caption)))
    below
  })
  if floats { place(bottom, float: true, clearance: 1.2em, whole) } else { place.flush(); whole }
}

#let equation(name, parts, aligned) = stack(spacing: 0.55em, ..parts.enumerate().map(((at, part)) => par(
  hanging-indent: 3em, { if at == 0 { name } else if aligned { hide(name) } else { h(2em) }; " =\u{a0}"; part },
)))

#let summands(caption, terms, across) = {
  set text(size: 7.8pt)
  block(below: 0.5em, sticky: true, text(fill: muted, { caption; ":" }))
  grid(
    columns: (auto, 1fr) * across, inset: (x: 2.5pt, y: 1.8pt), align: right,
    stroke: (x, y) => if calc.even(x) { (left: hairline) },
    ..terms.map(((member, value)) => (text(fill: muted, { member; ":" }), value)).flatten(),
  )
}

// An entry is (lines, margin).
#let working(label, entries) = {
  set text(size: 8.5pt)
  // A margin reaches down to the next entry that has one.
  let cells = entries.enumerate().map(((at, (lines, margin))) => {
    let later = entries.slice(at + 1).position(entry => entry.last() != "")
    let span = if later == none { entries.len() - at } else { later + 1 }
    (stack(spacing: 0.55em, ..lines.map(line => [#line])),)
    if at == 0 or margin != "" { (grid.cell(rowspan: span, text(size: 6.6pt, fill: muted, margin)),) }
  })
  let height = entries.map(entry => entry.first().len()).sum()
  block(spacing: 0pt, width: 100%, inset: (y: 2.3pt), stroke: (top: hairline), breakable: height > 10, grid(
    columns: (48mm, 1fr), column-gutter: 2mm,
    text(size: 8pt, hyphenate: true, label),
    grid(columns: (1fr, 22mm), column-gutter: 1.5mm, row-gutter: 0.5em, ..cells.flatten()),
  ))
}
