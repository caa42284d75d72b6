/* eslint-disable @typescript-eslint/no-invalid-void-type -- contracts are about return types */
import type { DataTable, IWorld } from '@cucumber/cucumber'
import type { Definer } from '../steps/patterns/signature.js'
import type { Verdict } from './equal.js'
import type { PatternFacts, ReadPattern } from './pattern-types.js'
import type { Status } from './status.js'

/**
 * What each `{type}` in a pattern gives. Add the types that you define with Cucumber's
 * `defineParameterType`:
 *
 * ```ts
 * declare module 'sumerish-gherkin/cucumber' {
 *   interface ParameterTypes { sku: Sku }
 * }
 * ```
 */
export interface ParameterTypes {
  int: number
  float: number
  string: string
  word: string
  double: number
  byte: number
  short: number
  long: number
  bigdecimal: string
  biginteger: bigint
}

/** Cucumber's own World, without the index signature that makes every property `any`. */
interface CucumberWorld extends Pick<IWorld, 'attach' | 'log' | 'link'> {
  readonly parameters: unknown
}

/** The `this` of a definition. Add your own members to it, as for `ParameterTypes`. */
export interface World extends CucumberWorld {}

export interface DefinitionOptions {
  /** In milliseconds, or -1 for none. For a `-will` doer, its window where the step has none. */
  readonly timeout?: number | undefined
  /** False leaves out the check that would follow this doer in a Given. */
  readonly verify?: boolean | undefined
  /** Lets steps leave out the data table or doc string that the function takes. */
  readonly optionalArgument?: boolean | undefined
  /** For Cucumber's `setDefinitionFunctionWrapper`. */
  readonly wrapperOptions?: unknown
}

/** What defining a `-q` step gives. */
export interface Query<Answer> {
  /** The query's latest answer in this scenario. Throws if it has not run there. */
  answer(world: object): Answer
}

/** The pattern can't say which of the two follows a step, so a function may declare either. */
type Argument = DataTable & string

/** `void` would accept any function, but not once it is in a union. */
type NoValue = void | Status
/** Named for the compiler's messages. */
type BooleanOrEqual = boolean | Verdict | Status

type Answered<A> = [Awaited<A>] extends [never]
  ? A
  : [Awaited<A>] extends [void]
    ? 'a query must return its answer'
    : A

type Returns<D, R extends PatternFacts, A> = 'q' extends R['suffixes']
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

type Values<Names> = {
  [I in keyof Names]: Names[I] extends keyof ParameterTypes ? ParameterTypes[Names[I]] : unknown
}

/** The pattern itself if it is valid. Otherwise the reason, which the compiler then prints. */
type Checked<D extends Definer, P extends string> = [ReadPattern<D, P>['error']] extends [never]
  ? P
  : ReadPattern<D, P>['error']

type Code<D extends Definer, P extends string, W, A> = (
  this: W,
  ...values: [...Values<ReadPattern<D, P>['names']>, tableOrDocString: Argument, other: Argument]
) => Returns<D, ReadPattern<D, P>, A> | Status | PromiseLike<Status>

type Handle<D extends Definer, P extends string, A> = 'q' extends ReadPattern<D, P>['suffixes']
  ? Query<Awaited<A>>
  : undefined

export interface Define<D extends Definer> {
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    code: Code<D, P, W, A>,
  ): Handle<D, P, A>
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    options: DefinitionOptions,
    code: Code<D, P, W, A>,
  ): Handle<D, P, A>
}
