/** A count with its noun: "1 file", "2,000 files". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${withCommas(count)} ${count === 1 ? noun : plural}`
}

/**
 * 1234567 as "1,234,567". `toLocaleString` would load locale data, which costs a short run a tenth
 * of its time.
 */
export function withCommas(count: number): string {
  const beforeEachGroupOfThree = /\B(?=(\d{3})+$)/g
  return String(count).replace(beforeEachGroupOfThree, ',')
}
