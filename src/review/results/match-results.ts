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

/** Adds the results to their scenarios. `foreign` are the runs of which no scenario is of these files. */
export function matchResults(
  files: readonly ReviewedFile[],
  runs: readonly RunToMatch[],
): { summary: RunSummary; foreign: RunToMatch[] } {
  const byName = new Map<string, ReviewedFile[]>()
  for (const file of files) addTo(byName, segmentsOf(file.path).at(-1) ?? '', file)
  let unmatched = 0
  const foreign = runs.filter((run) => {
    // Each of Playwright's projects runs the whole file.
    const groups = new Map<string, RecordedCase[]>()
    for (const one of run.cases) addTo(groups, `${one.project ?? ''}\n${one.path}`, one)
    let matched = 0
    for (const cases of groups.values()) {
      const path = cases[0]?.path ?? ''
      const file = fileAt(path, run.path, byName.get(segmentsOf(path).at(-1) ?? '') ?? [])
      matched += file ? matchInFile(file, cases) : 0
    }
    unmatched += run.cases.length - matched
    return matched === 0 && run.cases.length > 0
  })
  const summary = {
    started: new Date(Math.min(...runs.map(({ started }) => started))).toISOString(),
    finished: new Date(Math.max(...runs.map(({ finished }) => finished))).toISOString(),
    counts: countOutcomes(files.flatMap(({ feature }) => casesOf(feature))),
    problems: [...new Set(runs.flatMap(({ problems }) => problems))],
    unmatched,
  }
  return { summary, foreign }
}

function segmentsOf(path: string): string[] {
  return path.split(/[/\\]/).filter((segment) => !/^\.{0,2}$/.test(segment))
}

/** The runner may have run in another folder, so one path need only end in the other. */
function fileAt(
  path: string,
  runPath: string,
  namesakes: readonly ReviewedFile[],
): ReviewedFile | undefined {
  const [theirs, ofRun] = [path, runPath].map((one) => `/${segmentsOf(one).join('/')}`) as [
    string,
    string,
  ]
  const fitting = namesakes.flatMap((file) => {
    const ours = `/${segmentsOf(file.path).join('/')}`
    if (!ours.endsWith(theirs) && !theirs.endsWith(ours)) return []
    // In a monorepo, it is the package that holds the results.
    const folder = ours.slice(0, Math.max(0, ours.length - theirs.length))
    return {
      file,
      rank: ofRun.startsWith(`${folder}/`)
        ? 2 + folder.length - Number(ours.length < theirs.length)
        : 0,
    }
  })
  const [best, second] = fitting.sort((a, b) => b.rank - a.rank)
  return best?.rank === second?.rank ? undefined : best?.file
}

/** Gives how many it has matched. */
function matchInFile({ feature }: ReviewedFile, cases: readonly RecordedCase[]): number {
  const candidates = candidatesIn(feature, [])
  const [free, left] = [new Set(candidates), new Set(cases)]
  const round = (
    stale: boolean,
    keyOf: (one: Pick<RecordedCase, 'name' | 'line' | 'rowIndex' | 'fingerprint'>) => unknown[],
    isExclusive = true,
  ): void => {
    const byKey = new Map<string, Candidate[]>()
    for (const one of isExclusive ? free : candidates)
      addTo(byKey, JSON.stringify(keyOf({ ...one, name: one.scenario.name })), one)
    for (const recorded of [...left].sort((a, b) => a.line - b.line)) {
      const same = byKey.get(JSON.stringify(keyOf(recorded)))
      const candidate = isExclusive ? same?.shift() : same?.[0]
      if (!candidate) continue
      free.delete(candidate)
      left.delete(recorded)
      candidate.scenario.results.push(resultOf(recorded, candidate, stale))
    }
  }
  // One file can hold several runs of a scenario.
  round(false, ({ name, line, fingerprint }) => [name, line, fingerprint], false)
  round(false, ({ name, fingerprint }) => [name, fingerprint])
  round(false, ({ name, fingerprint }) => [name, fingerprint], false)
  round(true, ({ fingerprint }) => [fingerprint])
  round(true, ({ name, rowIndex }) => [name, rowIndex])
  return cases.length - left.size
}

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
  return casesOf(section).map((one, index) => ({
    ...one,
    scenario: section,
    steps,
    rowIndex: one.row ? index : -1,
    fingerprint: fingerprintOf(contents, one.row),
  }))
}

function resultOf(
  { status, project, milliseconds, retries, steps }: RecordedCase,
  candidate: Candidate,
  stale: boolean,
): ScenarioResult {
  const placed = steps.map(({ index, ...step }) => ({
    ...step,
    line: stale ? null : (candidate.steps[index ?? -1]?.line ?? null),
  }))
  return { line: candidate.line, status, stale, project, milliseconds, steps: placed, retries }
}
