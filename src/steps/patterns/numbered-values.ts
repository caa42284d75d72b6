// Text in which `{1}`, `{2}` and so on stand for a step's values.

const NUMBERED = /\{(\d+)\}/g

/** The numbers in the order in which they stand. */
export function numbersIn(text: string): number[] {
  return [...text.matchAll(NUMBERED)].map(([, number]) => Number(number))
}

export function fillNumbers(text: string, valueOf: (number: number) => string): string {
  return text.replace(NUMBERED, (_, number: string) => valueOf(Number(number)))
}

/**
 * What is wrong if a text lacks one of `{1}` to `{valueCount}`, or has another number. It is the
 * end of a sentence about the text, such as "loses the value {2}".
 */
export function slipInNumbers(text: string, valueCount: number): string | undefined {
  const numbers = numbersIn(text)
  const stray = numbers.find((number) => number < 1 || number > valueCount)
  if (stray !== undefined) return `has {${stray}}, but there is no such value`
  for (let number = 1; number <= valueCount; number++)
    if (!numbers.includes(number)) return `loses the value {${number}}`
  return undefined
}
