// Tells whether a scenario is still the one that was run.
import type { Case } from './outcomes.js'

export interface StepContent {
  readonly keyword: string
  readonly text: string
  readonly cells: readonly (readonly string[])[] | undefined
  readonly docString: string | undefined
}

/**
 * A text that is equal for scenarios that run the same steps, wherever they stand. `steps` include
 * the Backgrounds'.
 */
export function fingerprintOf(steps: readonly StepContent[], row: Case['row']): string {
  const printed = steps.map(({ keyword, text, cells, docString }) => [
    keyword.trim(),
    text,
    cells,
    docString,
  ])
  return JSON.stringify([printed, row?.columns, row?.cells])
}
