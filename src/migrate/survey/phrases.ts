// Sorts the English steps into phrases: one definition, with one choice of its wording.
import { isValidStep } from '../../grammar/check-step.js'
import { argumentsOf } from '../../steps/binding/step-use.js'
import { addTo } from '../../text/lists.js'
import { phraseWithTypes } from '../../translate/phrase.js'
import { toStatement, type Statement } from '../../translate/statement.js'
import type { Reason } from '../reasons.js'
import { carryValues, type CarriedValue, type WordedRow } from '../rewrite/carry-values.js'
import {
  definitionsMatching,
  isEnglishDefinition,
  type ArgumentValue,
  type DryRun,
  type EnglishDefinition,
} from './dry-run.js'
import { judgeKind, shareOneKeyword, standUnderThen, type Kind } from './kind.js'
import type { SuiteStep } from './suite-steps.js'
import { WordingReader, type WordedValue, type Wording } from './wording.js'

export interface Phrase {
  readonly definition: EnglishDefinition
  /** Its commonest wording, with `{1}`, `{2}` and so on for its values. */
  readonly english: string
  /** All its wordings, which differ in optional text or in alternatives that capture nothing. */
  readonly wordings: ReadonlySet<string>
  /** Its commonest wording, taken apart. */
  readonly statement: Statement
  /** What the rules take its definition for. The phrasebook has the last word. */
  readonly kind: Kind
  /** Whether most steps of its definition stand under Then. */
  readonly standsUnderThen: boolean
  /** The parameter type of each value. */
  readonly types: readonly string[]
  /** For each argument of the English definition's function, where it will come from. */
  readonly argumentSources: readonly ArgumentSource[]
  readonly steps: readonly PhraseStep[]
}

export interface PhraseStep {
  readonly step: SuiteStep
  readonly values: readonly CarriedValue[]
}

export type ArgumentSource =
  /** The same in every step of the phrase: a captured wording, or what stands for an absent group. */
  | { readonly constant: ArgumentValue }
  /** One of the step's values. */
  | {
      /** Its place among the phrase's values, from 0. */
      readonly position: number
      /** The function gets the digits of a number. */
      readonly asText: boolean
      /** What the function gets for `""`, where that isn't empty text. */
      readonly whenEmpty: { readonly constant: ArgumentValue } | undefined
    }

export interface Phrasing {
  readonly phrases: readonly Phrase[]
  /** The steps that no phrasebook could move. */
  readonly stuck: ReadonlyMap<SuiteStep, Reason>
}

interface WordedStep {
  readonly step: SuiteStep
  readonly rows: readonly [WordedRow, ...WordedRow[]]
}

/**
 * Sorts the English steps into phrases, and gives a reason for each step that can't be in any.
 * `obstacleOf` says why a definition can't be rewritten, if it can't.
 */
export function findPhrases(
  run: DryRun,
  steps: readonly SuiteStep[],
  isDefinedElsewhere: (text: string) => boolean,
  obstacleOf: (definition: EnglishDefinition) => Reason | undefined,
): Phrasing {
  const stuck = new Map<SuiteStep, Reason>()
  const byDefinition = new Map<EnglishDefinition, SuiteStep[]>()
  for (const step of steps) {
    const definitionOrReason = englishDefinitionOf(step, run)
    const isSumerishAlready = definitionOrReason === undefined
    if (isSumerishAlready) continue
    if (typeof definitionOrReason === 'string') stuck.set(step, definitionOrReason)
    else if (step.rows.some(({ text }) => isDefinedElsewhere(text)))
      stuck.set(step, 'other-profile')
    else addTo(byDefinition, definitionOrReason, step)
  }

  const keywordsTell = !shareOneKeyword([...byDefinition.keys()])
  const phrases = [...byDefinition].flatMap(([definition, itsSteps]) => {
    const obstacle = obstacleOf(definition)
    const reader = new WordingReader(definition.source)
    const byWording = new Map<string, WordedStep[]>()
    for (const step of itsSteps) {
      const rowsOrReason = obstacle ?? wordedRowsOf(step, definition, reader)
      if (typeof rowsOrReason === 'string') stuck.set(step, rowsOrReason)
      else addTo(byWording, rowsOrReason[0].wording.key, { step, rows: rowsOrReason })
    }
    const worded = [...byWording.values()].flatMap(
      (alike) => makePhrase(definition, alike, stuck) ?? [],
    )
    const [commonest] = worded.toSorted((a, b) => b.steps.length - a.steps.length)
    if (!commonest) return []
    const keyword = keywordsTell ? definition.keyword : undefined
    const kind = judgeKind(commonest.statement, keyword, itsSteps)
    const standsUnderThen = standUnderThen(itsSteps)
    return worded.map((phrase) => ({ ...phrase, kind, standsUnderThen }))
  })
  return { phrases, stuck }
}

/**
 * The one English definition that every row of a step runs, or the reason why there is no such
 * definition. A step that is Sumerish already gives `undefined`.
 */
