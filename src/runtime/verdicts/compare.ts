// Deep comparison that says how two values differ. `isDeepStrictEqual` says only whether they do,
// so it would let '7' and 7 satisfy a `-no`, and it takes any two objects with private state for equal.
import { isThenable } from '../maybe-promise.js'
import { isAsymmetric, itemsSoughtBy, type AsymmetricMatcher } from './asymmetric.js'
import { areIncomparable } from './incomparable.js'
import { isObject } from './literals.js'
import { contentsOfObject, type FieldKey, type ObjectContents } from './object-contents.js'
import { holderOfPrivateState } from './private-state.js'
import { holdsThenable, meetsThenable } from './thenables.js'
import { differOnlyInType } from './type-only.js'
import { isVerdict } from './verdict.js'

/** From the weakest up. A difference in value settles the answer, unless a side is a promise or a verdict. */
const KINDS = ['type', 'hidden', 'sort', 'partly', 'value', 'promise', 'verdict'] as const

export interface Difference {
  readonly kind: (typeof KINDS)[number]
  /** Where it is, such as `.items[2]`. */
  readonly path: string
  /** For hidden state, what holds it. */
  readonly what?: string
  /** For a difference in value, the two things that stand there. */
  readonly sides?: readonly unknown[]
}

/** The strongest difference. Nothing, where the two are strictly equal. */
export function differenceBetween(actual: unknown, expected: unknown): Difference | undefined {
  return new Comparison([]).of(actual, expected, '')
}

type Pair = readonly [object, object]

class Comparison {
  private strongest: Difference | undefined
  /** The pairs that have been compared or are being compared. This ends cycles too. */
  private readonly visited = new Map<object, Set<object>>()
  private readonly open: Pair[]

  /** `enclosing` are the pairs that an outer comparison is in the middle of. */
  constructor(enclosing: readonly Pair[]) {
    this.open = [...enclosing]
    for (const pair of enclosing) this.isFirstVisit(pair)
  }

  of(a: unknown, b: unknown, path: string): Difference | undefined {
    this.compare(a, b, path)
    return this.strongest
  }

  private note(difference: Difference): void {
    if (!this.strongest || KINDS.indexOf(difference.kind) > KINDS.indexOf(this.strongest.kind))
      this.strongest = difference
  }

  /** Notes something that has no counterpart on the other side. */
  private noteUnpaired(values: readonly unknown[], path: string): void {
    this.note({ kind: holdsThenable(values) ? 'promise' : 'value', path, sides: values })
  }

  private compare(a: unknown, b: unknown, path: string): void {
    if (isVerdict(a) || isVerdict(b)) this.note({ kind: 'verdict', path })
    else if (isThenable(a) || isThenable(b)) this.note({ kind: 'promise', path })
    else if (Object.is(a, b)) return
    else if (isAsymmetric(b)) this.match(a, b, path)
    else if (isAsymmetric(a)) this.match(b, a, path)
    else if (isObject(a) && isObject(b)) this.compareObjects(a, b, path)
    else if (differOnlyInType(a, b)) this.note({ kind: 'type', path })
    else this.noteDifferent(a, b, path)
  }

  /** At most one of the two is an object. */
  private noteDifferent(a: unknown, b: unknown, path: string): void {
    // A missing value is not any object, whatever that holds.
    const isMissing = [a, b].some((side) => side === undefined || side === null)
    const what = isMissing ? undefined : (holderOfPrivateState(a) ?? holderOfPrivateState(b))
    if (what !== undefined) this.note({ kind: 'hidden', path, what })
    else if (holdsThenable([a, b])) this.note({ kind: 'promise', path })
    else if (areIncomparable(a, b, path === '' ? 'whole' : 'part'))
      this.note({ kind: 'sort', path })
    else this.note({ kind: 'value', path, sides: [a, b] })
  }

  private match(value: unknown, matcher: AsymmetricMatcher, path: string): void {
    const answer = matcher.asymmetricMatch(value)
    const holdsPromise = isThenable(answer) || holdsThenable([value, matcher])
    if (holdsPromise || meetsThenable(value, matcher)) this.note({ kind: 'promise', path })
    else if (answer) return
    else if (itemsSoughtBy(matcher).some((item) => item.asymmetricMatch(value)))
      this.note({ kind: 'partly', path })
    else this.note({ kind: 'value', path, sides: [value, matcher] })
  }

