// Sorts the English steps into phrases: one definition, with one choice of its wording.
import { isValidStep } from '../../grammar/check-step.js'
import { argumentsOf } from '../../steps/binding/step-use.js'
import type { Side } from '../../steps/patterns/signature.js'
import { addTo } from '../../text/lists.js'
import type { Reason } from '../reasons.js'
import { carryValues, type CarriedValue, type WordedRow } from '../rewrite/carry-values.js'
import {
  isEnglishDefinition,
  type ArgumentValue,
  type DryRun,
  type EnglishDefinition,
} from './dry-run.js'
import type { SuiteStep } from './suite-steps.js'
import { WordingReader, type WordedValue } from './wording.js'

export interface Phrase {
  readonly definition: EnglishDefinition
  /** Its commonest wording, with `{1}`, `{2}` and so on for its values. */
  readonly english: string
  /** That and the others, which differ in optional text or in alternatives that capture nothing. */
  readonly wordings: ReadonlySet<string>
  readonly side: Side
  /** The parameter type of each value. */
  readonly types: readonly string[]
  /** How each argument of the function comes about. */
  readonly passed: readonly Passed[]
  readonly steps: readonly PhraseStep[]
}

export interface PhraseStep {
  readonly step: SuiteStep
  readonly values: readonly CarriedValue[]
}

