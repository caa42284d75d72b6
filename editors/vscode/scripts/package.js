// Builds sumerish.vsix. Run it from the repository's root, with `npm run vsix`.
// That installs with --force, since the resolver's WebAssembly build claims to need a wasm32 processor.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { createVSIX } from '@vscode/vsce'
import { bundle, REQUIRE_BANNER } from '../../../scripts/bundle.js'
import { lexiconLicences } from '../../../scripts/lexicon.js'
import {
  BUILT_CONTRIBUTIONS,
  GHERKIN_CONFIGURATION,
  GRAMMARS,
  PREVIEW_STYLE,
} from '../src/grammars.ts'

const HERE = 'editors/vscode'
const STAGE = `${HERE}/dist/extension`
const WASM = resolve(HERE, 'node_modules/@oxc-parser/binding-wasm32-wasi')
const RESOLVER_WASM = resolve(HERE, 'node_modules/@oxc-resolver/binding-wasm32-wasi')

/** What a bundle can't take as it is. */
const standIns = {
  name: 'stand-ins',
  setup(build) {
    // oxc-parser and oxc-resolver are native. Their WebAssembly builds make one .vsix serve every system.
    build.onLoad({ filter: /oxc-parser[/\\]src-js[/\\]index\.js$/ }, () => ({
      contents: `import binding from ${JSON.stringify(WASM)}
        import { wrap } from './wrap.js'
        export { default as visitorKeys } from './generated/visit/keys.js'
        export const parseSync = (...all) => wrap(binding.parseSync(...all))`,
    }))
    build.onResolve({ filter: /^oxc-resolver$/ }, () => ({
      path: createRequire(import.meta.url).resolve(RESOLVER_WASM),
    }))
    // Each binding needs its own version of emnapi, also in the runtime that it brings.
    build.onResolve({ filter: /^@emnapi\/(core|runtime)$/ }, ({ path, importer }) => ({
      path: createRequire(`${importer.startsWith(RESOLVER_WASM) ? RESOLVER_WASM : WASM}/`).resolve(
        path,
      ),
    }))
  },
}

rmSync(STAGE, { recursive: true, force: true })
mkdirSync(`${STAGE}/dist`, { recursive: true })
await bundle({
  entryPoints: [`${HERE}/src/extension.ts`],
  outdir: `${STAGE}/dist`,
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  external: ['vscode'],
})
await bundle({
  entryPoints: ['src/hosts/cli/main.ts'],
  outdir: `${STAGE}/dist/server`,
  format: 'esm',
  plugins: [standIns],
  banner: {
    js: `${REQUIRE_BANNER} const __filename = require('node:url').fileURLToPath(import.meta.url), __dirname = require('node:path').dirname(__filename);`,
  },
})
cpSync(`${WASM}/parser.wasm32-wasi.wasm`, `${STAGE}/dist/server/parser.wasm32-wasi.wasm`)
cpSync(
  `${RESOLVER_WASM}/resolver.wasm32-wasi.wasm`,
  `${STAGE}/dist/server/resolver.wasm32-wasi.wasm`,
)
for (const file of ['LICENSE', `${HERE}/README.md`, `${HERE}/language-configuration.json`])
  cpSync(file, `${STAGE}/${file.replace(/.*\//, '')}`)

const manifest = JSON.parse(readFileSync(`${HERE}/package.json`, 'utf8'))
const files = {
  'package.json': JSON.stringify(
    {
      ...manifest,
      devDependencies: undefined,
      files: ['dist', '*.json', '*.md', 'LICENSE*'],
      contributes: { ...manifest.contributes, ...BUILT_CONTRIBUTIONS },
    },
    undefined,
    2,
  ),
  'dist/gherkin-configuration.json': JSON.stringify(GHERKIN_CONFIGURATION),
  'dist/preview.css': PREVIEW_STYLE,
  'dist/server/LEXICON-LICENSES.txt': lexiconLicences(),
  ...Object.fromEntries(
    Object.entries(GRAMMARS).map(([name, grammar]) => [
      `dist/${name}.tmLanguage.json`,
      JSON.stringify(grammar),
    ]),
  ),
}
for (const [name, text] of Object.entries(files)) writeFileSync(`${STAGE}/${name}`, text)

await createVSIX({
  cwd: resolve(STAGE),
  packagePath: resolve('sumerish.vsix'),
  dependencies: false,
  allowMissingRepository: true,
})
