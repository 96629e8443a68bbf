// The production list: what to read first, then one table after another.
#import "common.typ": *

#show: a4.with(title: data.title, footer: [#data.title · #data.subtitle · #data.printed])

#let boxed(lines, stroke, ..style) = if lines.len() > 0 {
  block(width: 100%, inset: 6pt, stroke: stroke, text(..style, lines.join(linebreak())))
}
#if data.at("first_page", default: 1) == 1 [
  #heading(data.title)
  #data.subtitle

  #boxed(data.left_out, 1.5pt + ink, weight: "bold")
  #boxed(data.warnings, rule)
]

// A long word that someone typed has to break rather than run into the next column.
#let breakable(body) = {
  show regex("\S{13,}"): word => word.text.clusters().map(box).join()
  body
}

// A short table stays on one page, so that none of its rows is overlooked.
#for part in data.tables {
  show: block.with(breakable: part.rows.len() > 8, above: 1.6em)
  heading(level: 2, part.title)
  if part.lead != "" { block(sticky: true, part.lead) }
  listing(
    part.headings,
    part.rows.map(row => row.zip(part.typed).map(((cell, typed)) => if typed { breakable(cell) } else { cell })),
    columns: part.shares.map(share => if share > 0 { share * 1fr } else { auto }),
    align: part.numeric.map(numeric => if numeric { right } else { left }),
  )
}
