import { createHash } from 'node:crypto'
import { basename, extname, resolve } from 'node:path'
import { Source } from '../../parser/source.js'
import type { Change } from '../../review/change/model.js'
import { reviewChange } from '../../review/change/review-change.js'
import { summaryOf } from '../../review/change/words.js'
import { changeMarkdown } from '../../review/formats/change-markdown.js'
import { changeText } from '../../review/formats/change-text.js'
import { totalsOf } from '../../review/formats/figures.js'
import { reviewJson } from '../../review/formats/json.js'
import { reviewMarkdown } from '../../review/formats/markdown.js'
import { reviewText } from '../../review/formats/text.js'
import type { Review } from '../../review/model.js'
import { changePage } from '../../review/page/change.js'
import { reviewPage, type PageOptions } from '../../review/page/page.js'
import { reviewSuites } from '../../review/review.js'
import type { SuiteToReview } from '../../review/suite.js'
import { withAudit } from '../../review/with-audit.js'
import { readAuditReport } from '../../workspace/audit/report-file.js'
import { GitBase } from '../../workspace/files/git-base.js'
import { readText } from '../../workspace/files/read-file.js'
import { findResults, readResults } from '../../workspace/files/results-file.js'
import { writeFile } from '../../workspace/files/write-file.js'
import { suitesOf } from '../../workspace/project/choose-projects.js'
import type { Overrides } from '../../workspace/project/project.js'
import { unlessUnreadable, UserError } from '../../workspace/user-error.js'
import { checkOutput } from './lint-report.js'
import { notify, print, useColour } from './output.js'
import {
  lintForReview,
  toSuiteToReview,
  withOnlyFeatures,
  type LintedSuite,
} from './review-lint.js'
import { isFurtherResults, setAttachmentsAside, withResults } from './review-results.js'
import { changeSince, wholeSuitesOf } from './review-since.js'

type Printed = Review & { readonly change?: Change }
type Format = 'text' | 'html' | 'markdown' | 'json'

export interface ReviewFlags extends Overrides {
  readonly format?: Format
  readonly out?: string
  readonly results?: readonly string[]
  readonly audit?: string
  readonly since?: string
  readonly view?: PageOptions['view']
}

const FORMAT_BY_ENDING = new Map<string, Format>([
  ['.html', 'html'],
  ['.htm', 'html'],
  ['.md', 'markdown'],
  ['.json', 'json'],
  ['.txt', 'text'],
])

/**
 * `sumerish review`: lints the suites, adds the results of any runs, and prints or writes the
 * review.
 */
export async function review(operands: readonly string[], options: ReviewFlags): Promise<void> {
  const { out, since, results } = options
  const cwd = process.cwd()
  const furtherResults = operands.filter((operand) => isFurtherResults(operand, results))
  const paths = operands.filter((operand) => !furtherResults.includes(operand))
  const base = since === undefined ? undefined : new GitBase(cwd, since)
  const suites = base
    ? wholeSuitesOf(cwd, options, paths, base)
    : suitesOf(cwd, options, paths, notify)
  if (out !== undefined)
    for (const { project, files } of suites) checkOutput('--out', out, project, files)
  const format = options.format ?? formatByEnding(out)
  const featureSuites = suites.map(withOnlyFeatures)
  if (featureSuites.every(({ files }) => files.size === 0))
    throw new UserError(
      'A review is of feature files, and the paths name none. Free Sumerish can only be linted.',
    )

  const resultFiles = results && findResults([...results, ...furtherResults], cwd)
  const inputs = [resultFiles ?? [], options.audit ?? []].flat()
  if (out !== undefined && inputs.some((path) => resolve(path) === resolve(out)))
    throw new UserError(`--out ${out} names a file of results. Choose another name.`)
  const runs = resultFiles?.flatMap(readResults)

  const linted: LintedSuite[] = []
  for (const suite of featureSuites) linted.push(await lintForReview(suite))
  const audited = withAuditReport(linted.map(toSuiteToReview), options.audit)
  const whole = withResults(reviewSuites(audited, { findsDuplicates: !base }), runs)
  const result: Printed = base
    ? reviewChange(whole, changeSince(base, linted, audited, paths))
    : whole

  const title = basename(suites.length === 1 ? suites[0].project.root : cwd)
  const pieces = render(result, format, {
    title,
    view: options.view ?? 'review',
    onAttachments: format === 'html' && !base ? setAttachmentsAside(result, out) : undefined,
    colour: out === undefined && useColour(),
  })
  if (out === undefined) await print(pieces)
  else {
    writeFile(out, pieces)
    const { change } = result
    notify(
      change
        ? `${summaryOf(change).join(' ')} See ${out}.`
        : `Reviewed ${totalsOf(result)}, in ${out}.`,
    )
  }
}

/** The format that the ending of the `--out` file stands for. Without a file, it is text. */
function formatByEnding(out: string | undefined): Format {
  if (out === undefined) return 'text'
  const format = FORMAT_BY_ENDING.get(extname(out).toLowerCase())
  if (format) return format
  throw new UserError(
    `The ending of ${out} names no format. Use .html, .md, .json or .txt, or add --format.`,
  )
}

/** Adds the findings of `--audit`, if it is given. */
function withAuditReport(suites: SuiteToReview[], path: string | undefined): SuiteToReview[] {
  if (path === undefined) return suites
  const readLine = (file: string, line: number): string =>
    new Source(unlessUnreadable(() => readText(file).text) ?? '').line(line)
  const audited = withAudit(suites, readAuditReport(path), readLine)
  if (audited) return audited
  throw new UserError(
    `${path} is the audit of other features. Give the audit of this suite, or review that one.`,
  )
}

/** The review in a format, as pieces of text to write in order. */
function render(
  result: Printed,
  format: Format,
  { colour, ...page }: Omit<PageOptions, 'sha256'> & { readonly colour: boolean },
): Iterable<string> {
  if (format === 'json') return reviewJson(result)
  const { change } = result
  if (change) {
    if (format === 'html') return [changePage(result, change, page.title)]
    return [
      format === 'markdown' ? changeMarkdown(result, change) : changeText(result, change, colour),
    ]
  }
  if (format === 'html')
    return reviewPage(result, {
      ...page,
      sha256: (text) => createHash('sha256').update(text).digest('base64'),
    })
  return [format === 'markdown' ? reviewMarkdown(result) : reviewText(result, colour)]
}
