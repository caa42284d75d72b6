import { basename } from 'node:path'
import type { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { groupBy } from '../../text/lists.js'
import type { Project } from '../project/project.js'

/**
 * Gives the steps file for a feature's stubs: the file that is named like the feature, else the file
 * with the most definitions, else a new file. A file that doesn't parse is never chosen.
 */
export function stubsFileChooser(
  project: Project,
  definitions: SuiteDefinitions,
): (featurePath: string) => string | undefined {
  const unparsed = new Set(definitions.unparsed.map(({ place }) => place.path))
  const names = [...project.definitionPaths('allow').values()]
    .map((path) => project.nameOf(path))
    .filter((name) => !unparsed.has(name))
  const definitionsByName = groupBy(definitions.valid.sumerish, ({ place }) => place.path)
  const countIn = (name: string): number => definitionsByName.get(name)?.length ?? 0
  const [fullest] = names.toSorted((a, b) => countIn(b) - countIn(a))

  return (featurePath) => {
    const stem = stemOf(featurePath)
    const existing = names.find((name) => stemOf(name) === stem) ?? fullest
    if (existing !== undefined) return existing
    const newName = project.nameOf(project.newStepsPath(stem))
    return unparsed.has(newName) ? undefined : newName
  }
}

/** `Cart.feature` and `cart.steps.ts` both have the stem `cart`. */
function stemOf(path: string): string {
  return basename(path).replace(/\..*/, '').toLowerCase()
}
