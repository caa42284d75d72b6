// `sumerish steps` as data: the steps that a suite's definitions let people write.
import { fillWithMarks, MARK, numberOfMark } from '../english/marks.js'
import { asClause, readingOf, type Reading } from '../english/reader/reading.js'
import type { Glossary } from '../english/words/word.js'
import type { Role } from '../parser/step/head.js'
import { parseStep } from '../parser/step/parse-step.js'
import { sidesFor } from '../steps/binding/resolve.js'
import type { StepUse } from '../steps/binding/step-use.js'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { englishOf, type SumerishDefinition } from '../steps/definitions/source-definition.js'
import { fillNumbers } from '../steps/patterns/numbered-values.js'
import { fillShape } from '../steps/patterns/pattern.js'
import { lemmasOf } from '../translate/lemmas.js'

export interface ListedDefinition {
  readonly pattern: string
  /** The keywords under which it runs. */
  readonly roles: readonly Role[]
  /** With the pattern's parameters, such as `{int}`, in place of the values. */
  readonly english: string
  readonly englishLevel: Reading['level']
  readonly path: string
  readonly line: number
}

/** A family. Its pattern, English and place are those of its first definition. */
export interface ListedFamily extends ListedDefinition {
  /** How many of the suite's steps it serves. An outline's step counts once for each distinct row. */
  readonly uses: number
  readonly definitions: readonly ListedDefinition[]
}

const ROLES = ['Given', 'When', 'Then'] as const

/** The families in the order of their patterns. With `words`, only those that have all of them. */
export function listSteps(
  definitions: SuiteDefinitions,
  uses: readonly StepUse[],
  glossary: Glossary,
  words: readonly string[],
): ListedFamily[] {
  const useCounts = new Map<unknown, number>()
  for (const use of uses) {
    const [first] = definitions.serving(use)
    useCounts.set(first, (useCounts.get(first) ?? 0) + 1)
  }
  const families = definitions.families().flatMap(({ members }) => {
    const listed = members.map((member) => listDefinition(member, glossary))
    const [first] = listed
    if (!first) return []
    const roles = ROLES.filter((role) => listed.some((member) => member.roles.includes(role)))
    const count = members.reduce((sum, member) => sum + (useCounts.get(member) ?? 0), 0)
    return { ...first, roles, uses: count, definitions: listed }
  })
  return families
    .filter((family) => hasAllWords(family, words))
    .sort((a, b) => (a.pattern.toLowerCase() < b.pattern.toLowerCase() ? -1 : 1))
}

function listDefinition(definition: SumerishDefinition, glossary: Glossary): ListedDefinition {
  const { pattern, place, side } = definition
  const { head } = pattern
  const roles = head.roles.filter((role) => [side, 'both'].includes(sidesFor({ head, role })))
  const { text, level } = readPattern(definition, glossary)
  return {
    pattern: pattern.text,
    roles,
    english: text,
    englishLevel: level,
    path: place.path,
    line: place.line,
  }
}

function readPattern(definition: SumerishDefinition, glossary: Glossary): Reading {
  const { shape, form, parameters } = definition.pattern
  const parameterAt = (number: number): string => `{${parameters[number - 1] ?? ''}}`
  const english = englishOf(definition)
  if (english !== undefined)
    return { text: fillNumbers(english.replace(/"(\{\d+\})"/g, '$1'), parameterAt), level: 'own' }

  const step = parseStep(fillShape(shape, form, fillWithMarks(parameters)))
  const { text = '', level = 'literal' } =
    readingOf(step, { glossary, role: definition.definer }) ?? {}
  const marked = new RegExp(`"#(${MARK.source})"|(${MARK.source})`, 'g')
  const withParameters = asClause(text).replace(marked, (_, quoted?: string, bare?: string) =>
    parameterAt(numberOfMark(quoted ?? bare ?? '')),
  )
  return { text: withParameters, level }
}

/** A word is found as any part of a pattern or its English, or in another of its forms. */
function hasAllWords({ definitions }: ListedFamily, words: readonly string[]): boolean {
  const text = definitions.map(({ pattern, english }) => `${pattern} ${english}`).join(' ')
  const lemmas = lemmasOf(text)
  return words
    .flatMap((word) => word.split(/\s+/))
    .every((word) => {
      if (text.toLowerCase().includes(word.toLowerCase())) return true
      // Words such as "the" and "should" have no lemma, and rule nothing out.
      return /\p{L}/u.test(word) && [...lemmasOf(word)].every((lemma) => lemmas.has(lemma))
    })
}
