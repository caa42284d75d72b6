/** An editor runs for days, so a memory that has grown this large starts afresh. */
const MAX_REMEMBERED = 50_000

/** A function of a text that works out each of its results only once. */
export function remembering<Result>(work: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, { readonly result: Result }>()
  return (text) => {
    let known = results.get(text)
    if (!known) {
      if (results.size >= MAX_REMEMBERED) results.clear()
      known = { result: work(text) }
      results.set(text, known)
    }
    return known.result
  }
}
