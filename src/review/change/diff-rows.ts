// The lines that show how an outline's Examples have changed, and the ways in which that weakens it.
import { addTo } from '../../text/lists.js'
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

  const lines = rowLines([
    ...rows.map((row) => ({ old: pairs.get(row), row })),
    ...gone.map((old) => ({ old, row: undefined })),
  ])
  if (!after) return { lines, weakened: [] }

  const edited = [...pairs].flatMap(([row, old]) => weakeningsOf(old, row, after))
  const removed = gone.map((row): Weakened => ({
    kind: 'row-removed',
    before: printRow(row),
    after: null,
  }))
  return { lines, weakened: [...removed, ...edited] }
}

/** A row that was there before, is there today, or both. */
interface RowPair {
  readonly old: ExamplesRow | undefined
  readonly row: ExamplesRow | undefined
}

/** Each header once, with the rows that stand or stood below it. */
function rowLines(pairs: readonly RowPair[]): ChangeLine[] {
  const headerOf = (row: ExamplesRow | undefined): string[] =>
    row ? [printCells(row.columns)] : []
  const todaysHeaders = new Map<string, string>()
  for (const { old, row } of pairs)
    if (old && row) todaysHeaders.set(printCells(old.columns), printCells(row.columns))

  const byHeader = new Map<string, RowPair[]>()
  for (const pair of pairs) {
    const [oldHeader = ''] = headerOf(pair.old)
    const [header = todaysHeaders.get(oldHeader) ?? oldHeader] = headerOf(pair.row)
    addTo(byHeader, header, pair)
  }
  return [...byHeader.values()].flatMap((table) => {
    const oldHeaders = new Set(table.flatMap(({ old }) => headerOf(old)))
    const headers = new Set(table.flatMap(({ row }) => headerOf(row)))
    return [
      ...diffLines([...oldHeaders], [...headers], 'row'),
      ...table.flatMap(({ old, row }) =>
        diffLines(old ? [printRow(old)] : [], row ? [printRow(row)] : [], 'row'),
      ),
    ]
  })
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
