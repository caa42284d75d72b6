// The definition that one undefined step lacks.
import type { Segment } from '../../parser/step/syntax.js'
import { canInvert, hasPlainCheck, sidesFor } from '../binding/resolve.js'
import type { Argument, Request } from '../binding/step-use.js'
import type { Family, Member } from '../definitions/family.js'
import {
  compilePattern,
  printPattern,
  shapeOf,
  type Pattern,
  type Shape,
} from '../patterns/pattern.js'
import type { Definer } from '../patterns/signature.js'

/** A definition that is still to be written. */
export interface Stub {
  readonly definer: Definer
  readonly pattern: Pattern
  /** For each of the steps that it serves, what follows that step. */
  readonly arguments: readonly (readonly Argument[])[]
  /** For its option `english`, where its steps were written in English. */
  readonly english?: string | undefined
}

/** Whether a step that nothing serves is best served by a doer. */
export function wantsDoer(request: Request): boolean {
  const sides = sidesFor(request)
  // A Given with a state gets a doer, unless it is negated and an inverted check can serve it.
  return sides === 'both' ? !canInvert(request) : sides === 'doer'
}

/**
 * The stub that a family lacks to serve a step. Where several would do, it is the one that serves
 * most other steps too.
 */
export function missingMember(shape: Shape, request: Request, family?: Family<Member>): Stub {
  const { form, head, role } = request
  const stub = (definer: Definer, variant: { negated: boolean; tense: string }): Stub => {
    const pattern = compilePattern(printPattern(shape, variant))
    return { definer, pattern, arguments: [request.arguments] }
  }
  if (wantsDoer(request)) {
    const definer = role === 'Given' ? 'Given' : 'When'
    return stub(definer, { negated: form.negated, tense: form.tense })
  }
  // A positive check serves the negated step too, unless its verdict can't be inverted.
  const negated = form.negated && (!canInvert(request) || hasPlainCheck(family?.members ?? []))
  const tense = head.kind === 'async' ? 'will' : form.tense
  return stub('Then', { negated, tense })
}

/** The numbers and quoted texts that are written out in a shape. */
export function valuesOf(shape: Shape): Segment[] {
  return shape.flatMap(({ stem }) =>
    stem.filter(({ type }) => type === 'number' || type === 'string'),
  )
}

/**
 * The parameter type for a written value: `string` for `"fig"`, `int` for `2`, and `float` for
 * `2.5`.
 */
export function typeForValue({ type, text }: Segment): string {
  if (type === 'string') return 'string'
  return text.includes('.') ? 'float' : 'int'
}

/**
 * A shape with parameters in place of its values: `Item-"fig"` becomes `Item-{string}`. `types` has
 * an entry for each value, and `undefined` leaves that value as it is.
 */
export function withParameters(shape: Shape, types: readonly (string | undefined)[]): Shape {
  const typeOf = new Map(valuesOf(shape).map((value, index) => [value, types[index]]))
  return shape.map((chain) => ({
    ...chain,
    stem: chain.stem.map((segment): Segment => {
      const type = typeOf.get(segment)
      if (type === undefined) return segment
      return { ...segment, type: 'parameter', text: `{${type}}`, suffix: undefined }
    }),
  }))
}

/** A step's own pattern: the step without its header, and with a parameter for each of its values. */
export function patternFor({ step, head, form }: Pick<Request, 'step' | 'head' | 'form'>): Pattern {
  const shape = shapeOf(step, head)
  const general = withParameters(shape, valuesOf(shape).map(typeForValue))
  return compilePattern(printPattern(general, form))
}
