// Lays the results of runs beside the scenarios as they are today.
import { addTo } from '../../text/lists.js'
import { countOf } from '../../text/plurals.js'
import type {
  ReviewedFile,
  ReviewedStep,
  RunSummary,
  ScenarioResult,
  ReviewedSection,
} from '../model.js'
import { fingerprintOf } from './fingerprint.js'
import { casesOf, countOutcomes, isFailure, type Case } from './outcomes.js'
import type { RecordedCase } from './recorded-case.js'
import type { RecordedRun } from './recorded-run.js'
import { withRerunsJoined } from './reruns.js'

export interface RunToMatch extends RecordedRun {
  /** Its file, from the working folder. */
  readonly path: string
}

/** A scenario or an Examples row as it is today, to which a result may belong. */
interface Candidate extends Case {
  readonly scenario: ReviewedSection
  readonly rowIndex: number
  readonly fingerprint: string
  /** The Backgrounds' and its own. */
  readonly steps: readonly ReviewedStep[]
}

type Identity = Pick<RecordedCase, 'name' | 'line' | 'rowIndex' | 'fingerprint'>

/** One way to pair the results that are left with scenarios. */
interface Round {
  /** What a result and a scenario must have in common. */
  readonly sameIn: readonly (keyof Identity)[]
  /** Whether a scenario that has a result may take more. One file can hold several runs of it. */
  readonly allowsRepeats: boolean
  /** Whether the scenario has changed since the run. */
  readonly stale: boolean
}

/** The surest comes first. */
const ROUNDS: readonly Round[] = [
  // The scenario is as it was.
  { sameIn: ['name', 'line', 'fingerprint'], allowsRepeats: true, stale: false },
  // It has moved. Scenarios that are alike get a result each, before any gets a second.
  { sameIn: ['name', 'fingerprint'], allowsRepeats: false, stale: false },
  { sameIn: ['name', 'fingerprint'], allowsRepeats: true, stale: false },
  // It has been renamed.
  { sameIn: ['fingerprint'], allowsRepeats: false, stale: true },
  // Its steps or its Examples row have been edited.
  { sameIn: ['name', 'rowIndex'], allowsRepeats: false, stale: true },
]

/**
 * Adds the runs' results to their scenarios, and sums them up. The `foreign` runs are those of which
 * no result belongs to any of these files.
 */
export function matchResults(
  files: readonly ReviewedFile[],
  runs: readonly RunToMatch[],
): { summary: RunSummary; foreign: RunToMatch[] } {
  const byName = new Map<string, ReviewedFile[]>()
  for (const file of files) addTo(byName, fileNameOf(file.path), file)
  const unmatched: RecordedCase[] = []
  const foreign: RunToMatch[] = []
  for (const run of withRerunsJoined(runs)) {
    const left = matchRun(run, byName)
    for (const recorded of left) unmatched.push(recorded)
    if (left.length === run.cases.length && left.length > 0) foreign.push(run)
  }
  const cases = files.flatMap(({ feature }) => casesOf(feature))
  const summary = {
    started: new Date(Math.min(...runs.map(({ started }) => started))).toISOString(),
    finished: new Date(Math.max(...runs.map(({ finished }) => finished))).toISOString(),
    counts: countOutcomes(cases.map(withoutRemark)),
    outcomes: countOutcomes(cases),
    problems: [
      ...new Set(runs.flatMap(({ problems }) => problems)),
      ...failuresElsewhere(unmatched),
      ...staleFailures(cases),
    ],
    unmatched: unmatched.length,
  }
  return { summary, foreign }
}

function withoutRemark({ outcome, results: [worst] }: Case): Pick<Case, 'outcome'> {
  return { outcome: worst?.remark === outcome ? worst.status : outcome }
}

/** A run with such failures must not look as if it had passed. */
function failuresElsewhere(unmatched: readonly RecordedCase[]): string[] {
  const failures = unmatched.filter(({ status }) => isFailure(status))
  const [first] = failures
  if (!first) return []
  const count = countOf(failures.length, 'other scenario')
  return [`${count} failed, which this review doesn't have, such as ${first.path}:${first.line}.`]
}

function staleFailures(cases: readonly Case[]): string[] {
  const { length } = cases.filter(
    ({ outcome, results }) =>
      outcome === 'stale' && results.some(({ status }) => isFailure(status)),
  )
  return length > 0 ? [`${countOf(length, 'scenario')} failed before being edited. Run again.`] : []
}

/** Adds one run's results to their scenarios, and returns the results that found no scenario. */
function matchRun(
  run: RunToMatch,
  filesByName: ReadonlyMap<string, ReviewedFile[]>,
): RecordedCase[] {
  // Each of Playwright's projects runs the whole file.
  const groups = new Map<string, RecordedCase[]>()
  for (const recorded of run.cases)
    addTo(groups, `${recorded.project ?? ''}\n${recorded.path}`, recorded)
  return [...groups.values()].flatMap((cases) => {
    const path = cases[0]?.path ?? ''
    const namesakes = filesByName.get(fileNameOf(path)) ?? []
    const file = findReviewedFile(path, run.path, namesakes)
    return file ? matchInFile(file, cases) : cases
  })
}

