// The look of a PDF calculation. pdf.py calls these functions.
#let ink = rgb("1b1f24")
#let grey = rgb("57606a")
#let accent = rgb("17467c")
#let hair = 0.4pt + rgb("c4cad1")
#let tones = (good: rgb("1a6b3c"), open: rgb("8a5a00"), bad: rgb("b3261e"), plain: grey)
#let tints = (good: rgb("e9f5ed"), open: rgb("fff6df"), bad: rgb("fdecea"), plain: rgb("f4f5f7"))

#set page(margin: (left: 20mm, right: 14mm, top: 33mm, bottom: 19mm), header-ascent: 4mm, footer-descent: 4mm)
#set text(font: "Libertinus Serif", size: 9.5pt, fill: ink, ligatures: false, hyphenate: false)
#set par(leading: 0.5em, spacing: 0.5em, linebreaks: "simple")
#show heading: set text(fill: accent)
#show heading.where(level: 1): set text(14pt)
#show heading.where(level: 1): set block(above: 12pt, below: 7pt)
#show heading.where(level: 2): set text(11pt)
#show heading.where(level: 2): set block(
  above: 13pt, below: 5pt, width: 100%, inset: (bottom: 3.5pt), stroke: (bottom: 0.8pt + accent),
)
#show heading.where(level: 3): set text(9.5pt)

#let quiet(body) = text(fill: grey, body)
#let code(body) = text(font: "DejaVu Sans Mono", size: 0.78em, body)
#let result(body) = text(fill: accent, weight: "bold", body)
#let assumed(body) = text(fill: tones.open, weight: "bold", style: "italic", body)
#let flag(body) = box(
  stroke: (paint: tones.open, thickness: 0.4pt, dash: "dashed"), inset: (x: 2pt), outset: (y: 2pt),
  text(0.85em, fill: tones.open, body),
)

#let badge(tone, word) = if tone == "plain" { quiet(word) } else {
  let filled = tone != "good"
  box(
    fill: if filled { tones.at(tone) }, stroke: 0.5pt + tones.at(tone), inset: (x: 2.5pt), outset: (y: 2pt),
    text(7.8pt, weight: "bold", fill: if filled { white } else { tones.good }, word),
  )
}

#let gauge(tone, share, number) = {
  box(width: 30pt, height: 5.5pt, fill: white, stroke: 0.4pt + grey,
    place(rect(width: share, height: 100%, fill: tones.at(tone))))
  h(4pt)
  number
}

#let field(title, body) = { block(below: 3.5pt, text(6.5pt, fill: grey, title)); body }

// Text that is too wide for its cell is set smaller.
#let fitted(words) = layout(room => {
  let line = text(9pt, words)
  let width = measure(line).width
  if width <= room.width { line } else { text(9pt * (room.width / width) * 0.98, words) }
})

#let sheet-head(of) = grid(
  columns: (1fr, 62pt, 62pt, 42pt, 66pt), rows: 22pt, inset: (x: 4pt, y: 3pt), stroke: 0.5pt + ink, align: top,
  grid.cell(colspan: 2, field("Project", fitted(of.name))),
  grid.cell(colspan: 2, field("Job number", fitted(of.number))),
  field("Date", fitted(of.date)),
  field("Mark", strong(fitted(of.mark))),
  field("Engineer", fitted(of.engineer)),
  field("Checker", fitted(of.checker)),
  field("Revision", fitted(of.revision)),
  align(horizon, context text(8.5pt)[Sheet #here().page() of #counter(page).final().first()]),
)

#let sheet-foot(run, provisions) = block(
  width: 100%, stroke: (top: hair), inset: (top: 4pt), text(7pt, fill: grey)[#run \ #provisions],
)

#let title-block(title, facts, signers) = {
  block(below: 7pt, text(16pt, weight: "bold", title))
  block(below: 6pt, facts.map(((label, body)) => box[#quiet(label) #body]).join(h(1.5em)))
  grid(
    columns: (2fr, 3fr) * signers.len(), inset: (x: 4pt, top: 3pt, bottom: 11pt), stroke: hair,
    ..signers.map(((role, name)) => (field(role, [#name ~]), field("Signature and date", []))).flatten(),
  )
}

#let verdict(tone, word, lines) = block(above: 7pt, below: 6pt, breakable: false, grid(
  stroke: 0.9pt + tones.at(tone),
  columns: (auto, 1fr), align: horizon, inset: (x: 9pt, y: 6pt), fill: (tones.at(tone), tints.at(tone)),
  text(12.5pt, weight: "bold", fill: white, word), lines.join(parbreak()),
))

#let notice(tone, title, items) = block(
  width: 100%, spacing: 5pt, inset: (x: 7pt, y: 5pt), fill: tints.at(tone), stroke: (left: 2pt + tones.at(tone)),
  breakable: items.len() > 5,
  {
    block(sticky: true, below: 5pt, text(weight: "bold", fill: tones.at(tone), title))
    set text(9pt)
    list(..items)
  },
)

#let sketch(svg) = block(width: 100%, spacing: 10pt, align(center, image(bytes(svg), format: "svg")))

#let entry(target, body) = block(spacing: 5pt, link(target, grid(
  columns: (1fr, 24pt), align: (left, right + bottom),
  [#body #box(width: 1fr, line(length: 100%, stroke: (paint: grey, thickness: 0.5pt, dash: "dotted")))],
  context locate(target).page(),
)))

#let row(tone, gap, cells) = cells.enumerate().map(((index, cell)) => grid.cell(
  fill: if tone != "plain" { tints.at(tone) }, colspan: if index == 1 { gap + 1 } else { 1 }, cell,
))
#let group(span, body) = grid.header(level: 2, repeat: false, grid.cell(colspan: span, fill: rgb("eef1f5"), strong(body)))
#let listing(widths, aligns, head, cells) = block(spacing: 5pt, {
  set text(9pt)
  set grid.cell(breakable: false)
  grid(
    columns: widths, align: aligns, inset: (x: 4pt, y: 3.3pt),
    stroke: (_, y) => (bottom: if y == 0 { 0.6pt + ink } else { hair }),
    grid.header(..head.map(strong)), ..cells,
  )
})

#let typed(head, lines) = {
  set text(font: "DejaVu Sans Mono", size: 7.5pt)
  colbreak(weak: true)
  block(strong(head))
  block(lines)
}

#let step(tone, clause, says, outcome, equations, remarks, tall) = block(
  width: 100%, spacing: 0pt, inset: (left: 58pt, right: 2pt, y: 4.5pt), stroke: (bottom: hair), breakable: tall,
  fill: if tone == "bad" { tints.bad },
  grid(
    columns: (0pt, 1fr),
    move(dx: -56pt, block(width: 52pt, text(8.5pt, fill: grey, clause))),
    {
      // Typst lets a tall formula eat into the leading; with none, lines keep clear of each other.
      show math.equation: set par(leading: 1pt)
      if outcome == [] { par(says) } else { grid(columns: (1fr, auto), column-gutter: 8pt, says, outcome) }
      for (indent, line) in equations {
        block(spacing: 5pt, inset: (left: indent), par(hanging-indent: 2em, leading: 4pt, line))
      }
      for line in remarks { block(spacing: 4.5pt, inset: (left: 1em), text(8.5pt, fill: grey, line)) }
    },
  ),
)
