// What a definition's function must take and return, and the error for each way of not doing so.
import type { Request } from '../steps/binding/step-use.js'
import { countOf } from '../text/plurals.js'
import type { CallRecord } from './call-record.js'
import { nameOf, type Definition } from './definition.js'
import { brokenContract } from './errors.js'
import { expectedAndSeen, formatValue } from './format-value.js'
import { ignoreRejection, isThenable } from './maybe-promise.js'
import { isVerdict, itemsOf, lookOf, type Look } from './verdicts/verdict.js'

/**
 * The error for a definition that has broken its contract: its name and `what` it did, then the
 * remedy. The printed `values` come last, since each may run to several lines.
 */
export function contractError(
  definition: Definition,
  what: string,
  remedy: string,
  ...values: readonly string[]
): Error {
  return brokenContract(
    [`${nameOf(definition)} ${what}`, remedy, ...values].join('\n'),
    definition.caller,
  )
}

/**
 * Throws unless the function's parameters fit the step's data table and doc string. A check that
 * follows a doer may leave those out, since the doer has taken them.
 */
export function requireArguments(
  definition: Definition,
  { arguments: stepArguments }: Request,
  { followsDoer }: { readonly followsDoer: boolean },
): void {
  const { takes: parameters, pattern, options } = definition
  const valueCount = pattern.parameters.length
  const roomAfterValues = Math.max(0, parameters.accepted - valueCount)
  const firstDropped = stepArguments[roomAfterValues]
  if (firstDropped && !followsDoer) {
    const inWords = firstDropped === 'table' ? 'data table' : 'doc string'
    const position = parameters.leading + valueCount + stepArguments.indexOf(firstDropped)
    throw contractError(
      definition,
      `doesn't take the step's ${inWords}.`,
      `Give its function a parameter '${firstDropped}', after ${countOf(position, 'parameter')}.`,
    )
  }

  const offered = valueCount + stepArguments.length
  const roomForCallback = definition.plain ? 1 : 0
  if (parameters.required > offered + roomForCallback && !options.optionalArgument) {
    const lastRemedy = followsDoer
      ? 'or give the doer { verify: false }'
      : 'or pass { optionalArgument: true }'
    throw contractError(
      definition,
      `takes ${countOf(parameters.required, 'argument')}, but the step gives ${offered}.`,
      `Add the step's data table or doc string, remove the parameter, ${lastRemedy}. There is no callback style: return a promise.`,
    )
  }
}

/**
 * Throws if a whole number of the step was rounded on its way to the check. That happens past 2^53,
 * and the check would then pass for a neighbouring number.
 */
export function requireExactNumbers(
  check: Definition,
  { text }: Request,
  values: readonly unknown[],
): void {
  for (const [index, type] of check.pattern.parameters.entries()) {
    const value = values[index]
    const isWholeNumberType = type === 'int' || type === 'long'
    if (!isWholeNumberType || Number.isSafeInteger(value)) continue
    // Some large numbers are exact all the same. Then the step's text has the very same digits.
    const isExact = Number.isInteger(value) && text.includes(String(BigInt(value as number)))
    if (isExact) continue
    throw contractError(
      check,
      `was given a rounded number: the step's is too large for {${type}}.`,
      'Use {biginteger} or {string}.',
    )
  }
}

/**
 * Gives back the function's result if it is what the pattern's suffix promises: a verdict from a
 * check, nothing from an action, an answer from a query. Otherwise it throws.
 */
export function enforceContract(
  definition: Definition,
  result: unknown,
  record: CallRecord,
): unknown {
  const { returns } = definition.signature
  if (returns === 'verdict') {
    // A forgotten `return` has a better message than a missing verdict.
    if (result === undefined) requireAllVerdictsReturned(definition, [], record)
    requireVerdict(definition, result)
    requireValuesTaken(definition)
  } else if (returns === 'nothing' && result !== undefined) {
    if (isVerdict(result))
      throw contractError(
        definition,
        'returned a verdict, but an action returns nothing.',
        'Move the comparison into a Then.',
      )
    throw contractError(
      definition,
      'returned a value, but an action returns nothing.',
      'Await it without returning it, or use -q if the step asks for a value.',
      `It returned ${formatValue(result)}`,
    )
  } else if (returns === 'answer' && result === undefined) {
    throw contractError(
      definition,
      'returned nothing, but a query must return its answer.',
      'Return the answer, or use -do if the step only acts.',
    )
  }
  const returnedVerdicts = returns === 'verdict' ? itemsOf(result) : []
  requireAllVerdictsReturned(definition, returnedVerdicts, record)
  return result
}

/**
 * What the result of a plain function counts as. A doer's result stays as it is. A plain check
 * fails by throwing, so any result counts as true, unless it has verdicts or is `false`.
 */
