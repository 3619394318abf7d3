/** Names are compared by this many characters, which bounds the time. */
const COMPARED = 64

/** The fewest insertions, deletions and replacements that turn one text into another. */
function editDistance(from: string, to: string): number {
  // `row[j]` is the distance from what has been read of `from` to the first `j` letters of `to`.
  let row = Array.from({ length: to.length + 1 }, (_, j) => j)
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1]
    for (let j = 0; j < to.length; j++) {
      const inserted = next[j]! + 1
      const deleted = row[j + 1]! + 1
      const replaced = row[j]! + (from[i] === to[j] ? 0 : 1)
      next.push(Math.min(inserted, deleted, replaced))
    }
    row = next
  }
  return row[to.length]!
}

/** ` Did you mean …?` with the name that is the fewest edits from `wrong`. */
export function suggest(wrong: string, names: readonly string[]): string {
  let nearest: string | undefined
  let fewest = Infinity
  for (const name of names) {
    const edits = editDistance(wrong.slice(0, COMPARED), name)
    if (edits < fewest) {
      fewest = edits
      nearest = name
    }
  }
  return nearest === undefined ? '' : ` Did you mean ${nearest}?`
}
