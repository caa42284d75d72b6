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
import { LEAST_PATIENCE, confirmWithoutWaiting } from './watch.js'

export class MatcherLook implements Look {
  outcome: MaybePromise<Outcome>
  wasLeftRunning = false
  finishedAt: number | undefined
  private isClaimed = false

  /** Calls the matcher at once. An async matcher's `outcome` is a promise until it has finished. */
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
    // A check that returns or awaits this verdict claims it before the event loop's next turn.
    if (canSeeLaterChanges(call))
      beforeNextTurn(() => {
        this.wasLeftRunning = !this.isClaimed && this.outcome instanceof Promise
      })
  }

  /** Notes that the check has awaited or returned this look's verdict. */
  claim(): void {
    this.isClaimed = true
  }

  /** Calls the matcher once more, and doesn't let it wait for a change. */
  again(): MaybePromise<Outcome> {
    return this.ask(this.question.patience ?? LEAST_PATIENCE)
  }

  /**
   * Calls the matcher for the answer that the step wants. With a `patience`, a matcher that retries
   * is kept from waiting out a change.
   */
  private ask(patience: number | undefined): MaybePromise<Outcome> {
    const { call, lifetime } = this
    const { wanted } = this.question
    if (holdsThenable(call.values)) return unawaited(call.name, call.values.find(holdsThenable))
    const callMatcher = (matcherCall: MatcherCall): MaybePromise<Outcome> => {
      if (patience === undefined || !canRepeat(matcherCall)) return confirm(matcherCall, wanted)
      return confirmWithoutWaiting(matcherCall, wanted, lifetime, patience)
    }
    // Only a `.not` that the step adds needs care. The user's own means what its library says.
    const stepAddsNot = !wanted && !call.negated
    return stepAddsNot ? disprove(call, callMatcher) : callMatcher(call)
  }
}

/**
 * Whether an async matcher may retry, and so see what happens after its call. Those on a promise
 * can't, since it settles once. Nor can `toBeOK`, whose response has arrived.
 */
function canSeeLaterChanges({ unwrap, name }: MatcherCall): boolean {
  return unwrap === undefined && name !== 'toBeOK'
}

/** Whether a matcher may be called a second time on the same `expect(x)`, for a fresh answer. */
function canRepeat(call: MatcherCall): boolean {
  return canSeeLaterChanges(call) && !keepsState(call.expectation) && !takesNewSnapshot(call)
}
