import type { Suffix } from '../../parser/step/suffixes.js'

/**
 * One thing that a name may hold. `something` is any value but `undefined`, and `unknown` may be
 * that too. Neither is ever reported as the wrong kind.
 */
export type Shape =
  | { readonly kind: 'boolean' | 'array' | 'nothing' | 'null' | 'something' | 'unknown' }
  | { readonly kind: 'other'; readonly description: string }
  | { readonly kind: 'promise' | 'function'; readonly gives: () => Shape[] }

export const UNKNOWN: Shape[] = [{ kind: 'unknown' }]

export interface Contract {
  readonly suffix: Suffix
  readonly promise: string
  readonly remedy: string
  /** The type that a suggestion adds. */
  readonly annotation: string
  /** What the shape is, if that is not what was promised. */
  readonly breach: (shape: Shape) => string | false
}

const isVague = ({ kind }: Shape): boolean => kind === 'unknown' || kind === 'something'
const isAbsent = ({ kind }: Shape): boolean => kind === 'nothing' || kind === 'null'

function describe(shape: Shape): string {
  return shape.kind === 'other'
    ? shape.description
    : shape.kind === 'array'
      ? 'an array'
      : `a ${shape.kind}`
}

/** What a call comes to once it is awaited. */
function awaited(shapes: readonly Shape[], depth = 0): Shape[] {
  return shapes.flatMap((shape) =>
    shape.kind !== 'promise' ? shape : depth < 5 ? awaited(shape.gives(), depth + 1) : UNKNOWN,
  )
}

function exactly(kind: Shape['kind']): Contract['breach'] {
  return (shape) => shape.kind !== kind && describe(shape)
}

function aFunction(breach: (returns: Shape[]) => string | false): Contract['breach'] {
  return (shape) => (shape.kind === 'function' ? breach(shape.gives()) : describe(shape))
}

const returnsPromise = aFunction((returns) => {
  const wrong = returns.filter((one) => one.kind !== 'promise' && !isVague(one))
  return (
    wrong.length > 0 &&
    `a function that ${wrong.length < returns.length ? 'may return' : 'returns'} no promise`
  )
})

const BOOLEAN = {
  promise: 'a boolean',
  remedy: 'Make it one, such as a comparison or a getter',
  annotation: 'boolean',
  breach: exactly('boolean'),
}

/** The first that applies is the name's contract. */
const CONTRACTS: readonly Contract[] = [
  {
    suffix: 'will',
    promise: 'a promise, or a function that returns one',
    remedy: 'Make it async',
    annotation: 'Promise<unknown>',
    breach: (shape) => shape.kind !== 'promise' && returnsPromise(shape),
  },
  {
    suffix: 'q',
    promise: 'a function that returns a value',
    remedy: 'Return the answer from a function',
    annotation: '() => unknown',
    breach: aFunction(
      (returns) =>
        awaited(returns).every(({ kind }) => kind === 'nothing') &&
        'a function that returns nothing',
    ),
  },
  {
    suffix: 'do',
    promise: 'a function that returns nothing',
    remedy: 'Return nothing from a function, or use Q for one that answers',
    annotation: '() => void',
    breach: aFunction(
      (returns) =>
        awaited(returns).some(({ kind }) => kind !== 'nothing' && kind !== 'unknown') &&
        'a function that returns a value',
    ),
  },
  { suffix: 'is', ...BOOLEAN },
  { suffix: 'no', ...BOOLEAN },
  {
    suffix: 'en',
    promise: 'an array',
    remedy: 'Make it one',
    annotation: 'unknown[]',
    breach: exactly('array'),
  },
]

export function contractOf(suffixes: readonly Suffix[]): Contract | undefined {
  return CONTRACTS.find(({ suffix }) => suffixes.includes(suffix))
}

/** A name may be empty for now, so `null` and `undefined` break nothing. */
export function breachOf({ breach }: Contract, shapes: readonly Shape[]): string | undefined {
  return shapes
    .filter((shape) => !isVague(shape) && !isAbsent(shape))
    .map(breach)
    .find((found) => found !== false)
}
