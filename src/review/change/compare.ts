// Compares the features that a change touches, as they were and as they are.
import { printPlace } from '../../steps/definitions/source-definition.js'
import type { FileLine, ReviewedFile, ReviewedSection } from '../model.js'
import { casesOf, isFailure, worstOf } from '../results/outcomes.js'
import { diffRows } from './diff-rows.js'
import { diffSteps, diffTags, type Difference, type Weakened } from './diff-steps.js'
import type { ChangedSection, QuietChange, Weakening } from './model.js'
import { pairHeadings, pairScenarios } from './pair.js'
import { areSameSteps, type SaidStep } from './said-step.js'
import { outlineOf, withColumnsOf, type Heading, type Scenario } from './scenarios.js'

export interface Comparison {
  readonly sections: ChangedSection[]
  readonly weakenings: Weakening[]
  /** The scenarios that run as they did. */
  readonly quiet: { readonly path: string; readonly change: QuietChange }[]
  /** For each heading and step that there was before, its old `path:line` by that of today. */
  readonly oldPlaces: Map<string, string>
}

/** What the comparison needs of a file besides its sections. */
export interface ComparedFile extends ReviewedFile {
  /** The lines of its text. */
  readonly lines: readonly string[]
}

/** `hasRun` says that the scenarios of `after` have their results. */
export function compareFeatures(
  before: readonly ComparedFile[],
  after: readonly ComparedFile[],
  hasRun = false,
): Comparison {
  return new Comparer(before, after, hasRun).compare()
}

type Placed = Pick<Scenario, 'path' | 'section'>

class Comparer {
  private readonly result: Comparison = {
    sections: [],
    weakenings: [],
    quiet: [],
    oldPlaces: new Map(),
  }

  constructor(
    private readonly before: readonly ComparedFile[],
    private readonly after: readonly ComparedFile[],
    private readonly hasRun: boolean,
  ) {}

  compare(): Comparison {
    const old = outlineOf(this.before)
    const current = outlineOf(this.after)
    const scenarioPairs = pairScenarios(old.scenarios, current.scenarios)
    const headingPairs = pairHeadings(old.headings, current.headings, scenarioPairs)
    const kept = new Set(scenarioPairs.values())
    const added = current.scenarios.filter((scenario) => !scenarioPairs.has(scenario))
    const removed = old.scenarios.filter((scenario) => !kept.has(scenario))

    for (const [heading, oldHeading] of headingPairs) this.compareHeadings(oldHeading, heading)
    // A heading that is new or gone matters only to scenarios that are. The others carry their own.
    const keptHeadings = new Set(headingPairs.values())
    for (const heading of new Set(added.flatMap(({ headings }) => headings)))
      if (!headingPairs.has(heading)) this.compareHeadings(undefined, heading)
    for (const heading of new Set(removed.flatMap(({ headings }) => headings)))
      if (!keptHeadings.has(heading)) this.compareHeadings(heading, undefined)

    for (const [scenario, oldScenario] of scenarioPairs) {
      const hasOldHeadings =
        scenario.headings.length === oldScenario.headings.length &&
        scenario.headings.every(
          (heading, depth) => headingPairs.get(heading) === oldScenario.headings[depth],
        )
      this.compareScenarios(withColumnsOf(scenario, oldScenario), scenario, hasOldHeadings)
    }
    for (const scenario of added) this.addWhole(undefined, scenario)
    for (const scenario of removed) this.addWhole(scenario, undefined)
    return this.result
  }

  /** A heading's tags and its Background are shown once, and not with each scenario. */
  private compareHeadings(old: Heading | undefined, current: Heading | undefined): void {
    const tags = diffTags(old?.section.tags ?? [], current?.section.tags ?? [])
    const isWhole = !old || !current
    if (tags.lines.some(({ mark }) => mark !== 'kept'))
      this.add(old, current, isWhole ? shownOnly(tags) : tags)

    const [oldBackground, background] = [old, current].map((heading) =>
      heading?.background ? { path: heading.path, section: heading.background } : undefined,
    )
    const steps = this.diffAndNote(
      oldBackground,
      background,
      old?.steps ?? [],
      current?.steps ?? [],
    )
    if (!areSameSteps(old?.steps ?? [], current?.steps ?? []))
      this.add(oldBackground, background, isWhole ? shownOnly(steps) : steps)
  }

