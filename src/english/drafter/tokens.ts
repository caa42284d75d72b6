// An English phrase as a list of words and values.
import { WORD } from '../../parser/step/characters.js'
import { COLLISIONS } from '../../parser/step/loose-words.js'
import type { Suffix } from '../../parser/step/suffixes.js'
import { BUILT_IN_TYPES } from '../../steps/patterns/signature.js'
import { LINKS, wordSet } from '../words/word-lists.js'

export interface Token {
  readonly type: 'word' | 'value' | 'comma'
  /** As it can stand in a chain. */
  readonly text: string
  /** A word in lower case, and otherwise empty. */
  readonly word: string
  readonly isNumber?: boolean
  /** Its parameter type is the project's own, so it can't follow a suffix. */
  readonly isCustom?: boolean
  /** A hyphen joins it to the word before it, so it is no preposition or verb of the sentence. */
  readonly isJoined?: boolean
}

export const ARTICLES = wordSet(
  'the a an this these those its his her their your some following please simply really actually',
)
export const BE = wordSet('is are am was were be been being')
export const HAVE = wordSet('has have had')
export const MODALS = wordSet('should shall must will would can could may do does did')
export const NEGATIONS = wordSet('not never')
export const PLACES: ReadonlyMap<string, Suffix> = new Map([
  ['in', 'in'],
  ['on', 'in'],
  ['at', 'in'],
  ['to', 'go'],
  ['into', 'go'],
  ['onto', 'go'],
  ['from', 'ex'],
  ['about', 're'],
])
/** These open a clause of their own. */
export const SUBORDINATORS = wordSet('that which who whose where when while if whether because')
export const CONJUNCTIONS = wordSet('and or but')

export function isGrammarWord(word: string): boolean {
  return (
    [ARTICLES, BE, HAVE, MODALS, NEGATIONS, PLACES, SUBORDINATORS, CONJUNCTIONS, LINKS].some(
      (words) => words.has(word),
    ) || /^(?:i|me|my|we|our|no|there|it)$/.test(word)
  )
}

export function wordToken(text: string, isJoined = false): Token {
  return { type: 'word', text, word: text.toLowerCase(), isJoined }
}

const PIECE =
  /\{\d+\}(?:[-/:.]\{\d+\})*|"[^"{}]*"(?![\p{L}\p{N}])|(?<![\p{L}\p{N}}])'[^'{}]*'(?![\p{L}\p{N}])|(?:(?!\{\d+\})\S)+/gu

const SPELLED_OUT: Readonly<Record<string, string>> = {
  "can't": 'can not',
  cannot: 'can not',
  "won't": 'will not',
  "shan't": 'shall not',
  "i'm": 'I am',
  "there's": 'there is',
  "it's": 'it is',
  unable: 'not able',
  none: 'no one',
  nobody: 'no person',
  nothing: 'no thing',
  neither: 'no',
  nor: 'or',
  '&': 'and',
  '%': 'percent',
  '=': 'equals',
  '==': 'equals',
  '>': 'over',
  '<': 'under',
  '+': 'plus',
  '/': 'or',
  $: 'dollars',
  '€': 'euros',
  '£': 'pounds',
}
const ENDINGS: Readonly<Record<string, string>> = {
  "n't": 'not',
  "'ve": 'have',
  "'re": 'are',
  "'ll": 'will',
  "'d": 'would',
  "'s": "'s",
}

/** `types` are the parameter types of `{1}`, `{2}` and so on. */
export function tokensOf(english: string, types: readonly string[]): Token[] {
  const pieces = withIdiomsAsWords(english).match(PIECE) ?? []
  return pieces.flatMap((piece): Token[] => {
    // As in a date, several values can make one.
    if (/^\{\d+\}.\{/.test(piece))
      return [{ type: 'value', text: piece.replace(/\}.\{/g, '}-{'), word: '' }]
    const type = /^\{\d+\}$/.test(piece) ? types[Number(piece.slice(1, -1)) - 1] : undefined
    if (type !== undefined) {
      const known = BUILT_IN_TYPES.get(type)
      return [
        {
          type: 'value',
          text: piece,
          word: '',
          isNumber: known !== undefined && type !== 'string',
          isCustom: known === undefined,
        },
      ]
    }
    if (/^(["']).*\1$/.test(piece)) return [quoted(piece.slice(1, -1))]
    const bare = piece
      .replaceAll('’', "'")
      .replace(/^[(["`“‘]+|^'(?!s\b)|[)\]"'`”.,;:!?。？！：]+$/g, '')
    const comma: Token[] = /[,;]$/.test(piece) ? [{ type: 'comma', text: ',', word: '' }] : []
    return [...tokensOfBare(bare), ...comma]
  })
}

/** "Next to" is one preposition, and "out of stock" one adjective. */
function withIdiomsAsWords(english: string): string {
  return english
    .replace(/\bnext to\b/g, 'beside')
    .replace(/(?<=\b(?:is|are|be|not) )(?:out of [a-z]+|up to date)$/, (words) =>
      words.replaceAll(' ', '-'),
    )
    .replace(/\bbased on\b/g, 'per')
    .replace(/(?<!\S)-(?=\{\d)/g, 'minus ')
}

function tokensOfBare(text: string): Token[] {
  const lower = text.toLowerCase()
  if (Object.hasOwn(SPELLED_OUT, lower))
    return SPELLED_OUT[lower]?.split(' ').map((word) => wordToken(word)) ?? []
  if (!/[\p{L}\p{N}]/u.test(text)) return []
  if (/^-?\d+(?:\.\d+)?$/.test(text)) return [{ type: 'value', text, word: '', isNumber: true }]
  const [, stem, ending = ''] = /^([\p{L}-]*?)(n't|'(?:ve|re|ll|d|s))$/iu.exec(text) ?? []
  if (stem !== undefined)
    return [...tokensOfBare(stem), wordToken(ENDINGS[ending.toLowerCase()] ?? '')]
  const parts = text.split(/[-']/).filter(Boolean)
  if (!parts.every((part) => WORD.test(part))) return [quoted(text)]
  // As in "e-mail", "re-send" and "sign-in".
  const joined = parts.join('')
  if (
    parts.length === 2 &&
    (/^(?:e|re|un|pre)-/.test(lower) || COLLISIONS.some((one) => one === lower))
  )
    return [wordToken(joined)]
  return parts.map((part, index) => wordToken(part, index > 0))
}

function quoted(text: string): Token {
  return { type: 'value', text: `"${text.replace(/["\\]/g, '\\$&')}"`, word: '' }
}
