// The TextMate grammar of Gherkin in every dialect, made from @cucumber/gherkin's table of keywords.
import type { Dialect } from '@cucumber/gherkin'
import { dialectOf, LANGUAGES, stepKeywords } from '../../../src/parser/gherkin/dialects.js'
import { exactly } from '../../../src/steps/patterns/spelling-regexps.js'

type Heading = 'feature' | 'rule' | 'background' | 'scenario' | 'scenarioOutline' | 'examples'

const DIALECTS = LANGUAGES.map(dialectOf)
const TO_THE_END = '(?!)'
const PLACEHOLDER = { name: 'variable.parameter.gherkin', match: '<[^<>|]+>' }

/** The longest first, since one keyword may start with another. */
function anyOf(keywords: readonly string[]): string {
  return [...new Set(keywords)]
    .sort((a, b) => b.length - a.length)
    .map(exactly)
    .join('|')
}

function headings(dialects: readonly Dialect[], ...kinds: readonly Heading[]): string {
  return anyOf(dialects.flatMap((dialect) => kinds.flatMap((kind) => dialect[kind])))
}

export const ANY_STEP_KEYWORD = anyOf(DIALECTS.flatMap(stepKeywords))

/** After such a line, Enter indents. */
export const ANY_HEADING = `^\\s*(?:${headings(DIALECTS, 'feature', 'rule', 'background', 'scenario', 'scenarioOutline', 'examples')}):`

const SHARED = {
  comment: { name: 'comment.line.number-sign.gherkin', match: '^\\s*#.*' },
  tags: {
    begin: '^\\s*(?=@)',
    end: '$',
    patterns: [
      { name: 'comment.line.number-sign.gherkin', match: '(?<=\\s)#.*' },
      { name: 'entity.name.type.tag.gherkin', match: '@[^\\s@]+' },
    ],
  },
  docString: {
    name: 'string.quoted.triple.gherkin',
    begin: '^\\s*("""|```)',
    end: '^\\s*\\1',
    patterns: [PLACEHOLDER],
  },
  table: {
    begin: '^\\s*(?=\\|)',
    end: '$',
    contentName: 'string.unquoted.cell.gherkin',
    patterns: [
      { name: 'constant.character.escape.gherkin', match: '\\\\[n|\\\\]' },
      { name: 'keyword.operator.table.gherkin', match: '\\|' },
      PLACEHOLDER,
    ],
  },
}

/** The rules for a file in one of these dialects. Only a scenario or a Background has steps. */
function rulesOf(dialects: readonly Dialect[], sumerishStep: (keywords: string) => object): object {
  const heading = (...kinds: readonly Heading[]): string =>
    `^\\s*((?:${headings(dialects, ...kinds)}):)(.*)`
  const captures = {
    1: { name: 'keyword.control.gherkin' },
    2: { name: 'entity.name.function.title.gherkin', patterns: [PLACEHOLDER] },
  }
  const steps = anyOf(dialects.flatMap(stepKeywords))
  const englishStep = {
    begin: `^\\s*(${steps})`,
    beginCaptures: { 1: { name: 'keyword.language.gherkin.feature.step' } },
    end: '$',
    patterns: [
      { name: 'string.quoted.double.gherkin', match: '"[^"]*"' },
      { name: 'constant.numeric.gherkin', match: '\\b\\d+(?:\\.\\d+)?\\b' },
      PLACEHOLDER,
    ],
  }
  const block = {
    begin: heading('background', 'scenario', 'scenarioOutline'),
    beginCaptures: captures,
    end: `(?=${heading('rule')})`,
    patterns: [
      ...Object.keys(SHARED).map((name) => ({ include: `#${name}` })),
      { match: heading('background', 'scenario', 'scenarioOutline', 'examples'), captures },
      sumerishStep(steps),
      englishStep,
    ],
  }
  const title = { match: heading('feature', 'rule'), captures }
  return { patterns: [{ include: '#comment' }, { include: '#tags' }, title, block] }
}

/** `sumerishStep` makes the rule for a Sumerish step behind one of some keywords. */
export function gherkinGrammar(sumerishStep: (keywords: string) => object): object {
  const repository: Record<string, object> = { ...SHARED }
  const include = (codes: readonly string[]): object => {
    const name = `dialect-${codes.join('-or-')}`
    repository[name] ??= rulesOf(codes.map(dialectOf), sumerishStep)
    return { include: `#${name}` }
  }
  const byHeader = LANGUAGES.map((code) => ({
    begin: `^\\s*#\\s*language\\s*:\\s*${code}\\s*$`,
    beginCaptures: { 0: { name: 'comment.line.number-sign.gherkin' } },
    end: TO_THE_END,
    patterns: [include([code])],
  }))
  // The dialect can also be set in a configuration. The word for "Feature" then gives it away.
  const codesFor = (word: string): string[] =>
    dialectOf('en').feature.includes(word)
      ? ['en']
      : LANGUAGES.filter((code) => dialectOf(code).feature.includes(word))
  const byTitle = [...new Set(DIALECTS.flatMap(({ feature }) => feature))].map((word) => ({
    begin: `^(?=\\s*${exactly(word)}:)`,
    end: TO_THE_END,
    patterns: [include(codesFor(word))],
  }))
  return {
    scopeName: 'text.gherkin.sumerish',
    patterns: [...byHeader, ...byTitle, include(['en'])],
    repository,
  }
}
