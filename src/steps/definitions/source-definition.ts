// What reading the source of step definitions finds, as data.
import type { Place } from '../../parser/source.js'
import { excerpt, shorten } from '../../text/excerpt.js'
import type { Definer } from '../patterns/signature.js'
import type { Member } from './family.js'

export interface SourceFile {
  readonly path: string
  readonly text: string
}

export function isTypeScript(path: string): boolean {
  return /\.[cm]?tsx?$/i.test(path)
}

/** Where something stands in a file of step definitions. */
export interface FilePlace extends Place {
  readonly path: string
}

/** A call of `Given`, `When` or `Then` from this package, as it is written. */
export interface SumerishCall {
  readonly place: FilePlace
  readonly definer: Definer
  readonly source: string | RegExp
  readonly verify: boolean
  readonly plain: boolean
  /** The options that it is given, with the values that are known. */
  readonly options?: Readonly<Record<string, unknown>>
  /** Whether it stands in another package, which other suites may use too. */
  readonly isShared?: boolean
  /** The tags to whose scenarios playwright-bdd keeps it. */
  readonly tags?: string | undefined
  /** Whether it is made only under some condition. */
  readonly conditional?: boolean
  /** The parameters that count towards its function's `length`, if that stands in the call. */
  readonly parameterNames?: readonly string[]
}

/** Such a call, once its pattern is known to be valid. */
export interface SumerishDefinition extends SumerishCall, Member {}

/** A definition made with the runner's own Given, When or Then. */
export interface NativeDefinition {
  readonly place: FilePlace
  readonly source: string | RegExp
  readonly conditional?: boolean
  readonly isShared?: boolean
  /** The runner's function that made it, and that function's module. */
  readonly madeWith?: string
  readonly module?: string | undefined
  /** What its function returns, where that looks like the answer of a check. */
  readonly returns?: 'verdict' | 'value' | undefined
}

export type SourceDefinition = SumerishDefinition | NativeDefinition

export interface CustomType {
  readonly place: FilePlace
  readonly name: string
  readonly regexps: readonly string[]
  /** Those of all its regular expressions. */
  readonly flags?: string
  readonly conditional?: boolean
}

/** Something that can't be known without running the code. */
export interface Notice {
  readonly place: FilePlace
  readonly message: string
}

/** Why it isn't known what serves a step. */
export interface Doubt {
  readonly place: FilePlace
  /** A sentence without its full stop. */
  readonly reason: string
}

/** A definition that can't be read, and so might serve any step that has all these fragments. */
export interface UnreadDefinition extends Doubt {
  readonly fragments: readonly string[]
  /** It is made with the runner's own function, so it is of no Sumerish family. */
  readonly isNative?: boolean
}

/** A verdict that the code takes for a boolean. */
export interface VerdictUse {
  readonly place: FilePlace
  /** The code that gives the verdict. */
  readonly source: string
  /** `or` is the left side of `||`, and `dropped` a statement in one of the runner's own steps or hooks. `promise` is an async function under `some` or `every`, and `unawaited` a call of one that is tested or compared. */
  readonly use: 'or' | 'dropped' | 'boolean' | 'promise' | 'unawaited'
}

/** All that was found in some files of step definitions. */
export interface FoundDefinitions {
  readonly sumerish: SumerishCall[]
  readonly native: NativeDefinition[]
  readonly types: CustomType[]
  readonly unread: UnreadDefinition[]
  readonly verdictUses: VerdictUse[]
  /** Whether any definition is for playwright-bdd. */
  usesPlaywright: boolean
  /** The first syntax error of each file that has one. */
  readonly unparsed: Notice[]
}

export function printPlace({ path, line }: Pick<FilePlace, 'path' | 'line'>): string {
  return `${path}:${line}`
}

/** A definition for a message, such as `Then('Cart-is') at steps.ts:3`. */
export function printDefinition(definition: SourceDefinition): string {
  const { source, place } = definition
  const pattern = typeof source === 'string' ? excerpt(source) : shorten(String(source))
  const name = 'definer' in definition ? `${definition.definer}(${pattern})` : pattern
  return `${name} at ${printPlace(place)}`
}

/** A definition as the library and the review's JSON give it. */
export function summariseDefinition({ place, source }: SourceDefinition): {
  path: string
  line: number
  pattern: string
} {
  return { path: place.path, line: place.line, pattern: String(source) }
}

/** The team's own English for a definition, where its option `english` could be read. */
export function englishOf(definition: SourceDefinition): string | undefined {
  const english = 'options' in definition ? definition.options?.english : undefined
  return typeof english === 'string' ? english : undefined
}
