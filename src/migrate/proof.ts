// Compares the dry runs before and after a migration. Equal results would prove little, since a
// weaker check passes too. So each step must reach the same function, with the same values.
import { resolve } from '../steps/binding/resolve.js'
import { argumentsOf, toRequest, type StepUse } from '../steps/binding/step-use.js'
import { Family } from '../steps/definitions/family.js'
import { printPlace, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { excerpt } from '../text/excerpt.js'
import { listOf } from '../text/lists.js'
import { countOf } from '../text/plurals.js'
import type { Target } from './phrasebook/targets.js'
import type { MigrationPlan } from './plan.js'
import {
  isEnglishDefinition,
  type ArgumentValue,
  type RunScenario,
  type RunStep,
} from './survey/dry-run.js'
import type { Passed } from './survey/phrases.js'
import { sumerishDefinitionsOf } from './survey/run-definitions.js'
import type { Survey } from './survey/survey.js'

/** A line for each difference. None is the proof. */
export function findDifferences(before: Survey, { moves }: MigrationPlan, after: Survey): string[] {
  const oldCount = before.run.scenarios.length
  const newCount = after.run.scenarios.length
  if (oldCount !== newCount)
    return [`The run had ${countOf(oldCount, 'scenario')}, and now has ${newCount}.`]

  const moveAt = new Map(moves.map((move) => [printPlace(move.step), move]))
  const callBefore = makeCallLookup(before)
  const callAfter = makeCallLookup(after)
  const differences = new Map<string, string>()
  for (const [index, scenario] of before.run.scenarios.entries()) {
    const newScenario = after.run.scenarios[index]
    if (!newScenario || printLines(newScenario) !== printLines(scenario))
      return [`${printPlace(scenario)}: The scenario is no longer the same.`]
    for (const [position, step] of scenario.steps.entries()) {
      const newStep = newScenario.steps[position] ?? step
      const place = printPlace({ path: scenario.path, line: step.line })
      const was = callBefore(place, step)
      const is = callAfter(place, newStep)
      const difference = compareCalls(was, is, moveAt.get(place)?.target, newStep.text)
      if (difference !== undefined) differences.set(place, difference)
    }
  }
  return [...differences].map(([place, difference]) => `${place}: ${difference}`)
}

/** Where a scenario and its steps stand. A migration moves no line of a feature file. */
function printLines(scenario: RunScenario): string {
  return `${printPlace(scenario)} ${scenario.steps.map(({ line }) => line).join()}`
}

/** How a step runs differently, if it does. Only a step that has moved has a target. */
function compareCalls(
  was: Call,
  is: Call,
  target: Target | undefined,
  text: string,
): string | undefined {
  const wanted = target ? nameOfMember(target.definition) : was.definition
  if (is.definition !== wanted)
    return `${excerpt(text)} reaches ${is.definition}, and should reach ${wanted}.`

  const values = target
    ? target.phrase.passed.map((passed) => valuePassed(passed, target, is.values))
    : is.values
  if (printValues(values) !== printValues(was.values))
    return `${excerpt(text)} gives its function ${printValues(values)}, and should give ${printValues(was.values)}.`

  if (was.content !== is.content)
    return `The table or doc string of ${excerpt(text)} is no longer the same.`
  return undefined
}

interface Call {
  /** What runs, in words that don't change when its lines move. */
  readonly definition: string
  readonly values: readonly ArgumentValue[]
  readonly content: string | undefined
}

/** Makes a function that says what a step of this survey's run calls, and with which values. */
function makeCallLookup({ run, features }: Survey): (place: string, step: RunStep) => Call {
  const stepAt = new Map(
    features.flatMap(({ steps }) => steps.map((step) => [printPlace(step), step])),
  )
  // At the same indexes as `run.definitions`. An English definition has no family.
  const families = run.definitions.map((definition) =>
    isEnglishDefinition(definition)
      ? undefined
      : familyOf(sumerishDefinitionsOf(definition.members)),
  )
  const nameByUse = new Map<string, string>()
  const nameOf = (index: number, use: StepUse): string => {
    const definition = run.definitions[index]
    if (isEnglishDefinition(definition))
      return `'${String(definition.source)}' in ${definition.path}`
    const key = `${index} ${use.role ?? ''} ${use.arguments.join()} ${use.text}`
    const name = nameByUse.get(key) ?? nameOfMembersRun(families[index], use)
    nameByUse.set(key, name)
    return name
  }
  return (place, { text, definitions, arguments: all, content }) => {
    const step = stepAt.get(place)
    const use = { text, role: step?.role, arguments: step ? argumentsOf(step.node) : [] }
    const names = definitions.map((index) => nameOf(index, use)).sort()
    const [firstMatch] = definitions
    const isSumerish = firstMatch !== undefined && families[firstMatch] !== undefined
    // A family's expression has an argument of its own before and after each value.
    const values = isSumerish ? all.filter((_, index) => index % 2 === 1) : all
    return {
      definition: listOf(names, 'and') || 'no definition',
      values: values.map(({ value }) => value),
      content,
    }
  }
}

function familyOf(members: readonly SumerishDefinition[]): Family<SumerishDefinition> {
  const family = new Family<SumerishDefinition>(members[0]?.pattern.shape ?? [])
  for (const member of members) family.add(member)
  return family
}

/** Names the members of a family that a step runs: its doer, its check, or both. */
function nameOfMembersRun(family: Family<SumerishDefinition> | undefined, use: StepUse): string {
  const request = toRequest(use)
  const plan = family && request && resolve(family, request)
  const names = [plan?.doer, plan?.check].flatMap((member) => (member ? nameOfMember(member) : []))
  return listOf(names, 'and') || 'no member of its family'
}

function nameOfMember({ definer, pattern, place }: SumerishDefinition): string {
  return `${definer}('${pattern.text}') in ${place.path}`
}

/** What the code that was written for a phrase makes of the pattern's values. */
function valuePassed(
  passed: Passed,
  { order }: Target,
  values: readonly ArgumentValue[],
): ArgumentValue {
  if ('constant' in passed) return passed.constant
  const value = values[order.indexOf(passed.position)]
  if (passed.empty && value === '') return passed.empty.constant
  return passed.asText ? String(value) : value
}

function printValues(values: readonly ArgumentValue[]): string {
  const printed = values.map((value) =>
    typeof value === 'string' ? JSON.stringify(value) : String(value),
  )
  return `(${printed.join(', ')})`
}
