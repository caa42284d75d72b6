// Splits an English phrase into words, values and commas.
import { WORD } from '../../parser/step/characters.js'
import { COLLISIONS } from '../../parser/step/loose-words.js'
import { BUILT_IN_TYPES } from '../../steps/patterns/signature.js'
import { remembering } from '../../text/remember.js'
import {
  BEFORE_ADJECTIVE_IDIOM,
  CONTRACTED_ENDINGS,
  HYPHENATED_PREFIXES,
  MANNER_IDIOMS,
  SPELLED_OUT,
} from '../words/grammar-words.js'
import { withApostrophes, withoutIdleNo } from '../words/negation.js'
import { wordToken, type Token } from './tokens.js'

/** `{1}`, or several that make one value, as in the date `{1}/{2}/{3}`. */
const PARAMETERS = /\{\d+\}(?:[-/:.,]\{\d+\})*/u
const DOUBLE_QUOTED = /"[^"{}]*"(?![\p{L}\p{N}])/u
/** The apostrophes of "it's" and "{1}'s" open no quote. */
const SINGLE_QUOTED = /(?<![\p{L}\p{N}}])'[^'{}]*'(?![\p{L}\p{N}])/u
const UP_TO_SPACE_OR_PARAMETER = /(?:(?!\{\d+\})\S)+/u
const PIECE = new RegExp(
  [PARAMETERS, DOUBLE_QUOTED, SINGLE_QUOTED, UP_TO_SPACE_OR_PARAMETER]
    .map(({ source }) => source)
    .join('|'),
  'gu',
)

