import type { Caller } from './caller.js'
import { brokenContract } from './errors.js'

/**
 * The error for a runner that no longer works as its adapter expects, where a step that went on
 * might run the wrong function. `fact` says what has changed.
 */
export function changedHost(host: string, fact: string, caller?: Caller): Error {
  return brokenContract(
    `This version of ${host} doesn't work as sumerish-gherkin expects: ${fact}.\nUpgrade sumerish-gherkin, or go back to the version of ${host} that worked.`,
    caller,
  )
}
