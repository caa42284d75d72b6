import { lstatSync } from 'node:fs'
import { createRequire } from 'node:module'
import { resolve } from 'node:path'
import { findFiles } from '../../workspace/find-files.js'
import { CONFIG_NAME, FEATURES } from '../../workspace/project.js'
import { attempt } from '../../workspace/user-error.js'
import { writeFile } from '../../workspace/write-file.js'
import { CONFIG, cucumberConfig, FEATURE, profile, steps } from './init-files.js'
import { print } from './output.js'

export interface InitOptions {
  readonly js?: boolean
}

const CUCUMBER_CONFIGS = ['cjs', 'js', 'mjs', 'ts', 'cts', 'mts', 'json', 'yaml', 'yml'].map(
  (ending) => `cucumber.${ending}`,
)
const FEATURE_PATH = 'features/basket.feature'

export async function init({ js = false }: InitOptions): Promise<void> {
  const lines: string[] = []
  /** Files that only work together are written only if none of them, and no rival, is there. */
  const create = (files: Record<string, string>, rivals: readonly string[] = []): boolean => {
    const existing = [...Object.keys(files), ...rivals].find(exists)
    if (existing !== undefined) lines.push(`Kept    ${existing}`)
    else {
      for (const [path, text] of Object.entries(files)) {
        writeFile(path, [text])
        lines.push(`Wrote   ${path}`)
      }
    }
    return existing === undefined
  }

  // The plugin would stop the runs of a suite that is still in English.
  const others = [...findFiles('features', process.cwd(), FEATURES).values()].filter(
    (path) => path !== resolve(FEATURE_PATH),
  )
  const settings = profile(!js, others.length === 0)
  const stepFiles = ['features/steps/basket.ts', 'features/steps/basket.mjs'] as const
  create({ [FEATURE_PATH]: FEATURE, [stepFiles[js ? 1 : 0]]: steps(!js) }, stepFiles)
  create({ [CONFIG_NAME]: CONFIG })
  if (!create({ 'cucumber.cjs': cucumberConfig(settings) }, CUCUMBER_CONFIGS)) {
    lines.push(
      '',
      'Make sure that your Cucumber profile has these, beside its own:',
      ...settings.map((line) => `  ${line}`),
    )
  }

  const missing = ['sumerish-gherkin', '@cucumber/cucumber', ...(js ? [] : ['tsx'])].filter(
    (name) => !isInstalled(name),
  )
  // cucumber-js 13 refuses Node 20.
  const versioned = missing.map((name) =>
    name === '@cucumber/cucumber' && parseInt(process.versions.node) < 22 ? `${name}@12` : name,
  )
  lines.push(
    '',
    'Next:',
    ...(exists('package.json') ? [] : ['  npm init -y']),
    ...(missing.length > 0 ? [`  npm install --save-dev ${versioned.join(' ')}`] : []),
    '  npx sumerish lint',
    '  npx cucumber-js',
  )
  await print(lines.map((line) => `${line}\n`))
}

/** A broken link counts too: it is the user's. */
function exists(path: string): boolean {
  return attempt('write', path, () => lstatSync(path, { throwIfNoEntry: false }) !== undefined)
}

function isInstalled(name: string): boolean {
  try {
    createRequire(resolve('package.json')).resolve(name)
    return true
  } catch {
    return false
  }
}
