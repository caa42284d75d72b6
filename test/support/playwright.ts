import { cpSync, existsSync, lstatSync, mkdirSync, readdirSync, rmSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { stripVTControlCharacters } from 'node:util'

/** A Playwright configuration for the features and steps in `features/`. */
export const playwrightConfig = (settings = {}) => `import { defineBddConfig } from 'playwright-bdd'
export default { testDir: defineBddConfig({ featuresRoot: 'features' }), ...${JSON.stringify(settings)} }`

const specsIn = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsIn)]

/** Playwright compiles a linked package as the user's own code, so ours is copied in, as npm would. */
export function withPackageCopied(project) {
  const { dir, modules } = project
  const own = join(dir, 'node_modules')
  if (!modules || !lstatSync(own).isSymbolicLink()) return project
  rmSync(own)
  mkdirSync(own)
  for (const name of readdirSync(modules).filter((name) => name !== 'sumerish-gherkin'))
    symlinkSync(join(modules, name), join(own, name))
  for (const name of ['package.json', 'dist'])
    cpSync(join(modules, 'sumerish-gherkin', name), join(own, 'sumerish-gherkin', name), {
      recursive: true,
    })
  return project
}

/** Runs the real bddgen and Playwright, and gives each scenario's last attempt by its name. */
export async function playwright(project, ...args) {
  withPackageCopied(project)
  const generated = await project.run('bddgen')
  if (generated.code !== 0)
    return { ...generated, output: generated.stdout + generated.stderr, results: {} }
  const env = { PLAYWRIGHT_JSON_OUTPUT_NAME: 'report.json' }
  const run = await project.run('playwright', ['test', '--reporter=json', ...args], { env })
  const report = existsSync(project.path('report.json'))
    ? JSON.parse(project.read('report.json'))
    : {}
  const results = {}
  for (const { title, tests } of specsIn(report)) {
    const { status, errors, attachments, parallelIndex } = tests[0].results.at(-1)
    results[title] = {
      status: status.toUpperCase(),
      message: stripVTControlCharacters(errors.map(({ message }) => message).join('\n')),
      log: attachments.flatMap(({ body }) => (body ? Buffer.from(body, 'base64').toString() : [])),
      attachments,
      worker: parallelIndex,
    }
  }
  return { ...run, output: run.stdout + run.stderr + JSON.stringify(report.errors), results }
}
