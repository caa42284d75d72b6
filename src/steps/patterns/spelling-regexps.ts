// Regular-expression source for the ways in which a step may spell a pattern. Cucumber compiles
// it without flags, so there is no `i` for letter case and no `u` for Unicode properties. It also
// parses the source again, slowly, so shortness counts. Matching a faulty step as well does no
// harm, since the resolver refuses it.
import { FINAL_PUNCTUATION, foldCase, looksTurkish } from '../../parser/step/characters.js'
import { FILLERS } from '../../parser/step/loose-words.js'
import { QUOTED_VALUE } from '../../parser/step/quotes.js'
import { slotOf, SUFFIX_NAMES, TENSE_SLOT, type Suffix } from '../../parser/step/suffixes.js'
import type { BareChain } from './pattern.js'
import { BUILT_IN_TYPES } from './signature.js'
import type { Spellings } from './spellings.js'

/** The source of a regular expression that matches just this text. */
export function exactly(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\n/g, '\\n')
}

/** Every spelling that `foldCase` takes for this word, and its capitals. */
function anyCase(word: string): string {
  // `Irmak` doesn't show that it is Turkish, where its lower case is `ırmak`.
  if (word.includes('I') && !looksTurkish(word)) return word.split('I').map(anyCase).join('[Iiİı]')
  return foldCase(word).replace(/ss|./gu, (letter) => {
    if (letter === 'ss') return '(?:[Ss][Ss]|[ßẞ])'
    const upper = letter.toUpperCase()
    const cases = [upper, letter, ...(OTHER_CASES[letter] ?? [])]
    // Greek capitals drop their accent.
    if (/\p{Script=Greek}/u.test(letter)) cases.push(letter.toLocaleUpperCase('el'))
    // Some keyboards type an accent as a character of its own.
    const decomposed = letter === 'i' ? [] : cases.map((form) => form.normalize('NFD'))
    const forms = [...new Set([...cases, ...decomposed])]
    if (forms.length === 1) return letter
    const fitsCharacterClass = forms.every((form) => form.length === 1)
    return fitsCharacterClass ? `[${forms.join('')}]` : either(forms)
  })
}

const OTHER_CASES: Readonly<Record<string, readonly string[]>> = { σ: ['ς'], i: ['İ'] }
/** Any character but a space, final punctuation, or ASCII punctuation other than `_`. */
const LETTER = `[^\\s!-/:-@\\[-^\`{-~${FINAL_PUNCTUATION}]`
/** Never matches. It stands for a word that no step has. */
const NOTHING = '(?!)'
const TENSES = SUFFIX_NAMES.filter((name) => slotOf(name) === TENSE_SLOT)

/** The assertions that go before and after a parameter, to limit what it takes. See `fenceFor`. */
export interface Fence {
  readonly before: string
  /** It follows `before`, and has a capturing group. */
  readonly mark: string
  readonly after: string
}

/** The pieces of a family's regular expression, for the spellings that it must accept. */
export class SpellingRegexps {
  /** What may stand before the first chain: a header, fillers and spaces. */
  readonly start: string
  /** What stands between two chains. */
  readonly gap: string
  /** What may follow the last chain: fillers and final punctuation. */
  readonly end: string
  private readonly filler: string

  constructor(private readonly spellings: Spellings) {
    // A capital A is a name, as in "Plan A", so only the small one is a filler.
    const mayHaveSmallA = spellings.casesOf('a')?.includes('a') ?? true
    const smallA = mayHaveSmallA ? 'a' : NOTHING
    const filler = either(FILLERS.map((word) => (word === 'a' ? smallA : this.word(word))))
    this.filler = filler
    const [comma, space] = spellings.hasLooseSpacing ? [',?', '\\s+'] : ['', ' ']
    const openings = [
      spellings.hasHeader ? '\\[[^\\]]*\\]:' : NOTHING,
      `${filler}${comma}\\s`,
      spellings.hasLooseSpacing ? '^\\s' : NOTHING,
    ]
    // Cucumber tries every definition on every step. With a lazy loop, most fail on their first letter.
    this.start = repeated(`${either(openings)}\\s*`, '*?')
    this.gap = comma + space + repeated(filler + comma + space, '*')
    this.end =
      repeated(comma + space + filler, '*') +
      (spellings.hasLooseSpacing ? `[${FINAL_PUNCTUATION}]?\\s*` : '')
  }