/** Brackets, quotes and stops around a word. The apostrophe of a lone "'s" is none of them. */
const OUTER_PUNCTUATION = /^[(["`“‘]+|^'(?!s\b)|[)\]"'`”.,;:!?。？！：]+$/g

/** A suite that says "you" means the speaker. */
const FIRST_PERSON = new Map([
  ['you', 'I'],
  ['your', 'my'],
  ['yourself', 'myself'],
])

/** A stem and its ending: "should" and "n't". */
const CONTRACTION = new RegExp(`^([\\p{L}-]*?)(${[...CONTRACTED_ENDINGS.keys()].join('|')})$`, 'iu')

/** The last words of "it is out of stock" and "it is up to date". */
const ADJECTIVE_IDIOM = new RegExp(
  `(?<=\\b(?:${BEFORE_ADJECTIVE_IDIOM.join('|')}) )(?:out of [a-z]+|up to date)(?=$| (?:in|at|for|on) )`,
)

/** As in "I stack the bowls at once". After "is" it is a state, as in "the list is in order". */
const MANNER_IDIOM = new RegExp(
  `(?<!\\b(?:is|are|am|be|was|were|not) )\\b(?:${MANNER_IDIOMS.join('|')})(?=$|[,.:]| (?:in|at|on|with|while|and) )`,
  'g',
)

/**
 * Splits a phrase into words, values and commas. `types` are the parameter types of `{1}`, `{2}`
 * and so on.
 */
export function tokenise(english: string, types: readonly string[]): Token[] {
  const pieces = withIdiomsAsWords(english).match(PIECE) ?? []
  return pieces.flatMap((piece) => readPiece(piece, types))
}

/**
 * Rewrites idioms so that each is one word: "next to" as "beside", "out of stock" as "out-of-stock"
 * and "based on" as "per". The sign of "-{1}" becomes "minus".
 */
function withIdiomsAsWords(english: string): string {
  return withoutIdleNo(withApostrophes(english))
    .replace(/\bnext to\b/g, 'beside')
    .replace(ADJECTIVE_IDIOM, (words) => words.replaceAll(' ', '-'))
    .replace(/\b(all|both|each) of (?=the |my |our )/g, '$1 ')
    .replace(
      /(?<=\b(?:times|once|twice) )an?(?= (?:second|minute|hour|day|week|month|year)\b)/g,
      'per',
    )
    .replace(/\bbased on\b/g, 'per')
    .replace(MANNER_IDIOM, (words) => words.replaceAll(' ', '_'))
    .replace(/\bno[ -]one\b/gi, 'nobody')
    .replace(/\bnone of (?:the |(?=my |our ))/gi, 'no ')
    .replace(/\beven (?=though|if)/g, '')
    .replace(/\beach other\b(?:['’]s)?/g, 'each_other')
    .replace(/(?<!\S)-(?=\{\d)/g, 'minus ')
}

/**
 * The tokens for one piece of a phrase: a parameter, a quoted text, or what stands between spaces.
 */
function readPiece(piece: string, types: readonly string[]): Token[] {
  // Only hyphens can join them in a chain, so `{1}/{2}` becomes `{1}-{2}`.
  const hasSeveralParameters = /^\{\d+\}.\{/.test(piece)
  if (hasSeveralParameters)
    return [{ type: 'value', text: piece.replace(/\}.\{/g, '}-{'), word: '' }]

  const parameterNumber = /^\{(\d+)\}$/.exec(piece)?.[1]
  const type = parameterNumber === undefined ? undefined : types[Number(parameterNumber) - 1]
  if (type !== undefined) return [parameterToken(piece, type)]

  const isQuoted = /^(["']).*\1$/.test(piece)
  if (isQuoted) return [quotedToken(piece.slice(1, -1))]

  return readUnquoted(piece)
}

const readUnquoted = remembering((piece): Token[] => {
  const tokens = readBareText(piece.replaceAll('’', "'").replace(OUTER_PUNCTUATION, ''))
  const endsWithComma = /[,;]$/.test(piece)
  return endsWithComma ? [...tokens, { type: 'comma', text: ',', word: '' }] : tokens
})

/**
 * The tokens for a piece without the punctuation around it. "Isn't" and "price-list" give two each.
 */
function readBareText(text: string): Token[] {
  const firstPerson = FIRST_PERSON.get(text.toLowerCase())
  if (firstPerson !== undefined) return [wordToken(firstPerson)]

  const spelledOut = SPELLED_OUT.get(text.toLowerCase())
  if (spelledOut !== undefined) return spelledOut.split(' ').map(wordToken)

  const hasLetterOrDigit = /[\p{L}\p{N}]/u.test(text)
  if (!hasLetterOrDigit) return []

  const isNumber = /^-?\d+(?:\.\d+)?$/.test(text)
  if (isNumber) return [{ type: 'value', text, word: '', isNumber }]

  const [, stem, ending = ''] = CONTRACTION.exec(text) ?? []
  if (stem !== undefined) {
    const endingAsWord = CONTRACTED_ENDINGS.get(ending.toLowerCase()) ?? ''
    return [...readBareText(stem), wordToken(endingAsWord)]
  }

  const parts = text.split(/[-']/).filter(Boolean)
  // What can't be a root, such as package.json, becomes a value.
  if (!parts.every((part) => WORD.test(part))) return [quotedToken(text)]
  if (parts.length === 2 && isOneWordDespiteHyphen(text)) return [wordToken(parts.join(''))]
  return parts.map((part, index) => ({ ...wordToken(part), followsHyphen: index > 0 }))
}

/** Whether a text with a hyphen is one word, as "e-mail", "re-send" and "sign-in" are. */
function isOneWordDespiteHyphen(text: string): boolean {
  const lower = text.toLowerCase()
  const hasPrefix = HYPHENATED_PREFIXES.some((prefix) => lower.startsWith(`${prefix}-`))
  return hasPrefix || COLLISIONS.some((collision) => collision === lower)
}

/**
 * The token for a parameter such as `{1}`. Every built-in type but `string` is taken for a number.
 */
function parameterToken(text: string, type: string): Token {
  const isBuiltIn = BUILT_IN_TYPES.has(type)
  const isNumber = isBuiltIn && type !== 'string'
  return { type: 'value', text, word: '', isNumber, hasCustomType: !isBuiltIn }
}

/** The token for a text as a value in double quotes. */
function quotedToken(text: string): Token {
  const escaped = text.replace(/["\\]/g, '\\$&')
  return { type: 'value', text: `"${escaped}"`, word: '' }
}
