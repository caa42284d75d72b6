// The built sumerish.vsix, unpacked where nothing is installed. `npm run vsix` makes it.
import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dialects } from '@cucumber/gherkin'
import MarkdownIt from 'markdown-it'
import { beforeAll, expect, test } from 'vitest'
import { colourFences } from '../../editors/vscode/src/preview.js'
import { startClient } from '../../scripts/lsp-client.js'
import { SUFFIXES } from '../../src/index.js'
import { scenario } from '../support/gherkin.js'
import { Project, ROOT } from '../support/project.js'

const require = createRequire(`${ROOT}editors/vscode/`)
const textmate = require('vscode-textmate')
const oniguruma = require('vscode-oniguruma')

/** As much of the hosts' own grammars as ours lean on. */
const OTHER_GHERKIN = {
  patterns: [
    { name: 'string.quoted', begin: '"""', end: '"""' },
    { name: 'comment.line', match: '^\\s*#.*' },
  ],
}
const HOSTS = {
  'text.gherkin.feature': OTHER_GHERKIN,
  'source.cucumber': OTHER_GHERKIN,
  'text.html.markdown': {
    patterns: [{ name: 'markup.fenced_code', begin: '^(`{3,}).*', end: '^\\1$' }],
  },
}

let unpacked, manifest, registry
beforeAll(async () => {
  unpacked = new Project({}, { modules: null })
  await unpacked.succeed('unzip', '-q', `${ROOT}sumerish.vsix`)
  manifest = JSON.parse(unpacked.read('extension/package.json'))
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')))
  const { grammars } = manifest.contributes
  registry = new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (sources) => new oniguruma.OnigScanner(sources),
      createOnigString: (text) => new oniguruma.OnigString(text),
    }),
    getInjections: (host) =>
      grammars.filter(({ injectTo }) => injectTo?.includes(host)).map(({ scopeName }) => scopeName),
    loadGrammar: async (scopeName) =>
      HOSTS[scopeName]
        ? { scopeName, ...HOSTS[scopeName] }
        : JSON.parse(
            unpacked.read(`extension/${grammars.find((one) => one.scopeName === scopeName).path}`),
          ),
  })
})

/** Each token that has one of our scopes, with the last word of that scope. */
function tokens(scope, ...lines) {
  return tokensLike(/^(?!source|meta|text).*\.([\w-]+)\.sumerish$/, scope, lines)
}

/** Each token whose scope fits, with what the pattern captures of that scope. */
async function tokensLike(pattern, scope, lines) {
  const grammar = await registry.loadGrammar(scope)
  let state = textmate.INITIAL
  return lines.flatMap((line) => {
    const result = grammar.tokenizeLine(line, state)
    state = result.ruleStack
    return result.tokens.flatMap(({ startIndex, endIndex, scopes }) => {
      const name = pattern.exec(scopes.at(-1))?.[1]
      return name ? `${line.slice(startIndex, endIndex)} ${name}` : []
    })
  })
}

test('the grammar knows every suffix, in any case', async () => {
  for (const [name, { colour }] of Object.entries(SUFFIXES)) {
    expect(await tokens('source.sumerish', `${name}-${name.toUpperCase()}`)).toEqual([
      `${name} root`,
      `-${name.toUpperCase()} ${colour}`,
    ])
  }
})

test('and headers, values, roots that start like a suffix, and comments', async () => {
  expect(
    await tokens('source.sumerish', '[A/2s]: Größe-"x-no //"-isle-me--2.5-is. // B-do'),
  ).toEqual([
    '[A/2s]: header',
    'Größe root',
    '"x-no //" value',
    'isle root',
    '-me purple',
    '-2.5 value',
    '-is amber',
    '// B-do double-slash',
  ])
})

test.each(['text.gherkin.feature', 'source.cucumber'])(
  "in another extension's %s it colours only Sumerish steps",
  async (host) => {
    const lines = [
      'Scenario: A-is',
      '  Given I see "B-is"',
      '  """',
      '  Then C-is',
      '  """',
      '  # Then D-is',
      '  Alors E-<x>-no',
      '  | F-is |',
    ]
    expect(await tokens(host, ...lines)).toEqual(['E root', '<x> value', '-no red'])
  },
)

const gherkin = async (...lines) =>
  (
    await tokensLike(/^(comment|keyword|string|entity|variable)\./, 'text.gherkin.sumerish', lines)
  ).map((token) => token.trim())

