// What each suffix of a name promises of the name's type.
import type { Suffix } from '../../parser/step/suffixes.js'

/**
 * One thing that a name may hold. `something` is any value but `undefined`, and `unknown` may be
 * that too. Neither is ever reported as the wrong kind.
 */
export type ValueType =
  | { readonly kind: 'boolean' | 'array' | 'nothing' | 'null' | 'something' | 'unknown' }
  | { readonly kind: 'other'; readonly description: string }
  /** `gives` works out what the promise resolves to, or what the function returns. */
  | { readonly kind: 'promise' | 'function'; readonly gives: () => ValueType[] }

export const UNKNOWN: ValueType[] = [{ kind: 'unknown' }]

/** A promise's type can give itself, so awaiting it must stop somewhere. */
const MAX_PROMISE_DEPTH = 5

export interface Contract {
  readonly suffix: Suffix
  /** What the suffix promises, in words for a message. */
  readonly promise: string
  readonly remedy: string
  /** The type that a suggestion adds. */
  readonly annotation: string
  /** Describes a type that breaks the promise. Undefined for a type that keeps it. */
  readonly mismatch: (type: ValueType) => string | undefined
}

const isVague = ({ kind }: ValueType): boolean => kind === 'unknown' || kind === 'something'
const isAbsent = ({ kind }: ValueType): boolean => kind === 'nothing' || kind === 'null'

/** A type in words for a message, such as "a boolean" or "an array". */
function describe(type: ValueType): string {
  if (type.kind === 'other') return type.description
  return type.kind === 'array' ? 'an array' : `a ${type.kind}`
}

/** The types that `await` would give: each promise is replaced by what it resolves to. */
function awaited(types: readonly ValueType[], depth = 0): ValueType[] {
  return types.flatMap((type) => {
    if (type.kind !== 'promise') return type
    return depth < MAX_PROMISE_DEPTH ? awaited(type.gives(), depth + 1) : UNKNOWN
  })
}

/** Makes a contract's `mismatch` that accepts only one kind of type. */
function mustBe(kind: ValueType['kind']): Contract['mismatch'] {
  return (type) => (type.kind === kind ? undefined : describe(type))
}

/**
 * Makes a contract's `mismatch` that accepts only a function, whose return types `judgeReturns`
 * must accept too.
 */
function mustBeFunction(
  judgeReturns: (returns: ValueType[]) => string | undefined,
): Contract['mismatch'] {
  return (type) => (type.kind === 'function' ? judgeReturns(type.gives()) : describe(type))
}

const mustReturnPromise = mustBeFunction((returns) => {
  const wrong = returns.filter((type) => type.kind !== 'promise' && !isVague(type))
  if (wrong.length === 0) return undefined
  const verb = wrong.length < returns.length ? 'may return' : 'returns'
  return `a function that ${verb} no promise`
})

const BOOLEAN = {
  promise: 'a boolean',
  remedy: 'Make it one, such as a comparison or a getter',
  annotation: 'boolean',
  mismatch: mustBe('boolean'),
}

/** The first that applies is the name's contract. */
const CONTRACTS: readonly Contract[] = [
  {
    suffix: 'will',
    promise: 'a promise, or a function that returns one',
    remedy: 'Make it async',
    annotation: 'Promise<unknown>',
    mismatch: (type) => (type.kind === 'promise' ? undefined : mustReturnPromise(type)),
  },
  {
    suffix: 'q',
    promise: 'a function that returns a value',
    remedy: 'Return the answer from a function',
    annotation: '() => unknown',
    mismatch: mustBeFunction((returns) => {
      const returnsNothing = awaited(returns).every(({ kind }) => kind === 'nothing')
      return returnsNothing ? 'a function that returns nothing' : undefined
    }),
  },
  {
    suffix: 'do',
    promise: 'a function that returns nothing',
    remedy: 'Return nothing from a function, or use Q for one that answers',
    annotation: '() => void',
    mismatch: mustBeFunction((returns) => {
      const returnsValue = awaited(returns).some(
        ({ kind }) => kind !== 'nothing' && kind !== 'unknown',
      )
      return returnsValue ? 'a function that returns a value' : undefined
    }),
  },
  { suffix: 'is', ...BOOLEAN },
  { suffix: 'no', ...BOOLEAN },
  {
    suffix: 'en',
    promise: 'an array',
    remedy: 'Make it one',
    annotation: 'unknown[]',
    mismatch: mustBe('array'),
  },
]

/** What a name with these suffixes promises of its type, if anything. */
export function contractOf(suffixes: readonly Suffix[]): Contract | undefined {
  return CONTRACTS.find(({ suffix }) => suffixes.includes(suffix))
}

/**
 * Describes the first of a name's types that breaks the contract, such as "a string". A name may
 * be empty for now, so `null` and `undefined` break nothing.
 */
export function mismatchOf(
  { mismatch }: Contract,
  types: readonly ValueType[],
): string | undefined {
  return types
    .filter((type) => !isVague(type) && !isAbsent(type))
    .map(mismatch)
    .find((description) => description !== undefined)
}
