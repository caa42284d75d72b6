import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** Each may import only those before it. */
const LAYERS = [
  'text',
  'parser',
  'grammar',
  'steps',
  'english',
  'translate',
  'lint',
  'audit',
  'explain',
  'review',
  'migrate',
  'workspace',
]
const HOSTS = ['cli', 'cucumber', 'playwright-bdd', 'gherkin-lint', 'eslint', 'lsp']

const importsOf = (folders, message) => ({ regex: `^(\\.\\./)+(${folders.join('|')})/`, message })
const RUNNERS = {
  regex: '^(@cucumber/cucumber|playwright-bdd|@playwright/test)($|/)',
  message: 'Only its own host imports a runner.',
}

function restrict(folder, patterns, globals = []) {
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...globals],
    },
  }
}

function layer(name, level) {
  const above = importsOf(
    [...LAYERS.slice(level + 1), 'runtime', 'probing', 'hosts'],
    'Imports run one way.',
  )
  if (name === 'workspace') return restrict(name, [above, RUNNERS])
  const system = { regex: '^node:', message: 'The layers below workspace touch no system.' }
  return restrict(name, [above, RUNNERS, system], ['process', 'console'])
}

const runtime = restrict('runtime', [
  importsOf(
    [...LAYERS.slice(LAYERS.indexOf('english')), 'probing', 'hosts'],
    'The runtime builds on steps alone.',
  ),
  RUNNERS,
])

const probing = restrict('probing', [importsOf(['hosts'], 'Imports run one way.'), RUNNERS])

function host(name) {
  const others = HOSTS.filter((other) => other !== name)
  const patterns = [
    importsOf(others, "Hosts don't import each other."),
    importsOf(['probing'], 'Only runtime/auditor.ts loads it, and only in an audit.'),
  ]
  const barred = { cucumber: '^playwright-bdd', 'playwright-bdd': '^@cucumber/cucumber($|/)' }[name]
  return restrict(`hosts/${name}`, [...patterns, { ...RUNNERS, regex: barred ?? RUNNERS.regex }])
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/*.generated.ts', '.stryker-tmp/']),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      // This is how a World is typed.
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': [
        'error',
        { allowNumber: true, allowBoolean: true },
      ],
    },
  },
  {
    files: ['test/browser/**', 'test/vscode/**', 'bench/review.js'],
    languageOptions: { globals: globals.browser },
  },
  { files: ['gherkin-lint/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // typescript-eslint's node types are an enum, which the plugin can't import at run time.
  {
    files: ['src/hosts/eslint/**'],
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  LAYERS.map(layer),
  runtime,
  probing,
  HOSTS.map(host),
)
