import { printSite, type SourceFile } from '../definition.js'
import { parseProgram } from '../source/program.js'
import { Imports } from './imports.js'
import { printStub } from './print.js'
import type { Stub } from './stub.js'

export interface StubStyle {
  /** TypeScript, not JavaScript. */
  readonly typed: boolean
  /** `require`, not `import`, where the file itself doesn't show which. */
  readonly commonJs: boolean
}

/** A file with stubs at its end and their imports at its top. All that it had stays as it was. */
export function addStubs(file: SourceFile, stubs: readonly Stub[], style: StubStyle): string {
  if (stubs.length === 0) return file.text
  const lineEnd = file.text.includes('\r\n') ? '\r\n' : '\n'
  const isEmpty = file.text.replace('\uFEFF', '') === ''
  let text = isEmpty || file.text.endsWith('\n') ? file.text : file.text + lineEnd

  const { program, error, usesModules } = parseProgram({ path: file.path, text })
  if (error) throw new SyntaxError(`${printSite(error.site)} doesn't parse: ${error.message}`)
  const requires = style.commonJs || /\brequire\s*\(/.test(text)
  const imports = new Imports(program, !style.typed && !usesModules && requires)
  const printed = stubs.map((stub) => printStub(stub, style.typed, (name) => imports.nameOf(name)))

  const ending = { offset: text.length, text: `\n${printed.join('\n\n')}\n` }
  const insertions = [...imports.insertions(text), ending].sort((a, b) => a.offset - b.offset)
  for (const { offset, text: added } of insertions.reverse()) {
    text = text.slice(0, offset) + added.replaceAll('\n', lineEnd) + text.slice(offset)
  }
  return text
}
