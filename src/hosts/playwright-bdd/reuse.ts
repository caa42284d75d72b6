// What `Given`, `When` and `Then` give back. As in playwright-bdd, another step can call it.
import { errorAt } from '../../runtime/caller.js'
import { saysFalse } from '../../runtime/contracts.js'
import { nameOf, type Definition } from '../../runtime/definition.js'
import { brokenContract } from '../../runtime/errors.js'
import { andThen } from '../../runtime/maybe-promise.js'

/** `definition.code` must still be the user's own function. */
export function reusableFunctionOf(definition: Definition): (...values: unknown[]) => unknown {
  const { code, side, plain, takes } = definition
  const takesFixtures = takes.leading === 1
  const needed = takesFixtures ? (takes.pickedNames ?? []) : []
  return function reuse(this: object, ...values) {
    if (side === 'check' && !plain)
      throw brokenContract(
        `${nameOf(definition)} can't be called from other code: it returns its verdict, so a call would check nothing.\nPut its body into a function of your own, and return that function's verdict from each check.`,
      )
    // The fixtures are the first argument. `Object` lets `in` ask even of `undefined`.
    const missing = needed.filter((name) => !(name in Object(values[0])))
    if (missing.length > 0)
      throw brokenContract(
        `${nameOf(definition)} was called without all its fixtures.\nPass it { ${needed.join(', ')} }.`,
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
