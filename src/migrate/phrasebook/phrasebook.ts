// The file in which a person reads and edits the Sumerish of each phrase.
import * as v from 'valibot'
import type { Role } from '../../parser/step/head.js'
import { printPlace } from '../../steps/definitions/source-definition.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import { addTo } from '../../text/lists.js'
import { toJson } from '../../text/safe-json.js'
import { objectOfKnown, problemsAgainst } from '../../text/schema-problems.js'
import type { Phrase } from '../survey/phrases.js'

export const PHRASEBOOK_NAME = 'sumerish-phrasebook.json'
const PHRASEBOOK_VERSION = 1
const SCHEMA_PATH = './node_modules/sumerish-gherkin/phrasebook.schema.json'

export interface Phrasebook {
  /** Where the suite's files are, as far as only the migration's own arguments or WebdriverIO said so. */
  readonly suite?: SuitePaths | undefined
  readonly phrases: readonly Entry[]
}

export interface Entry {
  readonly english: string
  /** Null leaves the phrase in English. */
  readonly sumerish: string | null
  /** What defines the step, where its suffix leaves that open. */
  readonly keyword?: Role | undefined
  /** Whether the head has `-no`. It overrules the count of the English negations. */
  readonly negated?: boolean | undefined
  /** Why the draft needs a closer look. */
  doubt?: string | undefined
  /** As `file:line`. */
  readonly definition?: string | undefined
  readonly uses?: number | undefined
}

const text = v.string('must be text, in double quotes.')
const paths = v.array(text, 'must be a list, in [ ].')
const described = (schema: v.GenericSchema, description: string): v.GenericSchema =>
  v.pipe(schema, v.description(description))

export const phrasebookSchema = objectOfKnown('key', {
  $schema: v.optional(text),
  version: v.literal(PHRASEBOOK_VERSION, `must be ${PHRASEBOOK_VERSION}.`),
  suite: v.optional(
    described(
      objectOfKnown('key', { features: paths, steps: paths }),
      "The paths that the migration was given. 'sumerish init' takes them from here.",
    ),
  ),
  phrases: v.array(
    objectOfKnown('key', {
      english: described(
        text,
        'The English wording, with {1}, {2} and so on for its values. Leave it as it is.',
      ),
      sumerish: described(
        v.nullable(v.string('must be text, or null to leave the phrase in English.')),
        'The step in Sumerish, with each value once, in any order. Null leaves the phrase in English.',
      ),
      keyword: v.optional(
        described(
          v.picklist(['Given', 'When', 'Then'], 'must be "Given", "When" or "Then".'),
          'Then makes the step a check, and Given or When a doer. It counts only where the suffix allows it.',
        ),
      ),
      negated: v.optional(
        described(
          v.boolean('must be true or false.'),
          'Whether the head has -no. It overrules the count of the English negations.',
        ),
      ),
      doubt: v.optional(
        described(text, 'Why the draft needs a closer look. It goes once the draft is edited.'),
      ),
      definition: v.optional(described(text, 'The file and line of the English definition.')),
      uses: v.optional(
        described(v.number('must be a number.'), 'How many English steps have this wording.'),
      ),
    }),
    'must be a list, in [ ].',
  ),
})

/** The contents of a parsed file, or a sentence for each of its problems. */
export function readPhrasebook(value: unknown): Phrasebook | { problems: string[] } {
  const { version, suite, phrases } = (value ?? {}) as Phrasebook & { version?: unknown }
  if (typeof version === 'number' && version > PHRASEBOOK_VERSION) {
    const problem = `It has format version ${version}, and this release reads up to ${PHRASEBOOK_VERSION}. Upgrade sumerish-gherkin.`
    return { problems: [problem] }
  }
  const problems = problemsAgainst(phrasebookSchema, value, 'The phrasebook')
  return problems.length > 0 ? { problems } : { suite, phrases }
}

/**
 * The phrasebook's text. It is sorted by file and wording, which stay the same when a definition's
 * line moves.
 */
