// What `Given`, `When` and `Then` give back. As in playwright-bdd, another step can call it.
import { errorAt } from '../../runtime/caller.js'
import { saysFalse } from '../../runtime/contracts.js'
import { nameOf, type Definition } from '../../runtime/definition.js'
import { brokenContract } from '../../runtime/errors.js'
import { andThen } from '../../runtime/maybe-promise.js'

/**
 * A definition as a function that other steps can call, as playwright-bdd allows. It throws where a
 * check's failure would go unseen. `definition.code` must still be the user's own function.
 */
export function reusableFunctionOf(definition: Definition): (...values: unknown[]) => unknown {
  const { code, side, plain, takes: parameters } = definition
  const takesFixtures = parameters.leading === 1
  const neededFixtures = takesFixtures ? (parameters.pickedNames ?? []) : []
  return function reuse(this: object, ...values) {
    if (side === 'check' && !plain)
      throw brokenContract(
        `${nameOf(definition)} can't be called from other code: it returns its verdict, so a call would check nothing.\nPut its body into a function of your own, and return that function's verdict from each check.`,
      )
    // The fixtures are the first argument. `Object` turns a missing one into `{}`.
    const passedFixtures = Object(values[0]) as object
    const missing = neededFixtures.filter((name) => !(name in passedFixtures))
    if (missing.length > 0)
      throw brokenContract(
        `${nameOf(definition)} was called without all its fixtures.\nPass it { ${neededFixtures.join(', ')} }.`,
      )
    const result = code.apply(this, values)
    if (side === 'doer') return result
    return andThen(result, (answer) => {
      // The caller would take a plain check that doesn't throw for one that holds.
      if (saysFalse(answer))
        throw errorAt(definition.caller, `${nameOf(definition)} returned false.`)
      return answer
    })
  }
}
