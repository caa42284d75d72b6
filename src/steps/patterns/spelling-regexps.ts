// Regular-expression source for the ways in which a step may spell a pattern. Cucumber compiles
// it without flags, so there is no `i` for letter case and no `u` for Unicode properties. It also
// parses the source again, slowly, so shortness counts. Matching a faulty step as well does no
// harm, since the resolver refuses it.
import { FILLERS } from '../../parser/step/loose-words.js'
import { QUOTED_VALUE } from '../../parser/step/quotes.js'
import { slotOf, SUFFIX_NAMES, TENSE_SLOT, type Suffix } from '../../parser/step/suffixes.js'
import type { BareChain } from './pattern.js'
import { BUILT_IN_TYPES } from './signature.js'

export function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\n/g, '\\n')
}

export function anyCase(word: string): string {
  return Array.from(word, (letter) => {
    const upper = letter.toUpperCase()
    const cases = new Set([upper, letter.toLowerCase(), letter])
    if (upper === 'Σ') cases.add('σ').add('ς')
    if (cases.size === 1) return letter
    const all = [...cases]
    return all.every((one) => one.length === 1) ? `[${all.join('')}]` : either(all)
  }).join('')
}

function either(choices: readonly string[]): string {
  return choices.length === 1 ? choices.join('') : `(?:${choices.join('|')})`
}

/** The given suffixes, each once, in any order. */
export function anyOrder(suffixes: readonly Suffix[]): string {
  if (suffixes.length === 0) return ''
  return either(
    suffixes.map((first, index) => `-${anyCase(first)}${anyOrder(suffixes.toSpliced(index, 1))}`),
  )
}

function perhapsWith(suffixes: readonly Suffix[], optional: Suffix): string {
  if (suffixes.length === 0) return `(?:${anyOrder([optional])})?`
  return either([anyOrder(suffixes), anyOrder([...suffixes, optional])])
}

const FILLER = either(FILLERS.map((word) => (word === 'a' ? word : anyCase(word))))
const SUFFIX = either(SUFFIX_NAMES.map(anyCase))
const TENSE = either(SUFFIX_NAMES.filter((name) => slotOf(name) === TENSE_SLOT).map(anyCase))
const LETTER = '[^\\s!-/:-@\\[-^`{-~]'

// Cucumber tries every definition on every step. With a lazy loop, most fail on their first letter.
export const START = `(?:(?:\\[[^\\]]*\\]:|${FILLER},?\\s|^\\s)\\s*)*?`
export const GAP = `,?\\s+(?:${FILLER},?\\s+)*`
export const END = `(?:,?\\s+${FILLER})*[.?!]?\\s*`

/** Slots 2 to 6 of a chain. On the head, that is with or without `-no` and in any tense. */
export function tailOf({ suffixes, isHead }: BareChain): string {
  const slot = (number: number): Suffix[] => suffixes.filter((name) => slotOf(name) === number)
  const place = anyOrder(slot(3))
  const last = perhapsWith(slot(5), 'pl') + anyOrder(slot(6))
  if (!isHead) return anyOrder(slot(2)) + place + last
  if (suffixes.includes('do') || suffixes.includes('q')) {
    return `${perhapsWith(slot(2), 'no')}${place}(?:-${TENSE})*${last}`
  }
  // With neither a tense nor -no the chain would be no head.
  if (place === '') return `(?:-(?:${anyCase('no')}|${TENSE}))+${last}`
  return `(?:${anyOrder(['no'])}${place}|${place}-${TENSE})(?:-${TENSE})*${last}`
}

export interface Fence {
  readonly before: string
  readonly after: string
}

/**
 * Keeps a parameter from taking a suffix, or nothing. Its type's own expression is out of our hands, and
 * `{word}` would take "bob-no". So `before` looks ahead as far as the parameter may go and names
 * the rest of the step, and `after` holds only if that rest is still to come.
 */
export function fenceFor(typeName: string, name: string, startsChain: boolean): Fence {
  // Before cucumber-expressions 20 these can match no text at all, and then give NaN.
  if (['float', 'double', 'bigdecimal'].includes(typeName)) return { before: '', after: '(?<=\\d)' }
  if (typeName !== 'word' && BUILT_IN_TYPES.has(typeName)) return { before: '', after: '' }
  const start = startsChain ? `(?![\\s\\[]|${FILLER}(?![^\\s,.?!]))` : `(?!${SUFFIX}(?!${LETTER}))`
  const rest = `(?<${name}>[^]*)`
  if (typeName === 'word')
    return { before: `${start}(?=${LETTER}+${rest})`, after: `(?=\\k<${name}>$)` }
  return {
    before: `${start}(?=(?:${QUOTED_VALUE}|(?!-${SUFFIX}(?!${LETTER}))[^"'])*${rest})`,
    after: `(?=[^]*\\k<${name}>$)(?<=[^\\s,.?!-])(?<!\\s${FILLER}(?!-))`,
  }
}
