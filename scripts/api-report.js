// Compares the built package's public types with the reports in api/. With --update, rewrites them.
import { readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor'

const update = process.argv.includes('--update')
const manifest = JSON.parse(readFileSync('package.json', 'utf8'))
// A declaration for `require` only repeats the default one.
const entries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, { types }]) => [subpath, { types: types.default ?? types }])

function configFor([subpath, { types }]) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: types,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: {
            target: 'es2023',
            module: 'nodenext',
            types: ['node'],
            strict: true,
            skipLibCheck: true,
          },
          files: entries.map(([, target]) => target.types),
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: subpath === '.' ? 'index' : subpath.slice(2).replaceAll('/', '-'),
        reportFolder: 'api',
        reportTempFolder: resolve(tmpdir(), 'sumerish-api'),
        // A type that is not exported is still a promise, where an exported one uses it.
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'none' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })
}

const compilerState = CompilerState.create(configFor(entries[0]), {
  additionalEntryPoints: entries.map(([, { types }]) => resolve(types)),
})

const drifted = entries.filter((entry) => {
  const { succeeded } = Extractor.invoke(configFor(entry), {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
    messageCallback(message) {
      // The tool brings its own, older compiler, and says so for each entry.
      if (/^console-(?:preamble|compiler-version-notice)$/.test(message.messageId))
        message.handled = true
    },
  })
  return !succeeded
})

if (drifted.length > 0) {
  console.error(
    `The public API of ${drifted.map(([subpath]) => `'${subpath}'`).join(', ')} differs from its report in api/.`,
    "If every existing program still compiles and the change is meant, run 'npm run api:update'.",
  )
  process.exitCode = 1
} else console.log(`The reports of ${entries.length} entries are up to date.`)
