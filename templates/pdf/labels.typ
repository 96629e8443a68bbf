// One label for each arm, on A4 sheets of 3 × 8 labels of 70 × 37 mm.
#import "common.typ": caption, data, ink

#set document(title: data.title)
#set page(paper: "a4", margin: (x: 0mm, top: 0.5mm, bottom: 0mm))
#set text(font: "Roboto", size: 8.5pt, fill: ink, lang: sys.inputs.language)
#set par(leading: 0.4em)

// One line, squeezed or shrunk to fit: an order's number or a door's name must not be cut short.
#let line(body) = context {
  let ratio = calc.min(1, 60mm / measure(body).width) * 100%
  scale(x: ratio, y: calc.min(100%, 1.5 * ratio), reflow: true, box(width: measure(body).width + 1pt, body))
}

#let sticker(label) = stack(
  spacing: 2mm,
  line(text(size: 10pt, weight: "medium", label.order)),
  line(text(size: 10pt, label.door)),
  [#text(size: 12pt, weight: "bold", label.arm) #h(1fr) #label.index / #label.count],
  text(size: 7.5pt, label.pieces),
  caption(label.note),
)

#grid(
  columns: (70mm,) * 3,
  rows: 37mm,
  inset: (x: 5mm, y: 4.5mm),
  ..data.labels.map(sticker),
)
