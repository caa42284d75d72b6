// The definitions that a run has really loaded. They overrule what was read from the source.
import { addTo } from '../../text/lists.js'
import type {
  CustomType,
  FoundDefinitions,
  NativeDefinition,
  SumerishCall,
} from '../definitions/source-definition.js'

/** Plain data, so that it can go to another thread. */
export type LoadedDefinitions = Pick<FoundDefinitions, 'sumerish' | 'native' | 'types'>

type Item = SumerishCall | NativeDefinition | CustomType

/**
 * A key that is the same for two definitions, or parameter types, that serve the same steps in the
 * same way.
 */
function keyOf(item: Item): string {
  const isParameterType = 'regexps' in item
  if (isParameterType) return JSON.stringify([item.name, item.regexps])
  const kind = 'definer' in item ? [item.definer, item.verify, item.plain] : typeof item.source
  return JSON.stringify([kind, String(item.source)])
}

function itemsIn({ sumerish, native, types }: LoadedDefinitions): Item[] {
  return [...sumerish, ...native, ...types]
}

/** Whether the source showed just what was loaded, and left no doubt. */
export function agreesWithLoaded(read: FoundDefinitions, loaded: LoadedDefinitions): boolean {
  if (read.unread.length > 0) return false
  if (itemsIn(read).some(({ conditional }) => conditional)) return false
  return fingerprint(read) === fingerprint(loaded)
}

/** A text that is the same for two equal sets of definitions, in whatever order. */
function fingerprint(definitions: LoadedDefinitions): string {
  return itemsIn(definitions).map(keyOf).sort().join('\n')
}

/**
 * The definitions that a run has loaded, in place of those that were read. Each keeps what only the
 * source shows: its exact place, and what it returns.
 */
export function asLoaded(read: FoundDefinitions, loaded: LoadedDefinitions): FoundDefinitions {
  return {
    ...read,
    sumerish: addDetails(loaded.sumerish, read.sumerish),
    native: addDetails(loaded.native, read.native),
    types: addDetails(loaded.types, read.types),
    unread: [],
  }
}

/** Replaces each loaded item by its twin in the source, if it has one. A twin is used only once. */
function addDetails<T extends Item>(loaded: readonly T[], inSource: readonly T[]): T[] {
  const unusedTwins = new Map<string, T[]>()
  for (const item of inSource) addTo(unusedTwins, keyOf(item), item)
  return loaded.map((item) => {
    const twin = unusedTwins.get(keyOf(item))?.shift()
    // It was loaded, so any condition that it stands under has held.
    return { ...(twin ?? item), conditional: false }
  })
}
