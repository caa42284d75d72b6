// Deep comparison that says how two values differ. `isDeepStrictEqual` says only whether they do,
// so it would let '7' and 7 satisfy a `-no`, and it takes any two objects with private state for equal.
import { addTo } from '../../text/lists.js'
import { isThenable } from '../maybe-promise.js'
import { isAsymmetric, itemsSoughtBy, type AsymmetricMatcher } from './asymmetric.js'
import { areIncomparable } from './incomparable.js'
import { isObject } from './literals.js'
import { contentsOfObject, type FieldKey, type ObjectContents } from './object-contents.js'
import { holderOfPrivateState } from './private-state.js'
import { holdsThenable, meetsThenable } from './thenables.js'
import { differOnlyInType } from './type-only.js'
import { isVerdict } from './verdict.js'

/** How two values can differ, from the weakest kind up. Only `value` makes a comparison false. */
const KINDS = [
  'type', // They say the same in different types, as '7' and 7 do.
  'hidden', // One has state that can't be read.
  'sort', // They could never be equal, as a locator and a text.
  'partly', // A list has only some of the items of `expect.arrayContaining`.
  'value', // They really differ.
  'promise', // One was not awaited.
  'verdict', // One is itself a verdict.
] as const

export interface Difference {
  readonly kind: (typeof KINDS)[number]
  /** Where it is, such as `.items[2]`. */
  readonly path: string
  /** For hidden state, what holds it, such as "a Money". */
  readonly holder?: string
  /** For a difference in value, the two things that stand there. */
  readonly sides?: readonly unknown[]
}

/** The strongest difference between two values, or `undefined` if they are strictly equal. */
export function differenceBetween(actual: unknown, expected: unknown): Difference | undefined {
  return new Comparison([]).strongestDifference(actual, expected, '')
}

type Pair = readonly [object, object]

/** Walks two values side by side, and keeps the strongest difference that it meets. */
class Comparison {
  private strongest: Difference | undefined
  /** The pairs that have been compared or are being compared. This ends cycles too. */
  private readonly visited = new Map<object, Set<object>>()
  /** The pairs that are being compared, from the outermost in. */
  private readonly inProgress: Pair[]

  /** `enclosing` are the pairs that an outer comparison is in the middle of. They aren't entered again. */
  constructor(enclosing: readonly Pair[]) {
    this.inProgress = [...enclosing]
    for (const pair of enclosing) this.markVisited(pair)
  }

  strongestDifference(a: unknown, b: unknown, path: string): Difference | undefined {
    this.compare(a, b, path)
    return this.strongest
  }

  /** Keeps a difference, if it is stronger than any so far. */
  private note(difference: Difference): void {
    const strengthSoFar = this.strongest ? KINDS.indexOf(this.strongest.kind) : -1
    if (KINDS.indexOf(difference.kind) > strengthSoFar) this.strongest = difference
  }

  /**
   * Notes that the items of two collections can't be paired up. A promise among them takes the
   * blame.
   */
  private noteUnpaired(sides: readonly unknown[], path: string): void {
    this.note({ kind: holdsThenable(sides) ? 'promise' : 'value', path, sides })
  }

  /** Compares any two values, and notes how they differ. `path` is where they stand in the whole. */
  private compare(a: unknown, b: unknown, path: string): void {
    if (isVerdict(a) || isVerdict(b)) this.note({ kind: 'verdict', path })
    else if (isThenable(a) || isThenable(b)) this.note({ kind: 'promise', path })
    else if (Object.is(a, b)) return
    else if (isAsymmetric(b)) this.compareWithMatcher(a, b, path)
    else if (isAsymmetric(a)) this.compareWithMatcher(b, a, path)
    else if (isObject(a) && isObject(b)) this.compareObjects(a, b, path)
    else if (differOnlyInType(a, b)) this.note({ kind: 'type', path })
    else this.noteDifferent(a, b, path)
  }

