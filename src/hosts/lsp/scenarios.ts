// What an editor needs to offer "Run scenario".
import type * as Gherkin from '@cucumber/messages'
import { scenarioRun, type ScenarioRun } from '../../workspace/runners/scenario-commands.js'
import { UserError } from '../../workspace/user-error.js'
import { localPathOf } from './state/buffer-path.js'
import type { OpenText } from './state/open-files.js'

export function scenariosIn({ parsed, uri }: OpenText): Gherkin.Scenario[] {
  // A runner needs a file.
  if (parsed.kind !== 'gherkin' || localPathOf(uri) === undefined) return []
  // A block is a scenario or a Background, and only a scenario has `examples`.
  return parsed.blocks.flatMap(({ node }) => ('examples' in node ? node : []))
}

/** `line` starts at 0, as in the protocol. */
export function runOfScenarioAt(file: OpenText, line: number): ScenarioRun {
  const scenario = scenariosIn(file).findLast(({ location }) => location.line <= line + 1)
  if (!scenario)
    throw new UserError(
      'There is no scenario here. Put the cursor in one, in a saved file that parses.',
    )
  return scenarioRun(file.path, scenario, file.project.run?.project.runner)
}
