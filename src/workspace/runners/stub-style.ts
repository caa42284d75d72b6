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

/** The definitions that there are say more than any configuration of a runner. */
export function runnerForStubs(
  project: Project,
  { usesPlaywright, valid }: SuiteDefinitions,
): RunnerChoice {
  const hasDefinitions = valid.sumerish.length + valid.native.length > 0
  if (project.runner) return runnerOf(project.root, project.runner)
  if (usesPlaywright) return { runner: 'playwright-bdd', notice: undefined }
  const choice = runnerOf(project.root, undefined)
  if (!hasDefinitions) return choice
  // These definitions aren't playwright-bdd's, whatever the configuration suggests.
  return { runner: choice.runner === 'webdriverio' ? choice.runner : 'cucumber', notice: undefined }
}

/** How to write stubs into the file at `path`, which is absolute. */
export function stubStyleFor(
  path: string,
  project: Project,
  { valid, modules }: SuiteDefinitions,
  runner: Runner,
): StubStyle {
  // Stubs take on the habits of the file that holds the project's first own definition.
  const [sample] = [...valid.sumerish, ...valid.native].filter(({ isShared }) => !isShared)
  const model = modules.all().find(({ file }) => file.path === sample?.place.path)
  const style = {
    ...styleFor(path),
    habits: model && habitsOf(model.file.text, model.parsed.program),
  }
  if (runner !== 'playwright-bdd') return style
  // The first other file that gives playwright-bdd's Given, When or Then, for the stubs to import.
  const [fixtures] = modules.all().flatMap((module) => {
    const { names, hasWorld } = modules.playwrightDefinersOf(module)
    const file = resolve(project.cwd, module.file.path)
    if (file === path || Object.keys(names).length === 0) return []
    // With `.js`, an import of TypeScript works under every kind of module resolution.
    const relative = portablePath(dirname(path), file).replace(/(\.[cm]?)ts$/, '$1js')
    return { specifier: relative.startsWith('../') ? relative : `./${relative}`, names, hasWorld }
  })
  return { ...style, playwright: { fixtures } }
}
