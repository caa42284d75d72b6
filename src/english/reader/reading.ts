// A step's reading in English, at the best level that can be had.
import { ANY_ROLE, firstError } from '../../grammar/check-step.js'
import { MAX_CHAINS_TO_READ } from '../../limits.js'
import { headOf, type Head } from '../../parser/step/head.js'
import { parseStep, parseTemplate } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import type { Matchers } from '../../steps/binding/matchers.js'
import { englishOf, type SourceDefinition } from '../../steps/definitions/source-definition.js'
import { capitalise } from '../../text/capitalise.js'
import { usageOf } from '../words/lexicon.js'
import { NAMES, SENTENCE_OPENERS } from '../words/word-lists.js'
import { isEnglish, type Glossary } from '../words/word.js'
import { addScopeAndWindow } from './context.js'
import { readLiterally } from './literal.js'
import { readInOwnEnglish } from './own-english.js'
import { readByRules, type Setting } from './sentence.js'

export interface Reading {
  /** A whole sentence. */
  readonly text: string
  /** `own` is the team's English, and `generated` what the rules make of the step. `literal` only lists its parts. */
  readonly level: 'own' | 'generated' | 'literal'
}

/** All that a reading can go by, besides the step. */
export interface ReadingContext extends Setting {
  readonly glossary: Glossary
  /** The definitions that serve a step's text. */
  readonly definitionsOf?: ((text: string) => readonly SourceDefinition[]) | undefined
  /** The matchers of the definitions' suite, which know its parameter types. */
  readonly matchers?: Matchers | undefined
}

/**
 * A step as an English sentence: in the team's own words, else by the rules, else literally. A step
 * with an error has no reading, since a guess could mislead.
 */
export function readingOf(step: Step, context: ReadingContext): Reading | undefined {
  if (step.chains.length > MAX_CHAINS_TO_READ) return undefined
  const head = headOf(step)
  if (!head || firstError(step, ANY_ROLE)) return undefined

  const own = findOwnEnglish(step, head, context)
  if (own !== undefined) {
    const hasFinalMark = /[.?!]$/.test(own)
    return { text: capitalise(own) + (hasFinalMark ? '' : '.'), level: 'own' }
  }

  const generated = readByRules(step, head, context.glossary, context)
  const clause = generated ?? readLiterally(step, head, context.glossary)
  const sentence = addScopeAndWindow(clause, step, head)
  // Behind a keyword, a query is told and not asked: "I ask for my balance."
  const isQuestion = head.kind === 'query' && !generated?.startsWith('I ask ')
  return {
    text: capitalise(sentence) + (isQuestion ? '?' : '.'),
    level: generated === undefined ? 'literal' : 'generated',
  }
}

/** The step in the team's own words, from the first of its definitions whose English fits it. */
function findOwnEnglish(step: Step, head: Head, context: ReadingContext): string | undefined {
  const definitions = context.definitionsOf?.(step.text) ?? []
  return definitions
    .map((definition) => readInOwnEnglish(step, head, definition, context.matchers))
    .find((english) => english !== undefined)
}

/**
 * The readings of an outline's step. That is one reading with the placeholders if the cells are
 * only values, and else each distinct reading of the `rows`, the step's texts with the cells filled
 * in.
 */
export function readingsOf(
  template: string,
  rows: readonly string[],
  context: ReadingContext,
): Reading[] {
  const rowSteps = rows.map(parseStep)
  const definitions = context.definitionsOf?.(rows[0] ?? '') ?? []
  const shared = readTemplate(parseTemplate(template, '<>'), rowSteps, definitions, context)
  if (shared) return [shared]

  const readings = rowSteps.flatMap((row) => readingOf(row, context) ?? [])
  const byText = new Map(readings.map((reading) => [reading.text, reading]))
  return [...byText.values()]
}

/**
 * One reading for an outline's step, with its placeholders. Gives undefined if the rows differ in
 * structure or definition, or would read better one by one. `definitions` serve the first row.
 */
function readTemplate(
  template: Step,
  rows: readonly Step[],
  definitions: readonly SourceDefinition[],
  context: ReadingContext,
): Reading | undefined {
  const structure = describeStructure(template)
  const isSameStep = (row: Step): boolean =>
    describeStructure(row) === structure && context.definitionsOf?.(row.text)[0] === definitions[0]
  if (!rows.every(isSameStep)) return undefined

  const reading = readingOf(template, { ...context, definitionsOf: () => definitions })
  if (reading?.level === 'own') return reading
  // A placeholder in a value of several words hides that value, which each row shows.
  const hasEnglish = definitions.some((definition) => englishOf(definition) !== undefined)
  const losesOwnEnglish = hasEnglish && rows.some((row) => readingOf(row, context)?.level === 'own')
  return losesOwnEnglish ? undefined : reading
}

/** A key that is equal for steps with the same header, the same suffixes and as many words. */
function describeStructure({ chains, header }: Step): string {
  const chainStructures = chains.map(({ suffixes, segments }) => {
    const words = segments.filter(({ type }) => type === 'word')
    return [suffixes, words.length]
  })
  return JSON.stringify([header?.text, chainStructures])
}

/** A reading as it stands behind its keyword: "When I upload the image". */
export function asClause(sentence: string): string {
  const clause = sentence.replace(/\.$/, '')
  // An acronym such as "PIN", or a word before a hyphen, doesn't match and so keeps its capital.
  const firstWord = /^[A-Z][a-z]*\b(?!-)/.exec(clause)?.[0]
  if (firstWord === undefined || keepsCapital(firstWord)) return clause
  return firstWord.toLowerCase() + clause.slice(firstWord.length)
}

/** Whether a sentence's first word has a capital anywhere in a sentence, as "I" and names do. */
function keepsCapital(word: string): boolean {
  if (word === 'I' || NAMES.has(word.toLowerCase())) return true
  if (usageOf(word.toLowerCase()).isPlaceName) return true
  return !SENTENCE_OPENERS.has(word) && !isEnglish(word.toLowerCase())
}
