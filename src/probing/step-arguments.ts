// A step's data table and doc string, kept as they were written. A check may change the table that
// it is given, so each probe gets a new one.

/** The `DataTable` of cucumber-js or of playwright-bdd. */
interface Table {
  raw(): string[][]
  hashes(): unknown
}

type Rows = readonly (readonly string[])[]

export class StepArguments {
  /** The rows of the table. Without a table there are none. */
  readonly rows: Rows
  readonly docString: string | undefined
  /** Whether a function has read the table by its header, with `hashes()`. */
  hasHeader = false

  /** Call this before any function has been given the arguments. */
  constructor(private readonly originals: readonly unknown[]) {
    this.docString = originals.find((argument) => typeof argument === 'string')
    const table = originals.find(isTable)
    this.rows = table ? copyRows(table.raw()) : []
    if (table) this.watchForHeader(table)
  }

  /** The arguments for one call, with other rows or another doc string if those are given. */
  copy({ rows = this.rows, docString = this.docString } = {}): unknown[] {
    return this.originals.map((original) => {
      if (!isTable(original)) return docString
      const DataTable = original.constructor as new (rows: string[][]) => Table
      const table = new DataTable(copyRows(rows))
      this.watchForHeader(table)
      return table
    })
  }

  /** The place of the table or the doc string among the step's arguments. */
  indexOf(kind: 'table' | 'docString'): number {
    return this.originals.findIndex((original) => isTable(original) === (kind === 'table'))
  }

  private watchForHeader(table: Table): void {
    const hashes = table.hashes.bind(table)
    const value = (): unknown => {
      this.hasHeader = true
      return hashes()
    }
    Object.defineProperty(table, 'hashes', { value, configurable: true, writable: true })
  }
}

function isTable(argument: unknown): argument is Table {
  return typeof argument === 'object'
}

function copyRows(rows: Rows): string[][] {
  return rows.map((row) => [...row])
}
