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

/** Stops at dependencies that pass a name on to each other. */
const MAX_DEPENDENCIES = 10

/**
 * A value that is imported from a dependency, once that dependency has been read. Any other value
 * stays as it is.
 */
export function settled(value: StaticValue | undefined): StaticValue | undefined {
  for (let count = 0; count < MAX_DEPENDENCIES; count++) {
    if (value?.type !== 'import' || !value.read) break
    value = value.read()
  }
  return value
}

/** What could be a definition's pattern: a regular expression, or a text that is wholly known. */
export function asPattern(value: StaticValue | undefined): string | RegExp | undefined {
  return value?.type === 'regexp' ? value.regexp : textOf(value)
}

/** A value's text, if it is a text without any unknown stretch. */
export function textOf(value: StaticValue | undefined): string | undefined {
  const known = settled(value)
  return known?.type === 'text' && known.parts.length === 1 ? known.parts[0] : undefined
}

/** The known texts of a list, or else the one text. */
export function textsOfValue(value: StaticValue | undefined): string[] {
  return asList(value).flatMap((item) => textOf(item) ?? [])
}

/**
 * The items of an array, or else the value as the only item. It is for an option that takes one
 * value or several.
 */
export function asList(value: StaticValue | undefined): readonly (StaticValue | undefined)[] {
  return value?.type === 'array' ? value.items : [value]
}

/** The value of `value[key]`, as far as it is known. */
export function propertyOf(
  value: StaticValue | undefined,
  key: string | undefined,
): StaticValue | undefined {
  if (!value || key === undefined) return undefined
  switch (value.type) {
    case 'object':
      return value.get(key)
    case 'array':
      return value.items[Number(key)]
    case 'regexp':
      return key === 'source' ? { type: 'text', parts: [value.regexp.source] } : undefined
    case 'import': {
      const { read } = value
      // The module stays unread. The key is picked out of it if it is read later.
      const readProperty = read ? () => propertyOf(read(), key) : undefined
      return { ...value, name: extendName(value, key), read: readProperty }
    }
    default:
      return undefined
  }
}

/**
 * The name of a property of something imported: `Given` in a whole module, and `Given.call` in
 * that. A default export counts as the whole module, which has no name.
 */
function extendName({ name }: Imported, key: string): string | undefined {
  if (name !== undefined) return `${name}.${key}`
  return key === 'default' ? undefined : key
}

/**
 * Picks a property's value among those that several merged objects give for it. A module that
 * hasn't been read seems to have every name. So a real value comes first, then an import from this
 * package or a runner, and then any other import.
 */
export function firstKnown(values: readonly (StaticValue | undefined)[]): StaticValue | undefined {
  return (
    values.find((value) => value && value.type !== 'import') ??
    values.find((value) => value?.type === 'import' && isToolkitOrRunner(value.module)) ??
    values.find((value) => value !== undefined)
  )
}
