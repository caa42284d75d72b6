// Narrows the review of a whole suite down to one change.
import { mergeResults, type FileResult } from '../../lint/finding.js'
import { toNote } from '../analysis/notes.js'
import { topicsOf } from '../analysis/priorities.js'
import type { FileLine, Review, ReviewedFile } from '../model.js'
import { buildFiles } from '../review.js'
import type { FileToReview, SuiteToReview } from '../suite.js'
import type { PlacedNote } from '../walk.js'
import { compareFeatures, type ComparedFile } from './compare.js'
import { QUIET_CHANGES, WEAKENINGS, type Change } from './model.js'
import { newDisableComments, newFindings } from './new-findings.js'

export interface ChangeToReview extends Pick<Change, 'since' | 'base'> {
  /** The suites as they were, and as they are. */
  readonly before: readonly SuiteToReview[]
  readonly after: readonly SuiteToReview[]
  /** The features that were added, edited or deleted. */
  readonly changedPaths: ReadonlySet<string>
  /** Whether the user has asked about a file. */
  readonly isWanted: (path: string) => boolean
}

/** `whole` is the review of `after`. Its totals, measures and run stay, and all else is of the change. */
export function reviewChange(
  whole: Review,
  change: ChangeToReview,
): Review & { readonly change: Change } {
  const { before, after, changedPaths, isWanted, since, base } = change
  const changedIn = ({ features }: SuiteToReview): FileToReview[] =>
    features.filter(({ path }) => changedPaths.has(path))
  const oldFeatures = before.flatMap(changedIn)
  const features = after.flatMap(changedIn)
  const unparsed = [...unparsedAmong(oldFeatures, 'before'), ...unparsedAmong(features, 'now')]
  const toCompare = (
    files: readonly ReviewedFile[],
    linted: readonly FileToReview[],
  ): ComparedFile[] => {
    const linesByPath = new Map(
      linted.map(({ path, document }) => [path, document?.source.lines ?? []]),
    )
    for (const { path } of unparsed) linesByPath.delete(path)
    return files.flatMap((file) => {
      const lines = linesByPath.get(file.path)
      return lines ? { ...file, lines } : []
    })
  }
  const oldFiles = before.flatMap((suite) => buildFiles({ ...suite, features: changedIn(suite) }))
  const compared = compareFeatures(
    toCompare(oldFiles, oldFeatures),
    toCompare(whole.files, features),
    whole.run !== null,
  )

  const wanted = <Item extends { readonly path: string }>(items: readonly Item[]): Item[] =>
    items.filter(({ path }) => isWanted(path))
  const weakenings = [
    ...compared.weakenings,
    ...newDisableComments(oldFeatures, features, compared.oldPlaces),
  ]
  const gravity = Object.keys(WEAKENINGS)
  const quiet = wanted(compared.quiet)
  const notes = wanted(newNotes(change, compared.oldPlaces))
  return {
    ...whole,
    topics: topicsOf(notes),
    vocabulary: [],
    files: wanted(whole.files).filter(({ path }) => changedPaths.has(path)),
    definitionNotes: [],
    change: {
      since,
      base,
      weakenings: wanted(weakenings).sort(
        (a, b) => gravity.indexOf(a.kind) - gravity.indexOf(b.kind) || byPlace(a, b),
      ),
      sections: wanted(compared.sections).sort(byPlace),
      quiet: Object.fromEntries(
        QUIET_CHANGES.map((kind) => [
          kind,
          quiet.filter((scenario) => scenario.change === kind).length,
        ]),
      ) as Change['quiet'],
      unparsed: wanted(unparsed),
      findings: notes.map(({ path, note, text }) => ({ path, ...note, subject: text })),
    },
  }
}

function unparsedAmong(
  features: readonly FileToReview[],
  when: 'before' | 'now',
): Change['unparsed'] {
  const unparsed = features.filter(({ document }) => document?.kind !== 'gherkin' || document.error)
  return unparsed.map(({ path }) => ({ path, when }))
}

function newNotes(
  { before, after }: ChangeToReview,
  oldPlaces: ReadonlyMap<string, string>,
): PlacedNote[] {
  const resultsOf = (suites: readonly SuiteToReview[]): FileResult[] =>
    mergeResults(suites.map(({ features, definitions }) => [...features, ...definitions]))
  const oldResults = resultsOf(before)
  const results = resultsOf(after)
  // Most files have one result for both times, which needn't be compared with itself.
  const notIn = (others: readonly FileResult[]): ((result: FileResult) => boolean) => {
    const shared = new Set(others.map(({ findings }) => findings))
    return ({ findings }) => !shared.has(findings)
  }
  const findings = newFindings(
    oldResults.filter(notIn(results)),
    results.filter(notIn(oldResults)),
    oldPlaces,
  )
  const adviceByPath = new Map(
    after.flatMap(({ features, options }) =>
      features.map(({ path }) => [path, options.advice] as const),
    ),
  )
  return findings.map((finding) => {
    const { path, line, subject } = finding
    return { path, line, text: subject, note: toNote(finding, adviceByPath.get(path)) }
  })
}

function byPlace(a: FileLine, b: FileLine): number {
  return Number(a.path > b.path) - Number(a.path < b.path) || a.line - b.line
}
