// Plain sentences for what a schema refuses in a file that users write.
import * as v from 'valibot'
import { nearest } from './did-you-mean.js'
import { excerpt } from './excerpt.js'
import { listOf } from './lists.js'

/**
 * The schema of an object that takes no other keys than `entries`, and suggests the nearest for a
 * misspelled one. `noun` is what messages call a key, such as "option".
 */
export function objectOfKnown(noun: string, entries: v.ObjectEntries): v.GenericSchema {
  const names = Object.keys(entries).filter((name) => name !== '$schema')
  return v.strictObject(entries, ({ expected, input }) => {
    // Valibot expects `never` of an unknown key, `Object` of the whole, and else a key that is
    // missing.
    if (expected === 'never') return unknownName(noun, String(input), names)
    return expected === 'Object' ? 'must be an object, in { }.' : 'is missing.'
  })
}

/**
 * The end of a sentence about an unknown key: "has no option 'x'.", then the nearest name or all of
 * them.
 */
function unknownName(noun: string, name: string, names: readonly string[]): string {
  const slipsAllowed = Math.max(2, Math.floor(name.length / 2))
  const near = nearest(name, names, slipsAllowed)
  const quoted = names.map((known) => `'${known}'`)
  const remedy = near ? `Did you mean '${near}'?` : `Use ${listOf(quoted, 'or')}.`
  return `has no ${noun} ${excerpt(name)}. ${remedy}`
}

/**
 * A sentence for each way in which a value breaks a schema. `whole` is what to call the value
 * itself.
 */
export function problemsAgainst(schema: v.GenericSchema, value: unknown, whole: string): string[] {
  const { issues = [] } = v.safeParse(schema, value)
  return issues.map((issue) => describeIssue(issue, [], whole))
}

/**
 * An issue as a sentence that starts with the path of the faulty value, or with `whole` at the top.
 * `outerKeys` lead to where the issue's own path starts.
 */
function describeIssue(
  issue: v.BaseIssue<unknown>,
  outerKeys: readonly unknown[],
  whole: string,
): string {
  const keys = [...outerKeys, ...(issue.path ?? []).map(({ key }) => key)]
  // Of the alternatives of a union, one that failed further inside says best what is wrong.
  const deeper = issue.issues?.find((inner) => inner.path)
  if (deeper) return describeIssue(deeper, keys, whole)
  // An unknown key is the fault of the object that has it.
  const isUnknownKey = issue.expected === 'never'
  const path = (isUnknownKey ? keys.slice(0, -1) : keys).join('.')
  const subject = path === '' ? whole : `'${path}'`
  return `${subject} ${issue.message}`
}
