import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { bundle, inOneChunk, REQUIRE_BANNER } from './bundle.js'
import { writeCommonJsTypes } from './commonjs-types.js'
import './embed.js'
import { lexiconLicences } from './lexicon.js'

// tsc never deletes, so the output of a removed source file would otherwise be packed.
rmSync('dist', { recursive: true, force: true })
try {
  // `npm run lint` checks the types.
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  execFileSync(process.execPath, [tsc, '--noCheck'], { stdio: 'inherit' })
} catch {
  process.exit(1)
}

writeCommonJsTypes('dist/hosts/cucumber')
writeCommonJsTypes('dist/hosts/playwright-bdd')
writeFileSync('dist/english/words/THIRD-PARTY-LICENSES.txt', lexiconLicences())

// Loading a hundred small modules would be most of a short run, so the command and the runners'
// entries are bundled. Only the libraries that most runs need go in.
const BUNDLED = [
  '@cucumber/cucumber-expressions',
  '@cucumber/gherkin',
  '@cucumber/messages',
  'commander',
  'eslint-scope',
  'js-tokens',
  'picocolors',
  'valibot',
]
const { dependencies, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
const shared = {
  format: 'esm',
  splitting: true,
  external: Object.keys({ ...dependencies, ...peerDependencies }).filter(
    (name) => !BUNDLED.includes(name),
  ),
  banner: { js: REQUIRE_BANNER },
}
rmSync('dist/hosts/cli', { recursive: true })
await bundle({
  ...shared,
  entryPoints: ['src/hosts/cli/main.ts'],
  outdir: 'dist/cli',
  plugins: [inOneChunk(['src/hosts/cli/program.ts', 'src/hosts/cli/lint.ts'])],
  minifyWhitespace: true,
  minifySyntax: true,
})

rmSync('dist/probing', { recursive: true })
// Of what the compiler made for these, only the types are needed.
for (const folder of ['dist/runtime', 'dist/hosts/cucumber', 'dist/hosts/playwright-bdd']) {
  for (const name of readdirSync(folder, { recursive: true }))
    if (/\.js(\.map)?$/.test(name)) rmSync(join(folder, name))
}
await bundle({
  ...shared,
  entryPoints: {
    cucumber: 'src/hosts/cucumber/index.ts',
    plugin: 'src/hosts/cucumber/plugin.ts',
    'lint-thread': 'src/hosts/cucumber/lint-thread.ts',
    'dry-run': 'src/hosts/cucumber/dry-run-process.ts',
    'audit-cucumber': 'src/hosts/cucumber/audit/cucumber-process.ts',
    'audit-webdriverio': 'src/hosts/cucumber/audit/webdriverio-config.ts',
    'audit-playwright': 'src/hosts/playwright-bdd/audit-reporter.ts',
    snippets: 'src/hosts/cucumber/snippets.ts',
    'playwright-bdd': 'src/hosts/playwright-bdd/index.ts',
  },
  outdir: 'dist/runners',
})

// Under Yarn's Plug'n'Play, Node can't `require` an ES module that imports others. So each runner's
// entry is also one file of CommonJS. All copies in a process share their state.
await bundle({
  external: shared.external,
  entryPoints: {
    cucumber: 'src/hosts/cucumber/index.ts',
    'playwright-bdd': 'src/hosts/playwright-bdd/index.ts',
    // Either entry requires this during an audit, as it loads.
    probing: 'src/probing/auditor.ts',
    // Node preloads this in each thread of bddgen.
    'bddgen-observer': 'src/hosts/playwright-bdd/bddgen-observer.ts',
  },
  outdir: 'dist/runners-cjs',
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  define: { 'import.meta.url': 'moduleUrl' },
  banner: {
    js: "'use strict'; const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
  },
})
