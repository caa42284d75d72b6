// Whether the records of an audit add up to a verdict on the suite.
import { countOf, withCommas } from '../text/plurals.js'
import type { Evidence } from './evidence.js'
import type { AuditRecord } from './record.js'
import { auditedScenarios, countPlaces } from './summary.js'
import { hasPassingUse, usedChecks, verdictOnCheck } from './verdicts.js'

/** Why there is nothing to judge. Undefined, if there is something. */
export function whyNothingToAudit(evidence: Evidence): string | undefined {
  const scenarios = [...evidence.scenarios.values()]
  if (scenarios.length === 0)
    return "The runner ran no scenario. Check its configuration, and any arguments after '--'."
  if (!scenarios.some((scenario) => scenario.hasPassedAsWritten))
    return 'No scenario passes as written. Make the suite pass first.'
  if (scenarios.every(({ steps }) => steps.size === 0))
    return "No step that ran has a Sumerish definition. 'sumerish migrate' moves an English suite."
  if (auditedScenarios(evidence).length === 0)
    return 'No scenario with a Sumerish step passes as written. Make the suite pass first.'
  const hasCheck = usedChecks(evidence).some(
    ({ check }) => hasPassingUse(check) && verdictOnCheck(check) !== 'spared',
  )
  if (!hasCheck) return 'No scenario that passes has a Sumerish check that may be probed.'
  return undefined
}

/** Why the suite counts as red. Undefined, if it passes as written. */
export function whyRed(records: readonly AuditRecord[], evidence: Evidence): string | undefined {
  const standings = [...evidence.scenarios.values()].map(({ standing }) => standing)
  const remedy = 'so the audit is not complete. Make the suite pass, and audit it again.'
  if (standings.includes('failed')) return `The suite fails as written, ${remedy}`
  if (!records.some(({ hasRunnerFailed }) => hasRunnerFailed)) return undefined
  if (standings.includes('pending')) return `Pending steps fail the suite, ${remedy}`
  // The probes have then caused the runner's failure, and the summary says so.
  if (standings.includes('disturbed')) return undefined
  return `The runner failed outside any scenario, ${remedy}`
}

/** Says that only a part of the suite was run. Undefined, if all of it was. */
export function noticeOfPart(
  records: readonly AuditRecord[],
  evidence: Evidence,
): string | undefined {
  const ranCount = countPlaces(evidence.scenarios.values())
  const total = Math.max(...records.map(({ scenarioCount }) => scenarioCount))
  const warning = 'A part proves less than the whole: another scenario may clear a check.'
  if (ranCount < total)
    return `The runner ran ${withCommas(ranCount)} of the suite's ${countOf(total, 'scenario')}. ${warning}`
  // More scenarios than are known: the features are not where the configuration says.
  const isTotalUnknown = ranCount > total
  if (isTotalUnknown && records.some(({ hasArguments }) => hasArguments))
    return `The runner's arguments may have chosen a part of the suite. ${warning}`
  return undefined
}