  /** Notes in what way two unequal values differ. At most one of the two is an object. */
  private noteDifferent(a: unknown, b: unknown, path: string): void {
    // `null` and `undefined` differ from any object, whatever private state it holds.
    const isMissing = [a, b].some((side) => side === undefined || side === null)
    const holder = isMissing ? undefined : (holderOfPrivateState(a) ?? holderOfPrivateState(b))
    const extent = path === '' ? 'whole' : 'part'
    if (holder !== undefined) this.note({ kind: 'hidden', path, holder })
    else if (holdsThenable([a, b])) this.note({ kind: 'promise', path })
    else if (areIncomparable(a, b, extent)) this.note({ kind: 'sort', path })
    else this.note({ kind: 'value', path, sides: [a, b] })
  }

  /** Compares a value with a matcher such as `expect.any(String)`, and notes why it doesn't match. */
  private compareWithMatcher(value: unknown, matcher: AsymmetricMatcher, path: string): void {
    const matches = matcher.asymmetricMatch(value)
    const involvesPromise =
      isThenable(matches) || holdsThenable([value, matcher]) || meetsThenable(value, matcher)
    if (involvesPromise) {
      this.note({ kind: 'promise', path })
      return
    }
    if (matches) return
    const hasSomeSoughtItems = itemsSoughtBy(matcher).some((item) => item.asymmetricMatch(value))
    if (hasSomeSoughtItems) this.note({ kind: 'partly', path })
    else this.note({ kind: 'value', path, sides: [value, matcher] })
  }

  /** Compares two objects by their classes, their private state, their items and their fields. */
  private compareObjects(a: object, b: object, path: string): void {
    if (this.visited.get(a)?.has(b)) return
    this.markVisited([a, b])
    const holder = holderOfPrivateState(a) ?? holderOfPrivateState(b)
    const hasPrivateState = holder !== undefined
    if (!hasPrivateState && areIncomparable(a, b, 'part')) {
      this.note({ kind: 'sort', path })
      return
    }
    this.inProgress.push([a, b])
    if (Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) this.note({ kind: 'type', path })
    if (hasPrivateState) this.note({ kind: 'hidden', path, holder })
    const left = contentsOfObject(inFormOf(b, a))
    const right = contentsOfObject(inFormOf(a, b))
    // The items that only one side shows may be just what the other keeps private.
    const mayHideItems = hasPrivateState && left.kind !== right.kind
    if (!mayHideItems) this.compareContents(left, right, path)
    this.compareFields([a, left], [b, right], path)
    this.inProgress.pop()
  }

  /**
   * Compares what two objects hold apart from their fields: a single value, such as a Date's time,
   * and items.
   */
  private compareContents(left: ObjectContents, right: ObjectContents, path: string): void {
    this.compare(left.scalar, right.scalar, path)
    if (left.items.length !== right.items.length) {
      this.noteUnpaired([left.items, right.items], path)
    } else if (left.kind === 'unordered' || right.kind === 'unordered') {
      this.compareInAnyOrder(left.items, right.items, path)
    } else {
      for (const [index, item] of left.items.entries())
        this.compare(item, right.items[index], `${path}[${index}]`)
    }
  }

  /**
   * Compares two objects field by field. Where fields that aren't enumerable differ, that counts as
   * hidden state.
   */
  private compareFields([a, left]: Side, [b, right]: Side, path: string): void {
    const keys = new Set([...left.fields.keys(), ...right.fields.keys()])
    for (const key of keys) {
      const fieldPath = `${path}.${String(key)}`
      const leftField = left.fields.get(key)
      const rightField = right.fields.get(key)
      if (leftField?.isData && rightField?.isData) {
        this.compare(leftField.value, rightField.value, fieldPath)
      } else if (leftField?.isData || rightField?.isData) {
        this.compareLoneField(key, [a, left], [b, right], fieldPath)
      } else {
        const areAlike = leftField && rightField && this.areEqual(leftField.value, rightField.value)
        const holder = `an object with the hidden property ${String(key)}`
        if (!areAlike) this.note({ kind: 'hidden', path, holder })
      }
    }
  }

