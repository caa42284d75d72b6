// Which runner a project uses, and so how its step definitions are written.
import { dirname, resolve } from 'node:path'
import type { SuiteDefinitions } from '../steps/binding/suite-definitions.js'
import { PLAYWRIGHT_BDD } from '../steps/discovery/module-names.js'
import type { StubStyle } from '../steps/stubs/add-to-file.js'
import { nearestManifest } from './manifest.js'
import { styleFor } from './module-style.js'
import { portablePath } from './paths.js'
import type { Project } from './project.js'

export type Runner = 'cucumber' | 'playwright-bdd' | 'webdriverio'

/** Going by the nearest package.json. */
export function runnerOf(folder: string): Runner {
  const { dependencies, devDependencies } = nearestManifest(folder)
  const names = Object.keys({ ...dependencies, ...devDependencies })
  if (names.includes(PLAYWRIGHT_BDD)) return 'playwright-bdd'
  return names.includes('@wdio/cucumber-framework') ? 'webdriverio' : 'cucumber'
}

/** How to write stubs into the file at `path`, which is absolute. */
export function stubStyleFor(
  path: string,
  project: Project,
  definitions: SuiteDefinitions,
): StubStyle {
  const { usesPlaywright, valid, modules } = definitions
  // The definitions that there are say more than the dependencies.
  const hasOthers = valid.sumerish.length + valid.plain.length > 0
  if (!usesPlaywright && (hasOthers || runnerOf(project.root) !== 'playwright-bdd'))
    return styleFor(path)
  const [fixtures] = modules.all().flatMap((module) => {
    const names = modules.playwrightDefinersOf(module)
    const file = resolve(project.cwd, module.file.path)
    if (file === path || Object.keys(names).length === 0) return []
    // With `.js`, an import of TypeScript works under every kind of module resolution.
    const relative = portablePath(dirname(path), file).replace(/(\.[cm]?)ts$/, '$1js')
    return { specifier: relative.startsWith('../') ? relative : `./${relative}`, names }
  })
  return { ...styleFor(path), playwright: { fixtures } }
}