  private compareObjects(a: object, b: object, path: string): void {
    if (!this.isFirstVisit([a, b])) return
    const what = holderOfPrivateState(a) ?? holderOfPrivateState(b)
    if (what === undefined && areIncomparable(a, b, 'part')) {
      this.note({ kind: 'sort', path })
      return
    }
    this.open.push([a, b])
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) this.note({ kind: 'type', path })
    if (what !== undefined) this.note({ kind: 'hidden', path, what })
    const left = contentsOfObject(inFormOf(b, a))
    const right = contentsOfObject(inFormOf(a, b))
    // What only one side shows may be what the other hides.
    if (what === undefined || left.kind === right.kind) this.compareContents(left, right, path)
    this.compareFields([a, left], [b, right], path)
    this.open.pop()
  }

  private compareContents(left: ObjectContents, right: ObjectContents, path: string): void {
    this.compare(left.scalar, right.scalar, path)
    if (left.items.length !== right.items.length) this.noteUnpaired([left.items, right.items], path)
    else if (left.kind === 'unordered' || right.kind === 'unordered')
      this.compareInAnyOrder(left.items, right.items, path)
    else
      for (const [index, item] of left.items.entries())
        this.compare(item, right.items[index], `${path}[${index}]`)
  }

  private compareFields([a, left]: Side, [b, right]: Side, path: string): void {
    const keys = new Set([...left.fields.keys(), ...right.fields.keys()])
    for (const key of keys) {
      const at = `${path}.${String(key)}`
      const mine = left.fields.get(key)
      const theirs = right.fields.get(key)
      if (mine?.isData && theirs?.isData) this.compare(mine.value, theirs.value, at)
      else if (mine?.isData || theirs?.isData) this.compareLoneField(key, [a, left], [b, right], at)
      else if (!mine || !theirs || this.trial(mine.value, theirs.value, at))
        this.note({
          kind: 'hidden',
          path,
          what: `an object with the hidden property ${String(key)}`,
        })
    }
  }

  /** A field that only one side lists. The other may have a getter for it, or hide it. */
  private compareLoneField(key: FieldKey, [a, left]: Side, [b, right]: Side, path: string): void {
    this.note({ kind: 'type', path })
    const lacking = left.fields.get(key)?.isData ? b : a
    const isHidden = !(key in lacking) && holderOfPrivateState(lacking) !== undefined
    // A list can have extras, as that of `match` has `index`.
    if (isHidden || (left.kind === 'ordered' && right.kind === 'ordered')) return
    const valueIn = (object: object, { fields }: ObjectContents): unknown =>
      fields.has(key) || key in Object.prototype ? fields.get(key)?.value : Reflect.get(object, key)
    this.compare(valueIn(a, left), valueIn(b, right), path)
  }

  /** For the members of Sets and the entries of Maps. Both lists have the same length. */
  private compareInAnyOrder(
    left: readonly unknown[],
    right: readonly unknown[],
    path: string,
  ): void {
    // Items are tried only against those with the same key, so that large collections stay quick.
    const spare = new Map<string, unknown[]>()
    for (const item of right) {
      const group = spare.get(keyOfItem(item)) ?? []
      spare.set(keyOfItem(item), group)
      group.push(item)
    }
    const unmatched: unknown[] = []
    for (const item of left) {
      const group = spare.get(keyOfItem(item)) ?? []
      const twin = group.findIndex((other) => !this.trial(item, other, path))
      if (twin === -1) unmatched.push(item)
      else group.splice(twin, 1)
    }
    const leftOver = [...spare.values()].flat()
    for (const item of unmatched) {
      // An item that holds a matcher has another key than what it matches.
      const twin = leftOver.findIndex((other) => !this.trial(item, other, path))
      if (twin !== -1) {
        leftOver.splice(twin, 1)
        continue
      }
      const doubts = leftOver.flatMap((other) => this.trial(item, other, path) ?? [])
      const doubt = doubts.find(({ kind }) => kind !== 'value')
      if (doubt) this.note(doubt)
      else {
        this.noteUnpaired([unmatched, leftOver], path)
        return
      }
    }
  }

  /** Compares without noting the result. */
  private trial(a: unknown, b: unknown, path: string): Difference | undefined {
    return new Comparison(this.open).of(a, b, path)
  }

  private isFirstVisit([a, b]: Pair): boolean {
    const partners = this.visited.get(a) ?? new Set()
    this.visited.set(a, partners)
    return partners.size < partners.add(b).size
  }
}

type Side = readonly [object, ObjectContents]

/** Against a literal, a Map's entries are read as fields. */
function inFormOf(other: object, object: object): object {
  const isLiteral = Object.getPrototypeOf(other) === Object.prototype
  const hasEntries = [Map, Headers, URLSearchParams].some((type) => object instanceof type)
  return isLiteral && hasEntries ? Object.fromEntries(object as Map<string, unknown>) : object
}

/** Equal items have the same key, and most others don't: it is made of the primitives near the top. */
function keyOfItem(item: unknown, depth = 2): string {
  if (!isObject(item)) return String(item)
  if (depth === 0) return ''
  const fields = Object.entries(item).map(
    ([name, value]) => `${name}:${keyOfItem(value, depth - 1)}`,
  )
  return fields.sort().join()
}
