// How a project's new step definitions must be written.
import { dirname, resolve } from 'node:path'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { habitsOf } from '../../steps/editing/read-habits.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { portablePath } from '../files/paths.js'
import type { Runner } from '../project/config-schema.js'
import { styleFor } from '../project/module-style.js'
import type { Project } from '../project/project.js'
import { runnerOf, type RunnerChoice } from './choose-runner.js'

/**
 * The runner to write stubs for. Unless the user has chosen, the existing definitions say more than
 * any runner's configuration.
 */
export function runnerForStubs(
  project: Project,
  { usesPlaywright, valid: definitions }: SuiteDefinitions,
): RunnerChoice {
  if (project.runner) return { runner: project.runner, notice: undefined }
  if (usesPlaywright) return { runner: 'playwright-bdd', notice: undefined }
  const detected = runnerOf(project.root, undefined)
  const hasDefinitions = definitions.sumerish.length + definitions.native.length > 0
  if (!hasDefinitions) return detected
  // These definitions aren't playwright-bdd's, whatever the configuration suggests.
  const runner = detected.runner === 'webdriverio' ? 'webdriverio' : 'cucumber'
  return { runner, notice: undefined }
}

/** How to write stubs into the file at `path`, which is absolute. */
export function stubStyleFor(
  path: string,
  project: Project,
  { valid, modules }: SuiteDefinitions,
  runner: Runner,
): StubStyle {
  // Stubs take on the habits of the file that holds the project's first own definition.
  const firstOwn = [...valid.sumerish, ...valid.native].find(({ isShared }) => !isShared)
  const model = modules.all().find(({ file }) => file.path === firstOwn?.place.path)
  const habits = model ? habitsOf(model.file.text, model.parsed.program) : undefined
  const style = { ...styleFor(path), habits }
  if (runner !== 'playwright-bdd') return style
  // The first other file that gives playwright-bdd's Given, When or Then, for the stubs to import.
  const [fixtures] = modules.all().flatMap((module) => {
    const { names, hasWorld } = modules.playwrightDefinersOf(module)
    const file = resolve(project.cwd, module.file.path)
    if (file === path || Object.keys(names).length === 0) return []
    return { specifier: importSpecifier(path, file), names, hasWorld }
  })
  return { ...style, playwright: { fixtures } }
}

/** What one file writes to import another, such as `./fixtures.js` for `fixtures.ts` beside it. */
function importSpecifier(importer: string, imported: string): string {
  // With `.js`, an import of TypeScript works under every kind of module resolution.
  const relative = portablePath(dirname(importer), imported).replace(/(\.[cm]?)ts$/, '$1js')
  return relative.startsWith('../') ? relative : `./${relative}`
}
