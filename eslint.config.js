import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

const LAYERS = ['parser', 'steps', 'lint', 'review', 'workspace']
const HOSTS = ['cli', 'cucumber', 'gherkin-lint', 'eslint', 'lsp']

/** Imports run one way, hosts don't import each other, and all below `workspace` is pure. */
function boundary(folder) {
  const level = LAYERS.includes(folder) ? LAYERS.indexOf(folder) : LAYERS.length
  const pure = level < LAYERS.indexOf('workspace')
  const barred = [...LAYERS.slice(level + 1), ...HOSTS].filter((other) => other !== folder)
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/` },
    ...(pure ? [{ regex: '^node:' }] : []),
    ...(folder === 'cucumber' ? [] : [{ regex: '^@cucumber/cucumber($|/)' }]),
  ]
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': ['error', ...(pure ? ['process', 'console'] : [])],
    },
  }
}

export default defineConfig(
  globalIgnores(['**/dist/', '**/*.generated.ts']),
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
    files: ['src/**/*.ts'],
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
  { files: ['test/browser/**', 'bench/review.js'], languageOptions: { globals: globals.browser } },
  { files: ['gherkin-lint/*.js'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  // typescript-eslint's node types are an enum, which the plugin can't import at run time.
  {
    files: ['src/hosts/eslint/**'],
    rules: { '@typescript-eslint/no-unsafe-enum-comparison': 'off' },
  },
  [...LAYERS, ...HOSTS].map(boundary),
)
