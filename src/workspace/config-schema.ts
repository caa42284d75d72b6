import * as v from 'valibot'
import { descriptionOf } from '../grammar/rule.js'
import { RULES } from '../lint/rules/index.js'
import { LEVELS, type RuleSettings } from '../lint/settings.js'
import { LANGUAGES } from '../parser/gherkin/dialects.js'
import { nearest } from '../text/did-you-mean.js'
import { excerpt } from '../text/excerpt.js'
import { listOf } from '../text/lists.js'

export interface Config {
  readonly features?: readonly string[] | undefined
  readonly steps?: readonly string[] | undefined
  readonly ignore?: readonly string[] | undefined
  readonly baseline?: string | undefined
  readonly language?: string | undefined
  readonly rules?: RuleSettings | undefined
  readonly glossary?: Readonly<Record<string, string>> | undefined
}

function unknownName(noun: string, name: string, names: readonly string[]): string {
  const near = nearest(name, names, Math.max(2, Math.floor(name.length / 2)))
  const remedy = near
    ? `Did you mean '${near}'?`
    : `Use ${listOf(
        names.map((one) => `'${one}'`),
        'or',
      )}.`
  return `has no ${noun} ${excerpt(name)}. ${remedy}`
}

function known(noun: string, entries: v.ObjectEntries): v.GenericSchema {
  const names = Object.keys(entries).filter((name) => name !== '$schema')
  return v.strictObject(entries, ({ expected, input }) =>
    expected === 'never' ? unknownName(noun, String(input), names) : 'must be an object, in { }.',
  )
}

function described(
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
const OPTION_OF_RULE: Readonly<Record<string, string>> = {
  'context-first': 'require',
  'undefined-step': 'english',
}

function settingWith(option: string | undefined): v.GenericSchema {
  if (option === undefined) return setting
  const options = known('option', { [option]: v.optional(v.boolean('must be true or false.')) })
  return v.union(
    [level, v.strictTuple([level, v.optional(options)], 'takes one object of options.')],
    LEVEL,
  )
}

const rules = RULES.map(({ name, summary, details }): [string, v.GenericSchema] => [
  name,
  described(settingWith(OPTION_OF_RULE[name]), descriptionOf({ summary, details })),
])

export const configSchema = known('key', {
  $schema: v.optional(v.string('must be text.')),
  features: described(paths, 'The files, folders and globs to read when none are given.'),
  steps: described(paths, 'The files, folders and globs that hold step definitions.'),
  ignore: described(paths, 'The files that are never linted, as in .gitignore.'),
  baseline: described(path, 'The file of findings that are accepted for now.'),
  language: described(
    v.picklist(
      LANGUAGES,
      ({ input }) =>
        `must be a Gherkin language code, such as "${nearest(String(input), LANGUAGES) ?? 'fr'}".`,
    ),
    'The Gherkin dialect of files without a "# language:" line.',
  ),
  rules: described(known('rule', Object.fromEntries(rules)), 'The level of each rule.'),
  glossary: described(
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
  const lists = [
    value,
    ...['rules', 'glossary'].map((key) => (value as Record<string, unknown> | null)?.[key]),
  ]
  const list = lists.findIndex(Array.isArray)
  if (list !== -1)
    return [
      `${['The configuration', "'rules'", "'glossary'"][list] ?? ''} must be an object, in { }.`,
    ]
  return v.safeParse(configSchema, value).issues?.map((issue) => describe(issue, [])) ?? []
}

function describe(issue: v.BaseIssue<unknown>, outer: readonly unknown[]): string {
  const keys = [...outer, ...(issue.path ?? []).map(({ key }) => key)]
  const deeper = issue.issues?.find((inner) => inner.path)
  if (deeper) return describe(deeper, keys)
  const owner = (issue.expected === 'never' ? keys.slice(0, -1) : keys).join('.')
  return `${owner === '' ? 'The configuration' : `'${owner}'`} ${issue.message}`
}
