// The definitions that a run has really loaded. They overrule what was read from the source.
import type {
  CustomType,
  FoundDefinitions,
  NativeDefinition,
  SumerishCall,
} from '../definitions/source-definition.js'

/** Plain data, so that it can go to another thread. */
export type LoadedDefinitions = Pick<FoundDefinitions, 'sumerish' | 'native' | 'types'>

type Item = SumerishCall | NativeDefinition | CustomType

/** Equal for two that serve the same steps in the same way. */
function keyOf(item: Item): string {
  if ('regexps' in item) return JSON.stringify([item.name, item.regexps])
  const kind = 'definer' in item ? [item.definer, item.verify, item.plain] : typeof item.source
  return JSON.stringify([kind, String(item.source)])
}

function itemsIn({ sumerish, native, types }: LoadedDefinitions): Item[] {
  return [...sumerish, ...native, ...types]
}

/** Whether the source showed just what was loaded, and left no doubt. */
export function agreesWithLoaded(read: FoundDefinitions, loaded: LoadedDefinitions): boolean {
  const [ours, theirs] = [read, loaded].map((all) => itemsIn(all).map(keyOf).sort().join('\n'))
  return (
    ours === theirs &&
    read.unread.length === 0 &&
    !itemsIn(read).some(({ conditional }) => conditional)
  )
}

/** What was loaded, each with what the source says of it: its exact place, and what it returns. */
export function asLoaded(read: FoundDefinitions, loaded: LoadedDefinitions): FoundDefinitions {
  const withDetails = <T extends Item>(inSource: readonly T[], real: readonly T[]): T[] => {
    const spare = new Map<string, T[]>()
    for (const item of inSource) spare.set(keyOf(item), [...(spare.get(keyOf(item)) ?? []), item])
    return real.map((item) => ({
      ...(spare.get(keyOf(item))?.shift() ?? item),
      conditional: false,
    }))
  }
  return {
    ...read,
    sumerish: withDetails(read.sumerish, loaded.sumerish),
    native: withDetails(read.native, loaded.native),
    types: withDetails(read.types, loaded.types),
    unread: [],
  }
}
