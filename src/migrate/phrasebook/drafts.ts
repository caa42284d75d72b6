// The entries that the rules offer for a phrase, each with its doubts.
import { draftsFor } from '../../english/drafter/draft.js'
import type { Role } from '../../parser/step/head.js'
import { doubtOnNegation, doubtOnReadingBack } from '../../translate/read-back.js'
import type { Phrase } from '../survey/phrases.js'
import { buildTarget, isProblem, roleOfDoer, type Choice, type Target } from './build-target.js'

export interface DraftedChoice extends Choice {
  readonly doubt: string | undefined
}

/** The valid drafts for a phrase, the best first. */
export function* draftsOf(phrase: Phrase): Generator<DraftedChoice> {
  const { english, kind, steps, types } = phrase
  const role = kind.side === 'check' ? 'Then' : roleOfDoer(phrase)
  const hasWhen = role === 'When' || steps.some(({ step }) => step.role === 'When')
  for (const { sumerish, doubt } of draftsFor({ english, types, role, hasWhen })) {
    const target = buildTarget(phrase, { sumerish })
    if (isProblem(target)) continue
    // The keyword is written down only where the suffix and the steps would suggest another kind.
    const keyword = target.definition.side === kind.side ? undefined : role
    const doubts = [kind.doubt, doubt ?? doubtOnWording(target, role)].filter(Boolean)
    yield { sumerish, keyword, doubt: doubts.length > 0 ? doubts.join(' ') : undefined }
  }
}

function doubtOnWording({ phrase, definition }: Target, role: Role): string | undefined {
  const { pattern } = definition
  const { statement } = phrase
  if (statement.isNegated && !pattern.form.negated)
    return 'Its -no is not on its head, so it may deny less than the English does.'
  const onNegation = pattern.form.negated ? doubtOnNegation(statement) : undefined
  return onNegation ?? doubtOnReadingBack({ pattern, statement }, role, new Map())
}
