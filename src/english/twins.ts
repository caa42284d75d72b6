// Finds the families that say the same thing in different forms.
import { foldCase } from '../parser/step/characters.js'
import { parseStep } from '../parser/step/parse-step.js'
import { familyKey, fillShape, type Pattern, type Shape } from '../steps/patterns/pattern.js'
import { BUILT_IN_TYPES } from '../steps/patterns/signature.js'
import { addTo } from '../text/lists.js'
import { fillWithMarks, MARK, numberOfMark } from './marks.js'
import { readingOf } from './reader/reading.js'

/** A family's shape, with a parameter for each value, and the names of those parameters' types. */
export type Form = Pick<Pattern, 'shape' | 'parameters'>

export interface Twin<Item> {
  readonly item: Item
  /** For each of the twin's values, the index of that value in the form that was asked about. */
  readonly valueOrder: readonly number[]
}

/** What a form says: its reading without its values, and the order in which that has them. */
interface Meaning {
  readonly words: string
  readonly valueOrder: readonly number[]
}

/** Twins have the same words, suffixes and kinds of value, and the same reading. */
export class Twins<Item extends Form> {
  private readonly itemsByParts = new Map<string, Item[]>()
  private readonly meanings = new WeakMap<Shape, Meaning | undefined>()

  add(item: Item): void {
    addTo(this.itemsByParts, partsOf(item.shape), item)
  }

  /** The items of other families that say what the form says, in the order in which they came. */
  of(form: Form): Twin<Item>[] {
    const sameParts = this.itemsByParts.get(partsOf(form.shape)) ?? []
    return sameParts.flatMap((item) => {
      if (kindsKey(item.shape) === kindsKey(form.shape)) return []
      const own = this.meaningOf(form)
      const other = this.meaningOf(item)
      if (!own || own.words !== other?.words) return []
      const valueOrder = item.parameters.map(
        (_, index) => own.valueOrder[other.valueOrder.indexOf(index)] ?? index,
      )
      return { item, valueOrder }
    })
  }

  /** Reading is slow, so it is done only for forms that have the same parts, and only once. */
  private meaningOf(form: Form): Meaning | undefined {
    if (!this.meanings.has(form.shape)) this.meanings.set(form.shape, readMeaning(form))
    return this.meanings.get(form.shape)
  }
}

/** A key that is equal for twins, and for the forms of one family. It reads the form, which is slow. */
export function twinKey(form: Form): string {
  return `${partsOf(form.shape)}\n${readMeaning(form)?.words ?? kindsKey(form.shape)}`
}

function readMeaning({ shape, parameters }: Form): Meaning | undefined {
  const isState = shape.every(({ suffixes }) => !suffixes.includes('do') && !suffixes.includes('q'))
  const form = { negated: false, tense: isState ? 'is' : '' }
  const step = parseStep(fillShape(shape, form, fillWithMarks(parameters)))
  const text = readingOf(step, { glossary: new Map() })?.text
  if (text === undefined) return undefined
  const valueOrder = [...text.matchAll(MARK)].map(([mark]) => numberOfMark(mark) - 1)
  return { words: text.replace(MARK, '#').toLowerCase(), valueOrder }
}

/** `number` for each numeric parameter type, and otherwise the type's own name. */
function kindOf(parameter: string): string {
  return BUILT_IN_TYPES.get(parameter.slice(1, -1)) === 'number' ? 'number' : parameter
}

/** A family's key, which makes no difference between `{int}` and `{float}`. */
export function kindsKey(shape: Shape): string {
  return familyKey(shape).replace(/\{\w+\}/g, kindOf)
}

/** A key that is equal for shapes with the same words, suffixes and kinds of value, in any order. */
function partsOf(shape: Shape): string {
  const parts = shape.flatMap(({ stem, suffixes }) => [
    ...stem.map(({ type, text }) => (type === 'parameter' ? kindOf(text) : foldCase(text))),
    ...suffixes,
  ])
  return parts.sort().join(' ')
}
