// The file in which a person reads and edits the Sumerish of each phrase.
import * as v from 'valibot'
import { printPlace } from '../../steps/definitions/source-definition.js'
import { addTo } from '../../text/lists.js'
import { toJson } from '../../text/safe-json.js'
import { objectOfKnown, problemsAgainst } from '../../text/schema-problems.js'
import type { Phrase } from '../survey/phrases.js'

export const PHRASEBOOK_NAME = 'sumerish-phrasebook.json'
const PHRASEBOOK_VERSION = 1
const SCHEMA_PATH = './node_modules/sumerish-gherkin/phrasebook.schema.json'

export interface Entry {
  readonly english: string
  /** Null leaves the phrase in English. */
  readonly sumerish: string | null
  /** Why the draft needs a closer look. */
  doubt?: string | undefined
  /** As `file:line`. */
  readonly definition?: string | undefined
  readonly uses?: number | undefined
}

const text = v.string('must be text, in double quotes.')
const about = (schema: v.GenericSchema, description: string): v.GenericSchema =>
  v.pipe(schema, v.description(description))

export const phrasebookSchema = objectOfKnown('key', {
  $schema: v.optional(text),
  version: v.literal(PHRASEBOOK_VERSION, `must be ${PHRASEBOOK_VERSION}.`),
  phrases: v.array(
    objectOfKnown('key', {
      english: about(
        text,
        'The English wording, with {1}, {2} and so on for its values. Leave it as it is.',
      ),
      sumerish: about(
        v.nullable(v.string('must be text, or null to leave the phrase in English.')),
        'The step in Sumerish, with each value once, in any order. Null leaves the phrase in English.',
      ),
      doubt: v.optional(
        about(text, 'Why the draft needs a closer look. It goes once the draft is edited.'),
      ),
      definition: v.optional(about(text, 'The file and line of the English definition.')),
      uses: v.optional(
        about(v.number('must be a number.'), 'How many English steps have this wording.'),
      ),
    }),
    'must be a list, in [ ].',
  ),
})

/** The entries of a parsed file, or a sentence for each of its problems. */
export function readPhrasebook(value: unknown): { entries: Entry[] } | { problems: string[] } {
  const { version, phrases } = (value ?? {}) as { version?: unknown; phrases: Entry[] }
  if (typeof version === 'number' && version > PHRASEBOOK_VERSION) {
    const problem = `It has format version ${version}, and this release reads up to ${PHRASEBOOK_VERSION}. Upgrade sumerish-gherkin.`
    return { problems: [problem] }
  }
  const problems = problemsAgainst(phrasebookSchema, value, 'The phrasebook')
  return problems.length > 0 ? { problems } : { entries: phrases }
}

/** Sorted by file and wording, neither of which changes when a definition moves within its file. */
export function printPhrasebook(entries: readonly Entry[]): string {
  const keyOf = (entry: Entry): string => `${fileOf(entry.definition)}\n${entry.english}`
  const phrases = entries
    .toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)))
    .map(({ english, sumerish, doubt, definition, uses }) => ({
      english,
      sumerish,
      doubt,
      definition,
      uses,
    }))
  return `${toJson({ $schema: SCHEMA_PATH, version: PHRASEBOOK_VERSION, phrases }, 2)}\n`
}

/** The line of each entry's `sumerish` in the file's text. */
export function linesOfEntries(json: string): number[] {
  return json
    .split('\n')
    .flatMap((line, index) => [...line.matchAll(/(?<!\\)"sumerish"\s*:/g)].map(() => index + 1))
}

/** The `file:line` of a phrase's definition, with forward slashes on every system. */
export function placeOfPhrase({ definition }: Phrase): string {
  return printPlace(definition).replaceAll('\\', '/')
}

function fileOf(place = ''): string {
  return place.replace(/:\d+$/, '')
}

/** The entry of each phrase that has one. Its definition may have moved since it was drafted. */
export function matchEntries(
  phrases: readonly Phrase[],
  entries: readonly Entry[],
): Map<Phrase, Entry> {
  const byEnglish = new Map<string, Entry[]>()
  for (const entry of entries) addTo(byEnglish, entry.english, entry)
  const matched = new Map<Phrase, Entry>()
  const taken = new Set<Entry>()
  // Two phrases can have one wording, as those of `{int}` and `{string}` do.
  // An entry with `uses: 0` had lost its phrase, so its place may be out of date and counts for less.
  const closestFirst: ((entry: Entry, place: string) => boolean)[] = [
    ({ definition, uses }, place) => uses !== 0 && definition === place,
    ({ definition, uses }, place) => uses !== 0 && fileOf(definition) === fileOf(place),
    ({ definition }, place) => definition === place,
    () => true,
  ]
  const inOrder = phrases.toSorted((a, b) => a.definition.line - b.definition.line)
  for (const fits of closestFirst) {
    for (const phrase of inOrder.filter((candidate) => !matched.has(candidate))) {
      const entry = [phrase.english, ...phrase.wordings]
        .flatMap((english) => byEnglish.get(english) ?? [])
        .find((candidate) => !taken.has(candidate) && fits(candidate, placeOfPhrase(phrase)))
      if (!entry) continue
      matched.set(phrase, entry)
      taken.add(entry)
    }
  }
  return matched
}

/** The entries with today's places and counts. One whose phrase is gone is kept, since it may hold an edit. */
export function updateEntries(
  entries: readonly Entry[],
  matched: ReadonlyMap<Phrase, Entry>,
): Entry[] {
  const current = new Set(matched.values())
  return [
    ...entries.filter((entry) => !current.has(entry)).map((entry) => ({ ...entry, uses: 0 })),
    ...[...matched].map(([phrase, entry]) => ({
      ...entry,
      definition: placeOfPhrase(phrase),
      uses: phrase.steps.length,
    })),
  ]
}
