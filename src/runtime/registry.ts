// Reads what a runner's support code has defined, for the plugin and for a migration's dry run.
import { placeOfCaller } from './caller.js'
import type { Definition } from './definition.js'
import { sharedByCopies } from './shared-by-copies.js'
import type { Definer } from '../steps/patterns/signature.js'
import { pathOfDefinition } from './path-of-definition.js'

/** To a runner a family is a single function. This has the definitions behind each such function. */
export const familyMembers = sharedByCopies(
  'members',
  () => new WeakMap<object, readonly Definition[]>(),
)

/** What a runner keeps of one call of its own Given, When or Then. */
export interface RegistryEntry {
  readonly pattern: string | RegExp
  /** The function as it was passed, before any wrapper. */
  readonly code: object
  readonly uri: string
  readonly line: number
}

interface DefinedAt {
  /** From the working folder. */
  readonly path: string
  readonly line: number
}

export interface RegisteredMember extends DefinedAt {
  readonly definer: Definer
  readonly source: string
  readonly plain: boolean
  readonly verify: boolean
  readonly english: string | undefined
}

export interface RegisteredNative extends DefinedAt {
  readonly source: string | RegExp
}

/** An entry is either a whole Sumerish family, or one native definition. */
export function readEntry(
  { pattern, code, uri, line }: RegistryEntry,
  cwd: string,
): { readonly members: RegisteredMember[] } | RegisteredNative {
  const members = familyMembers.get(code)
  if (!members) return { path: pathOfDefinition(uri, cwd), line, source: pattern }
  return {
    members: members.map(({ definer, pattern: { text }, plain, verify, options, caller }) => {
      const place = placeOfCaller(caller)
      return {
        path: pathOfDefinition(place?.path ?? uri, cwd),
        line: place?.line ?? line,
        definer,
        source: text,
        plain,
        verify,
        english: options.english,
      }
    }),
  }
}

export interface RegistryOfTypes {
  readonly parameterTypes: Iterable<{
    readonly name?: string | undefined
    readonly regexpStrings: readonly string[]
    readonly builtin?: boolean | undefined
  }>
}

/** The parameter types that aren't Cucumber's own. */
export function readCustomTypes({
  parameterTypes,
}: RegistryOfTypes): { name: string; regexps: readonly string[] }[] {
  return [...parameterTypes]
    .filter(({ builtin }) => !builtin)
    .map(({ name = '', regexpStrings }) => ({ name, regexps: regexpStrings }))
}
