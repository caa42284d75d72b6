// Splits an English phrase into words, values and commas.
import { WORD } from '../../parser/step/characters.js'
import { COLLISIONS } from '../../parser/step/loose-words.js'
import { BUILT_IN_TYPES } from '../../steps/patterns/signature.js'
import {
  BEFORE_ADJECTIVE_IDIOM,
  CONTRACTED_ENDINGS,
  HYPHENATED_PREFIXES,
  SPELLED_OUT,
} from '../words/grammar-words.js'
import { wordToken, type Token } from './tokens.js'

/** `{1}`, or several that make one value, as in the date `{1}/{2}/{3}`. */
const PARAMETERS = /\{\d+\}(?:[-/:.]\{\d+\})*/u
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

/** A stem and its ending: "should" and "n't". */
const CONTRACTION = new RegExp(`^([\\p{L}-]*?)(${[...CONTRACTED_ENDINGS.keys()].join('|')})$`, 'iu')

/** The last words of "it is out of stock" and "it is up to date". */
const ADJECTIVE_IDIOM = new RegExp(
  `(?<=\\b(?:${BEFORE_ADJECTIVE_IDIOM.join('|')}) )(?:out of [a-z]+|up to date)$`,
)

/** `types` are the parameter types of `{1}`, `{2}` and so on. */
export function tokenise(english: string, types: readonly string[]): Token[] {
  const pieces = withIdiomsAsWords(english).match(PIECE) ?? []
  return pieces.flatMap((piece) => readPiece(piece, types))
}

/** "Next to" is one preposition, "out of stock" one adjective, and "-{1}" is "minus {1}". */
function withIdiomsAsWords(english: string): string {
  return english
    .replace(/\bnext to\b/g, 'beside')
    .replace(ADJECTIVE_IDIOM, (words) => words.replaceAll(' ', '-'))
    .replace(/\bbased on\b/g, 'per')
    .replace(/(?<!\S)-(?=\{\d)/g, 'minus ')
}

function readPiece(piece: string, types: readonly string[]): Token[] {
  const hasSeveralParameters = /^\{\d+\}.\{/.test(piece)
  if (hasSeveralParameters)
    return [{ type: 'value', text: piece.replace(/\}.\{/g, '}-{'), word: '' }]

  const isParameter = /^\{\d+\}$/.test(piece)
  const type = isParameter ? types[Number(piece.slice(1, -1)) - 1] : undefined
  if (type !== undefined) return [parameterToken(piece, type)]

  const isQuoted = /^(["']).*\1$/.test(piece)
  if (isQuoted) return [quotedToken(piece.slice(1, -1))]

  const tokens = readBareText(piece.replaceAll('’', "'").replace(OUTER_PUNCTUATION, ''))
  const endsWithComma = /[,;]$/.test(piece)
  return endsWithComma ? [...tokens, { type: 'comma', text: ',', word: '' }] : tokens
}

/** Reads a piece that has lost the punctuation around it. */
function readBareText(text: string): Token[] {
  const spelledOut = SPELLED_OUT.get(text.toLowerCase())
  if (spelledOut !== undefined) return spelledOut.split(' ').map(wordToken)

  const hasLetterOrDigit = /[\p{L}\p{N}]/u.test(text)
  if (!hasLetterOrDigit) return []

  const isNumber = /^-?\d+(?:\.\d+)?$/.test(text)
  if (isNumber) return [{ type: 'value', text, word: '', isNumber }]

  const [, stem, ending = ''] = CONTRACTION.exec(text) ?? []
  if (stem !== undefined)
    return [...readBareText(stem), wordToken(CONTRACTED_ENDINGS.get(ending.toLowerCase()) ?? '')]

  const parts = text.split(/[-']/).filter(Boolean)
  // What can't be a root, such as package.json, becomes a value.
  if (!parts.every((part) => WORD.test(part))) return [quotedToken(text)]
  if (parts.length === 2 && isOneWordDespiteHyphen(text)) return [wordToken(parts.join(''))]
  return parts.map((part, index) => ({ ...wordToken(part), isJoined: index > 0 }))
}

/** As in "e-mail", "re-send" and "sign-in". */
function isOneWordDespiteHyphen(text: string): boolean {
  const lower = text.toLowerCase()
  const hasPrefix = HYPHENATED_PREFIXES.some((prefix) => lower.startsWith(`${prefix}-`))
  return hasPrefix || COLLISIONS.some((collision) => collision === lower)
}

function parameterToken(text: string, type: string): Token {
  const isBuiltIn = BUILT_IN_TYPES.has(type)
  const isNumber = isBuiltIn && type !== 'string'
  return { type: 'value', text, word: '', isNumber, isCustom: !isBuiltIn }
}

function quotedToken(text: string): Token {
  return { type: 'value', text: `"${text.replace(/["\\]/g, '\\$&')}"`, word: '' }
}
