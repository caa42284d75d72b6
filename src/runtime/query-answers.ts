// The answers of `-q` steps: kept for later steps, and attached to the report.
import { inspect, isDeepStrictEqual } from 'node:util'
import { copyData } from './copy-data.js'
import { nameOf, type Definition } from './definition.js'
import { brokenContract } from './errors.js'
import { scenarioOfGivenWorld, type Scenario } from './scenario.js'
import type { Query } from './types.js'

/** What defining a `-q` step gives the user: an object from which later steps get its answer. */
export function queryHandleOf(query: Definition): Query<unknown> {
  return {
    answer(world) {
      const answers = scenarioOfGivenWorld(world, 'answer')?.answers
      // A step that sorts or empties its copy leaves the answer whole for the next.
      if (answers?.has(query)) return copyData(answers.get(query))
      throw brokenContract(
        `${nameOf(query)} has not run in this scenario, so it has no answer.\nAsk it in an earlier step.`,
      )
    },
  }
}

/** Keeps a query's answer for later steps, and attaches it to the report. */
export function keepAnswer(
  { answers, attach }: Scenario,
  query: Definition,
  answer: unknown,
): void {
  // The system under test may go on to change the object that it has handed out.
  answers.set(query, copyData(answer))
  if (Buffer.isBuffer(answer)) attach(answer, 'application/octet-stream')
  else if (typeof answer === 'string') attach(answer, 'text/plain')
  else {
    const json = asLosslessJson(answer)
    if (json === undefined) attach(inspect(answer, { depth: 3 }), 'text/plain')
    else attach(json, 'application/json')
  }
}

/** A value as JSON, unless that would lose something: a Map would come out as `{}`. */
function asLosslessJson(value: unknown): string | undefined {
  try {
    const json = JSON.stringify(value)
    return isDeepStrictEqual(JSON.parse(json), value) ? json : undefined
  } catch {
    return undefined
  }
}
