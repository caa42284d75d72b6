// Lays the results of runs beside the scenarios as they are today.
import { addTo } from '../../text/lists.js'
import type {
  ReviewedFile,
  ReviewedStep,
  RunSummary,
  ScenarioResult,
  ReviewedSection,
} from '../model.js'
import { fingerprintOf } from './fingerprint.js'
import { casesOf, countOutcomes, type Case } from './outcomes.js'
import type { RecordedCase, RecordedRun } from './recorded-run.js'

export interface RunToMatch extends RecordedRun {
  /** Its file, from the working folder. */
  readonly path: string
}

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

/** Adds the results to their scenarios. `foreign` are the runs of which no scenario is of these files. */
export function matchResults(
  files: readonly ReviewedFile[],
  runs: readonly RunToMatch[],
): { summary: RunSummary; foreign: RunToMatch[] } {
  const byName = new Map<string, ReviewedFile[]>()
  for (const file of files) addTo(byName, fileNameOf(file.path), file)
  let unmatched = 0
  const foreign: RunToMatch[] = []
  for (const run of runs) {
    const matched = matchRun(run, byName)
    unmatched += run.cases.length - matched
    if (matched === 0 && run.cases.length > 0) foreign.push(run)
  }
  const summary = {
    started: new Date(Math.min(...runs.map(({ started }) => started))).toISOString(),
    finished: new Date(Math.max(...runs.map(({ finished }) => finished))).toISOString(),
    counts: countOutcomes(files.flatMap(({ feature }) => casesOf(feature))),
    problems: [...new Set(runs.flatMap(({ problems }) => problems))],
    unmatched,
  }
  return { summary, foreign }
}

/** Adds one run's results to their scenarios, and returns how many results found a scenario. */
function matchRun(run: RunToMatch, filesByName: ReadonlyMap<string, ReviewedFile[]>): number {
  // Each of Playwright's projects runs the whole file.
  const groups = new Map<string, RecordedCase[]>()
  for (const recorded of run.cases)
    addTo(groups, `${recorded.project ?? ''}\n${recorded.path}`, recorded)
  let matched = 0
  for (const cases of groups.values()) {
    const path = cases[0]?.path ?? ''
    const namesakes = filesByName.get(fileNameOf(path)) ?? []
    const file = findReviewedFile(path, run.path, namesakes)
    if (file) matched += matchInFile(file, cases)
  }
  return matched
}

function fileNameOf(path: string): string {
  return segmentsOf(path).at(-1) ?? ''
}

/** `/features/a.feature` for `..\features\a.feature`, so that the ends of paths can be compared. */
function comparable(path: string): string {
  return `/${segmentsOf(path).join('/')}`
}

function segmentsOf(path: string): string[] {
  return path.split(/[/\\]/).filter((segment) => !/^\.{0,2}$/.test(segment))
}

/**
 * The file among `namesakes` that a result's `path` means, unless two fit equally well. The runner
 * may have run in another folder, so one path need only end in the other.
 */
function findReviewedFile(
  path: string,
  runPath: string,
  namesakes: readonly ReviewedFile[],
): ReviewedFile | undefined {
  const theirs = comparable(path)
  const resultsFile = comparable(runPath)
  const fitting = namesakes.flatMap((file) => {
    const ours = comparable(file.path)
    if (!ours.endsWith(theirs) && !theirs.endsWith(ours)) return []
    // In a monorepo, the best fit is in the deepest package that holds the file of results.
    const folder = ours.slice(0, Math.max(0, ours.length - theirs.length))
    if (!resultsFile.startsWith(`${folder}/`)) return { file, rank: 0 }
    const fitsOnlyTheEnd = ours.length < theirs.length
    return { file, rank: folder.length + (fitsOnlyTheEnd ? 1 : 2) }
  })
  const [best, second] = fitting.sort((a, b) => b.rank - a.rank)
  return best?.rank === second?.rank ? undefined : best?.file
}

/** Adds one file's results to its scenarios, and returns how many results found a scenario. */
function matchInFile({ feature }: ReviewedFile, cases: readonly RecordedCase[]): number {
  const candidates = candidatesIn(feature, [])
  const free = new Set(candidates)
  const left = new Set(cases.toSorted((a, b) => a.line - b.line))
  for (const { sameIn, allowsRepeats, stale } of ROUNDS) {
    const keyOf = (identity: Identity): string =>
      JSON.stringify(sameIn.map((part) => identity[part]))
    const byKey = new Map<string, Candidate[]>()
    for (const candidate of allowsRepeats ? candidates : free)
      addTo(byKey, keyOf({ ...candidate, name: candidate.scenario.name }), candidate)
    for (const recorded of [...left]) {
      const alike = byKey.get(keyOf(recorded)) ?? []
      const candidate = allowsRepeats ? alike[0] : alike.shift()
      if (!candidate) continue
      free.delete(candidate)
      left.delete(recorded)
      candidate.scenario.results.push(resultOf(recorded, candidate, { stale }))
    }
  }
  return cases.length - left.size
}

/** Each scenario and Examples row in a section. `background` has the steps of the Backgrounds above it. */
function candidatesIn(section: ReviewedSection, background: readonly ReviewedStep[]): Candidate[] {
  if (section.type !== 'scenario') {
    const own = section.children.find(({ type }) => type === 'background')?.steps ?? []
    return section.children.flatMap((child) => candidatesIn(child, [...background, ...own]))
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

function resultOf(
  { status, project, milliseconds, retries, steps }: RecordedCase,
  candidate: Candidate,
  { stale }: Pick<Round, 'stale'>,
): ScenarioResult {
  const placed = steps.map(({ index, ...step }) => {
    // A hook has no index, and the steps of a stale result may no longer be in the file.
    const written = stale || index === undefined ? undefined : candidate.steps[index]
    return { ...step, line: written?.line ?? null }
  })
  return { line: candidate.line, status, stale, project, milliseconds, steps: placed, retries }
}
