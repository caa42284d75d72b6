// What a pattern promises the compiler: its function's values and return type, and its handle.
/* eslint-disable @typescript-eslint/no-invalid-void-type -- contracts are about return types */
import type { Definer } from '../steps/patterns/signature.js'
import type { ParameterTypes } from './parameter-types.js'
import type { PatternFacts, ReadPattern } from './pattern-types.js'
import type { Status } from './status.js'
import type { Verdict } from './verdicts/verdict.js'

export interface DefinitionOptions {
  /** In milliseconds, or -1 for none. Under `-will` it sets a doer's default window and lengthens a check's. */
  readonly timeout?: number | undefined
  /** False leaves out the check that would follow this doer in a Given. */
  readonly verify?: boolean | undefined
  /** Lets steps leave out the data table or doc string that the function takes. */
  readonly optionalArgument?: boolean | undefined
  /** Takes a function that was written for plain Cucumber: it asserts, and may take a callback. */
  readonly plain?: boolean | undefined
  /** The step in your own English, for reviews and hovers. `{1}` is the pattern's first value. */
  readonly english?: string | undefined
  /** False spares it in `sumerish audit`: a check is asked no extra time, and a doer is never left out. */
  readonly audit?: boolean | undefined
  /** For Cucumber's `setDefinitionFunctionWrapper`. */
  readonly wrapperOptions?: unknown
}

/** What defining a `-q` step gives. */
export interface Query<Answer> {
  /** The query's latest answer in this scenario. Throws if it has not run there. */
  answer(world: object): Answer
}

/** `void` would accept any function, but not once it is in a union. */
type NoValue = void | Status
/** Named for the compiler's messages. */
type BooleanOrEqual = boolean | Verdict | VerdictList | Status
type VerdictList = readonly (boolean | Verdict | VerdictList)[]

type Answered<A> = [Awaited<A>] extends [never]
  ? A
  : [Awaited<A>] extends [void]
    ? 'a query must return its answer'
    : A

export type Returns<D, R extends PatternFacts, A> = 'q' extends R['suffixes']
  ? 'will' extends R['suffixes']
    ? [A] extends [PromiseLike<unknown>]
      ? Answered<A>
      : 'a -will query must return a promise'
    : Answered<A>
  : 'will' extends R['suffixes']
    ? PromiseLike<D extends 'Then' ? BooleanOrEqual : NoValue>
    : D extends 'Then'
      ? BooleanOrEqual | PromiseLike<BooleanOrEqual>
      : NoValue | PromiseLike<NoValue>

export type Values<Names> = {
  [I in keyof Names]: Names[I] extends keyof ParameterTypes ? ParameterTypes[Names[I]] : unknown
}

/** The pattern itself if it is valid. Otherwise the reason, which the compiler then prints. */
// prettier-ignore
export type Checked<D extends Definer, P extends string> = [ReadPattern<D, P>['error']] extends [never]
  ? P
  : ReadPattern<D, P>['error']

export type Handle<D extends Definer, P extends string, A> = 'q' extends ReadPattern<
  D,
  P
>['suffixes']
  ? Query<Awaited<A>>
  : undefined

export interface PlainOptions extends DefinitionOptions {
  readonly plain: true
}

/** A plain function's values have no types, so its pattern's parameter types need no declaring. */
export type CheckedForPlain<D extends Definer, P extends string> =
  Checked<D, P> extends `{${string}} is not declared${string}` ? P : Checked<D, P>
