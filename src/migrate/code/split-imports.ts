// Imports Given, When and Then from the adapter. Hooks, and the definers of English steps, stay Cucumber's.
import type { Node } from 'oxc-parser'
import { ADAPTER, CUCUMBER } from '../../steps/discovery/module-names.js'
import { dottedName, keyName } from '../../steps/discovery/node-names.js'
import type { CodeEdit, CodeStyle } from '../../steps/editing/code-style.js'
import type { CodeFile } from '../../steps/editing/find-call.js'

/** A top-level statement that brings in names. */
interface Import {
  readonly statement: Node
  readonly module: string
  /** Its names in braces, each with the node that declares it. */
  readonly named: ReadonlyMap<string, Node>
  /** A name for the whole module. */
  readonly whole: readonly string[]
}

export class SplitImports {
  /** Every name in the file, once the rewritten calls have gone. */
  readonly taken = new Set<string>()
  private readonly imports: Import[]
  private readonly unused = new Set<string>()
  private readonly added = new Map<string, string>()

  /** `replaced` are the callees that will be gone. */
  constructor(
    private readonly file: CodeFile,
    private readonly style: CodeStyle,
    replaced: readonly Node[],
  ) {
    this.imports = file.parsed.program.body.flatMap((statement) => importIn(statement) ?? [])
    const gone = new Set<Node>([...replaced, ...this.imports.map(({ statement }) => statement)])
    const isGone = (node: Node | undefined): boolean =>
      node !== undefined && (gone.has(node) || isGone(file.parents.get(node)))
    for (const node of file.parents.keys()) {
      if ((node.type === 'Identifier' || node.type === 'JSXIdentifier') && !isGone(node))
        this.taken.add(node.name)
    }
    const called = new Set(replaced.map((callee) => dottedName(callee)?.split('.')[0]))
    for (const name of this.imports.flatMap(namesOf)) {
      if (called.has(name) && !this.taken.has(name)) this.unused.add(name)
      else this.taken.add(name)
    }
    for (const one of this.imports) {
      if (!this.isEmptied(one)) for (const name of one.whole) this.taken.add(name)
    }
  }

  /** What the file is to call something that the adapter exports. */
  nameOf(exported: 'Given' | 'When' | 'Then' | 'PlainFunction'): string {
    if (exported === 'PlainFunction' && !this.usesImport)
      return `import(${this.style.string(ADAPTER)}).${exported}`
    for (const { module, named } of this.imports) {
      const found = [...named].find(
        ([, node]) => module === ADAPTER && exportedNameOf(node) === exported,
      )
      if (found) return found[0]
    }
    let local = this.added.get(exported) ?? exported
    if (this.added.has(exported)) return local
    while (this.taken.has(local)) local = `Sumerish${local}`
    this.added.set(exported, local)
    return local
  }

  edits(): CodeEdit[] {
    const { file, style } = this
    const edits = this.imports.flatMap((one) => this.withoutUnused(one))
    if (this.added.size === 0) return edits
    const names = [...this.added]
      .sort(([a], [b]) => ORDER.indexOf(a) - ORDER.indexOf(b))
      .map(
        ([exported, local]) =>
          (exported === 'PlainFunction' ? 'type ' : '') +
          (local === exported ? local : `${exported}${this.usesImport ? ' as' : ':'} ${local}`),
      )
      .join(', ')
    const last = [
      ...(this.imports
        .find(({ module, statement }) => module === ADAPTER && !isTypeImport(statement))
        ?.named.values() ?? []),
    ].at(-1)
    if (last) return [...edits, { start: last.end, end: last.end, text: `, ${names}` }]

    const anchor = this.imports.find(({ module }) => module === CUCUMBER) ?? this.imports[0]
    const space = anchor && /^[^{]*\{\S/.test(style.sourceOf(anchor.statement)) ? '' : ' '
    const [list, module] = [`{${space}${names}${space}}`, style.string(ADAPTER)]
    let line =
      (this.usesImport ? `import ${list} from ${module}` : `const ${list} = require(${module})`) +
      style.semicolon
    if (!anchor) {
      const start =
        file.parsed.program.body.find((node) => !('directive' in node && node.directive))?.start ??
        0
      return [{ start, end: start, text: line + style.lineEnd }]
    }
    const { start, end } = anchor.statement
    // More code may follow on its line.
    if (file.text[end - 1] === ';' && !line.endsWith(';')) line += ';'
    if (anchor.module !== CUCUMBER || !this.isEmptied(anchor))
      return [...edits, { start: end, end, text: style.lineEnd + line }]
    return [...edits.filter((edit) => edit.start !== start), { start, end, text: line }]
  }

  private get usesImport(): boolean {
    return this.file.parsed.usesModules && !this.file.path.endsWith('.cjs')
  }

  private isEmptied(one: Import): boolean {
    return namesOf(one).length > 0 && namesOf(one).every((name) => this.unused.has(name))
  }

  private withoutUnused(one: Import): CodeEdit[] {
    const { statement, module, named } = one
    const { start, end } = statement
    if (this.isEmptied(one)) {
      // Loading another module may do more than give its names.
      const specifier = this.style.string(module)
      const load =
        statement.type === 'ImportDeclaration' ? `import ${specifier}` : `require(${specifier})`
      return [{ start, end, text: module === CUCUMBER ? '' : load + this.style.semicolon }]
    }
    const nodes = [...named]
    const lastKept = nodes.findLastIndex(([name]) => !this.unused.has(name))
    return nodes.flatMap(([name, node], index) => {
      if (!this.unused.has(name)) return []
      // A name takes its comma along: the one after it, or at the end the one before it.
      return index < lastKept
        ? { start: node.start, end: nodes[index + 1]?.[1].start ?? node.end, text: '' }
        : { start: nodes[index - 1]?.[1].end ?? node.start, end: node.end, text: '' }
    })
  }
}

const ORDER = ['Given', 'When', 'Then', 'PlainFunction']

function namesOf({ named, whole }: Import): string[] {
  return [...named.keys(), ...whole]
}

function isTypeImport(statement: Node): boolean {
  return statement.type === 'ImportDeclaration' && statement.importKind === 'type'
}

function exportedNameOf(node: Node): string | undefined {
  if (node.type === 'ImportSpecifier') return keyName(node.imported)
  return node.type === 'Property' ? keyName(node.key) : undefined
}

function importIn(statement: Node): Import | undefined {
  if (statement.type === 'ImportDeclaration') {
    const { specifiers, source } = statement
    const named = specifiers.filter(({ type }) => type === 'ImportSpecifier')
    return {
      statement,
      module: source.value,
      named: new Map(named.map((one) => [one.local.name, one])),
      whole: specifiers.filter((one) => !named.includes(one)).map(({ local }) => local.name),
    }
  }
  const [only, second] = statement.type === 'VariableDeclaration' ? statement.declarations : []
  if (second || only?.init?.type !== 'CallExpression' || dottedName(only.init.callee) !== 'require')
    return undefined
  const [specifier] = only.init.arguments
  if (specifier?.type !== 'Literal' || typeof specifier.value !== 'string') return undefined
  const found = { statement, module: specifier.value }
  if (only.id.type === 'Identifier') return { ...found, named: new Map(), whole: [only.id.name] }
  if (only.id.type !== 'ObjectPattern') return undefined
  const named = only.id.properties.flatMap((one): [string, Node][] =>
    one.type === 'Property' && one.value.type === 'Identifier' ? [[one.value.name, one]] : [],
  )
  return named.length === only.id.properties.length
    ? { ...found, named: new Map(named), whole: [] }
    : undefined
}
