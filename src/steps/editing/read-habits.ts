import type { Node, Program } from 'oxc-parser'
import { childrenOf } from '../discovery/parse-code.js'
import { USUAL_HABITS, type Habits } from './habits.js'

const MAY_END_IN_SEMICOLON = new Set([
  'ExpressionStatement',
  'ImportDeclaration',
  'ReturnStatement',
])

/**
 * The quotes, semicolons and indentation that a file mostly uses. `fallback` gives any that the
 * file doesn't show.
 */
export function habitsOf(text: string, program: Program, fallback = USUAL_HABITS): Habits {
  const nodes: Node[] = [program]
  // An array's iterator also visits what is added on the way.
  for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child)
  const strings = nodes.filter((node) => node.type === 'Literal' && typeof node.value === 'string')
  const statements = nodes.filter(({ type }) => MAY_END_IN_SEMICOLON.has(type))
  const quote = isMostly(strings, ({ start }) => text[start] === '"') ? '"' : "'"
  const semicolon = isMostly(statements, ({ end }) => text[end - 1] === ';') ? ';' : ''
  return {
    quote: strings.length > 0 ? quote : fallback.quote,
    semicolon: statements.length > 0 ? semicolon : fallback.semicolon,
    // The indentation of the first line that follows an opening brace or bracket.
    indent: /[{([]\r?\n([ \t]+)\S/.exec(text)?.[1] ?? fallback.indent,
  }
}

function isMostly(nodes: readonly Node[], holds: (node: Node) => boolean): boolean {
  return 2 * nodes.filter(holds).length > nodes.length
}
