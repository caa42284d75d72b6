// What the commands that write stubs share: the suite, its definitions and the file for the stubs.
import { resolve } from 'node:path'
import { SuiteDefinitions } from '../../steps/binding/suite-definitions.js'
import { printPlace } from '../../steps/definitions/source-definition.js'
import { listOf } from '../../text/lists.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import { addFile, realPathOf, statOf, type FileSet } from '../../workspace/files/find-files.js'
import { suitesOf, type Suite } from '../../workspace/project/choose-projects.js'
import type { Runner } from '../../workspace/project/config-schema.js'
import type { Overrides, Project } from '../../workspace/project/project.js'
import { openDefinitions, tellWhatIsUnread } from '../../workspace/project/set-up-lint.js'
import { supportFilesOf } from '../../workspace/runners/cucumber-config.js'
import { UserError } from '../../workspace/user-error.js'
import { notify } from './output.js'

/**
 * The one suite that the paths name. Features of several projects are refused, since all the stubs
 * go into one file.
 */
export function onlySuite(paths: readonly string[], overrides: Overrides): Suite {
  const [suite, other] = suitesOf(process.cwd(), overrides, paths, notify)
  if (!other) return suite
  const names = [suite, other].map(({ project }) => suite.project.nameOf(project.root) || '.')
  throw new UserError(
    `These features belong to several projects, such as ${listOf(names, 'and')}. Give the paths of one, or run the command in its folder.`,
  )
}

/**
 * Reads the definitions that no stub may repeat. Unlike a lint, it also reads them where `steps` is
 * not set, and in the file `out`, which the stubs go into.
 */
export function existingDefinitions(project: Project, out: string | undefined): SuiteDefinitions {
  const files = project.definitionPaths('allow')
  if (out !== undefined && statOf(out)) addFile(files, realPathOf(out), resolve(out))
  const { definitions } = openDefinitions(SuiteDefinitions, project, files)
  const [broken] = definitions.unparsed
  if (broken)
    throw new UserError(
      `${printPlace(broken.place)} doesn't parse: ${broken.message}. Fix it first, so that no stub repeats a definition.`,
    )
  tellWhatIsUnread(definitions, notify)
  return definitions
}

/**
 * Warns if Cucumber or the linter won't load the `out` file, since its stubs would then leave their
 * steps undefined.
 */
export function tellIfNotLoaded(out: string, project: Project, runner: Runner): void {
  const real = realPathOf(resolve(out))
  // Whether `out` is one of the files, or a module that they load.
  const isReached = (files: FileSet): boolean => {
    if (files.has(real)) return true
    const { modules } = openDefinitions(SuiteDefinitions, project, files).definitions
    return modules.loaded().some(({ file }) => realPathOf(resolve(file.path)) === real)
  }
  const loaded = runner === 'cucumber' ? supportFilesOf(project.root) : undefined
  if (loaded && !isReached(loaded))
    notify(
      `Cucumber won't load ${out}. Choose a name that its 'import' or 'require' setting takes in, or add this one there.`,
    )
  else if (project.hasSteps && !isReached(project.definitionPaths('allow')))
    notify(
      `${out} is not among the 'steps', so 'sumerish lint' won't see its definitions. Add it there.`,
    )
}

export function refuseWrongOutFile(flag: string, out: string): void {
  if (statOf(out)?.isDirectory())
    throw new UserError(`${flag} ${out} is a folder. Name a file in it.`)
  if (!isCode(out))
    throw new UserError(`${flag} ${out} is not a file of code. End its name in .ts or .js.`)
}