export type Passed =
  /** A captured wording, or what stands for an absent group. */
  | { readonly constant: ArgumentValue }
  | {
      /** Its place among the phrase's values, from 0. */
      readonly position: number
      /** The function gets the digits of a number. */
      readonly asText: boolean
      /** What the function gets for `""`, where that isn't empty text. */
      readonly empty: { readonly constant: ArgumentValue } | undefined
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

/** `obstacleOf` says why a definition can't be rewritten, if it can't. */
export function findPhrases(
  run: DryRun,
  steps: readonly SuiteStep[],
  isDefinedElsewhere: (text: string) => boolean,
  obstacleOf: (definition: EnglishDefinition) => Reason | undefined,
): Phrasing {
  const stuck = new Map<SuiteStep, Reason>()
  const byDefinition = new Map<EnglishDefinition, SuiteStep[]>()
  for (const step of steps) {
    const found = definitionOf(step, run)
    if (typeof found === 'string') stuck.set(step, found)
    else if (found && step.rows.some(({ text }) => isDefinedElsewhere(text)))
      stuck.set(step, 'other-profile')
    else if (found) addTo(byDefinition, found, step)
  }
  const phrases = [...byDefinition].flatMap(([definition, own]) => {
    const obstacle = obstacleOf(definition)
    const reader = new WordingReader(definition.source)
    const byKey = new Map<string, WordedStep[]>()
    for (const step of own) {
      const rows = obstacle ?? wordedRowsOf(step, definition, reader)
      if (typeof rows === 'string') stuck.set(step, rows)
      else addTo(byKey, rows[0].wording.key, { step, rows })
    }
    const side = sideOfSteps(own)
    return [...byKey.values()].flatMap((worded) => phraseOf(definition, side, worded, stuck) ?? [])
  })
  return { phrases, stuck }
}

/**
 * The one English definition that every row of a step runs, or why the step has none. Nothing, for
 * a step that is Sumerish already.
 */
function definitionOf({ rows }: SuiteStep, run: DryRun): EnglishDefinition | Reason | undefined {
  const matches = rows.map((row) => row.run?.definitions.map((index) => run.definitions[index]))
  const first = matches[0]?.[0]
  const runsOnlySumerish = first && matches.flat().every((match) => !isEnglishDefinition(match))
  if (runsOnlySumerish) return undefined
  const isLeftOut = rows.length === 0 || matches.includes(undefined)
  if (isLeftOut) return isValidStep(rows[0]?.text ?? '') ? undefined : 'not-run'
  if (matches.some((all) => all?.length === 0)) return 'undefined'
  if (matches.some((all) => all?.length !== 1)) return 'ambiguous'
  if (rows.some((row) => row.run?.text !== row.text)) return 'unreadable'
  return isEnglishDefinition(first) && matches.every((all) => all?.[0] === first)
    ? first
    : 'placeholder'
}

/** Each row of a step with its wording, or why the rows can't move as one phrase. */
function wordedRowsOf(
  { rows, node }: SuiteStep,
  { source, length }: EnglishDefinition,
  reader: WordingReader,
): WordedStep['rows'] | Reason {
  const [first, ...others] = rows.flatMap((row) => {
    const wording = row.run && reader.read(row.run)
    return wording ? { ...row, wording } : []
  })
  const hasUnreadRow = others.length < rows.length - 1
  if (!first || hasUnreadRow) return 'value'
  const { key, arguments: all } = first.wording
  if (typeof source !== 'string' && all.some(({ isCustom }) => isCustom)) return 'own-type'
  if (others.some(({ wording }) => wording.key !== key)) return 'placeholder'
  // The function may take one parameter more than the step gives: a callback.
  const extra = length - all.length - argumentsOf(node).length
  return extra === 0 || extra === 1 ? [first, ...others] : 'arity'
}

/** By where most of a definition's steps stand. Without roles, `should` marks a check. */
function sideOfSteps(steps: readonly SuiteStep[]): Side {
  const withRoles = steps.filter(({ role }) => role)
  const checks =
    withRoles.length > 0
      ? withRoles.map(({ role }) => role === 'Then')
      : steps.map(({ node }) => /\b(?:should|must|expect)\b/i.test(node.text))
  return 2 * checks.filter(Boolean).length > checks.length ? 'check' : 'doer'
}

/** Makes a phrase of steps that share a wording. Those whose values can't be carried go to `stuck`. */
function phraseOf(
  definition: EnglishDefinition,
  side: Side,
  worded: readonly WordedStep[],
  stuck: Map<SuiteStep, Reason>,
): Phrase | undefined {
  const all = worded.flatMap(({ rows }) => rows.map(({ wording }) => wording))
  const { values = [], arguments: given = [] } = all[0] ?? {}
  // For each of the phrase's values, what every row of every step has there.
  const samples = values.map((_, position) =>
    all.flatMap((wording) => wording.values[position] ?? []),
  )
  const types = samples.map(typeFor)
  const counts = new Map<string, number>()
  const steps = worded.flatMap(({ step, rows }) => {
    const carried = carryValues(step, rows, types)
    if (typeof carried === 'string') {
      stuck.set(step, carried)
      return []
    }
    const { english } = rows[0].wording
    counts.set(english, (counts.get(english) ?? 0) + 1)
    return { step, values: carried }
  })
  const [commonest] = [...counts].sort((a, b) => b[1] - a[1])
  if (!commonest) return undefined
  const passed = given.map(({ value }, index): Passed => {
    const position = values.findIndex((worded) => worded.index === index)
    if (position === -1) return { constant: value }
    const absent = samples[position]?.find(({ argument }) => !argument.capture)
    return {
      position,
      asText: types[position] === 'int' && typeof value === 'string',
      empty: absent && { constant: absent.argument.value },
    }
  })
  return {
    definition,
    english: commonest[0],
    wordings: new Set(counts.keys()),
    side,
    types,
    passed,
    steps,
  }
}

/** The parameter type for a value with these samples. Never `word`, which would take neither `not` nor `a`. */
function typeFor(samples: readonly WordedValue[]): string {
  const { type, isCustom } = samples[0]?.argument ?? {}
  const keepsType = type !== undefined && (isCustom || !['', 'word'].includes(type))
  if (keepsType) return type
  // Without a leading zero and with at most 15 digits, a number prints as the text that it came from.
  const isCount = ({ isDigits, argument }: WordedValue): boolean =>
    isDigits && /^(?:0|[1-9]\d{0,14})$/.test(String(argument.value))
  return samples.every(isCount) ? 'int' : 'string'
}
