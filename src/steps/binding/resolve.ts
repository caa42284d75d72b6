// Picks what runs within a family: the doer, the check, or the positive check inverted.
import { waitsOnCheck } from '../../parser/step/waits.js'
import type { Family, Member } from '../definitions/family.js'
import type { Form } from '../patterns/pattern.js'
import type { Request } from './step-use.js'

/** What runs for a step: a doer, a check, or a doer and then a check. */
export interface Plan<M> {
  readonly doer: M | undefined
  readonly check: M | undefined
  /** The check is the positive one and the step is negated. */
  readonly inverted: boolean
}

/** Which definitions a step may run. A Given with a state may run both. */
export function sidesFor({
  head,
  role,
}: Pick<Request, 'head' | 'role'>): 'doer' | 'check' | 'both' {
  if (role === 'Then') return 'check'
  if (role === 'When') return 'doer'
  if (head.kind === 'state') return role === 'Given' ? 'both' : 'check'
  // Without a role, a step that might be a check must not act.
  return waitsOnCheck(head, role) ? 'check' : 'doer'
}

/** Chooses the members of a family that run for a step. Undefined, if no member serves it. */
export function resolve<M extends Member>(
  family: Family<M>,
  request: Request,
): Plan<M> | undefined {
  const sides = sidesFor(request)
  const doer = sides === 'check' ? undefined : findDoer(family, request.form)
  // A plain doer was written for ordinary Cucumber, where no check follows a Given.
  const doerSkipsCheck = doer !== undefined && (!doer.verify || doer.plain)
  const wantsCheck = sides !== 'doer' && !doerSkipsCheck
  const check = wantsCheck ? findCheck(family, request) : undefined
  if (!doer && !check) return undefined
  const inverted = check !== undefined && check.pattern.form.negated !== request.form.negated
  return { doer, check, inverted }
}

/** The scopes to try in turn: the step's own, and then no scope. */
function scopesFor({ scope }: Form): string[] {
  return scope === '' ? [''] : [scope, '']
}

/**
 * The doer with just the step's tense and negation: that of its scope, or else the one without a
 * scope.
 */
function findDoer<M extends Member>(family: Family<M>, form: Form): M | undefined {
  for (const scope of scopesFor(form)) {
    const doer = family.find('doer', { ...form, scope })
    if (doer) return doer
  }
  return undefined
}

/**
 * Whether a step is negated, and may be served by inverting the positive check. With a table it may
 * not, since "not all of these" would pass for "none of these".
 */
export function canInvert({ form, arguments: stepArguments }: Request): boolean {
  return form.negated && !stepArguments.includes('table')
}

/** Whether the positive check is plain, so that a negated step needs one of its own. */
export function hasPlainCheck(members: readonly Member[]): boolean {
  return members.some(
    ({ side, plain, pattern }) => side === 'check' && plain && !pattern.form.negated,
  )
}

/** The check closest to the step. The scope counts most, then the tense, then the negation. */
function findCheck<M extends Member>(family: Family<M>, request: Request): M | undefined {
  const { form, head } = request
  // A step that waits can repeat a check of another tense.
  const tenses = head.kind === 'async' ? [form.tense, 'will', 'is', 'ed'] : [form.tense]
  // A negated check of the step's own comes before the positive check, inverted.
  const negations = canInvert(request) ? [true, false] : [form.negated]
  for (const scope of scopesFor(form)) {
    for (const tense of tenses) {
      for (const negated of negations) {
        const check = family.find('check', { scope, negated, tense })
        if (!check) continue
        // A plain check asserts, and so gives no verdict to invert.
        const needsInverting = negated !== form.negated
        if (!check.plain || !needsInverting) return check
      }
    }
  }
  return undefined
}