function englishDefinitionOf(
  { rows }: SuiteStep,
  run: DryRun,
): EnglishDefinition | Reason | undefined {
  // A row that the dry run left out has no list of matches.
  const matchesByRow = rows.map(({ runStep }) =>
    runStep ? definitionsMatching(runStep, run) : undefined,
  )
  const firstMatch = matchesByRow[0]?.[0]
  const runsOnlySumerish =
    firstMatch !== undefined && !matchesByRow.flat().some(isEnglishDefinition)
  if (runsOnlySumerish) return undefined
  const isLeftOut = rows.length === 0 || matchesByRow.includes(undefined)
  if (isLeftOut) return isValidStep(rows[0]?.text ?? '') ? undefined : 'not-run'
  if (matchesByRow.some((matches) => matches?.length === 0)) return 'undefined'
  if (matchesByRow.some((matches) => matches?.length !== 1)) return 'ambiguous'
  if (rows.some(({ runStep, text }) => runStep?.text !== text)) return 'unreadable'
  // Rows reach different definitions only where their cells supply wording.
  const rowsAgree = matchesByRow.every((matches) => matches?.[0] === firstMatch)
  return rowsAgree && isEnglishDefinition(firstMatch) ? firstMatch : 'placeholder'
}

/** Each row of a step with its wording, or why the rows can't move as one phrase. */
function wordedRowsOf(
  { rows, node }: SuiteStep,
  { source, length: parameterCount, mayTakeCallback }: EnglishDefinition,
  reader: WordingReader,
): WordedStep['rows'] | Reason {
  const wordedRows = rows.flatMap((row) => {
    const wording = row.runStep ? reader.read(row.runStep) : undefined
    return wording ? { ...row, wording } : []
  })
  const [first, ...others] = wordedRows
  const hasUnreadRow = wordedRows.length < rows.length
  if (!first || hasUnreadRow) return 'value'
  const { key, arguments: captured } = first.wording
  const isRegexp = typeof source !== 'string'
  if (isRegexp && captured.some(({ isCustom }) => isCustom)) return 'own-type'
  if (others.some(({ wording }) => wording.key !== key)) return 'placeholder'
  const spareParameters = parameterCount - captured.length - argumentsOf(node).length
  const takesCallback = mayTakeCallback && spareParameters === 1
  return spareParameters === 0 || takesCallback ? [first, ...others] : 'arity'
}

/**
 * Makes a phrase of steps that share a wording. A step whose values can't be written in Sumerish
 * goes to `stuck`.
 */
function makePhrase(
  definition: EnglishDefinition,
  wordedSteps: readonly WordedStep[],
  stuck: Map<SuiteStep, Reason>,
): Omit<Phrase, 'kind' | 'standsUnderThen'> | undefined {
  const rowWordings = wordedSteps.flatMap(({ rows }) => rows.map(({ wording }) => wording))
  // All the rows have their values in the same places, so the first shows where those are.
  const [firstWording] = rowWordings
  if (!firstWording) return undefined
  // For each of the phrase's values, what every row of every step has there.
  const samples = firstWording.values.map((_, position) =>
    rowWordings.flatMap(({ values }) => values[position] ?? []),
  )
  const types = samples.map(chooseParameterType)

  const steps: PhraseStep[] = []
  const countByEnglish = new Map<string, number>()
  for (const { step, rows } of wordedSteps) {
    const valuesOrReason = carryValues(step, rows, types)
    if (typeof valuesOrReason === 'string') {
      stuck.set(step, valuesOrReason)
      continue
    }
    steps.push({ step, values: valuesOrReason })
    const { english } = rows[0].wording
    countByEnglish.set(english, (countByEnglish.get(english) ?? 0) + 1)
  }
  const [commonest] = [...countByEnglish].sort(([, countA], [, countB]) => countB - countA)
  if (!commonest) return undefined

  const [english] = commonest
  const wordings = new Set(countByEnglish.keys())
  const argumentSources = findArgumentSources(firstWording, samples, types)
  const statement = toStatement(phraseWithTypes(english, types), steps[0]?.step.role ?? 'Then')
  return { definition, english, wordings, statement, types, argumentSources, steps }
}

/**
 * Where each argument of the English function will come from: a constant, or one of the step's
 * values. `samples` and `types` have an entry for each value.
 */
function findArgumentSources(
  wording: Wording,
  samples: readonly (readonly WordedValue[])[],
  types: readonly string[],
): ArgumentSource[] {
  return wording.arguments.map(({ value }, argumentIndex) => {
    const position = wording.values.findIndex(({ index }) => index === argumentIndex)
    const isPartOfWording = position === -1
    if (isPartOfWording) return { constant: value }
    // An optional group, as in `"(.+)?"`, captures nothing from `""`, and so gives no empty text.
    const uncaptured = samples[position]?.find(({ argument }) => !argument.capture)
    return {
      position,
      asText: types[position] === 'int' && typeof value === 'string',
      whenEmpty: uncaptured ? { constant: uncaptured.argument.value } : undefined,
    }
  })
}

/**
 * The Sumerish parameter type for a value with these samples: its English type if it has a named
 * one, and else `int` or `string`. `word` is not kept, since in Sumerish it takes neither `not` nor `a`.
 */
function chooseParameterType(samples: readonly WordedValue[]): string {
  const { type, isCustom } = samples[0]?.argument ?? {}
  const keepsType = type !== undefined && (isCustom || !['', 'word'].includes(type))
  if (keepsType) return type
  // Without a leading zero and with at most 15 digits, a number prints as the text that it came from.
  const isCount = ({ isDigits, argument }: WordedValue): boolean =>
    isDigits && /^(?:0|[1-9]\d{0,14})$/.test(String(argument.value))
  return samples.every(isCount) ? 'int' : 'string'
}
