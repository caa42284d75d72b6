// The types of Given, When and Then under playwright-bdd, where a function gets its fixtures first.
import type { DataTable } from 'playwright-bdd'
import type { ReadPattern } from '../../runtime/pattern-types.js'
import type { Status } from '../../runtime/status.js'
import type {
  Callback,
  Checked,
  DefinitionOptions,
  Handle,
  PlainOptions,
  Returns,
  Values,
} from '../../runtime/types.js'
import type { Definer } from '../../steps/patterns/signature.js'

/** The pattern can't say which of the two follows a step, so a function may declare either. */
type Argument = DataTable & string

/** As in playwright-bdd, `this` is an empty object that the steps of one scenario share. */
type World = Record<string, unknown>

type Code<D extends Definer, P extends string, Fixtures, W, A> = (
  this: W,
  fixtures: Fixtures,
  ...values: [...Values<ReadPattern<D, P>['names']>, tableOrDocString: Argument]
) => Returns<D, ReadPattern<D, P>, A> | Status | PromiseLike<Status>

type PlainCode<D extends Definer, P extends string, Fixtures, W, A> = (
  this: W,
  fixtures: Fixtures,
  ...values: [...Values<ReadPattern<D, P>['names']>, ...rest: (Argument & Callback)[]]
) => A

export interface Define<D extends Definer, Fixtures> {
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    options: PlainOptions,
    code: PlainCode<D, P, Fixtures, W, A>,
  ): Handle<D, P, A>
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    code: Code<D, P, Fixtures, W, A>,
  ): Handle<D, P, A>
  <P extends string, W = World, A = unknown>(
    pattern: Checked<D, P>,
    options: DefinitionOptions,
    code: Code<D, P, Fixtures, W, A>,
  ): Handle<D, P, A>
}

export interface Definers<Fixtures> {
  /** Defines a doer: an action, a query, or the way to make a state true. */
  readonly Given: Define<'Given', Fixtures>
  /** Defines a doer: an action, an event or a query. */
  readonly When: Define<'When', Fixtures>
  /** Defines a check. It returns a verdict, and also serves `-no` and `-will`. */
  readonly Then: Define<'Then', Fixtures>
}
