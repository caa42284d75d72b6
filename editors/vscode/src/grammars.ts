// The TextMate grammars and the colours, made from the suffix table when the extension is built.
import { TOKEN_GROUPS, tokenTypeOf } from '../../../src/hosts/lsp/semantic-tokens.js'
import { QUOTED_VALUE } from '../../../src/parser/step/quotes.js'
import { COLOURS, SUFFIX_NAMES, SUFFIXES } from '../../../src/parser/step/suffixes.js'
import { ANY_HEADING, ANY_STEP_KEYWORD, gherkinGrammar } from './gherkin-grammar.js'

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

/** Only a step with a suffix outside quotes: English ones keep Gherkin's colours. */
function sumerishStep(keywords: string): object {
  return {
    name: 'meta.step.sumerish',
    begin: `^\\s*(${keywords})(?=(?>${QUOTED}|[^"])*?${suffixes(SUFFIX_NAMES)})`,
    beginCaptures: { 1: { name: 'keyword.language.gherkin.feature.step' } },
    end: '$',
    patterns: [{ include: 'source.sumerish#sentence' }],
  }
}

export const GHERKIN_CONFIGURATION = {
  comments: { lineComment: '#' },
  autoClosingPairs: [{ open: '[', close: ']' }],
  surroundingPairs: [
    ['"', '"'],
    ['<', '>'],
  ],
  onEnterRules: [{ beforeText: ANY_HEADING, action: { indent: 'indent' } }],
}

export const GRAMMARS = {
  sumerish: {
    scopeName: 'source.sumerish',
    patterns: [
      { name: 'comment.line.double-slash.sumerish', match: '(?<![^\\s.?!])//.*' },
      { include: '#sentence' },
    ],
    repository: { sentence: { patterns: SENTENCE } },
  },
  gherkin: gherkinGrammar(sumerishStep),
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
  // For where another extension's grammar of Gherkin takes the place of ours.
  step: {
    scopeName: 'gherkin.sumerish.step',
    injectionSelector: ['text.gherkin.feature', 'source.cucumber']
      .map((host) => `L:${host} -comment -string -meta.embedded -meta.step.sumerish`)
      .join(', '),
    patterns: [sumerishStep(ANY_STEP_KEYWORD)],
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
      // A user's rule with the whole scope is then the more specific, and wins.
      scope: scopeOf(colour).replace(/\.sumerish$/, ''),
      settings: { foreground: shade(shades), fontStyle: 'bold' },
    })),
  }
}

/** What the manifest gets on top of package.json. */
export const BUILT_CONTRIBUTIONS = {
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
      '[*]': rules(between),
      '[*Light*]': rules(({ light }) => light),
      '[*Dark*]': rules(({ dark }) => dark),
      '[Default High Contrast]': rules(({ dark }) => dark),
    },
    '[cucumber]': {
      'editor.tabSize': 2,
      // Otherwise Enter at the end of a step would accept a suggestion, and make no new line.
      'editor.acceptSuggestionOnEnter': 'smart',
      'editor.wordBasedSuggestions': 'off',
    },
    '[sumerish]': {
      'editor.acceptSuggestionOnEnter': 'smart',
      'editor.wordBasedSuggestions': 'off',
    },
  },
}

export const PREVIEW_STYLE = Object.entries(COLOURS)
  .map(
    ([name, { light, dark }]) =>
      `.sumerish-${name} { color: ${dark} }\n.vscode-light .sumerish-${name}, .vscode-high-contrast-light .sumerish-${name} { color: ${light} }\n`,
  )
  .join('')
