// The types of Given, When and Then under cucumber-js, where a function's `this` is the World.
import type { DataTable, IWorld } from '@cucumber/cucumber'
import type { ReadPattern } from '../../runtime/pattern-types.js'
import type { Status } from '../../runtime/status.js'
import type {
  Checked,
  CheckedForPlain,
  DefinitionOptions,
  Handle,
  PlainOptions,
  Returns,
  Values,
} from '../../runtime/types.js'
import type { Definer } from '../../steps/patterns/signature.js'

/** Cucumber's own World, without the index signature that makes every property `any`. */
interface CucumberWorld extends Pick<IWorld, 'attach' | 'log' | 'link'> {
  readonly parameters: unknown
}

/** The `this` of a definition. Add your own members to it, as for `ParameterTypes`. */
export interface World extends CucumberWorld {}

/** The pattern can't say which of the two follows a step, so a function may declare either. */
type Argument = DataTable & string

type Code<D extends Definer, P extends string, W, A> = (
  this: W,
  ...values: [...Values<ReadPattern<D, P>['names']>, tableOrDocString: Argument, other: Argument]
) => Returns<D, ReadPattern<D, P>, A> | Status | PromiseLike<Status>

/* eslint-disable @typescript-eslint/no-explicit-any -- what compiled for Cucumber must still compile */
/** A function that was written for plain Cucumber, with types as loose as they are there. */
export type PlainFunction<W = any, A = any> = (this: W, ...values: any[]) => A
type AnyWorld = any
/* eslint-enable @typescript-eslint/no-explicit-any */

export interface Define<D extends Definer> {
  <P extends string, W = AnyWorld, A = unknown>(
    pattern: CheckedForPlain<D, P>,
    options: PlainOptions,
    code: PlainFunction<W, A>,
  ): Handle<D, P, A>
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
