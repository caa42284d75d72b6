// A matcher is called as its verdict is made, so that the verdict is of that moment.
import type { Question } from '../call-record.js'
import { beforeNextTurn } from '../clock.js'
import type { MaybePromise } from '../maybe-promise.js'
import type { StepLifetime } from '../step-lifetime.js'
import { holdsThenable } from '../verdicts/thenables.js'
import type { Look, Outcome } from '../verdicts/verdict.js'
import { disprove } from './disprove.js'
import { keepsState } from './expectation.js'
import { confirm, type MatcherCall } from './matcher-call.js'
import { requireNamedSnapshot, takesNewSnapshot } from './snapshots.js'
import { unawaited } from './unfit-subject.js'
import { LEAST_PATIENCE, withoutWaitingOut } from './watch.js'

export class MatcherLook implements Look {
  outcome: MaybePromise<Outcome>
  wasLeftRunning = false
  finishedAt: number | undefined
  private isClaimed = false

  constructor(
    private readonly call: MatcherCall,
    private readonly question: Question,
    private readonly lifetime: StepLifetime,
  ) {
    if (question.isRepeated) requireNamedSnapshot(call)
    const outcome = this.ask(question.patience)
    this.outcome = outcome
    if (!(outcome instanceof Promise)) return

    this.outcome = outcome.then((finished) => {
      this.outcome = finished
      if (canRepeat(call)) this.finishedAt = lifetime.clock.now()
      return finished
    })
    if (canSeeLaterChanges(call))
      beforeNextTurn(() => {
        this.wasLeftRunning = !this.isClaimed && this.outcome instanceof Promise
      })
  }

  claim(): void {
    this.isClaimed = true
  }

  again(): MaybePromise<Outcome> {
    return this.ask(this.question.patience ?? LEAST_PATIENCE)
  }

  private ask(patience: number | undefined): MaybePromise<Outcome> {
    const { call, lifetime } = this
    const { direction } = this.question
    if (holdsThenable(call.values)) return unawaited(call.name, call.values.find(holdsThenable))
    const askOnce = (part: MatcherCall): MaybePromise<Outcome> => {
      if (patience === undefined || !canRepeat(part)) return confirm(part, direction)
      return withoutWaitingOut(part, direction, lifetime, patience)
    }
    // Where the user has written `.not`, the matcher means what its library says.
    const addsNot = !direction && !call.negated
    return addsNot ? disprove(call, askOnce) : askOnce(call)
  }
}

/** A promise settles once, and a response has arrived. Any other async matcher may look again. */
function canSeeLaterChanges({ unwrap, name }: MatcherCall): boolean {
  return unwrap === undefined && name !== 'toBeOK'
}

function canRepeat(call: MatcherCall): boolean {
  return canSeeLaterChanges(call) && !keepsState(call.expectation) && !takesNewSnapshot(call)
}
