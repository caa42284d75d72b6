// The rules of `sumerish audit`. They judge runs of the suite, so their checks are in audit/judge.ts.
import type { RuleInfo } from '../../grammar/rule.js'

const unprovenCheck: RuleInfo<'unproven-check'> = {
  name: 'unproven-check',
  severity: 'error',
  summary: 'A check that nothing made come out the other way, reported at its definition.',
  details: 'It never failed or, where its steps are all negated, it never held.',
}

const ignoredValue: RuleInfo<'ignored-value'> = {
  name: 'ignored-value',
  severity: 'error',
  summary: "A value that never changed its check's answer, reported at the definition.",
  details: 'A value is a parameter, the doc string or a column of the data table.',
}

const earlyNegative: RuleInfo<'early-negative'> = {
  name: 'early-negative',
  severity: 'error',
  summary: 'A negated step that held right after an action, and no longer a moment later.',
}

const idleAction: RuleInfo<'idle-action'> = {
  name: 'idle-action',
  severity: 'warning',
  summary: 'A scenario that passes without its actions.',
  details: 'That is right only if it expects nothing to happen.',
}

export const AUDIT_RULES = [unprovenCheck, ignoredValue, earlyNegative, idleAction] as const

export type AuditRuleName = (typeof AUDIT_RULES)[number]['name']

export function isAuditRule(name: string): name is AuditRuleName {
  return AUDIT_RULES.some((rule) => rule.name === name)
}
