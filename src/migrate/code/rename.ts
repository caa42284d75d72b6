// Gives a runner's own `When` another name, so that the moved definitions can have that one.
import type { Node } from 'oxc-parser'
import { isWithin } from '../../steps/discovery/parse-code.js'
import type { CodeFile } from '../../steps/editing/find-call.js'
import type { ImportedName } from '../../steps/editing/print-import.js'
import { replaceRange, type Edit } from '../../text/edits.js'

type Identifier = Node & { readonly name: string }

/** What a runner's own function is called beside ours. ESLint's `new-cap` wants no capital. */
export function nameBesideOurs(name: string): string {
  return name === 'createBdd' ? 'createPlaywrightBdd' : `${name.toLowerCase()}InEnglish`
}

export function isBesideOurs({ exported, local }: ImportedName): boolean {
  return local === nameBesideOurs(exported)
}

/** Each identifier of a file that names a variable and no property, apart from those `outside` some nodes. */
export function variablesIn({ parents }: CodeFile, outside: readonly Node[] = []): Identifier[] {
  const variables: Identifier[] = []
  for (const [node, parent] of parents) {
    if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') continue
    const isIgnored = outside.some((ignored) => isWithin(node, ignored))
    if (!isIgnored && !namesMember(node, parent)) variables.push(node)
  }
  return variables
}

export function namesIn(file: CodeFile, outside: readonly Node[] = []): Set<string> {
  return new Set(variablesIn(file, outside).map(({ name }) => name))
}

/** Whether an identifier is the `b` of `a.b`, `{ b: a }`, `import { b as a }` or `export { a as b }`. */
function namesMember(node: Node, parent: Node): boolean {
  if (parent.type === 'ImportSpecifier') return node !== parent.local
  if (parent.type === 'ExportSpecifier') return node !== parent.local
  if ('computed' in parent && parent.computed) return false
  if (parent.type === 'MemberExpression') return node === parent.property
  return 'key' in parent && node === parent.key && !('value' in parent && node === parent.value)
}

/** The edit that renames a variable at one place, and keeps the name that other code knows it by. */
export function renameAt(node: Identifier, name: string, { parents }: CodeFile): Edit {
  const parent = parents.get(node)
  const isWholeParent = parent?.start === node.start && parent.end === node.end
  if (isWholeParent && parent.type === 'Property')
    return replaceRange(node, `${node.name}: ${name}`)
  if (isWholeParent && parent.type === 'ImportSpecifier')
    return replaceRange(node, `${node.name} as ${name}`)
  if (isWholeParent && parent.type === 'ExportSpecifier')
    return replaceRange(node, `${name} as ${node.name}`)
  // A node's range includes its type annotation.
  return { start: node.start, end: node.start + node.name.length, text: name }
}
