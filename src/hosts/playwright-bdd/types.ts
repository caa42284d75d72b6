// The types of Given, When and Then under playwright-bdd, where a function gets its fixtures first.
import type { DataTable } from 'playwright-bdd'
import type { ReadPattern } from '../../runtime/pattern-types.js'
import type { Status } from '../../runtime/status.js'
import type {
  Checked,
  CheckedForPlain,
  DefinitionOptions,
  PlainOptions,
  Query,
  Returns,
  Values,
} from '../../runtime/types.js'
import type { Definer } from '../../steps/patterns/signature.js'

/** The pattern can't say which of the two follows a step, so a function may declare either. */
type Argument = DataTable & string

/** What a function takes before the pattern's values: its fixtures, or with a `worldFixture` nothing. */
type Leading = [fixtures: unknown] | []

type Code<D extends Definer, P extends string, L extends Leading, W, A> = (
  this: W,
  ...values: [...L, ...Values<ReadPattern<D, P>['names']>, tableOrDocString: Argument]
) => Returns<D, ReadPattern<D, P>, A> | Status | PromiseLike<Status>

/* eslint-disable @typescript-eslint/no-explicit-any -- what compiled for playwright-bdd must still compile */
type PlainCode<L extends readonly unknown[], W, A> = (this: W, ...values: [...L, ...any[]]) => A

/** Without a `worldFixture`, playwright-bdd lets a function keep anything in its `this`. */
type PlainWorld<L extends Leading, World> = L extends [] ? World : Record<string, any>

/**
 * A function that was written for plain playwright-bdd, with types as loose as they are there:
 * `PlainFunction<typeof When, 'page'>` takes the fixture `page`, and then any values.
 */
export type PlainFunction<Of = unknown, Names extends string = never> =
  Of extends Define<any, infer L, infer World>
    ? PlainCode<Picked<L, Names>, L extends [] ? World : any, any>
    : PlainCode<[], any, any>
/* eslint-enable @typescript-eslint/no-explicit-any */

type Picked<L, Names> = L extends [infer Fixtures]
  ? [Names] extends [never]
    ? [fixtures?: object]
    : [fixtures: Pick<Fixtures, Names & keyof Fixtures>]
  : []

/** A definition's function, for another step to call. It needs only the fixtures that it names. */
type Callable<D extends Definer, P extends string, L extends Leading> = (
  ...values: [
    ...(L extends [infer Fixtures] ? [fixtures: Partial<Fixtures>] : []),
    ...Values<ReadPattern<D, P>['names']>,
    tableOrDocString?: DataTable | string,
  ]
) => unknown

type Reusable<D extends Definer, P extends string, L extends Leading, A> = 'q' extends ReadPattern<
  D,
  P
>['suffixes']
  ? Callable<D, P, L> & Query<Awaited<A>>
  : Callable<D, P, L>

/** A call of a check would drop its verdict. */
type ReusableUnlessCheck<
  D extends Definer,
  P extends string,
  L extends Leading,
  A,
> = D extends 'Then' ? undefined : Reusable<D, P, L, A>

export interface Define<D extends Definer, L extends Leading, World> {
  <P extends string, W = PlainWorld<L, World>, A = unknown>(
    pattern: CheckedForPlain<D, P>,
    options: PlainOptions,
    code: PlainCode<L, W, A>,
  ): Reusable<D, P, L, A>
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    code: Code<D, P, L, W, A>,
  ): ReusableUnlessCheck<D, P, L, A>
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    options: DefinitionOptions,
    code: Code<D, P, L, W, A>,
  ): ReusableUnlessCheck<D, P, L, A>
}

export interface Definers<L extends Leading, World> {
  /** Defines a doer: an action, a query, or the way to make a state true. */
  readonly Given: Define<'Given', L, World>
  /** Defines a doer: an action, an event or a query. */
  readonly When: Define<'When', L, World>
  /** Defines a check. It returns a verdict, and also serves `-no` and `-will`. */
  readonly Then: Define<'Then', L, World>
}
