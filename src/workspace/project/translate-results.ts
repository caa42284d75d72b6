import type { FileResult } from '../../lint/finding.js'
import { deserveTranslation, withTranslations } from '../../lint/translate-findings.js'
import type { LintedFile, ProjectLint } from './project-lint.js'

/**
 * A project's results, with a translation in each finding on an English step. The translator is
 * heavy, so it is imported only if there is such a finding.
 */
export async function translateResults<Result extends FileResult & Pick<LintedFile, 'document'>>(
  results: readonly Result[],
  lint: ProjectLint,
): Promise<readonly Result[]> {
  if (!deserveTranslation(results.flatMap(({ findings }) => findings))) return results
  const adviser = (await import('./adviser.js')).adviserOf(lint)
  return results.map((result) => {
    if (!deserveTranslation(result.findings)) return result
    const document = result.document ?? lint.parse(result.path, result.text ?? '')
    return { ...result, findings: withTranslations(result.findings, document, adviser) }
  })
}
