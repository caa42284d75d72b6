// The values that a step gives its check, each with the changes to try: every parameter, the doc
// string, and a cell in each column of the table.
import { changedTexts, rowToChange } from '../audit/changes.js'
import { excerpt } from '../text/excerpt.js'
import type { Input, Probe } from './probe.js'

export interface Change {
  readonly from: string
  readonly to: string
  /** The step's text with the other value, where the value is in that text. */
  readonly changedStep?: string
  /** What to call the check with. */
  readonly makeInput: () => Input
}

export interface Value {
  /** As a message names it. It also tells the value from the check's others, across its steps. */
  readonly name: string
  readonly changes: () => AsyncIterable<Change> | Iterable<Change>
}

export function valuesOfStep(probe: Probe): Value[] {
  const { pattern, takes } = probe.definition
  const values = pattern.parameters.map((_, index) => parameter(probe, index))
  // A Given's check may leave the table and the doc string to the doer.
  const isTaken = (kind: 'table' | 'docString'): boolean =>
    pattern.parameters.length + probe.stepArguments.indexOf(kind) < takes.accepted
  const { docString, rows } = probe.stepArguments
  if (docString !== undefined && isTaken('docString')) values.push(theDocString(probe, docString))
  const [firstRow = []] = rows
  if (isTaken('table'))
    values.push(...firstRow.map((heading, index) => column(probe, index, heading)))
  return values
}

function parameter(probe: Probe, index: number): Value {
  const { definition, request, step, context, stepArguments } = probe
  const { pattern } = definition
  const { scenario, values } = step.invocation
  async function* changes(): AsyncIterable<Change> {
    for (const change of context.otherValues.of(pattern, request.text, index, step.host)) {
      let converted: unknown
      try {
        converted = await change.convert(scenario.world)
      } catch {
        // The transformer knows no such value in this scenario, which is no answer of the check's.
        continue
      }
      const otherValues = values.with(index, converted)
      const makeInput = (): Input => ({ values: otherValues, stepArguments: stepArguments.copy() })
      yield { ...change, makeInput }
    }
  }
  return { name: nameOfParameter(pattern.parameters, index), changes }
}

/** "the {int}", or "the {string} in place 2" where the pattern has several of that type. */
function nameOfParameter(types: readonly string[], index: number): string {
  const type = types[index] ?? ''
  const isOnlyOfType = types.indexOf(type) === types.lastIndexOf(type)
  return isOnlyOfType ? `the {${type}}` : `the {${type}} in place ${index + 1}`
}

function theDocString({ step, stepArguments }: Probe, from: string): Value {
  const { values } = step.invocation
  const changeTo = (to: string): Change => ({
    from,
    to,
    makeInput: () => ({ values, stepArguments: stepArguments.copy({ docString: to }) }),
  })
  return { name: 'the doc string', changes: () => changedTexts(from).map(changeTo) }
}

/** A column is known by its heading if the check reads the table that way, and else by its number. */
function column({ step, stepArguments }: Probe, index: number, heading: string): Value {
  const { values } = step.invocation
  const { rows, hasHeader } = stepArguments
  const name = hasHeader ? `the column ${excerpt(heading)}` : `column ${index + 1} of the table`
  const rowIndex = rowToChange(rows, index)
  const row = rows[rowIndex] ?? []
  const from = row[index] ?? ''
  const changeTo = (to: string): Change => {
    const changedRows = rows.with(rowIndex, row.with(index, to))
    const makeInput = (): Input => ({
      values,
      stepArguments: stepArguments.copy({ rows: changedRows }),
    })
    return { from, to, makeInput }
  }
  const isOnlyHeader = hasHeader && rows.length === 1
  return { name, changes: () => (isOnlyHeader ? [] : changedTexts(from).map(changeTo)) }
}
