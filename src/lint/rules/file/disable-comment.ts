import { nearest } from '../../../text/did-you-mean.js'
import { excerpt } from '../../../text/excerpt.js'
import type { Problem } from '../../../text/problem.js'
import type { DisableComment } from '../../disable-comments.js'
import type { CommentContext, FileRule } from '../../rule.js'

export const disableComment: FileRule<'disable-comment'> = {
  name: 'disable-comment',
  severity: 'warning',
  summary: 'A disable comment that is misspelled, names an unknown rule or suppresses nothing.',
  example: {
    wrong: '# sumerish-disable-next-line swap-test\nGiven Login-me-is',
    right:
      '# sumerish-disable-next-line not-sumerish -- shared with the web team\nGiven I am logged in',
  },
  checkComment(comment, context) {
    const { action, rules, used } = comment
    const isKnownAction = ACTIONS.some((known) => known === action)
    if (!isKnownAction) {
      const near = nearest(action, ACTIONS, MAX_SLIPS_IN_ACTION) ?? ACTIONS[0]
      const directive = `sumerish-${action}`
      const message = `${excerpt(directive)} does nothing.`
      return [{ message, remedy: `Did you mean 'sumerish-${near}'?` }]
    }
    const disablesEveryRule = rules.length === 0 && action !== 'enable'
    if (disablesEveryRule && used.size === 0)
      return [{ message: 'This comment suppresses nothing.', remedy: 'Remove it.' }]
    return rules.flatMap((rule) => problemWithName(rule, comment, context) ?? [])
  },
}

const ACTIONS = ['disable-next-line', 'disable', 'enable'] as const
/** How many letters may be wrong in a word for which a correction is suggested. */
const MAX_SLIPS_IN_ACTION = 6
const MAX_SLIPS_IN_RULE = 3

/** The problem with a rule name in a comment: there is no such rule, or it had no finding to suppress. */
function problemWithName(
  rule: string,
  { action, rules, used }: DisableComment,
  { ruleNames, canReport }: CommentContext,
): Problem | undefined {
  if (!ruleNames.includes(rule)) {
    const near = nearest(rule, ruleNames, MAX_SLIPS_IN_RULE)
    const remedy = near
      ? `Did you mean '${near}'?`
      : "Name a rule, and put any reason after ' -- '."
    return { message: `There is no rule ${excerpt(rule)}.`, remedy }
  }
  if (action === 'enable' || used.has(rule) || !canReport(rule)) return undefined
  return {
    message: `This comment suppresses no '${rule}' finding.`,
    remedy: rules.length > 1 ? 'Remove that name.' : 'Remove it.',
  }
}
