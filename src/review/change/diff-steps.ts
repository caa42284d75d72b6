// The lines that show how some steps have changed, and the ways in which that weakens them.
import { diffArrays } from 'diff'
import type { ChangeLine, Weakening } from './model.js'
import {
  claimsOf,
  haveSameWording,
  inEnglish,
  isSameStep,
  type Claim,
  type SaidStep,
} from './said-step.js'

/** A weakening, before it has its file and its scenario's name. Without a line, it is at its section. */
export type Weakened = Pick<Weakening, 'kind' | 'before' | 'after'> & { readonly line?: number }

export interface Difference {
  readonly lines: ChangeLine[]
  readonly weakened: Weakened[]
}

export interface StepsDifference extends Difference {
  /** The old line of each step that was there before, by its line today. */
  readonly oldLines: Map<number, number>
}

export function diffSteps(
  before: readonly SaidStep[],
  after: readonly SaidStep[],
): StepsDifference {
  const aligned = alignSteps(before, after)
  const lines = aligned.flatMap(({ old, current }) => {
    if (old && current)
      return [stepLine(current, 'kept'), ...diffLines(old.argument, current.argument, 'argument')]
    if (old) return linesOfStep(old, 'removed')
    return current ? linesOfStep(current, 'added') : []
  })

  const pairs = aligned.flatMap(({ old, current }): [SaidStep, SaidStep][] =>
    old && current ? [[old, current]] : [],
  )
  const removed = aligned.flatMap(({ old, current }) => (old && !current ? old : []))
  const added = aligned.flatMap(({ old, current }) => (current && !old ? current : []))
  pairs.push(...pairEdited(removed, added))
  const weakened = [
    ...pairs.flatMap(([old, current]) => weakeningsOf(old, current)),
    ...lostChecks(aligned, new Set(pairs.flat())),
  ]
  return {
    lines,
    weakened,
    oldLines: new Map(pairs.map(([old, current]) => [current.line, old.line])),
  }
}

/** A step that is only in the old steps, only in today's, or in both. */
interface Aligned {
  readonly old?: SaidStep | undefined
  readonly current?: SaidStep | undefined
}

/** The steps that are wholly the same are lined up first. Between those, a step may have another table. */
function alignSteps(before: readonly SaidStep[], after: readonly SaidStep[]): Aligned[] {
  const aligned: Aligned[] = []
  let between: Aligned[] = []
  const closeStretch = (): void => {
    const olds = between.flatMap(({ old }) => old ?? [])
    const currents = between.flatMap(({ current }) => current ?? [])
    aligned.push(
      ...alignBy(
        olds,
        currents,
        (old, current) => old.role === current.role && haveSameWording(old, current),
      ),
    )
    between = []
  }
  for (const entry of alignBy(before, after, isSameStep)) {
    const isInBoth = entry.old !== undefined && entry.current !== undefined
    if (isInBoth) closeStretch()
    const list = isInBoth ? aligned : between
    list.push(entry)
  }
  closeStretch()
  return aligned
}

function alignBy(
  before: readonly SaidStep[],
  after: readonly SaidStep[],
  comparator: (old: SaidStep, current: SaidStep) => boolean,
): Aligned[] {
  const oldSteps = [...before]
  return diffArrays([...before], [...after], { comparator }).flatMap(({ value, added, removed }) =>
    value.map((step) => ({
      old: added ? undefined : oldSteps.shift(),
      current: removed ? undefined : step,
    })),
  )
}

/** Without a role, as after `*`, a step may well be a check. */
export function isCheck({ role, text }: SaidStep): boolean {
  return role === 'Then' || (role === null && !/-(?:do|q)\b/.test(text))
}

/** Each removed step that was only moved or edited, with the added step that it has become. */
function pairEdited(
  removed: readonly SaidStep[],
  added: readonly SaidStep[],
): [SaidStep, SaidStep][] {
  const pairs: [SaidStep, SaidStep][] = []
  const left = new Set(removed)
  const free = new Set(added)
  const hasSameSubject = (old: SaidStep, current: SaidStep): boolean => {
    const [oldClaim, claim] = claimsOf(old, current)
    return isCheck(old) === isCheck(current) && oldClaim.subject === claim.subject
  }
  const hasSameValues = (old: SaidStep, current: SaidStep): boolean =>
    hasSameSubject(old, current) &&
    new Set(claimsOf(old, current).map(({ values }) => values.join('\n'))).size === 1
  for (const isOne of [isSameStep, haveSameWording, hasSameValues, hasSameSubject]) {
    for (const old of left) {
      const current = [...free].find((step) => isOne(old, step))
      if (!current) continue
      pairs.push([old, current])
      left.delete(old)
      free.delete(current)
    }
  }
  return pairs
}

