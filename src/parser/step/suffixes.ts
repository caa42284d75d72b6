/** The suffixes of Sumerish. The parser, types, completion, colours and docs all derive from this. */
export const SUFFIXES = {
  en: { slot: 1, meaning: 'plural', colour: 'blue' },
  me: { slot: 1, meaning: 'my, owner', colour: 'purple' },
  do: { slot: 2, meaning: 'action', colour: 'amber' },
  no: { slot: 2, meaning: 'negation', colour: 'red' },
  in: { slot: 3, meaning: 'location', colour: 'teal' },
  go: { slot: 3, meaning: 'direction', colour: 'teal' },
  ex: { slot: 3, meaning: 'source', colour: 'teal' },
  ed: { slot: 4, meaning: 'past', colour: 'amber' },
  will: { slot: 4, meaning: 'future', colour: 'amber' },
  is: { slot: 4, meaning: 'state', colour: 'amber' },
  q: { slot: 5, meaning: 'query', colour: 'green' },
  pl: { slot: 5, meaning: 'polite', colour: 'green' },
  re: { slot: 6, meaning: 'regarding', colour: 'orange' },
} as const

export type Suffix = keyof typeof SUFFIXES
export type Slot = (typeof SUFFIXES)[Suffix]['slot']
export type Colour = (typeof SUFFIXES)[Suffix]['colour']

/** Shades that read on light and on dark backgrounds. */
export const COLOURS: Readonly<Record<Colour, { readonly light: string; readonly dark: string }>> =
  {
    blue: { light: '#1459c7', dark: '#79b4ff' },
    purple: { light: '#7d3ac1', dark: '#cba2ff' },
    amber: { light: '#8a6100', dark: '#eec04f' },
    red: { light: '#c21f2b', dark: '#ff8b88' },
    teal: { light: '#067078', dark: '#4fd3d0' },
    green: { light: '#22752b', dark: '#7ad982' },
    orange: { light: '#b34700', dark: '#ffa563' },
  }

/** In slot order. */
export const SUFFIX_NAMES = Object.keys(SUFFIXES) as readonly Suffix[]

/** The suffixes that make a chain the head of its step. */
export const MARKERS = ['do', 'ed', 'is', 'will', 'q'] as const satisfies readonly Suffix[]
export type Marker = (typeof MARKERS)[number]

/** A value after a suffix counts as this slot. */
export const VALUE_SLOT = 1
export const PLACE_SLOT = 3
export const TENSE_SLOT = 4

const BY_NAME = new Map<string, Suffix>(SUFFIX_NAMES.map((name) => [name, name]))
const LONGEST = Math.max(...SUFFIX_NAMES.map((name) => name.length))

/** The suffix that a word spells, in any letter case. */
export function toSuffix(word: string): Suffix | undefined {
  return word.length > LONGEST ? undefined : BY_NAME.get(word.toLowerCase())
}

export function slotOf(suffix: Suffix): Slot {
  return SUFFIXES[suffix].slot
}

export function isMarker(suffix: Suffix): boolean {
  return (MARKERS as readonly Suffix[]).includes(suffix)
}
