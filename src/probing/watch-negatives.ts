// Watches negated steps that have passed right after an action, to see whether they looked too soon.
import type { Note } from '../audit/notes.js'
import { settingOf } from '../runtime/settings.js'
import type { Asking, Probe } from './probe.js'

export interface Action {
  /** Stands for its definition. */
  readonly id: string
  readonly text: string
}

/** A negated step that has passed, with no positive check since the action. */
export interface Negative {
  readonly probe: Probe
  readonly action: Action
  readonly passedAt: number
}

/**
 * A watch takes all of `steadyFor`. So a check that has stayed steady this often after an action
 * isn't watched after that action again, unless it has also been seen to look too soon there.
 */
const ENOUGH_STEADY_WATCHES = 3

/** Watches steps that follow each other together, since a watch of the first would delay the next. */
export async function watchNegatives(
  negatives: readonly Negative[],
  asking: Asking,
): Promise<void> {
  let watches = negatives.map((negative) => new Watch(negative)).filter((watch) => watch.begin())
  while (watches[0]) {
    await watches[0].negative.probe.pause()
    const unfinished: Watch[] = []
    for (const watch of watches) {
      const isOver = await watch.look(asking)
      if (!isOver) unfinished.push(watch)
    }
    watches = unfinished
  }
}

class Watch {
  private readonly place: { scenario: string; path: string; line: number; pair: string }
  private hasJustThrown = false

  constructor(readonly negative: Negative) {
    const { probe, action } = negative
    const { written, notebook } = probe.context
    this.place = {
      scenario: written.id,
      path: notebook.pathOf(written.path),
      line: written.steps[probe.step.host.stepIndex]?.line ?? written.line,
      pair: `${probe.id} after ${action.id}`,
    }
  }

  /** Whether the step is worth watching. If it is passed over, a note says so. */
  begin(): boolean {
    const { path, line, pair } = this.place
    const { earlyNegatives, steadyCounts } = this.negative.probe.context.notebook.evidence
    const isKnownEarly = earlyNegatives.some((early) => early.path === path && early.line === line)
    if (isKnownEarly) return false
    const isSuspect = earlyNegatives.some((early) => early.pair === pair)
    if (isSuspect || (steadyCounts.get(pair) ?? 0) < ENOUGH_STEADY_WATCHES) return true
    this.note({ kind: 'watch', ...this.place, outcome: 'unwatched' })
    return false
  }

  /** Asks the check once, and gives whether that has ended the watch. */
  async look(asking: Asking): Promise<boolean> {
    const { probe, action, passedAt } = this.negative
    const elapsed = probe.now() - passedAt
    const reply = await probe.ask(asking)
    if (reply === 'none') return true
    // One throw may be an accident, such as a page that is just loading.
    const isAccident = reply === 'threw' && !this.hasJustThrown
    this.hasJustThrown = reply === 'threw'
    if (isAccident) return false
    if (reply !== probe.passing) {
      const after = Math.ceil(elapsed / 50) * 50
      const step = probe.request.text
      this.note({ kind: 'early', ...this.place, step, action: action.text, after })
      return true
    }
    if (elapsed < settingOf(probe.step.invocation.scenario.settings, 'steadyFor')) return false
    this.note({ kind: 'watch', ...this.place, outcome: 'steady' })
    return true
  }

  private note(note: Note): void {
    this.negative.probe.context.notebook.add(note)
  }
}
