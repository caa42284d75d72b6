import { printPlace, type SourceFile } from '../definitions/source-definition.js'
import { parseCode } from '../discovery/parse-code.js'
import type { Habits } from '../editing/habits.js'
import { habitsOf } from '../editing/read-habits.js'
import { Imports, type Insertion, type PlaywrightStyle } from './imports.js'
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

/** A file with stubs at its end and their imports at its top. All that it had stays as it was. */
export function addStubs(file: SourceFile, stubs: readonly Stub[], style: StubStyle): string {
  return stubInsertions(file, stubs, style).reduceRight(
    (text, { offset, text: added }) => text.slice(0, offset) + added + text.slice(offset),
    file.text,
  )
}

/** What `addStubs` inserts and where, in order, for an editor to apply. */
export function stubInsertions(
  file: SourceFile,
  stubs: readonly Stub[],
  style: StubStyle,
): Insertion[] {
  if (stubs.length === 0) return []
  const { length } = file.text
  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  const lastLineEnd = /(?:^\uFEFF?|\n)$/.test(file.text) ? '' : '\n'
  const text = file.text + lastLineEnd

  const { program, error, usesModules } = parseCode({ path: file.path, text })
  if (error) throw new SyntaxError(`${printPlace(error.place)} doesn't parse: ${error.message}`)
  const requires = style.commonJs || /\brequire\s*\(/.test(text)
  const habits = habitsOf(text, program, style.habits)
  const commonJs = !style.typed && !usesModules && requires
  const imports = new Imports(program, commonJs, style.playwright, habits)
  const printed = stubs.map((stub) =>
    printStub(
      stub,
      { typed: style.typed, fixtures: imports.takesFixtures(stub.definer), habits },
      (name) => imports.nameOf(name),
    ),
  )

  const definers = imports.createBddLine(text)
  const all = imports.insertions(text).sort((a, b) => a.offset - b.offset)
  const lateImports = all.filter(({ offset }) => offset >= length).map((one) => one.text)
  const ending = {
    offset: length,
    text: `${lastLineEnd}${lateImports.join('')}\n${[...definers, ...printed].join('\n\n')}\n`,
  }
  return [...all.filter(({ offset }) => offset < length), ending].map(
    ({ offset, text: added }) => ({ offset, text: added.replaceAll('\n', lineEnd) }),
  )
}
