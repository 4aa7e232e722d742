#let data = json(bytes(sys.inputs.data))
#let view = data.view

#let accent = rgb(data.accent)
#let ink = rgb("#1a1c24")
#let muted = rgb("#5c6070")
#let hairline = 0.5pt + rgb("#dcdee5")
#let tint = accent.lighten(93%)

#let small(body) = text(size: 7.5pt, fill: muted, body)
#let caption(body) = text(size: 7pt, weight: "bold", tracking: 0.04em, fill: muted, upper(body))

// A word with no space in it may break anywhere, or it would run out of its column.
#let wrapped(words) = if words.len() < 32 { words } else {
  words.replace(regex("\S{32,}"), found => found.text.clusters().join("\u{200b}"))
}

#let party(label, who) = if who.name != "" {
  set par(leading: 0.6em)
  caption(label)
  v(6pt, weak: true)
  text(size: 10pt, weight: "bold", wrapped(who.name))
  for line in who.lines { linebreak(); wrapped(line) }
}

#let facts(items, ..style) = grid(
  columns: (auto, 1fr), column-gutter: 10pt, row-gutter: 6pt, ..style,
  ..items.map(fact => (text(fill: muted, fact.label), fact.value)).flatten(),
)