function fileNameOf(path: string): string {
  return segmentsOf(path).at(-1) ?? ''
}

/** `/features/a.feature` for `..\features\a.feature`, so that the ends of paths can be compared. */
function toComparablePath(path: string): string {
  return `/${segmentsOf(path).join('/')}`
}

/** The names in a path with either kind of slash, without `.` and `..`. */
function segmentsOf(path: string): string[] {
  return path.split(/[/\\]/).filter((segment) => !['', '.', '..'].includes(segment))
}

/**
 * The reviewed file that a result's `path` means, among the `namesakes` that have its file name.
 * The runner may have run in another folder, so one path need only end in the other. If two files
 * fit equally well, neither is chosen.
 */
function findReviewedFile(
  path: string,
  resultsFilePath: string,
  namesakes: readonly ReviewedFile[],
): ReviewedFile | undefined {
  const recordedPath = toComparablePath(path)
  const fitting = namesakes.flatMap((file) => {
    const reviewedPath = toComparablePath(file.path)
    if (!reviewedPath.endsWith(recordedPath) && !recordedPath.endsWith(reviewedPath)) return []
    return { file, rank: rankFit(reviewedPath, recordedPath, toComparablePath(resultsFilePath)) }
  })
  const [best, second] = fitting.sort((a, b) => b.rank - a.rank)
  const isTie = best?.rank === second?.rank
  return isTie ? undefined : best?.file
}

/**
 * How well a reviewed file fits a recorded path: the higher, the better. In a monorepo,
 * `/shop/features/a.feature` fits `/features/a.feature` best if the file of results is in `/shop` too.
 */
function rankFit(reviewedPath: string, recordedPath: string, resultsFilePath: string): number {
  // The recorded path has folders that the reviewed path lacks, which makes a weak fit.
  if (reviewedPath.length < recordedPath.length) return 1
  const packageFolder = reviewedPath.slice(0, reviewedPath.length - recordedPath.length)
  const holdsResults = resultsFilePath.startsWith(`${packageFolder}/`)
  // Any package that holds the results beats a weak fit, and the deepest such package wins.
  return holdsResults ? 2 + packageFolder.length : 0
}

/**
 * Adds one file's results to its scenarios, round by round, and returns the results that found
 * no scenario.
 */
function matchInFile({ feature }: ReviewedFile, cases: readonly RecordedCase[]): RecordedCase[] {
  const candidates = candidatesIn(feature, [])
  const withoutResult = new Set(candidates)
  const unmatched = new Set(cases.toSorted((a, b) => a.line - b.line))
  for (const { sameIn, allowsRepeats, stale } of ROUNDS) {
    const keyOf = (identity: Identity): string =>
      JSON.stringify(sameIn.map((field) => identity[field]))
    const available = allowsRepeats ? candidates : withoutResult
    const byKey = new Map<string, Candidate[]>()
    for (const candidate of available)
      addTo(byKey, keyOf({ ...candidate, name: candidate.scenario.name }), candidate)
    for (const recorded of [...unmatched]) {
      const alike = byKey.get(keyOf(recorded)) ?? []
      const candidate = allowsRepeats ? alike[0] : alike.shift()
      if (!candidate) continue
      withoutResult.delete(candidate)
      unmatched.delete(recorded)
      candidate.scenario.results.push(resultOf(recorded, candidate, { stale }))
    }
  }
  return [...unmatched]
}

/** Each scenario and Examples row in a section. `background` has the steps of the Backgrounds above it. */
function candidatesIn(section: ReviewedSection, background: readonly ReviewedStep[]): Candidate[] {
  if (section.type !== 'scenario') {
    const ownBackground = section.children.find(({ type }) => type === 'background')?.steps ?? []
    return section.children.flatMap((child) =>
      candidatesIn(child, [...background, ...ownBackground]),
    )
  }
  // Cucumber leaves the Background out of a scenario without steps.
  const steps = section.steps.length > 0 ? [...background, ...section.steps] : []
  const contents = steps.map(({ keyword, text, table, docString }) => ({
    keyword,
    text,
    cells: table?.rows.map(({ cells }) => cells),
    docString: docString ?? undefined,
  }))
  return casesOf(section).map((scenarioCase, index) => ({
    ...scenarioCase,
    scenario: section,
    steps,
    rowIndex: scenarioCase.row ? index : -1,
    fingerprint: fingerprintOf(contents, scenarioCase.row),
  }))
}

/** A recorded result, with the lines that its scenario and its steps have today. */
function resultOf(
  { status, remark, project, milliseconds, retries, steps }: RecordedCase,
  candidate: Candidate,
  { stale }: Pick<Round, 'stale'>,
): ScenarioResult {
  const placed = steps.map(({ index, ...step }) => {
    // A hook has no index, and the steps of a stale result may no longer be in the file.
    const written = stale || index === undefined ? undefined : candidate.steps[index]
    return { ...step, line: written?.line ?? null }
  })
  return {
    line: candidate.line,
    status,
    remark,
    stale,
    project,
    milliseconds,
    steps: placed,
    retries,
  }
}
