// The lines that show how an outline's Examples have changed, and the ways in which that weakens it.
import { diffLines, diffTags, isCheck, type Difference, type Weakened } from './diff-steps.js'
import type { ChangeLine } from './model.js'
import { printCells, type ExamplesRow, type Scenario } from './scenarios.js'

/** The order of the rows doesn't count. */
export function diffRows(before: Scenario | undefined, after: Scenario | undefined): Difference {
  const oldRows = before?.rows ?? []
  const rows = after?.rows ?? []
  const pairs = pairRows(oldRows, rows)
  const paired = new Set(pairs.values())
  const gone = oldRows.filter((row) => !paired.has(row))

  const lines: ChangeLine[] = []
  let lastHeaders: readonly string[] = []
  const addRow = (old: ExamplesRow | undefined, row: ExamplesRow | undefined): void => {
    const headers = [old, row].flatMap((known) => (known ? printCells(known.columns) : []))
    const isNewHeader = headers.some((header) => !lastHeaders.includes(header))
    const oldHeader = before ? headers.slice(0, 1) : []
    if (isNewHeader) lines.push(...diffLines(oldHeader, after ? headers.slice(-1) : [], 'row'))
    if (isNewHeader) lastHeaders = headers
    lines.push(...diffLines(old ? [printRow(old)] : [], row ? [printRow(row)] : [], 'row'))
  }
  for (const row of rows) addRow(pairs.get(row), row)
  for (const row of gone) addRow(row, undefined)
  if (!after) return { lines, weakened: [] }

  const edited = [...pairs].flatMap(([row, old]) => weakeningsOf(old, row, after))
  const removed = gone.map((row): Weakened => ({
    kind: 'row-removed',
    before: printRow(row),
    after: null,
  }))
  return { lines, weakened: [...removed, ...edited] }
}

function printRow({ cells, tags }: ExamplesRow): string {
  return [printCells(cells), ...tags].join(' ')
}

/** A cell without the backslashes that a migration puts before its quotes. Undefined where there is no such column. */
function cellOf({ columns, cells }: ExamplesRow, column: string): string | undefined {
  return cells[columns.indexOf(column)]?.replaceAll('\\"', '"')
}

/** The share of their cells that two rows have in common, in the columns that both have. */
function likeness(old: ExamplesRow, row: ExamplesRow): number {
  const shared = row.columns.filter((column) => old.columns.includes(column))
  const equal = shared.filter((column) => cellOf(old, column) === cellOf(row, column))
  return equal.length / Math.max(1, shared.length)
}

/** Each row of today that there was before, with that old one. */
function pairRows(
  oldRows: readonly ExamplesRow[],
  rows: readonly ExamplesRow[],
): Map<ExamplesRow, ExamplesRow> {
  const pairs = new Map<ExamplesRow, ExamplesRow>()
  const left = new Set(oldRows)
  const tests: ((old: ExamplesRow, row: ExamplesRow) => boolean)[] = [
    (old, row) => printRow(old) === printRow(row),
    (old, row) => likeness(old, row) === 1,
    (old, row) => likeness(old, row) >= 0.5,
  ]
  for (const isOne of tests) {
    for (const row of rows.filter((unpaired) => !pairs.has(unpaired))) {
      const old = [...left].find((candidate) => isOne(candidate, row))
      if (!old) continue
      pairs.set(row, old)
      left.delete(old)
    }
  }
  return pairs
}

function weakeningsOf(old: ExamplesRow, row: ExamplesRow, { steps }: Scenario): Weakened[] {
  const checked = steps.filter(isCheck).flatMap(({ text, argument }) => [text, ...argument])
  const hasOtherValue = row.columns.some((column) => {
    const oldCell = cellOf(old, column)
    const isExpected = checked.some((text) => text.includes(`<${column}>`))
    return isExpected && oldCell !== undefined && oldCell !== cellOf(row, column)
  })
  const { line } = row
  const onValue: Weakened = {
    kind: 'value-changed',
    line,
    before: printRow(old),
    after: printRow(row),
  }
  return [...(hasOtherValue ? [onValue] : []), ...diffTags(old.tags, row.tags).weakened]
}
