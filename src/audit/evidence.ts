// The notes of an audit, sorted by check and by scenario. A runner's process asks it what has been
// shown already, and the command judges by it. The order of the notes makes no difference.
import type { Answer, Note, NoteOf, Run } from './notes.js'

type Result = NoteOf<'result'>

export class ValueEvidence {
  readonly outcomes = new Set<NoteOf<'value'>['outcome']>()
  readonly survivors: NoteOf<'survivor'>[] = []

  /** Whether changing the value again could tell nothing more. */
  get isSettled(): boolean {
    return this.outcomes.has('matters') || this.outcomes.has('unsteady')
  }
}

export class CheckEvidence {
  definition: NoteOf<'check'> | undefined
  readonly answers = new Set<Answer>()
  /** By the name of the value. */
  readonly values = new Map<string, ValueEvidence>()
  /** The scenario of each step that uses the check. */
  readonly uses: ScenarioEvidence[] = []
  /** For each time that it has answered in the second run: was every action before it left out? */
  readonly trials = new Set<boolean>()

  /** Whether the check has both held and not held. */
  get isProven(): boolean {
    return this.answers.has('true') && this.answers.size > 1
  }

  value(name: string): ValueEvidence {
    return getOrAdd(this.values, name, () => new ValueEvidence())
  }
}

const BEST_FIRST: readonly Result['status'][] = ['passed', 'skipped', 'pending', 'failed']

export class ScenarioEvidence {
  /** Unknown, if none of its Sumerish steps has run. */
  place: NoteOf<'scenario'> | undefined
  readonly results: Partial<Record<Run, Result>> = {}
  /** Its Sumerish steps, by their index among all its steps. */
  readonly steps = new Map<number, NoteOf<'step'>>()
  readonly probedChecks = new Set<CheckEvidence>()
  leftOut: readonly string[] | undefined
  isKnownNotIdle = false

  /** WebdriverIO runs a scenario once for each browser, and the worst result counts. */
  addResult(result: Result): void {
    const earlier = this.results[result.run]
    const rank = BEST_FIRST.indexOf(result.status)
    const isWorse = !earlier || rank > BEST_FIRST.indexOf(earlier.status)
    if (isWorse) this.results[result.run] = result
  }

  get hasPassedAsWritten(): boolean {
    return this.results['as-written']?.status === 'passed'
  }

  /**
   * How the scenario does as written. One that hasn't passed in the first run is left alone in the
   * second. If it passes there, it was `disturbed` by the probes.
   */
  get standing(): Result['status'] | 'disturbed' {
    if (this.hasPassedAsWritten) return 'passed'
    // To Playwright, a pending step is a failure.
    if ([...this.steps.values()].some(({ isPending }) => isPending)) return 'pending'
    // A scenario without a result has ended its process.
    const status = this.results['as-written']?.status ?? 'failed'
    const hasPassedAlone = this.results['without-actions']?.status === 'passed'
    return status === 'failed' && hasPassedAlone ? 'disturbed' : status
  }
}

export class Evidence {
  readonly checks = new Map<string, CheckEvidence>()
  readonly scenarios = new Map<string, ScenarioEvidence>()
  readonly earlyNegatives: NoteOf<'early'>[] = []
  readonly watches: NoteOf<'watch'>[] = []
  /** For each pair of an action and a negated check, how often the check has stayed steady. */
  readonly steadyCounts = new Map<string, number>()

  constructor(notes: Iterable<Note> = []) {
    for (const note of notes) this.add(note)
  }

  check(id: string): CheckEvidence {
    return getOrAdd(this.checks, id, () => new CheckEvidence())
  }

  scenario(id: string): ScenarioEvidence {
    return getOrAdd(this.scenarios, id, () => new ScenarioEvidence())
  }

  add(note: Note): void {
    switch (note.kind) {
      case 'result':
        this.scenario(note.scenario).addResult(note)
        break
      case 'scenario':
        this.scenario(note.scenario).place = note
        break
      case 'check':
        this.check(note.check).definition = note
        break
      case 'step':
        this.addStep(note)
        break
      case 'probed':
        this.scenario(note.scenario).probedChecks.add(this.check(note.check))
        break
      case 'answer':
        this.check(note.check).answers.add(note.answer)
        break
      case 'value':
        this.check(note.check).value(note.value).outcomes.add(note.outcome)
        break
      case 'survivor':
        this.check(note.check).value(note.value).survivors.push(note)
        break
      case 'watch':
        this.addWatch(note)
        break
      case 'early':
        this.earlyNegatives.push(note)
        break
      case 'trial':
        this.check(note.check).trials.add(note.isFair)
        break
      case 'left-out':
        this.scenario(note.scenario).leftOut = note.actions
        break
      case 'not-idle':
        this.scenario(note.scenario).isKnownNotIdle = true
    }
  }

  private addStep(step: NoteOf<'step'>): void {
    const scenario = this.scenario(step.scenario)
    const isNew = !scenario.steps.has(step.index)
    scenario.steps.set(step.index, step)
    if (isNew && step.check !== undefined) this.check(step.check).uses.push(scenario)
  }

  private addWatch(watch: NoteOf<'watch'>): void {
    this.watches.push(watch)
    if (watch.outcome === 'steady')
      this.steadyCounts.set(watch.pair, (this.steadyCounts.get(watch.pair) ?? 0) + 1)
  }
}

function getOrAdd<Value>(map: Map<string, Value>, key: string, create: () => Value): Value {
  const value = map.get(key) ?? create()
  map.set(key, value)
  return value
}
