// A step as it is run: its text, its role, and its table or doc string.
import { allowsRole, headOf, type Head, type Role } from '../../parser/step/head.js'
import { suffixForLooseWord } from '../../parser/step/loose-words.js'
import { parseStep } from '../../parser/step/parse-step.js'
import type { Step } from '../../parser/step/syntax.js'
import { isWellFormed } from '../../parser/step/well-formed.js'
import { formOf, type Form } from '../patterns/pattern.js'

export type Argument = 'table' | 'docString'

/** One step as the runner meets it: an outline has one for each Examples row. */
export interface StepUse {
  readonly text: string
  readonly role: Role | undefined
  /** What follows the step, in the order in which its function gets it. */
  readonly arguments: readonly Argument[]
}

/** A use whose wording has been checked. */
export interface CheckedUse extends StepUse {
  /** False where it has an error, which makes its meaning doubtful. */
  readonly sound: boolean
}

/** A use that a Sumerish definition could serve. */
export interface Request extends StepUse {
  readonly step: Step
  readonly head: Head
  readonly form: Form
}

/**
 * Parses a step for binding. Undefined, if the step's meaning is in doubt or doesn't fit its role.
 */
export function toRequest(use: StepUse): Request | undefined {
  const step = parseStep(use.text)
  const head = headOf(step)
  if (!head || !isWellFormed(step, use.role) || !allowsRole(head, use.role)) return undefined
  // Only a parameter can have matched a loose "not", and the step would run as a positive.
  const hasLooseNot = step.chains.some(
    (chain, index, chains) => suffixForLooseWord(chain, index, chains) === 'no',
  )
  if (hasLooseNot) return undefined
  return { ...use, step, head, form: formOf(step, head) }
}

interface Located {
  readonly location: { readonly line: number }
}

const NONE: readonly Argument[] = []

/** Which of a table and a doc string follow a Gherkin step, in the order of their lines. */
export function argumentsOf(step: {
  readonly dataTable?: Located | undefined
  readonly docString?: Located | undefined
}): readonly Argument[] {
  const { dataTable, docString } = step
  if (!dataTable) return docString ? ['docString'] : NONE
  if (!docString) return ['table']
  return dataTable.location.line < docString.location.line
    ? ['table', 'docString']
    : ['docString', 'table']
}
