import { execFileSync } from 'node:child_process'
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { bundle, REQUIRE_BANNER } from './bundle.js'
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

writeFileSync('dist/english/words/THIRD-PARTY-LICENSES.txt', lexiconLicences())

// Loading a hundred small modules would be most of a short run, so the command is bundled. Only
// the libraries that every lint needs go in.
const BUNDLED = ['@cucumber/gherkin', '@cucumber/messages', 'commander', 'valibot', 'picocolors']
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'))
rmSync('dist/hosts/cli', { recursive: true })
await bundle({
  entryPoints: ['src/hosts/cli/main.ts'],
  outdir: 'dist/cli',
  format: 'esm',
  splitting: true,
  minifyWhitespace: true,
  minifySyntax: true,
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  banner: { js: REQUIRE_BANNER },
})
