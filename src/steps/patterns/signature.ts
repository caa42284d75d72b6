// What a definition's function must return, by the suffixes of its pattern.
import type { Head, Role } from '../../parser/step/head.js'

/** The function that makes a definition. It shares its name with the role that it serves. */
export type Definer = Role

/** A doer makes something happen or true. A check says whether it is. */
export type Side = 'doer' | 'check'

/** What the head of a pattern promises about the function behind it. */
export interface Signature {
  readonly returns: 'nothing' | 'verdict' | 'answer'
  /** `-will` requires a promise. The other heads allow one. */
  readonly async: boolean
}

export function sideOf(definer: Definer): Side {
  return definer === 'Then' ? 'check' : 'doer'
}

export function signatureOf(head: Head, side: Side): Signature {
  const async = head.chain.suffixes.includes('will')
  if (side === 'check') return { returns: 'verdict', async }
  return { returns: head.kind === 'query' ? 'answer' : 'nothing', async }
}

const TYPES = { nothing: 'void', verdict: 'boolean', answer: 'unknown' } as const

/** The plainest TypeScript return type that keeps a signature. */
export function returnTypeOf({ returns, async }: Signature): string {
  return async ? `Promise<${TYPES[returns]}>` : TYPES[returns]
}

/** Cucumber's own parameter types, with the TypeScript type that each gives. */
export const BUILT_IN_TYPES: ReadonlyMap<string, string> = new Map([
  ...['int', 'float', 'double', 'byte', 'short', 'long'].map((name) => [name, 'number'] as const),
  ...['string', 'word', 'bigdecimal'].map((name) => [name, 'string'] as const),
  ['biginteger', 'bigint'],
])

/** The definer that a runner's keyword names. Undefined for one of any role, such as `defineStep`. */
export function asDefiner(keyword: string): Definer | undefined {
  return keyword === 'Given' || keyword === 'When' || keyword === 'Then' ? keyword : undefined
}
