import type { Definitions } from '../steps/binding/binder.js'
import type { StepUse } from '../steps/binding/step-use.js'
import { planStubs, type StubPlan } from '../steps/stubs/plan-stubs.js'
import { Linter } from './linter.js'

/** Gathers a suite's steps and plans stubs for the sound ones. */
export class StubCollector {
  readonly linter: Linter
  /** The steps that get no stub until their findings are fixed. */
  readonly faulty: StepUse[] = []
  private readonly sound: StepUse[] = []

  constructor(language: string | undefined) {
    // A pattern is refused for what is an error by default, so a project's own levels don't count.
    this.linter = new Linter({
      language,
      visit: (use, sound) => {
        ;(sound ? this.sound : this.faulty).push(use)
        return undefined
      },
    })
  }

  plan(definitions: Definitions): StubPlan {
    return planStubs(this.sound, this.faulty, definitions)
  }
}
