import { descriptionOf } from '../../grammar/rule.js'
import { describeProblem } from '../../text/problem.js'
import { toJson } from '../../text/safe-json.js'
import { RULE_NAMES, RULES } from '../rules/index.js'
import type { Format } from './format.js'

/** SARIF 2.1.0, for code scanning. */
export const sarif: Format = function* (results, { inRepository, version }) {
  const rules = RULES.map((rule) => ({
    id: rule.name,
    shortDescription: { text: literalText(rule.summary) },
    help: { text: literalText(descriptionOf(rule)), markdown: descriptionOf(rule) },
    defaultConfiguration: { level: rule.severity },
  }))
  const tool = toJson({ driver: { name: 'sumerish-gherkin', version, rules } })
  // The JSON around the results is written by hand, so that they can be given one at a time.
  yield `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"tool":${tool},"columnKind":"utf16CodeUnits","results":[`
  let separator = ''
  for (const { path, findings } of results) {
    const uri = inRepository(path).split('/').map(encodeURIComponent).join('/')
    for (const finding of findings) {
      const { rule, severity, line, column, endColumn } = finding
      const region = { startLine: line, startColumn: column, endLine: line, endColumn }
      const result = {
        ruleId: rule,
        ruleIndex: RULE_NAMES.indexOf(rule),
        level: severity,
        message: { text: literalText(describeProblem(finding)) },
        locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
      }
      yield separator + toJson(result)
      separator = ','
    }
  }
  yield ']}]}\n'
}

/** Escapes text for SARIF, which even in plain text reads `{0}` as a placeholder and `[a](b)` as a link. */
function literalText(text: string): string {
  const withBracesDoubled = text.replace(/[{}]/g, '$&$&')
  const looksLikeLink = text.includes('](')
  if (!looksLikeLink) return withBracesDoubled
  // Each square bracket and backslash gets a backslash.
  return withBracesDoubled.replace(/[[\]\\]/g, '\\$&')
}
