// `sumerish review --results`: the files of results, and what they add to a review.
import { extname } from 'node:path'
import { fileKindOf } from '../../parser/document.js'
import type { Review } from '../../review/model.js'
import { attachmentsOverBudget } from '../../review/page/attachment-budget.js'
import { matchResults, type RunToMatch } from '../../review/results/match-results.js'
import { countOf } from '../../text/plurals.js'
import { writeAttachments } from '../../workspace/files/attachment-folder.js'
import { statOf } from '../../workspace/files/find-files.js'
import { MESSAGE_FILES } from '../../workspace/files/results-file.js'
import { UserError } from '../../workspace/user-error.js'
import { notify } from './output.js'

/** A shell expands `--results shard*.ndjson`, so that all but the first file come as paths. */
export function isFurtherResults(path: string, results: readonly string[] | undefined): boolean {
  if (!results || !statOf(path)?.isFile()) return false
  const hasSameEnding = results.some((given) => extname(given) === extname(path))
  return MESSAGE_FILES.inFolder(path) || (hasSameEnding && fileKindOf(path) !== 'gherkin')
}

/** Adds the results of runs to the review. A `foreign` run has results only for other features. */
export function withResults(review: Review, runs: readonly RunToMatch[] | undefined): Review {
  if (!runs) return review
  const { summary, foreign } = matchResults(review.files, runs)
  // One shard of several may well be foreign. It is a mistake only if they all are.
  const [first] = foreign
  const runsWithResults = runs.filter(({ cases }) => cases.length > 0)
  if (first && foreign.length === runsWithResults.length) {
    throw new UserError(
      `${first.path} has no results for these features: it is of others, such as ${first.cases[0]?.path ?? ''}. Give the results of this suite, or review that one.`,
    )
  }
  for (const { path } of foreign) notify(`${path} has no results for these features.`)
  if (summary.unmatched > 0)
    notify(
      `Left out ${countOf(summary.unmatched, 'result')} of scenarios that are gone, or not under review.`,
    )
  return { ...review, run: summary }
}

/**
 * Takes the attachments that a page has no room for out of it, into a folder beside the file `out`.
 * Gives a sentence that says so, if there are any.
 */
export function setAttachmentsAside(review: Review, out: string | undefined): string | undefined {
  if (!review.run) return undefined
  const surplus = attachmentsOverBudget(review)
  const folder = out === undefined ? undefined : writeAttachments(out, surplus)
  if (surplus.length === 0) return undefined
  for (const attachment of surplus) attachment.outsidePage ??= { href: undefined }
  const opening = `The page has no room for ${countOf(surplus.length, 'attachment')}.`
  const sentence =
    folder === undefined
      ? `${opening} Write it with --out, to get a folder for them.`
      : `${opening} Keep the folder ${folder} beside it.`
  notify(sentence)
  return sentence
}
