// What every document shares. Words come translated in `data`; templates hold none.
#let data = json(bytes(sys.inputs.data))

#let ink = rgb("#1b232c")
#let muted = rgb("#55616e")
#let rule = 0.5pt + rgb("#8b96a2")

#let picture(svg, ..options) = image(bytes(svg), format: "svg", ..options)
#let caption(body) = text(size: 7pt, fill: muted, body)

// A ruled table whose heading repeats on every page. `rows` is an array of arrays.
#let listing(headings, rows, ..options) = table(
  columns: headings.len(),
  stroke: (x, y) => (bottom: if y == 0 { 0.8pt + ink } else { rule }),
  inset: (x: 4pt, y: 4pt),
  ..options,
  table.header(..headings.map(heading => text(weight: "medium", heading))),
  ..rows.flatten(),
)

#let a4(title: "", footer: none, body) = {
  set document(title: title)
  set text(font: "Roboto", size: 9pt, fill: ink, lang: sys.inputs.language, number-width: "tabular")
  set page(paper: "a4", margin: (x: 14mm, top: 13mm, bottom: 16mm), footer: context caption[
    #footer #h(1fr)
    // One part of a long document cannot know how many pages there will be.
    #if "first_page" in data { counter(page).display() } else { counter(page).display("1 / 1", both: true) }
  ])
  counter(page).update(data.at("first_page", default: 1))
  show heading.where(level: 1): set text(size: 16pt)
  show heading.where(level: 2): set text(size: 11pt)
  body
}
