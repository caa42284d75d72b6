import { toGlossary } from '../../english/words/word.js'
import { Adviser } from '../../translate/advice.js'
import type { ProjectLint } from './project-lint.js'

const advisers = new WeakMap<ProjectLint, Adviser>()

/** What translates the steps of a project, by its definitions and its glossary. */
export function adviserOf(lint: ProjectLint): Adviser {
  const adviser =
    advisers.get(lint) ??
    new Adviser(lint.options.definitions, toGlossary(lint.project.config.glossary))
  advisers.set(lint, adviser)
  return adviser
}
