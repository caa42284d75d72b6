// Makes the words of a team's English agree with its counts.

/** A value's number, or else a choice: the ending of "euro(s)", or "is/are". */
const VALUE_OR_CHOICE = /\{(\d+)\}|(?<=\p{L})\((e?s)\)|\b(is\/are|has\/have|was\/were)\b/gu
const COUNT = /^(?:-?\d+(?:\.\d+)?|<.*>)$/

/**
 * Settles each "euro(s)" and "is/are", by the last count before the word or else the first count of
 * all. `values` stand for `{1}`, `{2}` and so on.
 */
export function agreeWithCounts(english: string, values: readonly string[]): string {
  const valueOf = (number: string | undefined): string => values[Number(number) - 1] ?? ''
  const valuesInOrder = [...english.matchAll(VALUE_OR_CHOICE)].map(([, number]) => valueOf(number))
  let count = valuesInOrder.find((value) => COUNT.test(value))

  return english.replace(
    VALUE_OR_CHOICE,
    (match, number: string | undefined, ending: string | undefined, verbs: string | undefined) => {
      const isOne = count === '1'
      if (ending !== undefined) return isOne ? '' : ending
      if (verbs !== undefined) return verbs.split('/')[isOne ? 0 : 1] ?? ''
      if (COUNT.test(valueOf(number))) count = valueOf(number)
      return match
    },
  )
}
