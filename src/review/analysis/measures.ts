// Each measure is a count that a reader can check: every place that it counts gets a note.
import { headOf } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { printChain } from '../../parser/step/syntax.js'
import { excerpt } from '../../text/excerpt.js'
import { listOf } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type { Measure, Note, ReviewedStep, ReviewedSection } from '../model.js'
import type { StepWording } from './wording.js'

export const USUAL_STEPS = { least: 3, most: 5 } as const
const MAX_BACKGROUND_STEPS = 4
const MAX_SEGMENTS = 6

const REFERENCE = "Cucumber's Gherkin reference"
const OURS = "This toolkit's choice"
const INTERFACE_WORDS =
  'button checkbox click css dropdown hover scroll selector textbox xpath'.split(' ')
const INTERFACE_WORD = new RegExp(`^(?:${INTERFACE_WORDS.join('|')})(?:e?s|ed|ing)?$`)
const ENGLISH_CHECK =
  /\b(?:should|must|expects?|asserts?|verif(?:y|ies))\b|^I (?:can |do not |don't )?see\b/i

export const ADVICE = {
  'no-then': {
    title: 'Scenarios without a Then',
    harm: 'They check nothing, so they pass whatever the outcome.',
    remedy: 'Add a Then that says what should be true.',
  },
  'check-keyword': {
    title: 'Checks under Given or When',
    harm: 'Their scenarios check something, but read as if they did not.',
    remedy: 'Change its keyword to Then.',
  },
  'several-rounds': {
    title: 'Scenarios with several When-Then rounds',
    harm: 'When one fails, it is unclear which behaviour broke.',
    remedy: 'Give each round its own scenario.',
  },
  'long-scenario': {
    title: `Scenarios of over ${USUAL_STEPS.most} steps`,
    harm: 'The point gets lost in them.',
    remedy: 'Fold details into one step that says what matters, or split the scenario.',
  },
  'long-background': {
    title: `Backgrounds of over ${MAX_BACKGROUND_STEPS} steps`,
    harm: 'A reader must keep all of it in mind.',
    remedy: 'Fold details into one step that says what matters.',
  },
  'interface-word': {
    title: 'Steps about the screen',
    harm: 'They break when the screen changes.',
    remedy: 'Say what the person wants to do, not what they press.',
  },
  'long-chain': {
    title: 'Steps with an overlong chain',
    harm: 'They are hard to take in.',
    remedy: 'Split the chain in two, or use a shorter root.',
  },
} as const

export interface Material {
  readonly sections: readonly ReviewedSection[]
  readonly steps: readonly ReviewedStep[]
  readonly wordings: readonly StepWording[]
}

/** Takes the measures, and adds their notes to the sections and steps. */
export function takeMeasures({ sections, steps, wordings }: Material): Measure[] {
  const scenarios = sections.filter(({ type }) => type === 'scenario')
  const backgrounds = sections.filter(({ type }) => type === 'background')
  const wordsOf = new Map(
    wordings.flatMap((wording) => wording.steps.map(({ step }) => [step, wording.words] as const)),
  )
  const bound = steps.filter(({ binding }) => binding)
  const unknown = bound.filter(({ binding }) => binding?.status === 'unknown').length
  const share = (
    id: string,
    title: string,
    count: number,
    threshold: string,
    source: string,
  ): Measure => {
    return { id, title, count, of: steps.length, unit: 'steps', better: 'more', threshold, source }
  }
  for (const scenario of scenarios) noteMisplacedCheck(scenario)
  const measures = [
    countProblems(
      'no-then',
      scenarios,
      'scenarios',
      'At least one Then',
      `${REFERENCE}: an example describes an expected outcome`,
      lackOfThen,
    ),
    countProblems(
      'several-rounds',
      scenarios,
      'scenarios',
      'One round',
      `${REFERENCE}: a context, an event, an outcome`,
      severalRounds,
    ),
    countProblems(
      'long-scenario',
      scenarios,
      'scenarios',
      `${USUAL_STEPS.least} to ${USUAL_STEPS.most} steps`,
      REFERENCE,
      ({ steps: { length } }) => length > USUAL_STEPS.most && `This scenario has ${length} steps.`,
    ),
    countProblems(
      'long-background',
      backgrounds,
      'Backgrounds',
      `At most ${MAX_BACKGROUND_STEPS} steps`,
      REFERENCE,
      ({ steps: { length } }) =>
        length > MAX_BACKGROUND_STEPS && `This Background has ${length} steps.`,
    ),
    countProblems(
      'interface-word',
      steps,
      'steps',
      `None of ${listOf(INTERFACE_WORDS, 'or')}, outside quotes`,
      `${REFERENCE} advises against the interface; the list is ours`,
      (step) => {
        const word = wordsOf.get(step)?.find((candidate) => INTERFACE_WORD.test(candidate))
        return word !== undefined && `'${word}' is a word of the interface.`
      },
    ),
    countProblems(
      'long-chain',
      steps.filter(({ language }) => language !== 'english'),
      'Sumerish steps',
      `At most ${MAX_SEGMENTS} parts in a chain`,
      OURS,
      overlongChain,
    ),
    share(
      'valid-sumerish',
      'Steps in valid Sumerish',
      steps.filter(({ language }) => language === 'sumerish').length,
      'No error under the default rules',
      "This toolkit's rules",
    ),
    share(
      'reuse',
      'Steps whose wording is reused',
      wordings.reduce((sum, { steps: { length } }) => sum + (length > 1 ? length : 0), 0),
      'Used at least twice, with any values',
      OURS,
    ),
    {
      ...share(
        'defined',
        'Steps with a definition',
        bound.filter(({ binding }) => binding?.status === 'served').length,
        'Exactly what Cucumber would run is found',
        'The step definitions',
      ),
      of: bound.length - unknown,
    },
    {
      ...share(
        'unknown',
        'Steps whose definition is unknown',
        unknown,
        'Every definition can be read',
        'The step definitions',
      ),
      of: unknown > 0 ? bound.length : 0,
      better: 'fewer' as const,
    },
  ]
  // A measure with nothing to count is left out.
  return measures.filter(({ of }) => of > 0)
}

/** Adds a note to each item for which `problemOf` has a message, and counts those items as a measure. */
function countProblems<T extends { readonly line: number; readonly notes: Note[] }>(
  id: keyof typeof ADVICE,
  items: readonly T[],
  unit: string,
  threshold: string,
  source: string,
  problemOf: (item: T) => string | false,
): Measure {
  const { title, remedy } = ADVICE[id]
  let count = 0
  for (const item of items) {
    const message = problemOf(item)
    if (message === false) continue
    count++
    item.notes.push({
      topic: id,
      level: 'advice',
      line: item.line,
      message,
      remedy,
    })
  }
  return { id, title, count, of: items.length, unit, better: 'fewer', threshold, source }
}

function lackOfThen(scenario: ReviewedSection): string | false {
  if (scenario.steps.some(mayCheck) || misplacedCheckIn(scenario)) return false
  return 'This scenario has no Then.'
}

function severalRounds({ steps }: ReviewedSection): string | false {
  const rounds = steps.filter(
    ({ role }, index) => role === 'Then' && steps[index - 1]?.role === 'When',
  ).length
  return rounds > 1 && `This scenario has ${rounds} When-Then rounds.`
}

function overlongChain({ text }: ReviewedStep): string | false {
  // Most steps have too few hyphens to be worth parsing.
  if (text.split('-').length <= MAX_SEGMENTS) return false
  const chain = parseTemplate(text, '<>').chains.find(
    ({ segments }) => segments.length > MAX_SEGMENTS,
  )
  if (!chain) return false
  return `${excerpt(printChain(chain))} has ${countOf(chain.segments.length, 'part')}.`
}

function noteMisplacedCheck(scenario: ReviewedSection): void {
  const step = misplacedCheckIn(scenario)
  if (!step) return
  const isReportedByLinter = step.notes.some(({ topic }) => topic === 'keyword-role')
  if (isReportedByLinter) return
  step.notes.push({
    topic: 'check-keyword',
    level: 'advice',
    line: step.line,
    message: `This step checks something, but its '${step.keyword}' doesn't make it a Then.`,
    remedy: ADVICE['check-keyword'].remedy,
  })
}

/** Whether a step is a Then. A step without a role counts, unless `-do` or `-q` shows that it is no check. */
function mayCheck({ role, text }: ReviewedStep): boolean {
  if (role) return role === 'Then'
  const suffixes = headOf(parseTemplate(text, '<>'))?.chain.suffixes ?? []
  return !suffixes.includes('do') && !suffixes.includes('q')
}

/** In a scenario without a Then, the step that checks all the same. */
function misplacedCheckIn({ steps }: ReviewedSection): ReviewedStep | undefined {
  if (steps.some(mayCheck)) return undefined
  return steps.find(({ role, text, language }, index) => {
    if (language !== 'english')
      return role === 'When' && headOf(parseTemplate(text, '<>'))?.marker === 'is'
    const isLate = role === 'When' || index === steps.length - 1
    return isLate && ENGLISH_CHECK.test(text.replace(/"[^"]*"/g, ''))
  })
}
