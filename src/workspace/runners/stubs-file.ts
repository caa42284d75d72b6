import { basename } from 'node:path'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import type { Project } from '../project/project.js'

/**
 * The steps file for a feature's stubs: the file that is named like the feature, else the file with
 * the most definitions, else a new file. A file that doesn't parse is never chosen.
 */
export function chooseStubsFile(
  featurePath: string,
  project: Project,
  definitions: SuiteDefinitions,
): string | undefined {
  // `Cart.feature` and `cart.steps.ts` both have the stem `cart`.
  const stemOf = (path: string): string => basename(path).replace(/\..*/, '').toLowerCase()
  const unparsed = new Set(definitions.unparsed.map(({ place }) => place.path))
  const names = [...project.definitionPaths('allow').values()]
    .map((path) => project.nameOf(path))
    .filter((name) => !unparsed.has(name))
  const namesake = names.find((name) => stemOf(name) === stemOf(featurePath))
  if (namesake !== undefined) return namesake

  const counted = names.map((name) => ({
    name,
    count: definitions.valid.sumerish.filter(({ place }) => place.path === name).length,
  }))
  const [fullest] = counted.sort((a, b) => b.count - a.count)
  if (fullest) return fullest.name

  const newName = project.nameOf(project.newStepsPath(stemOf(featurePath)))
  return unparsed.has(newName) ? undefined : newName
}
