// Where a file of playwright-bdd steps gets its Given, When and Then: a `createBdd` of its own, or
// that of a fixtures file.
import type { CallExpression, Node, VariableDeclaration } from 'oxc-parser'
import { EXPORTED_DEFINERS, SUMERISH_DEFINERS } from '../../steps/definitions/definer-names.js'
import { evaluate } from '../../steps/discovery/evaluate.js'
import { isForPlaywright, PLAYWRIGHT_ADAPTER } from '../../steps/discovery/module-names.js'
import { keyName } from '../../steps/discovery/node-names.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import type { ImportedName } from '../../steps/editing/print-import.js'
import { findImports, type Import } from './existing-imports.js'
import { namesOfImport } from './name-lists.js'
import type { ProjectCode } from './project-code.js'

/** A top-level `const { Given, When } = createBdd(test)`. */
export interface BddDeclaration {
  /** With its `export`, if it has one. */
  readonly statement: Node
  readonly call: CallExpression
  readonly names: readonly ImportedName[]
  /** Whether it calls our `createBdd`. */
  readonly isOurs: boolean
}

/** The declarations of a file that give it definers. */
export function bddDeclarationsIn(module: CodeFile): BddDeclaration[] {
  return module.parsed.program.body.flatMap((statement) => {
    const inner = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement
    const read = inner?.type === 'VariableDeclaration' ? readDeclaration(inner, module) : undefined
    return read?.names.some(isDefiner) ? { ...read, statement } : []
  })
}

export function isDefiner({ exported }: ImportedName): boolean {
  return EXPORTED_DEFINERS.includes(exported)
}

function readDeclaration(
  { declarations: [declarator, ...others] }: VariableDeclaration,
  { scopes }: CodeFile,
): Omit<BddDeclaration, 'statement'> | undefined {
  const call = declarator?.init
  if (others.length > 0 || call?.type !== 'CallExpression') return undefined
  if (declarator?.id.type !== 'ObjectPattern') return undefined
  const callee = evaluate(call.callee, scopes)
  if (callee?.type !== 'import' || callee.name !== 'createBdd') return undefined
  if (!isForPlaywright(callee.module)) return undefined

  const { properties } = declarator.id
  const names = properties.flatMap((property) => {
    if (property.type !== 'Property' || property.value.type !== 'Identifier') return []
    return { exported: keyName(property.key) ?? '', local: property.value.name }
  })
  if (names.length < properties.length) return undefined
  return { call, names, isOurs: callee.module === PLAYWRIGHT_ADAPTER }
}

export interface BddSource {
  /** The file with the `createBdd`. */
  readonly path: string
  /** The import that leads there, unless it is the file itself. */
  readonly through?: Import
}

/**
 * Where a name of a file comes from. Undefined unless that is the only `createBdd` of its file, and
 * also the source of each Given, When and Then in both files.
 */
export function bddSourceOf(
  name: string,
  file: CodeFile,
  project: ProjectCode,
): BddSource | undefined {
  const source = trace(name, file, project)
  if (!source) return undefined
  const isFromSource = (module: CodeFile): boolean =>
    SUMERISH_DEFINERS.filter((definer) => module.scopes.topLevel.has(definer)).every(
      (definer) => trace(definer, module, project)?.module.path === source.module.path,
    )
  const { module, through } = source
  const declarations = bddDeclarationsIn(module)
  const argumentLists = declarations.map(({ call }) => module.text.slice(call.callee.end, call.end))
  const hasOneCreateBdd =
    new Set(argumentLists.map((list) => list.replace(/\s|,\s*(?=[)}])/g, ''))).size === 1 &&
    new Set(declarations.map(({ isOurs }) => isOurs)).size === declarations.length
  if (!hasOneCreateBdd || !isFromSource(file) || !isFromSource(module)) return undefined
  return through ? { path: module.path, through } : { path: module.path }
}

function trace(
  name: string,
  file: CodeFile,
  project: ProjectCode,
): { module: CodeFile; through?: Import } | undefined {
  if (declares(file, name)) return { module: file }
  const through = findImports(file.parsed.program).find(({ named }) => named.has(name))
  const imported = through && namesOfImport(through).find(({ local }) => local === name)
  const first = through && project.moduleAt(file.path, through.module)
  const module = first && imported && findDeclaring(first, imported.exported, project, new Set())
  return module && { module, through }
}

/** The module that declares an export, past any `export * from`. */
function findDeclaring(
  module: CodeFile,
  name: string,
  project: ProjectCode,
  seen: Set<CodeFile>,
): CodeFile | undefined {
  if (declares(module, name)) return module
  seen.add(module)
  for (const statement of module.parsed.program.body) {
    if (statement.type !== 'ExportAllDeclaration' || statement.exported) continue
    const next = project.moduleAt(module.path, statement.source.value)
    const found = next && !seen.has(next) ? findDeclaring(next, name, project, seen) : undefined
    if (found) return found
  }
  return undefined
}

function declares(module: CodeFile, name: string): boolean {
  return bddDeclarationsIn(module).some(({ names }) => names.some(({ local }) => local === name))
}