test.each(['its header', 'its title'])(
  'Gherkin has its colours in every dialect, known by %s',
  async (by) => {
    for (const [code, { feature, scenario, then }] of Object.entries(dialects)) {
      // The title "Feature" is taken for English.
      if (by === 'its title' && code !== 'en' && feature[0] === 'Feature') continue
      const header = by === 'its header' ? [`# language: ${code}`] : []
      const lines = [...header, `${feature[0]}:`, `${scenario[0]}:`, `${then.at(-1)}Door-is`]
      expect((await gherkin(...lines)).slice(header.length), code).toEqual([
        `${feature[0]}: keyword`,
        `${scenario[0]}: keyword`,
        `${then.at(-1)} keyword`,
        'Door variable',
        '-is keyword',
      ])
    }
  },
)

test('descriptions, doc strings and other dialects have no keywords', async () => {
  const lines = [
    '@a',
    'Feature:',
    'When in doubt',
    'Scenario:',
    'I want',
    'When I say "x" <y>',
    '```',
    'Then no',
    '```',
    '|a|',
    '# b',
  ]
  expect(await gherkin(...lines)).toEqual([
    '@a entity',
    'Feature: keyword',
    'Scenario: keyword',
    'When  keyword',
    '"x" string',
    '<y> variable',
    '``` string',
    'Then no string',
    '``` string',
    '| keyword',
    'a string',
    '| keyword',
    '# b comment',
  ])
})

test('in Markdown it colours only its own fences', async () => {
  const lines = [
    'A-is',
    '```sumerish',
    'B-q',
    '```',
    'C-is',
    '````md',
    '```sumerish',
    'D-is',
    '```',
    '````',
  ]
  expect(await tokens('text.html.markdown', ...lines)).toEqual(['B root', '-q green'])
})

test('the default colours read on light and on dark', () => {
  const light = (hex) =>
    [1, 3, 5].reduce(
      (sum, at, index) =>
        sum +
        [0.2126, 0.7152, 0.0722][index] *
          ((parseInt(hex.slice(at, at + 2), 16) / 255 + 0.055) / 1.055) ** 2.4,
      0.05,
    )
  const least = ({ textMateRules }, page) =>
    Math.min(
      ...textMateRules.map(({ settings }) =>
        Math.max(
          light(settings.foreground) / light(page),
          light(page) / light(settings.foreground),
        ),
      ),
    )
  const colours = manifest.contributes.configurationDefaults['editor.tokenColorCustomizations']
  expect(
    Math.min(least(colours['[*Light*]'], '#ffffff'), least(colours['[*Dark*]'], '#1f1f1f')),
  ).toBeGreaterThan(4.5)
  expect(
    Math.min(least(colours['[*]'], '#ffffff'), least(colours['[*]'], '#1f1f1f')),
  ).toBeGreaterThan(3)
})

test('the preview colours its fences, keeps text as text, and leaves other fences be', () => {
  const markdown = colourFences(new MarkdownIt({ highlight: (code) => code.toUpperCase() }))
  expect(markdown.render('```sumerish\nA-is. "<i>-no"-q // B-is\n```\n```js\nc-is\n```')).toBe(
    '<pre><code class="language-sumerish">A<b class="sumerish-amber">-is</b>. &quot;&lt;i&gt;-no&quot;<b class="sumerish-green">-q</b> // B-is\n</code></pre>\n' +
      '<pre><code class="language-js">C-IS\n</code></pre>\n',
  )
})

test('every file that the manifest names is there', () => {
  const { contributes, main } = manifest
  const paths = [
    main,
    ...contributes.languages.map(({ configuration }) => configuration),
    ...contributes['markdown.previewStyles'],
    ...contributes.grammars.map(({ path }) => path),
  ]
  expect(paths.filter((path) => !existsSync(unpacked.path(`extension/${path}`)))).toEqual([])
})

test('its server starts, reads definitions and gives readings, with nothing installed', async () => {
  const steps = Buffer.from(
    `\uFEFFimport { Then } from '@/bdd'\n\n/* 🙈 */ Then('Door-is', (): boolean => true)`,
    'utf16le',
  )
  const project = new Project(
    {
      'sumerish.config.json': { steps: ['s/*.ts'], ignore: ['old'] },
      's/a.ts': steps,
      'tsconfig.json': { compilerOptions: { paths: { '@/*': ['./src/*'] } } },
      'src/bdd.ts': "export * from 'sumerish-gherkin/cucumber'",
    },
    { modules: null },
  )
  const client = await startClient(unpacked.path('extension/dist/server/main.js'), project.dir)
  expect(await client.open('a.feature', scenario('Then Door-no-is', 'And Gate-is'))).toMatchObject([
    { code: 'undefined-step', range: { start: { line: 3 } } },
  ])
  const position = { line: 2, character: 10 }
  expect(await client.ask('a.feature', 'definition', { position })).toMatchObject([
    { range: { start: { line: 2, character: 14 } } },
  ])
  expect((await client.ask('a.feature', 'hover', { position })).contents.value).toContain(
    'There is no door.',
  )
  expect(await client.stop()).toBe(0)
})
