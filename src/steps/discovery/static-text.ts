// Builds the texts and regular expressions of constant code, of which stretches may be unknown.
import { settled, type StaticValue } from './static-value.js'

export function knownText(text: string): StaticValue {
  return { type: 'text', parts: [text] }
}

/** A regular expression as a static value. Undefined, if it is invalid. */
export function knownRegExp(source: string, flags: string): StaticValue | undefined {
  try {
    return { type: 'regexp', regexp: new RegExp(source, flags) }
  } catch {
    return undefined
  }
}

/**
 * The text of `left + right`, as its known stretches. With an unknown `name`,
 * `'Cart-' + name + '-is'` has the stretches `Cart-` and `-is`.
 */
export function concat(left: StaticValue | undefined, right: StaticValue | undefined): StaticValue {
  const before = knownStretches(left)
  const [first = '', ...after] = knownStretches(right)
  // The last stretch of the left side and the first of the right side touch, and so become one.
  const joined = (before.at(-1) ?? '') + first
  return { type: 'text', parts: [...before.slice(0, -1), joined, ...after] }
}

/** The text of `items.join(separator)`, of which stretches may be unknown. */
export function join(
  items: readonly (StaticValue | undefined)[],
  separator: StaticValue | undefined,
): StaticValue {
  let text = knownText('')
  for (const [index, item] of items.entries()) {
    if (index > 0) text = concat(text, separator)
    text = concat(text, item)
  }
  return text
}

/** A value as the `parts` of a text, with an unknown stretch between each two. */
function knownStretches(value: StaticValue | undefined): readonly string[] {
  const known = settled(value)
  if (known?.type === 'primitive') return [String(known.value)]
  if (known?.type === 'text') return known.parts
  // One unknown stretch, with nothing before or after it.
  return ['', '']
}