export function resultOfPlain(
  definition: Definition,
  result: unknown,
  record: CallRecord,
): unknown {
  const isCheck = definition.side === 'check'
  const verdicts = isCheck ? itemsOf(result).filter(isVerdict) : []
  requireAllVerdictsReturned(definition, verdicts, record)
  if (!isCheck) return result
  requireValuesTaken(definition)
  if (isVerdict(result)) return result
  if (saysFalse(result)) return false
  return verdicts.length > 0 ? verdicts : true
}

/** Whether what a plain check has returned is `false`, or a list of answers with a `false` among them. */
export function saysFalse(result: unknown): boolean {
  const items = itemsOf(result)
  return items.includes(false) && items.every(isBooleanOrVerdict)
}

function isBooleanOrVerdict(value: unknown): boolean {
  return typeof value === 'boolean' || isVerdict(value)
}

const RETURN_THE_VERDICT = `Return the verdict, so that -no and -will can be derived from it:
  in place of  await expect(locator).toBeVisible()
  write        return verdict(expect(locator)).toBeVisible()
  in place of  expect(actual).toStrictEqual(expected)
  write        return equal(actual, expected)
To keep the function as it is, give the definition { plain: true }.`

/** Throws unless a check has returned a boolean, a verdict, or a list of those. */
function requireVerdict(definition: Definition, result: unknown): void {
  const items = itemsOf(result)
  const promises = items.filter((item) => !isVerdict(item)).filter(isThenable)
  for (const promise of promises) ignoreRejection(promise)
  if (promises.length > 0)
    throw contractError(
      definition,
      'returned a list with a promise in it.',
      'Return Promise.all(...) of the list.',
    )
  if (items.every(isBooleanOrVerdict)) return
  const what = result === undefined ? 'nothing' : 'no verdict'
  const detail =
    result === undefined
      ? 'If it has a return already, that value is undefined.'
      : `It returned ${formatValue(result)}`
  throw contractError(
    definition,
    `returned ${what}, but a check must return true, false or equal(...), a matcher's verdict, or a list of those.`,
    RETURN_THE_VERDICT,
    detail,
  )
}

/** Throws if a check's function has fewer parameters than its pattern has values. */
function requireValuesTaken(definition: Definition): void {
  const acceptedCount = definition.takes.accepted
  const firstIgnoredType = definition.pattern.parameters[acceptedCount]
  if (firstIgnoredType !== undefined) {
    throw contractError(
      definition,
      `never took the value of its {${firstIgnoredType}}, so it would say the same of any.`,
      'Give its function a parameter for each value, and use them.',
    )
  }
}

/**
 * Throws if the function has made a verdict and dropped it, which could hide a failure. A verdict
 * is an object, so `equal(a, b) && …` drops it unseen. Only a true comparison may be dropped.
 */
function requireAllVerdictsReturned(
  definition: Definition,
  returned: readonly unknown[],
  { verdicts: madeVerdicts }: CallRecord,
): void {
  const returnedItems = new Set(returned)
  // A matcher's verdict is known by its look, since awaiting the verdict gives another object.
  const returnedLooks = new Set(returned.map(lookOf))
  for (const verdict of madeVerdicts) {
    if ('look' in verdict) {
      if (!returnedLooks.has(verdict.look))
        throw contractError(
          definition,
          "made a matcher's verdict, but didn't return it.",
          'verdict() checks nothing by itself. Return it from a check, and several as a list. For a guard, use expect() alone.',
        )
      claimLook(definition, verdict.look)
      continue
    }
    const { truth, doubt, sides, breaksContract } = verdict.outcome
    if (doubt && breaksContract)
      throw contractError(definition, `can't be checked: ${doubt.message}`, doubt.remedy)
    if (truth === true || returnedItems.has(verdict)) continue
    const shownSides = sides
      ? expectedAndSeen(formatValue(sides.expected), formatValue(sides.actual))
      : []
    throw contractError(
      definition,
      "made a comparison that isn't true, but didn't return that verdict.",
      'equal() neither throws nor gives a boolean. Return it from a check, and several at once as a list: [equal(a, x), equal(b, y)].',
      ...shownSides,
    )
  }
}

/**
 * Notes that a matcher's verdict was returned, and throws if the function went on to other work
 * first. A matcher that retries would have seen that work, such as the opening of another page.
 */
function claimLook(definition: Definition, look: Look): void {
  look.claim()
  if (!look.wasLeftRunning) return
  throw contractError(
    definition,
    'awaited something else while the matcher of a verdict was still looking, so that verdict may be of a later moment.',
    "Await the verdict where it is made, as in 'await verdict(expect(locator)).toBeVisible()'. That includes a return inside 'try'.",
  )
}
