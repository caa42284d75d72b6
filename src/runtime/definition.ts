import type { Member } from '../steps/binding/family.js'
import type { Definer, Signature } from '../steps/patterns/signature.js'
import type { Caller } from './caller.js'
import type { DefinitionOptions } from './types.js'

export type Code = (this: object, ...values: unknown[]) => unknown

export interface Definition extends Member {
  readonly definer: Definer
  readonly signature: Signature
  readonly options: DefinitionOptions
  readonly code: Code
  readonly caller: Caller
}

/** How many tables and doc strings a definition's function declares. */
export function argumentCountOf({ code, pattern }: Definition): number {
  return Math.max(0, code.length - pattern.parameters.length)
}

export function nameOf({ definer, pattern }: Definition): string {
  return `${definer}('${pattern.text}')`
}
