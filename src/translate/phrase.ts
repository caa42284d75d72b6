// Parts an English step into its words and its values.
import { SPELLED_OUT } from '../english/words/grammar-words.js'
import { DATE_OR_TIME, isPlainValue } from '../english/words/plain-value.js'
import { fillNumbers, numbersIn } from '../steps/patterns/numbered-values.js'
import { BUILT_IN_TYPES } from '../steps/patterns/signature.js'

export interface Value {
  /** As it stands in a Sumerish step: `"09:00"`, `3` or `<count>`. */
  readonly text: string
  /** Without its quotes. */
  readonly content: string
  readonly isNumber: boolean
  /** Whether the English has it in quotes. */
  readonly isQuoted: boolean
}

export interface Phrase {
  /** With `{1}`, `{2}` and so on in place of the values. */
  readonly words: string
  readonly values: readonly Value[]
}

/** The cells of each column of an outline's Examples, by its placeholder: `<count>`. */
export type Cells = ReadonlyMap<string, readonly string[]>

const NO_CELLS: Cells = new Map()
const NUMBER = /^-?\d+(?:\.\d+)?$/
const IN_STRAIGHT_QUOTES = /^"(?:[^"\\]|\\.)*"$|^'(?:[^'\\]|\\.)*'$/

/** A quote opens at a word's start and closes at a word's end, unlike the apostrophe of "it's". */
const QUOTED =
  /(?<![\p{L}\p{N}])(?:"(?:[^"\\]|\\.)*"|'(?:[^']|'(?=\p{L}))*'|“[^”]*”|‘[^’]*’|`[^`]*`)(?![\p{L}\p{N}])/u
/** All up to the next space, but a placeholder may have spaces in it. */
const UNQUOTED = /[^\s"“(]*<[^<>\s][^<>]*>[^\s"“]*|[^\s"“(][^\s"“]*/u
const PIECE = new RegExp(`(${QUOTED.source})|${DATE_OR_TIME.source}|${UNQUOTED.source}`, 'gu')
/** What may follow a value without being part of it: a comma, a bracket or an owner's "'s". */
const AFTER_VALUE = /(?:['’]s)?[.,;:!?)]*$/

/** Takes the values out of a step. `cells` are those of its Examples, where it has any. */
export function toPhrase(english: string, cells = NO_CELLS): Phrase {
  const values: Value[] = []
  const words = english.replace(PIECE, (spelled, quoted: string | undefined, at: number) => {
    const piece = inDigitsIfCount(spelled, english.slice(at + spelled.length))
    const after = quoted === undefined ? (AFTER_VALUE.exec(piece)?.[0] ?? '') : ''
    const written = piece.slice(0, piece.length - after.length)
    const value = quoted === undefined ? readUnquoted(written, cells) : readQuoted(quoted)
    if (!value) return piece
    values.push(value)
    return `{${values.length}}${after}`
  })
  return { words: words.replace(/\s+/g, ' ').trim(), values }
}

const COUNTS = 'two three four five six seven eight nine ten eleven twelve'.split(' ')

/** The "two" of "two new pupils" as 2. That of "two factor login" is wording. */
function inDigitsIfCount(word: string, following: string): string {
  const index = COUNTS.indexOf(word)
  const countsPlural = /^ (?:\p{L}+ )?\p{L}{2,}[^s\s]s\b/u.test(following)
  return index !== -1 && countsPlural ? String(index + 2) : word
}

function readQuoted(written: string): Value {
  const content = written.slice(1, -1)
  const text = IN_STRAIGHT_QUOTES.test(written) ? written : quote(content)
  return { text, content, isNumber: false, isQuoted: true }
}

function readUnquoted(content: string, cells: Cells): Value | undefined {
  const column = cells.get(content)
  const isNumber = (column ?? [content]).every((text) => NUMBER.test(text))
  const bringsOwnQuotes = column?.every((cell) => IN_STRAIGHT_QUOTES.test(cell)) === true
  if (isNumber || bringsOwnQuotes) return { text: content, content, isNumber, isQuoted: false }

  const isPlaceholder = /<.+>/.test(content)
  if (!isPlaceholder && !isPlainValue(content) && !isSign(content)) return undefined
  const hasCellWithQuote = column?.some((cell) => cell.includes('"')) === true
  const text = hasCellWithQuote ? `'${content}'` : quote(content)
  return { text, content, isNumber: false, isQuoted: false }
}

/** Whether a text is a sign that the drafter has no word for, and would drop: `!=` or `★`. */
function isSign(text: string): boolean {
  return /^[\p{S}\p{P}\p{M}]+$/u.test(text) && /[\p{S}*#@]/u.test(text) && !SPELLED_OUT.has(text)
}

/** A text as a Sumerish value. Cucumber undoes only the escape of a quote, so no other is made. */
export function quote(content: string): string {
  return `"${content.replaceAll('"', '\\"')}"`
}

/** A phrase with other words. It keeps the values that those words have, and numbers them anew. */
export function reword({ values }: Phrase, words: string): Phrase {
  const kept = numbersIn(words)
  return {
    words: fillNumbers(words, (number) => `{${kept.indexOf(number) + 1}}`)
      .replace(/ +/g, ' ')
      .trim(),
    values: kept.flatMap((number) => values[number - 1] ?? []),
  }
}

/** The parameter type of each value, as the drafter needs it. */
export function typesOf({ values }: Phrase): string[] {
  return values.map(({ isNumber }) => (isNumber ? 'float' : 'string'))
}

/** The phrase of a wording such as `I pay {1}`, whose values are known only by their parameter types. */
export function phraseWithTypes(words: string, types: readonly string[]): Phrase {
  const values = types.map((type) => {
    const isNumber = BUILT_IN_TYPES.get(type) === 'number'
    return {
      text: isNumber ? '2' : '""',
      content: isNumber ? '2' : '',
      isNumber,
      isQuoted: !isNumber,
    }
  })
  return { words, values }
}
