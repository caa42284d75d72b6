import type { Member } from '../steps/definitions/family.js'
import type { Definer, Signature } from '../steps/patterns/signature.js'
import type { Caller } from './caller.js'
import type { FunctionParameters } from './function-parameters.js'
import type { DefinitionOptions } from './types.js'

export type Code = (this: object, ...values: unknown[]) => unknown

export interface Definition extends Member {
  readonly definer: Definer
  readonly signature: Signature
  readonly options: DefinitionOptions
  /** The user's function. A runner may wrap it, once the support code has loaded. */
  code: Code
  /** The parameters of the user's function. */
  readonly takes: FunctionParameters
  readonly caller: Caller
}

/** A definition for a message, such as `Then('Cart-is')`. */
export function nameOf({ definer, pattern }: Definition): string {
  return `${definer}('${pattern.text}')`
}

/** Whether a definition has `{ audit: false }`. */
export function isSpared({ options }: Definition): boolean {
  return options.audit === false
}
