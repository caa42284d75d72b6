// What a definition's function must take and return, and the error for each way of not doing so.
import type { Request } from '../steps/binding/step-use.js'
import { countOf } from '../text/plurals.js'
import type { CallRecord } from './call-record.js'
import { nameOf, type Definition } from './definition.js'
import { brokenContract } from './errors.js'
import { expectedAndSeen, formatValue } from './format-value.js'
import { isThenable } from './maybe-promise.js'
import { isVerdict, itemsOf, type Look } from './verdicts/verdict.js'

/** The remedy comes before any value, which may run to several lines. */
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

/** Fails a step whose table or doc string would be dropped, or is missing. After a doer, a check may drop them. */
export function requireArguments(
  definition: Definition,
  { arguments: given }: Request,
  { followsDoer }: { readonly followsDoer: boolean },
): void {
  const { takes, pattern, options } = definition
  const offered = pattern.parameters.length + given.length
  const dropped = given[Math.max(0, takes.accepted - pattern.parameters.length)]
  if (dropped && !followsDoer) {
    const [what, name] = dropped === 'table' ? ['data table', 'table'] : ['doc string', 'docString']
    const before = countOf(
      takes.leading + pattern.parameters.length + given.indexOf(dropped),
      'parameter',
    )
    throw contractError(
      definition,
      `doesn't take the step's ${what}.`,
      `Give its function a parameter '${name}', after ${before}.`,
    )
  }
  if (takes.required > offered + Number(definition.plain) && !options.optionalArgument) {
    const other = followsDoer
      ? 'or give the doer { verify: false }'
      : 'or pass { optionalArgument: true }'
    throw contractError(
      definition,
      `takes ${countOf(takes.required, 'argument')}, but the step gives ${offered}.`,
      `Add the step's data table or doc string, remove the parameter, ${other}. There is no callback style: return a promise.`,
    )
  }
}

/** Past 2^53 a whole number is rounded, and a check would take its neighbour for it. */
export function requireExactNumbers(
  check: Definition,
  { text }: Request,
  values: readonly unknown[],
): void {
  for (const [index, type] of check.pattern.parameters.entries()) {
    const value = values[index]
    if ((type !== 'int' && type !== 'long') || Number.isSafeInteger(value)) continue
    if (Number.isInteger(value) && text.includes(String(BigInt(value as number)))) continue
    throw contractError(
      check,
      `was given a rounded number: the step's is too large for {${type}}.`,
      'Use {biginteger} or {string}.',
    )
  }
}

/** Gives the function's result, if it is what the suffix promises. */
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
  requireAllVerdictsReturned(definition, returns === 'verdict' ? itemsOf(result) : [], record)
  return result
}

/** A plain function may return anything. A check holds by not throwing, unless it says otherwise. */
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
  return (
    items.includes(false) && items.every((item) => typeof item === 'boolean' || isVerdict(item))
  )
}

const RETURN_THE_VERDICT = `Return the verdict, so that -no and -will can be derived from it:
  in place of  await expect(locator).toBeVisible()
  write        return verdict(expect(locator)).toBeVisible()
  in place of  expect(actual).toStrictEqual(expected)
  write        return equal(actual, expected)
To keep the function as it is, give the definition { plain: true }.`

function requireVerdict(definition: Definition, result: unknown): void {
  const items = itemsOf(result)
  const promises = items.filter((item) => !isVerdict(item)).filter(isThenable)
  // Nobody else will handle their rejections, which would fail a later step.
  for (const promise of promises) promise.then(undefined, () => undefined)
  if (promises.length > 0)
    throw contractError(
      definition,
      'returned a list with a promise in it.',
      'Return Promise.all(...) of the list.',
    )
  if (items.some((item) => typeof item !== 'boolean' && !isVerdict(item))) {
    throw contractError(
      definition,
      `returned ${result === undefined ? 'nothing' : 'no verdict'}, but a check must return true, false or equal(...), a matcher's verdict, or a list of those.`,
      RETURN_THE_VERDICT,
      result === undefined
        ? 'If it has a return already, that value is undefined.'
        : `It returned ${formatValue(result)}`,
    )
  }
}

function requireValuesTaken(definition: Definition): void {
  const { takes, pattern } = definition
  const untaken = pattern.parameters[takes.accepted]
  if (untaken !== undefined) {
    throw contractError(
      definition,
      `never took the value of its {${untaken}}, so it would say the same of any.`,
      'Give its function a parameter for each value, and use them.',
    )
  }
}

/** A verdict is an object, so `equal(a, b) && ...` and `list.every(... equal(...))` are always true. */
function requireAllVerdictsReturned(
  definition: Definition,
  returned: readonly unknown[],
  { verdicts }: CallRecord,
): void {
  const kept = new Set(returned)
  // Awaiting a matcher's verdict gives another object, with the same look.
  const keptLooks = new Set(
    returned.filter(isVerdict).map((verdict) => 'look' in verdict && verdict.look),
  )
  for (const verdict of verdicts) {
    if ('look' in verdict) {
      if (!keptLooks.has(verdict.look))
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
    if (truth === true || kept.has(verdict)) continue
    throw contractError(
      definition,
      "made a comparison that isn't true, but didn't return that verdict.",
      'equal() neither throws nor gives a boolean. Return it from a check, and several at once as a list: [equal(a, x), equal(b, y)].',
      ...(sides ? expectedAndSeen(formatValue(sides.expected), formatValue(sides.actual)) : []),
    )
  }
}

/** A matcher that retries would see whatever the function does next, such as opening another page. */
function claimLook(definition: Definition, look: Look): void {
  look.claim()
  if (!look.wasLeftRunning) return
  throw contractError(
    definition,
    'awaited something else while the matcher of a verdict was still looking, so that verdict may be of a later moment.',
    "Await the verdict where it is made, as in 'await verdict(expect(locator)).toBeVisible()'. That includes a return inside 'try'.",
  )
}
