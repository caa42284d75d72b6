// Packs the package once, and installs it beside each set of hosts that the tests need.
import { execFile } from 'node:child_process'
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { ROOT } from './project.js'

const needsOf = (example) =>
  JSON.parse(readFileSync(`${ROOT}examples/${example}/package.json`, 'utf8')).devDependencies

/** What the adapter's tests need beside cucumber-js. */
const ADAPTER_TESTS = { ...needsOf('http-api'), 'allure-cucumberjs': '3' }

/** What each installation has beside the package. Those of the examples come from their manifests. */
const INSTALLS = {
  bare: {},
  shop: { ...needsOf('shop'), gplint: '1.5.1', eslint: '9', 'typescript-eslint': '8' },
  'http-api': needsOf('http-api'),
  pnpm: { pnpm: '9' },
  yarn: { '@yarnpkg/cli-dist': '4' },
  browser: needsOf('browser'),
  webdriverio: {
    '@wdio/cli': '9',
    '@wdio/local-runner': '9',
    '@wdio/cucumber-framework': '9',
    '@wdio/spec-reporter': '9',
  },
  ten: { ...ADAPTER_TESTS, '@cucumber/cucumber': '10.9.0' },
  eleven: { ...needsOf('http-api'), '@cucumber/cucumber': '11.3' },
  oldest: { ...ADAPTER_TESTS, node: '20.19', '@cucumber/cucumber': '12.5' },
  newest: { ...ADAPTER_TESTS, node: '22', '@cucumber/cucumber': '13' },
}

/** Runs npm as a user would, without the settings of the npm that runs the tests. */
export function npm(cwd, ...args) {
  const env = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|_local_/.test(name))
  return promisify(execFile)('npm', args, { cwd, env: Object.fromEntries(env) })
}

export function install(cwd, devDependencies) {
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ private: true, devDependencies }))
  return npm(cwd, 'install', '--prefer-offline', '--no-audit', '--no-fund')
}

export async function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'sumerish-installs-')))
  // It packs dist/ as it is: the other tests have just used that build.
  const flags = ['--ignore-scripts', '--silent', '--pack-destination', folder]
  const { stdout } = await npm(ROOT, 'pack', ...flags)
  process.env.SUMERISH_TARBALL = join(folder, stdout.trim().split('\n').at(-1))
  process.env.SUMERISH_INSTALLS = folder
  await Promise.all(
    Object.entries(INSTALLS).map(([name, needs]) => {
      mkdirSync(join(folder, name))
      return install(join(folder, name), {
        ...needs,
        'sumerish-gherkin': process.env.SUMERISH_TARBALL,
      })
    }),
  )
  return () => rmSync(folder, { recursive: true })
}
