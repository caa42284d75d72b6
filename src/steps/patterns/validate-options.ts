import { listOf } from '../../text/lists.js'
import type { Problem } from '../../text/problem.js'
import { slipInNumbers } from './numbered-values.js'

/** Why a definition can't have these options. The adapter and the linter both ask here. */
export function validateOptions(options: unknown, valueCount: number): Problem | undefined {
  const remedy = 'Pass options such as { timeout: 10000, verify: false }.'
  if (typeof options !== 'object' || options === null)
    return { message: 'Its options are not an object.', remedy }
  const types = {
    timeout: 'number',
    verify: 'boolean',
    optionalArgument: 'boolean',
    plain: 'boolean',
    english: 'string',
    audit: 'boolean',
  }
  const known = [...Object.keys(types), 'wrapperOptions']
  const unknown = Object.keys(options).find((name) => !known.includes(name))
  if (unknown !== undefined)
    return { message: `There is no option '${unknown}'.`, remedy: `Use ${listOf(known, 'or')}.` }
  for (const [name, type] of Object.entries(types)) {
    const value = (options as Record<string, unknown>)[name]
    if (value !== undefined && (typeof value !== type || Number.isNaN(value))) {
      return { message: `Its option '${name}' is not a ${type}.`, remedy }
    }
  }
  const { english } = options as { english?: string }
  const slip = english === undefined ? undefined : slipInNumbers(english, valueCount)
  return slip === undefined
    ? undefined
    : {
        message: `Its option 'english' ${slip}.`,
        remedy: "Write {1} for the pattern's first value, {2} for its second, and so on.",
      }
}
