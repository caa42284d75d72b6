// Compares the dry runs before and after a migration. Equal results would prove little, since a
// weaker check passes too. So each step must reach the same function, with the same values.
import { resolve } from '../steps/binding/resolve.js'
import { argumentsOf, toRequest, type StepUse } from '../steps/binding/step-use.js'
import { Family } from '../steps/definitions/family.js'
import { printPlace, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { excerpt } from '../text/excerpt.js'
import { listOf } from '../text/lists.js'
import { countOf } from '../text/plurals.js'
import type { Target } from './phrasebook/build-target.js'
import type { MigrationPlan } from './plan.js'
import {
  isEnglishDefinition,
  type ArgumentValue,
  type RunScenario,
  type RunStep,
} from './survey/dry-run.js'
import { sumerishDefinitionsOf } from './survey/run-definitions.js'
import type { Survey } from './survey/survey.js'

/** A line for each step that runs differently after the migration. An empty list proves that none does. */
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
      const oldCall = callBefore(place, step)
      const newCall = callAfter(place, newStep)
      const difference = compareCalls(oldCall, newCall, moveAt.get(place)?.target, newStep.text)
      if (difference !== undefined) differences.set(place, difference)
    }
  }
  return [...differences].map(([place, difference]) => `${place}: ${difference}`)
}

/** Where a scenario and its steps stand. A migration moves no line of a feature file. */
function printLines(scenario: RunScenario): string {
  const stepLines = scenario.steps.map(({ line }) => line)
  return `${printPlace(scenario)} ${stepLines.join()}`
}

/** A sentence on how a step runs differently now, if it does. Only a step that has moved has a target. */
function compareCalls(
  oldCall: Call,
  newCall: Call,
  target: Target | undefined,
  text: string,
): string | undefined {
  const wanted = target ? nameOfMember(target.definition) : oldCall.definition
  if (newCall.definition !== wanted)
    return `${excerpt(text)} reaches ${newCall.definition}, and should reach ${wanted}.`

  const oldArguments = printValues(oldCall.values)
  const newArguments = printValues(
    target ? argumentsHandedOn(target, newCall.values) : newCall.values,
  )
  if (newArguments !== oldArguments)
    return `${excerpt(text)} gives its function ${newArguments}, and should give ${oldArguments}.`

  if (oldCall.content !== newCall.content)
    return `The table or doc string of ${excerpt(text)} is no longer the same.`
  return undefined
}

interface Call {
  /** What runs, in words that don't change when its lines move. */
  readonly definition: string
  readonly values: readonly ArgumentValue[]
  /** The step's data table or doc string, printed. */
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
  // Names what a step runs, given the index of a definition that matches it.
  const nameOf = (index: number, use: StepUse): string => {
    const definition = run.definitions[index]
    if (isEnglishDefinition(definition))
      return `'${String(definition.source)}' in ${definition.path}`
    const key = `${index} ${use.role ?? ''} ${use.arguments.join()} ${use.text}`
    const name = nameByUse.get(key) ?? nameOfMembersRun(families[index], use)
    nameByUse.set(key, name)
    return name
  }
  return (place, { text, definitions, arguments: captured, content }) => {
    const step = stepAt.get(place)
    const use = { text, role: step?.role, arguments: step ? argumentsOf(step.node) : [] }
    const names = definitions.map((index) => nameOf(index, use)).sort()
    const [firstMatch] = definitions
    const isSumerish = firstMatch !== undefined && families[firstMatch] !== undefined
    // A family's expression captures its literal runs too, so the values are every second argument.
    const values = isSumerish ? captured.filter((_, index) => index % 2 === 1) : captured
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
  const plan = family && request ? resolve(family, request) : undefined
  const members = [plan?.doer, plan?.check].filter((member) => member !== undefined)
  const names = members.map(nameOfMember)
  return listOf(names, 'and') || 'no member of its family'
}

function nameOfMember({ definer, pattern, place }: SumerishDefinition): string {
  return `${definer}('${pattern.text}') in ${place.path}`
}

/**
 * What the English definition's function is given, when the target's pattern captures `values`.
 * It mirrors the code that `printCallingDefinition` writes.
 */
function argumentsHandedOn(
  { phrase, valuePositions }: Target,
  values: readonly ArgumentValue[],
): ArgumentValue[] {
  return phrase.argumentSources.map((source) => {
    if ('constant' in source) return source.constant
    const value = values[valuePositions.indexOf(source.position)]
    if (source.whenEmpty && value === '') return source.whenEmpty.constant
    return source.asText ? String(value) : value
  })
}

/** As in `("2", 2)`, so that text and a number never print alike. */
function printValues(values: readonly ArgumentValue[]): string {
  const printed = values.map((value) =>
    typeof value === 'string' ? JSON.stringify(value) : String(value),
  )
  return `(${printed.join(', ')})`
}
