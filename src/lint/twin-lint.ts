// Runs the rule `twin-step`, which judges a step by the rest of its suite.
import { headOf } from '../parser/step/head.js'
import { parseTemplate } from '../parser/step/parse-step.js'
import type { Step } from '../parser/step/syntax.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { fillShape, formOf, shapeOf } from '../steps/patterns/pattern.js'
import type { Problem } from '../text/problem.js'
import type { DefinitionProblem } from './rule.js'
import { twinStep } from './rules/twin-step.js'
import type { CountedFamily, TwinFamilies } from './twin-families.js'

export interface TwinProblem extends Problem {
  /** The step in the defined form, where it is safe to write that. */
  readonly fixedText: string | undefined
}

/** The problem of a step whose form has to give way. `rows` are the texts that it runs with. */
export function checkForTwin(
  families: TwinFamilies,
  text: string,
  rows: readonly string[],
): TwinProblem | undefined {
  const family = families.ofStep(rows[0] ?? text)
  const winner = family && families.winnerOver(family)
  if (!winner || rows.some((row) => families.ofStep(row) !== family)) return undefined

  const { definition } = winner.item
  const reworded = inFormOf(winner, parseTemplate(text, '<>'))
  const shown =
    reworded ?? inFormOf(winner, parseTemplate(rows[0] ?? '', '<>')) ?? definition?.pattern.text
  const problem = twinStep.checkLoser(
    { text: shown ?? '', definition },
    { isDefined: family.definition !== undefined },
  )
  return { ...problem, fixedText: winner.isOnlyDefined ? reworded : undefined }
}

/** The problems of the definitions whose forms have to give way. */
export function checkDefinitionsForTwins(
  families: TwinFamilies,
  { valid }: SuiteDefinitions,
): DefinitionProblem[] {
  return valid.sumerish.flatMap((definition) => {
    const winner = definition.isShared
      ? undefined
      : families.winnerOver(families.ofDefinition(definition))
    if (!winner) return []
    const text = inFormOf(winner, parseTemplate(definition.pattern.text, '{}')) ?? ''
    const problem = twinStep.checkLoser(
      { text, definition: winner.item.definition },
      { isDefined: true },
    )
    return { ...problem, definition }
  })
}

/** A step with its own header, values, `-no` and tense, in the form of a twin. */
function inFormOf(
  { item, valueOrder }: { readonly item: CountedFamily; readonly valueOrder: readonly number[] },
  step: Step,
): string | undefined {
  const head = headOf(step)
  if (!head) return undefined
  const values = shapeOf(step, head)
    .flatMap(({ stem }) => stem)
    .filter(({ type }) => type !== 'word' && type !== 'suffix')
  if (values.length !== valueOrder.length) return undefined
  const ordered = valueOrder.map((index) => values[index]?.text ?? '')
  const header = step.header ? `${step.header.text} ` : ''
  return header + fillShape(item.shape, formOf(step, head), ordered) + step.ending
}
