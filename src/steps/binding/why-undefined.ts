import { excerpt } from '../../text/excerpt.js'
import { canInvert, sidesFor } from './resolve.js'
import { toRequest, type Request, type StepUse } from './step-use.js'

/** Says that nothing serves a step and, where its family has other members, why they don't. */
export function whyUndefined(use: StepUse, hasFamily: boolean): string {
  const as = use.role ? ` as a ${use.role}` : ''
  const request = hasFamily ? toRequest(use) : undefined
  return `No definition serves ${excerpt(use.text)}${as}${request ? reasonFor(request) : ''}.`
}

function reasonFor(request: Request): string {
  const sides = sidesFor(request)
  const { negated } = request.form
  if (sides === 'doer') {
    return negated
      ? ': a negated doer is never derived from the positive one'
      : ': it needs a doer of exactly that chain'
  }
  if (negated && !canInvert(request)) {
    return ': with a data table the positive check is never inverted, since "not all" would pass for "none"'
  }
  if (sides === 'both') return ': it needs a doer of exactly that chain, or a check'
  return request.role
    ? ': it needs a check'
    : ': with no role it may only check, so it needs a check'
}
