import { describe } from '../lint/finding.js'
import { refusalOf, secondDefinition } from '../lint/refusal.js'
import type { Wording } from '../lint/rule.js'
import { compilePattern } from '../steps/pattern.js'
import { sideOf, signatureOf, type Definer } from '../steps/signature.js'
import { handleOf } from './answer.js'
import type { Code, Definition } from './definition.js'
import { register } from './host.js'
import { callerOf, errorAt, printSite, type Site } from './site.js'
import type { Define, DefinitionOptions, Query } from './types.js'

/** Defines a doer: an action, a query, or the way to make a state true. */
export const Given = definerFor('Given')

/** Defines a doer: an action, an event or a query. */
export const When = definerFor('When')

/** Defines a check. It returns a boolean or `equal(...)`, and also serves `-no` and `-will`. */
export const Then = definerFor('Then')

function definerFor<D extends Definer>(definer: D): Define<D> {
  function define(pattern: unknown, second: unknown, third?: unknown): Query<unknown> | undefined {
    const [options, code] = typeof second === 'function' ? [{}, second] : [second, third]
    return add(definer, pattern, options, code, callerOf(define))
  }
  return define as Define<D>
}

function add(
  definer: Definer,
  text: unknown,
  options: unknown,
  code: unknown,
  site: Site,
): Query<unknown> | undefined {
  const refuse = (refusal: Wording | undefined): void => {
    if (!refusal) return
    const shown = typeof text === 'string' ? `'${text}'` : String(text)
    throw errorAt(site, `${printSite(site)}: ${definer}(${shown}) is refused. ${describe(refusal)}`)
  }
  refuse(refusalOf(definer, text))
  const pattern = compilePattern(text as string)
  refuse(refusalOfCode(code, pattern.parameters.length) ?? refusalOfOptions(options))

  const side = sideOf(definer)
  const definition: Definition = {
    definer,
    pattern,
    side,
    signature: signatureOf(pattern.head, side),
    options: options as DefinitionOptions,
    verify: (options as DefinitionOptions).verify !== false,
    code: code as Code,
    site,
  }
  const rival = register(definition)
  refuse(rival && secondDefinition(side, printSite(rival.site)))
  return definition.signature.returns === 'answer' ? handleOf(definition) : undefined
}

/** Only its name tells a callback from a data table. One by another name fails its step later. */
const ENDS_IN_CALLBACK =
  /^(?:[^()]*\([^()]*\b(?:callback|cb|done|next)\s*,?\s*\)|(?:async\s+)?(?:callback|cb|done|next)\s*=>)/

function refusalOfCode(code: unknown, parameters: number): Wording | undefined {
  if (typeof code !== 'function') {
    return {
      message: 'It has no function.',
      remedy: 'Call it as (pattern, fn) or (pattern, options, fn).',
    }
  }
  if (code.length <= parameters) return undefined
  if (code.length <= parameters + 2 && !ENDS_IN_CALLBACK.test(code.toString())) return undefined
  return {
    message:
      "Its function takes a callback, or more than the pattern's values, a data table and a doc string.",
    remedy: 'Remove that parameter, and return a promise for async work.',
  }
}

function refusalOfOptions(options: unknown): Wording | undefined {
  const remedy = 'Pass options such as { timeout: 10000, verify: false }.'
  if (typeof options !== 'object' || options === null)
    return { message: 'Its options are not an object.', remedy }
  const types = { timeout: 'number', verify: 'boolean', optionalArgument: 'boolean' }
  for (const [name, type] of Object.entries(types)) {
    const value = (options as Record<string, unknown>)[name]
    if (value !== undefined && (typeof value !== type || Number.isNaN(value))) {
      return { message: `Its option '${name}' is not a ${type}.`, remedy }
    }
  }
  return undefined
}
