import { applyEdits, insertAt, type Edit } from '../../text/edits.js'
import { printPlace, type SourceFile } from '../definitions/source-definition.js'
import { parseCode } from '../discovery/parse-code.js'
import type { Habits } from '../editing/habits.js'
import { habitsOf } from '../editing/read-habits.js'
import { Imports, type PlaywrightStyle } from './imports.js'
import { printStub } from './print-stub.js'
import type { Stub } from './stub.js'

export interface StubStyle {
  /** TypeScript, not JavaScript. */
  readonly typed: boolean
  /** `require`, not `import`, where the file itself doesn't show which. */
  readonly commonJs: boolean
  /** Those of the project's other definitions, where the file itself doesn't show its own. */
  readonly habits?: Habits | undefined
  /** Set where the stubs are for playwright-bdd. */
  readonly playwright?: PlaywrightStyle | undefined
}

/**
 * A file's text with the stubs added at its end and their imports at its top. The rest stays as it
 * was.
 */
export function addStubs(file: SourceFile, stubs: readonly Stub[], style: StubStyle): string {
  return applyEdits(file.text, editsForStubs(file, stubs, style))
}

/** What `addStubs` inserts, in order, for an editor to apply. The last edit has the stubs. */
export function editsForStubs(file: SourceFile, stubs: readonly Stub[], style: StubStyle): Edit[] {
  if (stubs.length === 0) return []
  const isEmpty = file.text === '' || file.text === '\uFEFF'
  const missingLineEnd = isEmpty || file.text.endsWith('\n') ? '' : '\n'
  const text = file.text + missingLineEnd

  const { program, error, usesModules } = parseCode({ path: file.path, text })
  if (error) throw new SyntaxError(`${printPlace(error.place)} doesn't parse: ${error.message}`)
  const habits = habitsOf(text, program, style.habits)
  const prefersRequire = style.commonJs || /\brequire\s*\(/.test(text)
  const isCommonJs = prefersRequire && !style.typed && !usesModules
  const imports = new Imports(program, isCommonJs ? 'require' : 'import', style.playwright, habits)

  // Printing asks for names, and so tells `imports` what is missing.
  const printed = stubs.map((stub) => {
    const form = { typed: style.typed, fixtures: imports.takesFixtures(stub.definer), habits }
    return printStub(stub, form, (name) => imports.nameOf(name))
  })
  const paragraphs = [...imports.createBddLine(text), ...printed]
  const importEdits = imports.insertions(text).sort((a, b) => a.start - b.start)

  // In a file without statements, the imports too go at the end.
  const end = file.text.length
  const earlyImports = importEdits.filter(({ start }) => start < end)
  const lateImports = importEdits.filter(({ start }) => start >= end).map((edit) => edit.text)
  const ending = `${missingLineEnd}${lateImports.join('')}\n${paragraphs.join('\n\n')}\n`

  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  const edits = [...earlyImports, insertAt(end, ending)]
  return edits.map((edit) => ({ ...edit, text: edit.text.replaceAll('\n', lineEnd) }))
}
