import type { Node } from 'oxc-parser'
import { isToolkitOrRunner } from './module-names.js'

/** What an expression is known to be without running it. `undefined` is "not known". */
export type StaticValue =
  | Imported
  /** Known stretches of text. An unknown stretch stands between each two. */
  | { readonly type: 'text'; readonly parts: readonly string[] }
  | { readonly type: 'regexp'; readonly regexp: RegExp }
  | { readonly type: 'primitive'; readonly value: boolean | number }
  | { readonly type: 'array'; readonly items: readonly (StaticValue | undefined)[] }
  | { readonly type: 'function'; readonly node: Node }
  | ObjectValue

/** A module that has not been read, or something in it. */
export interface Imported {
  readonly type: 'import'
  readonly module: string
  readonly name: string | undefined
  /** For what `createBdd` gives: its options, as far as they are known. */
  readonly bddOptions?: { readonly tags: string | undefined; readonly hasWorld: boolean }
  /** The module could not be found. */
  readonly isMissing?: boolean
  /** Reads it after all. That is worth it for a pattern, and not for each call of a library. */
  readonly read?: (() => StaticValue | undefined) | undefined
}

export interface ObjectValue {
  readonly type: 'object'
  readonly get: (key: string) => StaticValue | undefined
  /** The keys that it is known to have. */
  readonly keys?: readonly string[]
}

/** The value itself, even where that takes reading a dependency. */
export function settled(value: StaticValue | undefined): StaticValue | undefined {
  for (let hops = 0; value?.type === 'import' && value.read && hops < 10; hops++)
    value = value.read()
  return value
}

export function textOf(value: StaticValue | undefined): string | undefined {
  const known = settled(value)
  return known?.type === 'text' && known.parts.length === 1 ? known.parts[0] : undefined
}

/** The known texts of a list, or else the one text. */
export function textsOfValue(value: StaticValue | undefined): string[] {
  return (value?.type === 'array' ? value.items : [value]).flatMap((item) => textOf(item) ?? [])
}

export function propertyOf(
  value: StaticValue | undefined,
  key: string | undefined,
): StaticValue | undefined {
  if (key === undefined) return undefined
  if (value?.type === 'object') return value.get(key)
  if (value?.type === 'array') return value.items[Number(key)]
  if (value?.type === 'regexp' && key === 'source')
    return { type: 'text', parts: [value.regexp.source] }
  if (value?.type !== 'import') return undefined
  const { name, read } = value
  return {
    ...value,
    name: name !== undefined ? `${name}.${key}` : key === 'default' ? undefined : key,
    read: read && (() => propertyOf(read(), key)),
  }
}

/** A property of several objects that are merged. The first that is known to have it answers. */
export function firstKnown(values: readonly (StaticValue | undefined)[]): StaticValue | undefined {
  // A module that has not been read seems to have every name.
  return (
    values.find((value) => value && value.type !== 'import') ??
    values.find((value) => value?.type === 'import' && isToolkitOrRunner(value.module)) ??
    values.find((value) => value !== undefined)
  )
}
