import { excerpt } from '../../text/excerpt.js'
import type { Member } from '../definitions/family.js'
import { canInvert, hasPlainCheck, sidesFor } from './resolve.js'
import { toRequest, type Request, type StepUse } from './step-use.js'

/** Says that nothing serves a step and, where its family has other members, why they don't. */
export function whyUndefined(use: StepUse, members: readonly Member[] | undefined): string {
  const asRole = use.role ? ` as a ${use.role}` : ''
  const request = members ? toRequest(use) : undefined
  const reason = members && request ? whyNoMemberServes(request, members) : ''
  return `No definition serves ${excerpt(use.text)}${asRole}${reason}.`
}

/** Why no member of its family serves a step, as the end of a sentence: ": it needs a check". */
function whyNoMemberServes(request: Request, members: readonly Member[]): string {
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
  if (negated && hasPlainCheck(members)) {
    return ': its positive check is plain, and an assertion is never inverted. It needs a check of its own, or a verdict from that one'
  }
  if (sides === 'both') return ': it needs a doer of exactly that chain, or a check'
  return request.role
    ? ': it needs a check'
    : ': with no role it may only check, so it needs a check'
}
