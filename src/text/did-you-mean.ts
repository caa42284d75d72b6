/**
 * How many insertions, deletions, replacements and swaps of neighbours turn one text into the
 * other, or `Infinity` where that is more than `most`.
 */
export function editDistance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity
  // Cell `j` of row `i` is the distance between the first `i` characters of `a` and the first `j`
  // of `b`. Only the last two rows are kept.
  let rowBeforeLast: number[] = []
  let lastRow = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let leastInRow = i
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const byDeleting = (lastRow[j] ?? Infinity) + 1
      const byInserting = (row[j - 1] ?? Infinity) + 1
      const byReplacing = (lastRow[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1)
      const bySwapping = swapped ? (rowBeforeLast[j - 2] ?? Infinity) + 1 : Infinity
      const cost = Math.min(byDeleting, byInserting, byReplacing, bySwapping)
      row.push(cost)
      leastInRow = Math.min(leastInRow, cost)
    }
    if (leastInRow > most) return Infinity
    rowBeforeLast = lastRow
    lastRow = row
  }
  const distance = lastRow[b.length] ?? Infinity
  return distance > most ? Infinity : distance
}

/**
 * The candidate that `word` most likely misspells, ignoring case. The first wins a tie. `most` is
 * how many slips are allowed: by default one, or two in a longer word.
 */
export function nearest<T extends string>(
  word: string,
  candidates: Iterable<T>,
  most: number = word.length > 5 ? 2 : 1,
): T | undefined {
  let best: T | undefined
  for (const candidate of candidates) {
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase(), most)
    if (distance > most) continue
    best = candidate
    // From here on, only a nearer candidate will do.
    most = distance - 1
  }
  return best
}