export function printPhrasebook({ suite, phrases: entries }: Phrasebook): string {
  const keyOf = (entry: Entry): string => `${fileOf(entry.definition)}\n${entry.english}`
  const byKey = (a: Entry, b: Entry): number => {
    if (keyOf(a) === keyOf(b)) return 0
    return keyOf(a) < keyOf(b) ? -1 : 1
  }
  // Each entry is made anew, so that its keys are always printed in this order.
  const phrases = entries.toSorted(byKey).map((entry) => {
    const { english, sumerish, keyword, negated, doubt, definition, uses } = entry
    return { english, sumerish, keyword, negated, doubt, definition, uses }
  })
  return `${toJson({ $schema: SCHEMA_PATH, version: PHRASEBOOK_VERSION, suite, phrases }, 2)}\n`
}

/** The line of each entry's `sumerish` in the file's text. */
export function linesOfEntries(json: string): number[] {
  // After a backslash, the quote would be inside a string.
  const sumerishKey = /(?<!\\)"sumerish"\s*:/g
  return json.split('\n').flatMap((line, index) => {
    const keys = line.match(sumerishKey) ?? []
    return keys.map(() => index + 1)
  })
}

/** The `file:line` of a phrase's definition, with forward slashes on every system. */
export function placeOfPhrase({ definition }: Phrase): string {
  return printPlace(definition).replaceAll('\\', '/')
}

/** The `steps.js` of `steps.js:12`. */
function fileOf(place = ''): string {
  return place.replace(/:\d+$/, '')
}

/**
 * The tests of whether an entry is for a definition at `place`, from the strictest to the loosest.
 * An entry with `uses: 0` had lost its phrase, so its place may be out of date and counts for less.
 */
const PLACE_TESTS: readonly ((entry: Entry, place: string) => boolean)[] = [
  ({ definition, uses }, place) => uses !== 0 && definition === place,
  ({ definition, uses }, place) => uses !== 0 && fileOf(definition) === fileOf(place),
  ({ definition }, place) => definition === place,
  () => true,
]

/**
 * Pairs phrases with their entries in the phrasebook, by English wording. Two phrases can share a
 * wording, as those of `{int}` and `{string}` do. The places of their definitions then decide.
 */
export function matchEntries(
  phrases: readonly Phrase[],
  entries: readonly Entry[],
): Map<Phrase, Entry> {
  const byEnglish = new Map<string, Entry[]>()
  for (const entry of entries) addTo(byEnglish, entry.english, entry)
  const matched = new Map<Phrase, Entry>()
  const taken = new Set<Entry>()
  const phrasesByLine = phrases.toSorted((a, b) => a.definition.line - b.definition.line)
  for (const fitsPlace of PLACE_TESTS) {
    for (const phrase of phrasesByLine) {
      if (matched.has(phrase)) continue
      const commonestFirst = [phrase.english, ...phrase.wordings]
      const candidates = commonestFirst.flatMap((english) => byEnglish.get(english) ?? [])
      const place = placeOfPhrase(phrase)
      const entry = candidates.find(
        (candidate) => !taken.has(candidate) && fitsPlace(candidate, place),
      )
      if (!entry) continue
      matched.set(phrase, entry)
      taken.add(entry)
    }
  }
  return matched
}

/**
 * The entries with today's places and counts. An entry whose phrase is gone is kept, since it may
 * hold an edit.
 */
export function updateEntries(
  entries: readonly Entry[],
  matched: ReadonlyMap<Phrase, Entry>,
): Entry[] {
  const matchedEntries = new Set(matched.values())
  const orphans = entries.filter((entry) => !matchedEntries.has(entry))
  const current = [...matched].map(([phrase, entry]) => ({
    ...entry,
    definition: placeOfPhrase(phrase),
    uses: phrase.steps.length,
  }))
  return [...orphans.map((entry) => ({ ...entry, uses: 0 })), ...current]
}
