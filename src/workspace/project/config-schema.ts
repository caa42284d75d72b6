import * as v from 'valibot'
import { descriptionOf } from '../../grammar/rule.js'
import { RULES } from '../../lint/rules/index.js'
import { LEVELS, type RuleSettings } from '../../lint/settings.js'
import { LANGUAGES } from '../../parser/gherkin/dialects.js'
import { nearest } from '../../text/did-you-mean.js'
import { objectOfKnown, problemsAgainst } from '../../text/schema-problems.js'

export const RUNNERS = ['cucumber', 'playwright-bdd', 'webdriverio'] as const
export type Runner = (typeof RUNNERS)[number]

export interface Config {
  readonly features?: readonly string[] | undefined
  readonly steps?: readonly string[] | undefined
  readonly ignore?: readonly string[] | undefined
  readonly baseline?: string | undefined
  readonly language?: string | undefined
  readonly runner?: Runner | undefined
  readonly rules?: RuleSettings | undefined
  readonly glossary?: Readonly<Record<string, string>> | undefined
}

/** The schema of a key that may be left out, with the description that editors show for it. */
function optionalSetting(
  schema: v.GenericSchema,
  text: string,
): v.OptionalSchema<v.GenericSchema, undefined> {
  return v.optional(v.pipe(schema, v.description(text)))
}

const path = v.pipe(v.string('must be text, in double quotes.'), v.nonEmpty("can't be empty."))
const paths = v.array(path, 'must be a list, such as ["features"].')

const LEVEL = 'must be "error", "warning" or "off".'
const level = v.picklist(LEVELS, LEVEL)
const setting = v.union([level, v.strictTuple([level], 'takes no options.')], LEVEL)
const flag = v.optional(v.boolean('must be true or false.'))
const WHOLE = 'must be a whole number, from 1.'
const max = v.optional(v.pipe(v.number(WHOLE), v.integer(WHOLE), v.minValue(1, WHOLE)))
const words = v.optional(v.array(path, 'must be a list, such as ["click", "fill in"].'))
const OPTIONS_OF_RULE: Readonly<Record<string, v.ObjectEntries>> = {
  'context-first': { require: flag },
  'undefined-step': { english: flag },
  'long-scenario': { max },
  'long-background': { max },
  'long-chain': { max },
  'screen-step': { words },
}

/**
 * The schema of a rule's setting: a level such as `"error"`, or a list such as `["error", {
 * "english": true }]`. `entries` are the rule's options, if it has any.
 */
function settingWith(entries: v.ObjectEntries | undefined): v.GenericSchema {
  if (entries === undefined) return setting
  const options = objectOfKnown('option', entries)
  return v.union(
    [level, v.strictTuple([level, v.optional(options)], 'takes one object of options.')],
    LEVEL,
  )
}

const rules = RULES.map(({ name, summary, details }): [string, v.GenericSchema] => [
  name,
  optionalSetting(settingWith(OPTIONS_OF_RULE[name]), descriptionOf({ summary, details })),
])

export const configSchema = objectOfKnown('key', {
  $schema: v.optional(v.string('must be text.')),
  features: optionalSetting(paths, 'The files, folders and globs to read when none are given.'),
  steps: optionalSetting(paths, 'The files, folders and globs that hold step definitions.'),
  ignore: optionalSetting(paths, 'The files that are never linted, as in .gitignore.'),
  baseline: optionalSetting(path, 'The file of findings that are accepted for now.'),
  language: optionalSetting(
    v.picklist(
      LANGUAGES,
      ({ input }) =>
        `must be a Gherkin language code, such as "${nearest(String(input), LANGUAGES) ?? 'fr'}".`,
    ),
    'The Gherkin dialect of files without a "# language:" line.',
  ),
  runner: optionalSetting(
    v.picklist(RUNNERS, 'must be "cucumber", "playwright-bdd" or "webdriverio".'),
    'The runner that stubs are for and that the editor starts, where a project has several.',
  ),
  rules: optionalSetting(
    objectOfKnown('rule', Object.fromEntries(rules)),
    'The level of each rule.',
  ),
  glossary: optionalSetting(
    v.record(
      v.string(),
      v.string('must be text, in double quotes.'),
      'must be an object, such as { "sku": "stock number" }.',
    ),
    "The team's own words for roots, for English readings.",
  ),
})

/** What is wrong with a configuration, a sentence for each problem. */
export function problemsInConfig(value: unknown): string[] {
  // valibot takes an array for an object.
  if (Array.isArray(value)) return ['The configuration must be an object, in { }.']
  for (const key of ['rules', 'glossary']) {
    const part = (value as Record<string, unknown> | null)?.[key]
    if (Array.isArray(part)) return [`'${key}' must be an object, in { }.`]
  }
  return problemsAgainst(configSchema, value, 'The configuration')
}
