// Gives each `not-sumerish` finding on an English step its translation, as the remedy.
import type { ParsedDocument } from '../parser/document.js'
import { isEnglishDialect } from '../parser/gherkin/dialects.js'
import type { Adviser } from '../translate/advice.js'
import { toEnglishStep } from '../translate/english-step.js'
import type { DetailedFinding } from './finding.js'

/** Nobody reads more findings than these, so their translations would only cost time. */
const MAX_TRANSLATED = 1000

/** `translate` refuses other languages, so the usual remedy would lead nowhere. */
const BY_HAND =
  "Write it as roots with suffixes, such as 'Login-me-is'. If it has a definition, 'sumerish migrate' moves both."

function isOfEnglish({ rule, suggestion }: DetailedFinding): boolean {
  return rule === 'not-sumerish' && suggestion === undefined
}

/** Whether some of a report's findings are on English steps, and few enough to be translated. */
export function deserveTranslation(findings: readonly DetailedFinding[]): boolean {
  const count = findings.filter(isOfEnglish).length
  return count > 0 && count <= MAX_TRANSLATED
}

export function withTranslations(
  findings: readonly DetailedFinding[],
  document: ParsedDocument,
  adviser: Adviser,
): readonly DetailedFinding[] {
  if (document.kind !== 'gherkin' || !deserveTranslation(findings)) return findings
  if (!isEnglishDialect(document.language))
    return findings.map((finding) =>
      isOfEnglish(finding) ? { ...finding, remedy: BY_HAND } : finding,
    )
  const steps = document.blocks.flatMap((block) => block.steps)
  const stepByLine = new Map(steps.map((step) => [step.node.location.line, step]))
  return findings.map((finding) => {
    const step = isOfEnglish(finding) ? stepByLine.get(finding.line) : undefined
    return step ? { ...finding, remedy: adviser.adviseOn(toEnglishStep(step)).remedy } : finding
  })
}
