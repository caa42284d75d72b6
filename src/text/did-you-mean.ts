/**
 * How many insertions, deletions, replacements and swaps of neighbours turn one text into the
 * other, or `Infinity` where that is more than `most`.
 */
export function editDistance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return Infinity
  let beforeLast: number[] = []
  let last = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    let least = i
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const cost = Math.min(
        (last[j] ?? Infinity) + 1,
        (row[j - 1] ?? Infinity) + 1,
        (last[j - 1] ?? Infinity) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (beforeLast[j - 2] ?? Infinity) + 1 : Infinity,
      )
      row.push(cost)
      least = Math.min(least, cost)
    }
    if (least > most) return Infinity
    beforeLast = last
    last = row
  }
  const distance = last[b.length] ?? Infinity
  return distance > most ? Infinity : distance
}

/** The candidate that `word` most likely misspells, ignoring case. The first wins a tie. */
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
    most = distance - 1
  }
  return best
}
