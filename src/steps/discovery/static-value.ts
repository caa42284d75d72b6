/** What an expression is known to be without running it. `undefined` is "not known". */
export type StaticValue =
  | { readonly type: 'import'; readonly module: string; readonly name: string | undefined }
  /** Known stretches of text. An unknown stretch stands between each two. */
  | { readonly type: 'text'; readonly parts: readonly string[] }
  | { readonly type: 'regexp'; readonly regexp: RegExp }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'array'; readonly items: readonly (StaticValue | undefined)[] }
  | { readonly type: 'object'; readonly get: (key: string) => StaticValue | undefined }

export function textOf(value: StaticValue | undefined): string | undefined {
  return value?.type === 'text' && value.parts.length === 1 ? value.parts[0] : undefined
}

export function propertyOf(
  value: StaticValue | undefined,
  key: string | undefined,
): StaticValue | undefined {
  if (key === undefined) return undefined
  if (value?.type === 'object') return value.get(key)
  if (value?.type === 'regexp' && key === 'source')
    return { type: 'text', parts: [value.regexp.source] }
  if (value?.type !== 'import' || value.name !== undefined) return undefined
  return key === 'default' ? value : { ...value, name: key }
}
