// The workshop sheets. Their data comes from orders/sheets/render.py.
#import "common.typ": a4, caption, data, ink, listing, muted, picture, rule
#import "sheet-frame.typ": *

#show: a4.with(title: data.title)
#set text(size: 8.8pt)
#set par(leading: 0.5em, spacing: 0pt)

#let six-numbers(numbers) = grid(
  columns: numbers.map(_ => 1fr),
  column-gutter: 2mm,
  ..numbers.map(each => block(width: 100%, inset: (top: 5pt), stroke: (top: 2.5pt + rgb(each.colour)), stack(
    spacing: 0.7em,
    text(size: 9pt, weight: "medium", fill: rgb(each.colour))[#if each.letter != "" { strong-text(each.letter + " ") }#each.name],
    [#text(size: 3.2em, strong-text(each.value)) mm],
    caption(each.meaning),
  ))),
)

#let item(number) = circle(radius: 1.35mm, stroke: 0.4pt + ink, inset: 0pt,
  align(center + horizon, text(size: 6pt, str(number))),
)

#let arm-row(arm) = (
  picture(arm.sketch, width: 100%),
  stack(
    spacing: 0.5em,
    text(size: 1.1em)[#text(fill: rgb(arm.colour), strong-text(arm.title)) #h(1fr) #strong-text(arm.count)],
    grid(
      columns: (4mm, 1fr, auto),
      row-gutter: 0.2em,
      align: horizon,
      ..arm.pieces.enumerate(start: 1).map(((number, (name, source))) => (item(number), name, caption(source))).flatten(),
    ),
    text(size: 0.9em, arm.instruction),
  ),
)

#let parts(door) = {
  section(words.parts, aside: caption(words.sketches))
  grid(
    columns: (111mm, 1fr),
    column-gutter: 5mm,
    align: horizon,
    inset: (y: 0.6em),
    ..door.arms.map(arm => (..arm-row(arm), grid.hline(stroke: rule))).flatten(),
  )
  v(0.7em)
  [#strong-text(words.also + ":") #door.also.join(" · ")]
  if not door.confirmed { block(above: 0.7em, strong-text(words.unconfirmed)) }
}

#let mounting-and-checks(door) = grid(
  columns: (111mm, 1fr),
  column-gutter: 5mm,
  {
    section(words.mounting)
    for (opening, rest) in door.mounting { block(above: 0.75em)[#strong-text(opening) #rest] }
  },
  {
    section(words.checks)
    block(above: 0.75em)[#strong-text(door.checks.verdict) #door.checks.basis]
    for failure in door.checks.failures { block(above: 0.55em, text(size: 0.92em, failure)) }
    block(above: 0.75em, text(weight: if door.strength.bad { "bold" } else { "regular" }, door.strength.sentence))
  },
)

#let signatures = ruled(
  columns: words.signatures.map(_ => 1fr),
  rows: 4em,
  ..words.signatures.map(step => caption[#text(fill: ink, weight: "medium", step), #words.sign]),
)

// The block is as high as the page and the drawing takes what the text leaves, so it is one page.
#let door-body(order, door) = block(height: 100%, breakable: false, grid(
  columns: 100%,
  rows: (auto, auto, 1fr, auto, auto, auto),
  row-gutter: 1.4em,
  {
    title-block(
      order,
      words.sheet,
      (
        field(door.line, door.name, size: 14pt, room: 22, weight: "bold", colspan: 2),
        field(words.quantity, door.quantity, size: 14pt, weight: "bold"),
      ),
      (field(words.width, door.width), field(words.height, door.height), signed(order, colspan: 4)),
    )
    remarks(order, order.notes)
  },
  six-numbers(door.numbers),
  grid(
    rows: (1fr, auto),
    picture(door.view, width: 100%, height: 100%, fit: "contain"),
    align(center, caption(words.view)),
  ),
  parts(door),
  mounting-and-checks(door),
  signatures,
))

// A page with much to say sets it smaller before the drawing has to shrink.
#let door-page(order, door) = order-pages(order, door.line, {
  let typed-in = (order.customer, order.reason, order.override, order.notes, door.name).join()
  let crowded = typed-in.len() > 330 or door.checks.failures.len() > 2
  set text(size: 7.2pt) if crowded
  door-body(order, door)
})

#let summary-page(order) = order-pages(order, words.summary, {
  let summary = order.summary
  title-block(
    order,
    words.summary,
    (
      field(words.lines, summary.lines, size: 14pt, weight: "bold"),
      field(words.doors, summary.quantity, size: 14pt, weight: "bold", colspan: 2),
    ),
    (signed(order, colspan: 6),),
  )
  set text(size: 9pt)
  remarks(order, summary.notes)
  v(5mm)
  listing(
    summary.headings,
    summary.rows.map(((line, name, ..rest)) => (line, typed(name), ..rest)),
    columns: (auto, 1fr) + (auto,) * (summary.headings.len() - 2),
    align: (x, _) => if x == 1 or x >= summary.headings.len() - 2 { left } else { right },
  )
  v(2.5mm)
  caption[#words.lengths #summary.basis]
})

#for order in data.orders {
  if order.summary != none { summary-page(order) }
  for door in order.doors { door-page(order, door) }
}