/** The checks that are gone. Where a new check stands in the place of one, the two are shown together. */
function lostChecks(aligned: readonly Aligned[], paired: ReadonlySet<SaidStep>): Weakened[] {
  const stretches: Aligned[][] = [[]]
  for (const entry of aligned) {
    if (entry.old && entry.current) stretches.push([])
    else stretches.at(-1)?.push(entry)
  }
  const isUnpairedCheck = (step: SaidStep | undefined): step is SaidStep =>
    step !== undefined && isCheck(step) && !paired.has(step)

  return stretches.flatMap((stretch) => {
    const goneChecks = stretch.map(({ old }) => old).filter(isUnpairedCheck)
    const newChecks = stretch.map(({ current }) => current).filter(isUnpairedCheck)
    return goneChecks.map((gone, index): Weakened => {
      const before = inEnglish(gone)
      const successor = newChecks[index]
      if (!successor) return { kind: 'check-removed', before, after: null }
      return { kind: 'check-replaced', line: successor.line, before, after: inEnglish(successor) }
    })
  })
}

function weakeningsOf(old: SaidStep, current: SaidStep): Weakened[] {
  if (!isCheck(old) || isSameStep(old, current)) return []
  const kinds = isCheck(current) ? weakenedKinds(old, current) : stopsChecking(old)
  return kinds.map((kind) => ({
    kind,
    line: current.line,
    before: withOwnArgument(old, current),
    after: withOwnArgument(current, old),
  }))
}

/** A step in English, with the first line of its table or doc string that the other step lacks. */
function withOwnArgument(step: SaidStep, other: SaidStep): string {
  const ownLine = step.argument.find((line) => !other.argument.includes(line))
  return ownLine === undefined ? inEnglish(step) : `${inEnglish(step)} … ${ownLine.trim()}`
}

/** An English step runs the same under any keyword, but a Sumerish Given makes true what a Then would check. */
function stopsChecking({ isEnglish }: SaidStep): Weakening['kind'][] {
  return isEnglish ? [] : ['check-removed']
}

function weakenedKinds(old: SaidStep, current: SaidStep): Weakening['kind'][] {
  const hasOtherArgument = old.argument.join('\n') !== current.argument.join('\n')
  if (haveSameWording(old, current)) return hasOtherArgument ? ['value-changed'] : []
  const [oldClaim, claim] = claimsOf(old, current)
  if (oldClaim.isNegated !== claim.isNegated) return ['negation-flipped']
  const hasOtherValue = hasOtherArgument || oldClaim.values.join('\n') !== claim.values.join('\n')
  const ofWindow = weakenedWindow(oldClaim.window, claim.window)
  return [...(hasOtherValue ? (['value-changed'] as const) : []), ...(ofWindow ? [ofWindow] : [])]
}

/** More time to come true is weaker, and so is less time in which to stay true. */
function weakenedWindow(
  old: Claim['window'],
  current: Claim['window'],
): Weakening['kind'] | undefined {
  if (!old) return current?.word === 'by' ? 'now-waits' : undefined
  if (old.word === 'by')
    return current?.word === 'by' && current.milliseconds > old.milliseconds
      ? 'longer-wait'
      : undefined
  const watchesAsLong = current?.word === 'for' && current.milliseconds >= old.milliseconds
  return watchesAsLong ? undefined : 'shorter-watch'
}

function stepLine(step: SaidStep, mark: ChangeLine['mark']): ChangeLine {
  const written = step.reading === undefined ? null : `${step.keyword} ${step.text}`
  return { mark, type: 'step', english: inEnglish(step), written }
}

function linesOfStep(step: SaidStep, mark: ChangeLine['mark']): ChangeLine[] {
  return [stepLine(step, mark), ...step.argument.map((text) => plainLine(text, 'argument', mark))]
}

export function plainLine(
  text: string,
  type: ChangeLine['type'],
  mark: ChangeLine['mark'],
): ChangeLine {
  return { mark, type, english: text, written: null }
}

export function diffLines(
  before: readonly string[],
  after: readonly string[],
  type: ChangeLine['type'],
): ChangeLine[] {
  return diffArrays([...before], [...after]).flatMap(({ value, added, removed }) => {
    if (added) return value.map((text) => plainLine(text, type, 'added'))
    return value.map((text) => plainLine(text, type, removed ? 'removed' : 'kept'))
  })
}

/** What runners and teams mostly use to leave a scenario out. */
const SKIPPING_TAG = /^@(?:skip(?:ped)?|fixme|fail|ignored?|wip|pending|disabled?|manual)\b/i

export function diffTags(before: readonly string[], after: readonly string[]): Difference {
  const [old = [], current = []] = [before, after].map((tags) =>
    tags.length > 0 ? [[...new Set(tags)].sort().join(' ')] : [],
  )
  const skipping = after.filter((tag) => SKIPPING_TAG.test(tag) && !before.includes(tag))
  return {
    lines: diffLines(old, current, 'tags'),
    weakened: skipping.map((tag) => ({ kind: 'skipped', before: null, after: tag })),
  }
}
