// Adds the findings of an audit to the suites under review.
import { byPlace, type FileResult } from '../lint/finding.js'
import { withForwardSlashes } from '../text/slashes.js'
import type { SuiteToReview } from './suite.js'

/**
 * The suites with the audit's findings, or undefined if the audit has seen none of their features.
 * Its paths are absolute, and perhaps those of another machine.
 */
export function withAudit(
  suites: readonly SuiteToReview[],
  audited: readonly FileResult[],
  readLine: (path: string, line: number) => string,
): SuiteToReview[] | undefined {
  const reviewedPaths = suites.flatMap(({ features }) =>
    features.map(({ path }) => withForwardSlashes(path)),
  )
  const root = rootOfAudit(audited, reviewedPaths)
  if (root === undefined) return undefined
  const fromRoot = (path: string): string =>
    path.startsWith(root) ? path.slice(root.length) : path
  const findingsByPath = new Map(
    audited.map(({ path, findings }) => [fromRoot(withForwardSlashes(path)), findings]),
  )

  const definitions: FileResult[] = []
  for (const [path, findings] of findingsByPath) {
    if (!isFeature(path)) {
      const withSubjects = findings.map((finding) => {
        const subject = readLine(path, finding.line).slice(
          finding.column - 1,
          finding.endColumn - 1,
        )
        return { ...finding, subject }
      })
      definitions.push({ path, findings: withSubjects })
    }
  }
  return suites.map((suite, index) => ({
    ...suite,
    features: suite.features.map((feature) => {
      const ofAudit = findingsByPath.get(withForwardSlashes(feature.path)) ?? []
      return { ...feature, findings: [...ofAudit, ...feature.findings].sort(byPlace) }
    }),
    // A review lists the notes on definitions together, whichever suite has them.
    definitions: index === 0 ? [...definitions, ...suite.definitions] : suite.definitions,
  }))
}

/**
 * What the audit's paths have in front of the review's, such as `/builds/shop/`. That is the start
 * which lets the most features agree.
 */
function rootOfAudit(
  audited: readonly FileResult[],
  reviewedPaths: readonly string[],
): string | undefined {
  const reviewed = new Set(reviewedPaths)
  const countByRoot = new Map<string, number>()
  for (const path of audited.map((result) => withForwardSlashes(result.path))) {
    for (const { index } of path.matchAll(/\//g)) {
      if (!reviewed.has(path.slice(index + 1))) continue
      const root = path.slice(0, index + 1)
      countByRoot.set(root, (countByRoot.get(root) ?? 0) + 1)
    }
  }
  const [commonest] = [...countByRoot].sort(([, countA], [, countB]) => countB - countA)
  return commonest?.[0]
}

function isFeature(path: string): boolean {
  return /\.feature(?:\.md)?$/i.test(path)
}
