// Plain sentences for what a schema refuses in a file that users write.
import * as v from 'valibot'
import { nearest } from './did-you-mean.js'
import { excerpt } from './excerpt.js'
import { listOf } from './lists.js'

/** An object that takes no other keys, and names the nearest for a slip. */
export function objectOfKnown(noun: string, entries: v.ObjectEntries): v.GenericSchema {
  const names = Object.keys(entries).filter((name) => name !== '$schema')
  return v.strictObject(entries, ({ expected, input }) => {
    // Valibot expects `never` of an unknown key, `Object` of the whole, and else a key that is
    // missing.
    if (expected === 'never') return unknownName(noun, String(input), names)
    return expected === 'Object' ? 'must be an object, in { }.' : 'is missing.'
  })
}

function unknownName(noun: string, name: string, names: readonly string[]): string {
  const near = nearest(name, names, Math.max(2, Math.floor(name.length / 2)))
  const quoted = names.map((one) => `'${one}'`)
  const remedy = near ? `Did you mean '${near}'?` : `Use ${listOf(quoted, 'or')}.`
  return `has no ${noun} ${excerpt(name)}. ${remedy}`
}

/** A sentence for each problem. `whole` is what to call the value itself. */
export function problemsAgainst(schema: v.GenericSchema, value: unknown, whole: string): string[] {
  return v.safeParse(schema, value).issues?.map((issue) => describeIssue(issue, [], whole)) ?? []
}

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
  const owner = (isUnknownKey ? keys.slice(0, -1) : keys).join('.')
  return `${owner === '' ? whole : `'${owner}'`} ${issue.message}`
}