  /** A scenario under other headings is compared with all that it inherits. */
  private compareScenarios(old: Scenario, current: Scenario, hasOldHeadings: boolean): void {
    const [oldAbove = [], above = []] = [old, current].map(({ headings }) =>
      hasOldHeadings ? [] : headings,
    )
    const stepsOf = (headings: readonly Heading[]): SaidStep[] =>
      headings.flatMap(({ steps }) => steps)
    const tagsOf = (headings: readonly Heading[], own: readonly string[]): string[] => [
      ...new Set([...headings.flatMap(({ section }) => section.tags), ...own]),
    ]
    const inheritsSame = areSameSteps(stepsOf(oldAbove), stepsOf(above))
    const withInherited = (headings: readonly Heading[], { steps }: Scenario): SaidStep[] =>
      inheritsSame ? [...steps] : [...stepsOf(headings), ...steps]
    const steps = this.diffAndNote(
      old,
      current,
      withInherited(oldAbove, old),
      withInherited(above, current),
    )

    const runsSame =
      old.runs.length === current.runs.length &&
      old.runs.every(({ tags, steps: oldSteps }, index) => {
        const run = current.runs[index]
        const hasSameTags =
          tagsOf(oldAbove, tags).sort().join() ===
          tagsOf(above, run?.tags ?? [])
            .sort()
            .join()
        return hasSameTags && areSameSteps(oldSteps, run?.steps ?? [])
      })
    if (runsSame && inheritsSame) {
      const change = this.quietChangeOf(old, current, hasOldHeadings)
      if (change) this.result.quiet.push({ path: current.path, change })
      return
    }
    const tags = diffTags(tagsOf(oldAbove, old.section.tags), tagsOf(above, current.section.tags))
    this.add(old, current, together(tags, steps, diffRows(old, current)))
  }

  private quietChangeOf(
    old: Scenario,
    current: Scenario,
    hasOldHeadings: boolean,
  ): QuietChange | undefined {
    if (old.path !== current.path || !hasOldHeadings) return 'moved'
    if (old.section.name !== current.section.name) return 'renamed'
    const textsOf = ({ steps }: Scenario): string => steps.map(({ text }) => text).join('\n')
    if (textsOf(old) !== textsOf(current)) return 'reworded'
    return sourceOf(old, this.before) === sourceOf(current, this.after) ? undefined : 'formatted'
  }

  private addWhole(old: Scenario | undefined, current: Scenario | undefined): void {
    const tags = diffTags(old?.section.tags ?? [], current?.section.tags ?? [])
    const { lines } = together(
      tags,
      diffSteps(old?.steps ?? [], current?.steps ?? []),
      diffRows(old, current),
    )
    const weakened: Weakened[] = old
      ? [{ kind: 'scenario-removed', before: null, after: null }]
      : []
    this.add(old, current, { lines, weakened })
  }

  /** Compares steps, and notes where they and their section were. */
  private diffAndNote(
    old: Placed | undefined,
    current: Placed | undefined,
    oldSteps: readonly SaidStep[],
    steps: readonly SaidStep[],
  ): Difference {
    const difference = diffSteps(oldSteps, steps)
    if (!old || !current) return difference
    for (const [line, oldLine] of [
      [current.section.line, old.section.line],
      ...difference.oldLines,
    ] as const)
      this.result.oldPlaces.set(
        printPlace({ path: current.path, line }),
        printPlace({ path: old.path, line: oldLine }),
      )
    return difference
  }

  private add(
    old: Placed | undefined,
    current: Placed | undefined,
    { lines, weakened }: Difference,
  ): void {
    const shown = current ?? old
    if (!shown) return
    const { section } = shown
    const place = placeOf(shown)
    const before = old && current ? placeOf(old) : null
    const type = section.type === 'examples' ? 'scenario' : section.type
    const result = current && this.hasRun && type === 'scenario' ? resultOf(section) : null
    this.result.sections.push({
      change: changeOf(old, current),
      type,
      ...place,
      before,
      lines,
      result,
    })
    const name = place.name || section.keyword
    for (const weakening of weakened) this.result.weakenings.push({ ...place, name, ...weakening })
  }
}

function changeOf(old: Placed | undefined, current: Placed | undefined): ChangedSection['change'] {
  if (!old) return 'added'
  return current ? 'changed' : 'removed'
}

function placeOf({ path, section: { line, name } }: Placed): FileLine & { name: string } {
  return { path, line, name }
}

function together(...parts: readonly Difference[]): Difference {
  return {
    lines: parts.flatMap(({ lines }) => lines),
    weakened: parts.flatMap(({ weakened }) => weakened),
  }
}

/** For what comes or goes with its scenarios, which have their own weakening. */
function shownOnly({ lines }: Difference): Difference {
  return { lines, weakened: [] }
}

/** A scenario's lines as they are written, down to its last step or row. */
function sourceOf(
  { path, section, steps, rows }: Scenario,
  files: readonly ComparedFile[],
): string {
  const lastStep = steps.at(-1)
  const lastLine = Math.max(
    section.line,
    rows.at(-1)?.line ?? 0,
    lastStep ? lastStep.line + lastStep.argument.length : 0,
  )
  return (
    files
      .find((file) => file.path === path)
      ?.lines.slice(section.line - 1, lastLine)
      .join('\n') ?? ''
  )
}

function resultOf(scenario: ReviewedSection): ChangedSection['result'] {
  const cases = casesOf(scenario)
  const outcome = worstOf(cases.map((scenarioCase) => scenarioCase.outcome)) ?? 'not-run'
  const steps = cases.find((scenarioCase) => scenarioCase.outcome === outcome)?.results[0]?.steps
  const failed = isFailure(outcome) ? steps?.find(({ status }) => isFailure(status)) : undefined
  return { outcome, message: failed?.message ?? null }
}
