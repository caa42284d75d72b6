// Prints `import` and `require` statements, with a file's own quotes and semicolons.
import { stringLiteral } from '../stubs/parameters.js'
import type { Habits } from './habits.js'

export type ImportSyntax = 'import' | 'require'

export interface ImportedName {
  /** What its module calls it. */
  readonly exported: string
  /** What the file calls it. */
  readonly local: string
  readonly isType?: boolean
}

export interface ImportStatement {
  readonly syntax: ImportSyntax
  readonly module: string
  /** Without any, the module is loaded only for what it does. */
  readonly names: readonly ImportedName[]
  /** Where all the names are types, says so once: `import type { A, B }`. */
  readonly groupsTypes?: boolean
  /** `{Given}`, not `{ Given }`. */
  readonly hasTightBraces?: boolean
}

/** A whole `import` or `require` statement, without a line end. */
export function printImport(statement: ImportStatement, { quote, semicolon }: Habits): string {
  const { syntax, names } = statement
  const module = stringLiteral(statement.module, quote)
  if (names.length === 0)
    return syntax === 'import' ? `import ${module}${semicolon}` : `require(${module})${semicolon}`

  const isTypeImport = statement.groupsTypes === true && names.every(({ isType }) => isType)
  const listed = isTypeImport ? names.map((name) => ({ ...name, isType: false })) : names
  const list = printImportedNames(listed, syntax)
  const braces = statement.hasTightBraces ? `{${list}}` : `{ ${list} }`
  if (syntax === 'require') return `const ${braces} = require(${module})${semicolon}`
  const keyword = isTypeImport ? 'import type' : 'import'
  return `${keyword} ${braces} from ${module}${semicolon}`
}

/** What stands between the braces: `Given as SumerishGiven, type DataTable`. */
export function printImportedNames(names: readonly ImportedName[], syntax: ImportSyntax): string {
  const renameSign = syntax === 'import' ? ' as ' : ': '
  const printed = names.map(({ exported, local, isType }) => {
    const name = local === exported ? exported : exported + renameSign + local
    return isType ? `type ${name}` : name
  })
  return printed.join(', ')
}
