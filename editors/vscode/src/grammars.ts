// The TextMate grammars and the colours, made from the suffix table when the extension is built.
import { TOKEN_GROUPS, tokenTypeOf } from '../../../src/hosts/lsp/semantic-tokens.js'
import { dialectOf, LANGUAGES, stepKeywords } from '../../../src/parser/gherkin/dialects.js'
import { QUOTED_VALUE } from '../../../src/parser/step/quotes.js'
import { COLOURS, SUFFIX_NAMES, SUFFIXES } from '../../../src/parser/step/suffixes.js'
import { exactly } from '../../../src/steps/patterns/spelling-regexps.js'

const LETTER = '[\\p{L}\\p{M}\\p{Nd}_]'
/** After a letter, a single quote is an apostrophe. */
const QUOTED = `(?:(?<!${LETTER})|(?!'))(?:${QUOTED_VALUE})`
const SCOPES: Readonly<Record<string, string>> = {
  root: 'variable.other.root',
  value: 'constant.other.value',
  header: 'entity.name.section.header',
}

function scopeOf(group: string): string {
  return `${SCOPES[group] ?? `keyword.other.suffix.${group}`}.sumerish`
}

function suffixes(names: readonly string[]): string {
  return `(?<=${LETTER}|["'>])-(?i:${names.join('|')})(?!${LETTER})`
}

const SENTENCE = [
  { name: scopeOf('header'), match: '\\[[^\\[\\]]*\\]:' },
  {
    name: scopeOf('value'),
    match: `${QUOTED}|<[^<>]+>|(?:(?<![^\\s-])-)?\\d+(?:\\.\\d+)?(?!${LETTER})`,
  },
  ...Object.keys(COLOURS).map((colour) => ({
    name: scopeOf(colour),
    match: suffixes(SUFFIX_NAMES.filter((name) => SUFFIXES[name].colour === colour)),
  })),
  { name: scopeOf('root'), match: `${LETTER}+` },
]

const KEYWORDS = [...new Set(LANGUAGES.flatMap((code) => stepKeywords(dialectOf(code))))].sort(
  (a, b) => b.length - a.length,
)

export const GRAMMARS = {
  sumerish: {
    scopeName: 'source.sumerish',
    patterns: [
      { name: 'comment.line.double-slash.sumerish', match: '(?<![^\\s.?!])//.*' },
      ...SENTENCE,
    ],
  },
  fence: {
    scopeName: 'markdown.sumerish.fence',
    injectionSelector: 'L:text.html.markdown -markup.fenced_code -markup.raw',
    patterns: [
      {
        name: 'markup.fenced_code.block.markdown',
        begin: '(?:^|\\G)\\s*(`{3,}|~{3,})\\s*((?i:sumerish))(?:\\s.*)?$',
        beginCaptures: {
          1: { name: 'punctuation.definition.markdown' },
          2: { name: 'fenced_code.block.language.markdown' },
        },
        end: '(?:^|\\G)\\s*(\\1+)\\s*$',
        endCaptures: { 1: { name: 'punctuation.definition.markdown' } },
        contentName: 'meta.embedded.block.sumerish',
        patterns: [{ include: 'source.sumerish' }],
      },
    ],
  },
  // Only a step with a suffix outside quotes: English ones keep the Gherkin grammar's colours.
  step: {
    scopeName: 'gherkin.sumerish.step',
    injectionSelector: 'L:text.gherkin.feature -comment -string -meta.step.sumerish',
    patterns: [
      {
        name: 'meta.step.sumerish',
        begin: `^\\s*(${KEYWORDS.map(exactly).join('|')})(?=(?>${QUOTED}|[^"])*?${suffixes(SUFFIX_NAMES)})`,
        beginCaptures: { 1: { name: 'keyword.language.gherkin.feature.step' } },
        end: '$',
        patterns: SENTENCE,
      },
    ],
  },
}

/** Halfway between the two shades, for a theme whose name doesn't say which it is. */
function between({ light, dark }: { light: string; dark: string }): string {
  const channel = (colour: string, at: number): number => parseInt(colour.slice(at, at + 2), 16)
  return `#${[1, 3, 5]
    .map((at) =>
      Math.round(0.6 * channel(light, at) + 0.4 * channel(dark, at))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`
}

function rules(shade: (shades: (typeof COLOURS)[keyof typeof COLOURS]) => string): object {
  return {
    textMateRules: Object.entries(COLOURS).map(([colour, shades]) => ({
      scope: scopeOf(colour),
      settings: { foreground: shade(shades), fontStyle: 'bold' },
    })),
  }
}

/** What the manifest gets on top of package.json. */
export const COLOUR_CONTRIBUTIONS = {
  semanticTokenTypes: TOKEN_GROUPS.map((group) => ({
    id: tokenTypeOf(group),
    description:
      group in COLOURS ? `A Sumerish suffix of the ${group} group` : `A Sumerish ${group}`,
  })),
  semanticTokenScopes: [
    {
      scopes: Object.fromEntries(
        TOKEN_GROUPS.map((group) => [tokenTypeOf(group), [scopeOf(group)]]),
      ),
    },
  ],
  configurationDefaults: {
    'editor.tokenColorCustomizations': {
      ...rules(between),
      '[*Light*]': rules(({ light }) => light),
      '[*Dark*]': rules(({ dark }) => dark),
    },
  },
}

export const PREVIEW_STYLE = Object.entries(COLOURS)
  .map(
    ([name, { light, dark }]) =>
      `.sumerish-${name} { color: ${dark} }\n.vscode-light .sumerish-${name}, .vscode-high-contrast-light .sumerish-${name} { color: ${light} }\n`,
  )
  .join('')
