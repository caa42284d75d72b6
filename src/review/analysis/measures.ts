// Each measure is a count that a reader can check: every place that it counts gets a note.
import { headOf } from '../../parser/step/head.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { printChain } from '../../parser/step/syntax.js'
import { excerpt } from '../../text/excerpt.js'
import { listOf } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type { Measure, ReviewedStep, ReviewedSection } from '../model.js'
import type { StepWording } from './wording.js'

export const USUAL_STEPS = { least: 3, most: 5 } as const
const MAX_BACKGROUND_STEPS = 4
const MAX_SEGMENTS = 6

const REFERENCE = "Cucumber's Gherkin reference"
const OURS = "This toolkit's choice"
const INTERFACE_WORDS =
  'button checkbox click css dropdown hover scroll selector textbox xpath'.split(' ')
/** One of those words with any ending, as in "clicks" or "scrolling". */
const INTERFACE_WORD = new RegExp(`^(?:${INTERFACE_WORDS.join('|')})(?:e?s|ed|ing)?$`)
/** What makes an English step sound like a check, as in "it should be open" or "I see the cart". */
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
  for (const scenario of scenarios) noteMisplacedCheck(scenario)
  const measures = [
    ...measureScenarios(scenarios),
    measureBackgrounds(backgrounds),
    measureInterfaceWords(steps, wordings),
    measureChains(steps),
    ...measureWording(steps, wordings),
    ...measureBindings(steps),
  ]
  // A measure with nothing to count is left out.
  return measures.filter(({ of }) => of > 0)
}

/** Counts and notes the scenarios that have no Then, several rounds, or too many steps. */
function measureScenarios(scenarios: readonly ReviewedSection[]): Measure[] {
  return [
    countProblems(scenarios, {
      id: 'no-then',
      unit: 'scenarios',
      threshold: 'At least one Then',
      source: `${REFERENCE}: an example describes an expected outcome`,
      problemOf: describeMissingThen,
    }),
    countProblems(scenarios, {
      id: 'several-rounds',
      unit: 'scenarios',
      threshold: 'One round',
      source: `${REFERENCE}: a context, an event, an outcome`,
      problemOf: describeSeveralRounds,
    }),
    countProblems(scenarios, {
      id: 'long-scenario',
      unit: 'scenarios',
      threshold: `${USUAL_STEPS.least} to ${USUAL_STEPS.most} steps`,
      source: REFERENCE,
      problemOf: ({ steps }) =>
        steps.length > USUAL_STEPS.most ? `This scenario has ${steps.length} steps.` : undefined,
    }),
  ]
}

/** Counts and notes the Backgrounds that have too many steps. */
function measureBackgrounds(backgrounds: readonly ReviewedSection[]): Measure {
  return countProblems(backgrounds, {
    id: 'long-background',
    unit: 'Backgrounds',
    threshold: `At most ${MAX_BACKGROUND_STEPS} steps`,
    source: REFERENCE,
    problemOf: ({ steps }) =>
      steps.length > MAX_BACKGROUND_STEPS
        ? `This Background has ${steps.length} steps.`
        : undefined,
  })
}

/** Counts and notes the steps that speak of the screen, with a word such as "click". */
function measureInterfaceWords(
  steps: readonly ReviewedStep[],
  wordings: readonly StepWording[],
): Measure {
  const wordsByStep = new Map<ReviewedStep, readonly string[]>()
  for (const wording of wordings) {
    for (const { step } of wording.steps) wordsByStep.set(step, wording.words)
  }
  return countProblems(steps, {
    id: 'interface-word',
    unit: 'steps',
    threshold: `None of ${listOf(INTERFACE_WORDS, 'or')}, outside quotes`,
    source: `${REFERENCE} advises against the interface; the list is ours`,
    problemOf: (step) => {
      const word = wordsByStep.get(step)?.find((candidate) => INTERFACE_WORD.test(candidate))
      return word === undefined ? undefined : `'${word}' is a word of the interface.`
    },
  })
}

/** Counts and notes the Sumerish steps that have an overlong chain. */
function measureChains(steps: readonly ReviewedStep[]): Measure {
  const sumerishSteps = steps.filter(({ language }) => language !== 'english')
  return countProblems(sumerishSteps, {
    id: 'long-chain',
    unit: 'Sumerish steps',
    threshold: `At most ${MAX_SEGMENTS} parts in a chain`,
    source: OURS,
    problemOf: describeOverlongChain,
  })
}