  /**
   * Compares a field that only one side lists. That is at least a difference in type. It is one in
   * value too if the other side, perhaps through a getter, gives another value.
   */
  private compareLoneField(key: FieldKey, [a, left]: Side, [b, right]: Side, path: string): void {
    this.note({ kind: 'type', path })
    const lackingSide = left.fields.get(key)?.isData ? b : a
    const mayBePrivate = !(key in lackingSide) && holderOfPrivateState(lackingSide) !== undefined
    // A list can have extra fields that aren't its content, as the result of `match` has `index`.
    const areLists = left.kind === 'ordered' && right.kind === 'ordered'
    if (mayBePrivate || areLists) return
    this.compare(readField([a, left], key), readField([b, right], key), path)
  }

  /**
   * Compares the members of two Sets, or the entries of two Maps, by pairing each with an equal
   * one. Both lists have the same length.
   */
  private compareInAnyOrder(
    left: readonly unknown[],
    right: readonly unknown[],
    path: string,
  ): void {
    // First, items are tried only against those with the same key, so that large collections stay quick.
    const rightByKey = new Map<string, unknown[]>()
    for (const item of right) addTo(rightByKey, keyOfItem(item), item)
    const unpairedLeft: unknown[] = []
    for (const item of left) {
      const candidates = rightByKey.get(keyOfItem(item)) ?? []
      if (!this.removeEqual(item, candidates)) unpairedLeft.push(item)
    }

    // Then the rest are tried against each other: `expect.any(Number)` has another key than 7.
    const unpairedRight = [...rightByKey.values()].flat()
    for (const item of unpairedLeft) {
      if (this.removeEqual(item, unpairedRight)) continue
      // The collections differ for certain only if the item differs in value from every candidate.
      const differences = unpairedRight.flatMap(
        (other) => this.tryComparing(item, other, path) ?? [],
      )
      const doubt = differences.find(({ kind }) => kind !== 'value')
      if (!doubt) {
        this.noteUnpaired([unpairedLeft, unpairedRight], path)
        return
      }
      this.note(doubt)
    }
  }

  /** Removes the first of the candidates that equals the item, and says whether there was one. */
  private removeEqual(item: unknown, candidates: unknown[]): boolean {
    const index = candidates.findIndex((candidate) => this.areEqual(item, candidate))
    if (index === -1) return false
    candidates.splice(index, 1)
    return true
  }

  private areEqual(a: unknown, b: unknown): boolean {
    return this.tryComparing(a, b, '') === undefined
  }

  /** The difference between two values, without noting it in this comparison. */
  private tryComparing(a: unknown, b: unknown, path: string): Difference | undefined {
    return new Comparison(this.inProgress).strongestDifference(a, b, path)
  }

  private markVisited([a, b]: Pair): void {
    const partners = this.visited.get(a) ?? new Set()
    partners.add(b)
    this.visited.set(a, partners)
  }
}

/** One of the two objects that are compared, and what it shows of itself. */
type Side = readonly [object, ObjectContents]

/** The value of an object's own field, or else of what it inherits, such as a getter of its class. */
function readField([object, { fields }]: Side, key: FieldKey): unknown {
  if (fields.has(key)) return fields.get(key)?.value
  // What every object inherits, such as `toString`, is no field.
  return key in Object.prototype ? undefined : Reflect.get(object, key)
}

/**
 * Gives `object` in a form that can be compared with `other`. Against a literal, a Map, Headers or
 * URLSearchParams becomes a literal of its entries. Anything else stays as it is.
 */
function inFormOf(other: object, object: object): object {
  const isLiteral = Object.getPrototypeOf(other) === Object.prototype
  const hasEntries = [Map, Headers, URLSearchParams].some((type) => object instanceof type)
  return isLiteral && hasEntries ? Object.fromEntries(object as Map<string, unknown>) : object
}

/**
 * A rough text of an item's top levels, to group items by: `id:7,name:fig`. Equal items have the
 * same key, and most others don't.
 */
function keyOfItem(item: unknown, depth = 2): string {
  if (!isObject(item)) return String(item)
  if (depth === 0) return ''
  const fields = Object.entries(item).map(
    ([name, value]) => `${name}:${keyOfItem(value, depth - 1)}`,
  )
  return fields.sort().join()
}
