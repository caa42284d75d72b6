// What an editor needs to offer "Run scenario".
import type * as Gherkin from '@cucumber/messages'
import { scenarioRun, type ScenarioRun } from '../../workspace/runners/scenario-commands.js'
import { UserError } from '../../workspace/user-error.js'
import { localPathOf } from './state/buffer-path.js'
import type { OpenText } from './state/open-files.js'

/**
 * The scenarios that can be run from an open file. A runner needs a file on disk, so an untitled
 * buffer has no such scenarios.
 */
export function scenariosIn({ parsed, uri }: OpenText): Gherkin.Scenario[] {
  if (parsed.kind !== 'gherkin' || localPathOf(uri) === undefined) return []
  // A block is a scenario or a Background, and only a scenario has `examples`.
  return parsed.blocks.flatMap(({ node }) => ('examples' in node ? node : []))
}

/**
 * The commands that run the scenario that a line is in. `line` counts from 0, as in the protocol.
 */
export function runOfScenarioAt(file: OpenText, line: number): ScenarioRun {
  const scenario = scenariosIn(file).findLast(({ location }) => location.line <= line + 1)
  if (!scenario)
    throw new UserError(
      'There is no scenario here. Put the cursor in one, in a saved file that parses.',
    )
  const chosenRunner = file.project.lint?.project.runner
  return scenarioRun(file.path, scenario, chosenRunner)
}
