// The head: the chain whose suffixes say whether a step acts, asks, states or waits.
import { isMarker } from './suffixes.js'
import type { Chain, Step } from './syntax.js'

export type Kind = 'query' | 'async' | 'state' | 'action'
export type Role = 'Given' | 'When' | 'Then'

export interface Head {
  readonly chain: Chain
  readonly kind: Kind
  readonly negated: boolean
  /** The suffix that decides the kind. A head with only `-no` reads as `-no-is`. */
  readonly marker: (typeof KINDS)[number]['marker']
  /** The roles under which the step may stand. */
  readonly roles: readonly Role[]
}

const STATE = { marker: 'is', kind: 'state', roles: ['Given', 'Then'] } as const

/** The first that applies decides. */
export const KINDS = [
  { marker: 'q', kind: 'query', roles: ['Given', 'When'] },
  { marker: 'will', kind: 'async', roles: ['Given', 'When', 'Then'] },
  STATE,
  { marker: 'ed', kind: 'state', roles: ['Given', 'When', 'Then'] },
  { marker: 'do', kind: 'action', roles: ['Given', 'When'] },
] as const

/** The chains that claim to be the head. A valid step has exactly one. */
export function headCandidates(step: Step): Chain[] {
  const marked = step.chains.filter((chain) => chain.suffixes.some(isMarker))
  return marked.length > 0 ? marked : step.chains.filter((chain) => chain.suffixes.includes('no'))
}

/** The step's head, when it has exactly one. */
export function headOf(step: Step): Head | undefined {
  const candidates = headCandidates(step)
  const chain = candidates[0]
  if (!chain || candidates.length > 1) return undefined
  const { marker, kind, roles } = KINDS.find((row) => chain.suffixes.includes(row.marker)) ?? STATE
  return { chain, kind, negated: chain.suffixes.includes('no'), marker, roles }
}

/** Whether a step with this head may stand under a role. Without a role, any head is allowed. */
export function allowsRole(head: Head, role: Role | undefined): boolean {
  return role === undefined || head.roles.includes(role)
}
