// A compiled pattern: what it shares with its family, and what sets it apart there.
import { foldCase } from '../../parser/step/characters.js'
import { headOf, type Head } from '../../parser/step/head.js'
import { isFiller } from '../../parser/step/loose-words.js'
import { parseTemplate } from '../../parser/step/parse-step.js'
import { slotOf, TENSE_SLOT, type Suffix } from '../../parser/step/suffixes.js'
import type { Chain, Segment, Step } from '../../parser/step/syntax.js'

/** What tells the members of a family apart. */
export interface Form {
  /** The header's scope, in lower case. Empty where there is none. */
  readonly scope: string
  readonly negated: boolean
  /** The head's suffixes of slot 4, sorted and joined with `-`. */
  readonly tense: string
}

/** A chain without `-pl` and, on the head, without its `-no` and tense. */
export interface BareChain {
  /** The root, and whatever else stands before slot 2. */
  readonly stem: readonly Segment[]
  /** The suffixes of slots 2 to 6. */
  readonly suffixes: readonly Suffix[]
  readonly isHead: boolean
}

/** What the members of a family have in common. */
export type Shape = readonly BareChain[]

export interface Pattern {
  readonly text: string
  readonly head: Head
  readonly shape: Shape
  readonly form: Form
  /** The names of its parameter types, in order. */
  readonly parameters: readonly string[]
}

/** Reads a pattern that `validatePattern` has accepted. */
export function compilePattern(text: string): Pattern {
  return patternFromStep(parseTemplate(text, '{}'))
}

export function patternFromStep(step: Step): Pattern {
  const { text } = step
  const head = headOf(step)
  if (!head) throw new RangeError(`The pattern '${text}' needs exactly one head.`)
  const shape = shapeOf(step, head)
  return { text, head, shape, form: formOf(step, head), parameters: parametersOf(shape) }
}

export function formOf(step: Step, head: Head): Form {
  const tenses = head.chain.suffixes.filter((suffix) => slotOf(suffix) === TENSE_SLOT)
  const isImpliedIs = tenses.length === 0 && head.kind === 'state'
  return {
    // `Irmak` can be `irmak` or, in Turkish, `ırmak`.
    scope: foldCase(step.header?.scope ?? '')
      .replaceAll('ı', 'i')
      .replace(/\s+/g, ' '),
    negated: head.negated,
    tense: isImpliedIs ? 'is' : tenses.sort().join('-'),
  }
}

export function shapeOf(step: Step, head: Pick<Head, 'chain'>): Shape {
  return step.chains
    .filter((chain) => !isFiller(chain))
    .map((chain) => toBareChain(chain, chain === head.chain))
}

function toBareChain(chain: Chain, isHead: boolean): BareChain {
  const variesInFamily = (suffix: Suffix): boolean =>
    suffix === 'pl' || (isHead && (suffix === 'no' || slotOf(suffix) === TENSE_SLOT))
  return {
    stem: chain.segments.filter(({ suffix }) => !suffix || slotOf(suffix) === 1),
    suffixes: chain.suffixes.filter((suffix) => slotOf(suffix) > 1 && !variesInFamily(suffix)),
    isHead,
  }
}

/** `int`, for the segment `{int}`. */
export function typeNameOf(parameter: Segment): string {
  return parameter.text.slice(1, -1)
}

/** The names of a shape's parameter types, in order. */
export function parametersOf(shape: Shape): string[] {
  return shape.flatMap(({ stem }) =>
    stem.filter(({ type }) => type === 'parameter').map(typeNameOf),
  )
}

/** A stem's segments, with neighbouring suffixes, whose order is free, in one group. */
export function groupStem(stem: readonly Segment[]): (Segment | Suffix[])[] {
  const groups: (Segment | Suffix[])[] = []
  for (const segment of stem) {
    const last = groups.at(-1)
    if (!segment.suffix) groups.push(segment)
    else if (Array.isArray(last)) last.push(segment.suffix)
    else groups.push([segment.suffix])
  }
  return groups
}

/** Equal for the patterns of one family, and for no others. */
export function familyKey(shape: Shape): string {
  const chains = shape.map(({ stem, suffixes, isHead }) => {
    const groups = groupStem(stem).map((group) => {
      if (Array.isArray(group)) return group.sort()
      return group.type === 'word' ? foldCase(group.text) : group.text
    })
    return [groups, suffixes.toSorted(), isHead]
  })
  return JSON.stringify(chains)
}

/** The pattern of one member of a family, in its simplest spelling and without a scope. */
export function printPattern(shape: Shape, form: Pick<Form, 'negated' | 'tense'>): string {
  const parameters = parametersOf(shape).map((name) => `{${name}}`)
  return fillShape(shape, form, parameters)
}

/** A step of a family, with these values in place of the shape's parameters. */
export function fillShape(
  shape: Shape,
  form: Pick<Form, 'negated' | 'tense'>,
  values: readonly string[],
): string {
  return printLiteralRuns(shape, form)
    .map((run, index) => run + (values[index] ?? ''))
    .join('')
}

/** The text of `printPattern` before each parameter, and after the last: `Item-en-` and `-is`. */
export function printLiteralRuns(shape: Shape, form: Pick<Form, 'negated' | 'tense'>): string[] {
  const tenses = form.tense === '' ? [] : (form.tense.split('-') as Suffix[])
  const varying: Suffix[] = form.negated ? ['no', ...tenses] : tenses
  const runs: string[] = []
  let run = ''
  for (const [position, { stem, suffixes, isHead }] of shape.entries()) {
    if (position > 0) run += ' '
    for (const [index, segment] of stem.entries()) {
      if (index > 0) run += '-'
      if (segment.type === 'parameter') {
        runs.push(run)
        run = ''
      } else run += segment.suffix ?? segment.text
    }
    const tail = [...(isHead ? varying : []), ...suffixes].sort((a, b) => slotOf(a) - slotOf(b))
    for (const suffix of tail) run += `-${suffix}`
  }
  return [...runs, run]
}