  /** Matches a word in each of the letter cases that must be accepted. */
  word(word: string): string {
    const cases = this.spellings.casesOf(word)
    if (!cases) return anyCase(word)
    // `sık` is listed with `sik`, but is another word.
    const isSameWord = (found: string): boolean =>
      !found.includes('ı') || new RegExp(`^${anyCase(word)}$`).test(found)
    return either(cases.filter(isSameWord))
  }

  /** The given suffixes, each once, in any order. */
  anyOrder(suffixes: readonly Suffix[]): string {
    if (suffixes.length === 0) return ''
    return either(
      suffixes.map(
        (first, index) => `-${this.word(first)}${this.anyOrder(suffixes.toSpliced(index, 1))}`,
      ),
    )
  }

  /** Slots 2 to 6 of a chain. On the head, that is with or without `-no` and in any tense. */
  tailOf({ suffixes, isHead }: BareChain): string {
    const slot = (number: number): Suffix[] => suffixes.filter((name) => slotOf(name) === number)
    const place = this.anyOrder(slot(3))
    const last = this.perhapsWith(slot(5), 'pl') + this.anyOrder(slot(6))
    if (!isHead) return this.anyOrder(slot(2)) + place + last
    const tense = this.oneOf(TENSES)
    const tenses = repeated(`-${tense}`, '*')
    const isHeadWithoutTense = suffixes.includes('do') || suffixes.includes('q')
    if (isHeadWithoutTense) return this.perhapsWith(slot(2), 'no') + place + tenses + last
    // With neither a tense nor -no the chain would be no head.
    if (place === '') return `(?:-${this.oneOf(['no', ...TENSES])})+${last}`
    return either([this.anyOrder(['no']) + place, `${place}-${tense}`]) + tenses + last
  }

  /**
   * Keeps a parameter from taking a suffix, or nothing. Its type's own expression is out of our
   * hands, and `{word}` would take "bob-no". So `mark` looks ahead as far as the parameter may go
   * and names the rest of the step, and `after` holds only if that rest is still to come.
   */
  fenceFor(typeName: string, groupName: string, startsChain: boolean): Fence {
    // Before cucumber-expressions 20 these can match no text at all, and then give NaN.
    if (['float', 'double', 'bigdecimal'].includes(typeName))
      return { before: '', mark: '', after: '(?<=\\d)' }
    // The other built-in types take only digits or quoted text, so they need no fence.
    if (typeName !== 'word' && BUILT_IN_TYPES.has(typeName))
      return { before: '', mark: '', after: '' }
    const suffix = `${this.oneOf(SUFFIX_NAMES)}(?!${LETTER})`
    // The value may not start as a space, a header or a filler does, nor as a suffix after a
    // hyphen.
    const start = startsChain
      ? `(?![\\s\\[]|${this.filler}(?![^\\s,${FINAL_PUNCTUATION}]))`
      : `(?!${suffix})`
    const rest = `(?<${groupName}>[^]*)`
    if (typeName === 'word')
      return { before: start, mark: `(?=${LETTER}+${rest})`, after: `(?=\\k<${groupName}>$)` }
    // A custom type may go as far as the next suffix outside quotes. It may not end in a space,
    // punctuation or a filler.
    return {
      before: start,
      mark: `(?=(?:${QUOTED_VALUE}|(?!-${suffix})[^"'])*${rest})`,
      after: `(?=[^]*\\k<${groupName}>$)(?<=[^\\s,${FINAL_PUNCTUATION}-])(?<!\\s${this.filler}(?!-))`,
    }
  }

  private oneOf(words: readonly string[]): string {
    return either(words.map((word) => this.word(word)))
  }

  /** The given suffixes in any order, with or without the optional suffix among them. */
  private perhapsWith(suffixes: readonly Suffix[], optional: Suffix): string {
    if (suffixes.length === 0) return repeated(this.anyOrder([optional]), '?')
    return either([this.anyOrder(suffixes), this.anyOrder([...suffixes, optional])])
  }
}

/** Matches any of the choices. It leaves out those that need a word which never occurs. */
function either(choices: readonly string[]): string {
  const possible = choices.filter((choice) => !choice.includes(NOTHING))
  return possible.length > 1 ? `(?:${possible.join('|')})` : (possible[0] ?? NOTHING)
}

/** Each quantifier allows zero times, so a source that can't match is simply left out. */
function repeated(source: string, quantifier: '?' | '*' | '*?'): string {
  return source.includes(NOTHING) ? '' : `(?:${source})${quantifier}`
}