/** How many steps are valid Sumerish, and how many share their wording with another step. */
function measureWording(
  steps: readonly ReviewedStep[],
  wordings: readonly StepWording[],
): Measure[] {
  const reusedWordings = wordings.filter((wording) => wording.steps.length > 1)
  return [
    {
      id: 'valid-sumerish',
      title: 'Steps in valid Sumerish',
      count: steps.filter(({ language }) => language === 'sumerish').length,
      of: steps.length,
      unit: 'steps',
      better: 'more',
      threshold: 'No error under the default rules',
      source: "This toolkit's rules",
    },
    {
      id: 'reuse',
      title: 'Steps whose wording is reused',
      count: reusedWordings.flatMap((wording) => wording.steps).length,
      of: steps.length,
      unit: 'steps',
      better: 'more',
      threshold: 'Used at least twice, with any values',
      source: OURS,
    },
  ]
}

/** How many steps have a definition, and for how many that is unknown, if there are any such. */
function measureBindings(steps: readonly ReviewedStep[]): Measure[] {
  const statuses = steps.flatMap(({ binding }) => binding?.status ?? [])
  const unknownCount = statuses.filter((status) => status === 'unknown').length
  const defined: Measure = {
    id: 'defined',
    title: 'Steps with a definition',
    count: statuses.filter((status) => status === 'served').length,
    of: statuses.length - unknownCount,
    unit: 'steps',
    better: 'more',
    threshold: 'Exactly what Cucumber would run is found',
    source: 'The step definitions',
  }
  if (unknownCount === 0) return [defined]
  const unknown: Measure = {
    id: 'unknown',
    title: 'Steps whose definition is unknown',
    count: unknownCount,
    of: statuses.length,
    unit: 'steps',
    better: 'fewer',
    threshold: 'Every definition can be read',
    source: 'The step definitions',
  }
  return [defined, unknown]
}

interface ProblemMeasure<Item> extends Pick<Measure, 'unit' | 'threshold' | 'source'> {
  readonly id: keyof typeof ADVICE
  /** The message for an item that has the problem. */
  readonly problemOf: (item: Item) => string | undefined
}

/** Adds a note to each section or step that has a problem, and counts those as a measure. */
function countProblems<Item extends ReviewedSection | ReviewedStep>(
  items: readonly Item[],
  { id, unit, threshold, source, problemOf }: ProblemMeasure<Item>,
): Measure {
  const { title, remedy } = ADVICE[id]
  let count = 0
  for (const item of items) {
    const message = problemOf(item)
    if (message === undefined) continue
    count++
    item.notes.push({ topic: id, level: 'advice', line: item.line, message, remedy })
  }
  return { id, title, count, of: items.length, unit, better: 'fewer', threshold, source }
}

/**
 * The message for a scenario that checks nothing. A check under the wrong keyword gets a note of
 * its own instead.
 */
function describeMissingThen(scenario: ReviewedSection): string | undefined {
  if (scenario.steps.some(mayBeThen) || misplacedCheckIn(scenario)) return undefined
  return 'This scenario has no Then.'
}

/** The message for a scenario that goes from When to Then more than once. */
function describeSeveralRounds({ steps }: ReviewedSection): string | undefined {
  const thensAfterWhen = steps.filter(
    ({ role }, index) => role === 'Then' && steps[index - 1]?.role === 'When',
  )
  const rounds = thensAfterWhen.length
  return rounds > 1 ? `This scenario has ${rounds} When-Then rounds.` : undefined
}

/** The message for a step that has a chain of too many parts. */
function describeOverlongChain({ text }: ReviewedStep): string | undefined {
  // Most steps have too few hyphens to be worth parsing.
  if (text.split('-').length <= MAX_SEGMENTS) return undefined
  const { chains } = parseTemplate(text, '<>')
  const chain = chains.find(({ segments }) => segments.length > MAX_SEGMENTS)
  if (!chain) return undefined
  return `${excerpt(printChain(chain))} has ${countOf(chain.segments.length, 'part')}.`
}

/** In a scenario without a Then, adds a note to the step that checks under Given or When. */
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
function mayBeThen({ role, text }: ReviewedStep): boolean {
  if (role) return role === 'Then'
  const suffixes = headOf(parseTemplate(text, '<>'))?.chain.suffixes ?? []
  return !suffixes.includes('do') && !suffixes.includes('q')
}

/** In a scenario without a Then, the step that checks all the same, such as `When Door-open-is`. */
function misplacedCheckIn({ steps }: ReviewedSection): ReviewedStep | undefined {
  if (steps.some(mayBeThen)) return undefined
  return steps.find(({ role, text, language }, index) => {
    if (language !== 'english')
      return role === 'When' && headOf(parseTemplate(text, '<>'))?.marker === 'is'
    // An earlier Given may use the same words to set the scene, as in "Given users must log in".
    const isLate = role === 'When' || index === steps.length - 1
    const outsideQuotes = text.replace(/"[^"]*"/g, '')
    return isLate && ENGLISH_CHECK.test(outsideQuotes)
  })
}
