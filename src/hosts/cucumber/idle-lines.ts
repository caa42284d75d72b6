// The parts of the feature files that a run leaves out, by its tags, names or lines.
import { resolve } from 'node:path'
import type { ITestStepHookParameter } from '@cucumber/cucumber'
import type * as Gherkin from '@cucumber/messages'
import { sectionsIn, type Section } from '../../parser/gherkin/sections.js'

type Selected = Pick<ITestStepHookParameter, 'pickle' | 'gherkinDocument'>

/** From its first line up to, and without, `end`. */
export interface LineRange {
  readonly start: number
  readonly end: number
}

const WHOLE_FILE: LineRange = { start: 1, end: Infinity }

/**
 * The lines that will not run, by each file's absolute path. `uris` are the files that have any
 * scenario at all.
 */
export function idleLinesOf(
  selected: readonly Selected[],
  uris: Iterable<string>,
  cwd: string,
): Map<string, LineRange[]> {
  const running = new Set(
    selected.flatMap(({ pickle }) => [
      ...pickle.astNodeIds,
      ...pickle.steps.flatMap((step) => step.astNodeIds),
    ]),
  )
  // A file is idle as a whole, unless one of its scenarios is selected.
  const idle = new Map([...uris].map((uri) => [resolve(cwd, uri), [WHOLE_FILE]]))
  const documents = new Set(selected.map(({ gherkinDocument }) => gherkinDocument))
  for (const { uri = '', feature } of documents) {
    if (feature) idle.set(resolve(cwd, uri), idleIn(feature, Infinity, running))
  }
  return idle
}

type Part = Section | Gherkin.TableRow

function partsOf(part: Part): readonly Part[] {
  const isRow = 'cells' in part
  if (isRow) return []
  const isExamples = 'tableBody' in part
  return isExamples ? part.tableBody : sectionsIn(part)
}

/** Whether anything in the part runs. `running` has the ids of the selected scenarios, rows and steps. */
function runs(part: Part, running: ReadonlySet<string>): boolean {
  const nodes = [part, ...('steps' in part ? part.steps : [])]
  const isNamed = nodes.some((node) => 'id' in node && running.has(node.id))
  return isNamed || partsOf(part).some((inner) => runs(inner, running))
}

/**
 * The lines in `whole` that will not run. A part reaches to the start of the next, and the last
 * part to `end`.
 */
function idleIn(whole: Part, end: number, running: ReadonlySet<string>): LineRange[] {
  const parts = partsOf(whole)
  return parts.flatMap((part, index) => {
    const range = { start: part.location.line, end: parts[index + 1]?.location.line ?? end }
    return runs(part, running) ? idleIn(part, range.end, running) : range
  })
}
