// The process in which `sumerish audit` runs the project's own cucumber-js. It goes through
// Cucumber's API, so that a profile's reports are neither overwritten nor published.
import { createRequire } from 'node:module'
import { join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Api from '@cucumber/cucumber/api'
import { AuditFolder } from '../../../workspace/audit/audit-folder.js'
import { loadThroughApi, describeLoadFailure } from '../through-api.js'
import { switchAuditOn } from '../../../runtime/audit-switch.js'
import { noteResultsIn } from './note-results.js'

// The support code may mock this.
const exit = process.exit.bind(process)

async function runSuite(args: readonly string[]): Promise<boolean> {
  const folder = AuditFolder.ofThisRun()
  switchAuditOn(folder.path)
  const { api, configuration } = await loadThroughApi(args)
  const { runtime, plugins } = configuration as Partial<Api.IRunConfiguration> &
    Pick<Api.IRunConfiguration, 'runtime'>
  const options: Api.IRunOptions = {
    ...configuration,
    runtime: { ...runtime, retry: 0, failFast: false },
    formats: { stdout: 'summary', files: {}, publish: false, options: {} },
    plugins: {
      specifiers: await pluginsThatChooseScenarios(plugins?.specifiers ?? []),
      options: plugins?.options ?? {},
    },
  }
  const noteResults = noteResultsIn(folder)
  // By default, cucumber-js 12.5 would start its workers without any variable.
  const environment = { cwd: process.cwd(), env: process.env }
  const { success } = await api.runCucumber(options, environment, (envelope) => {
    // The adapter has taken the switch out of the environment as it loaded, and the workers need it.
    if (envelope.testRunStarted && runtime.parallel > 0) switchAuditOn(folder.path)
    noteResults(envelope)
  })
  return success
}

/**
 * A plugin may publish the run's results, so an audit leaves it out. But without a plugin that
 * filters or orders the pickles, the audit would run what the suite doesn't.
 */
async function pluginsThatChooseScenarios(specifiers: readonly string[]): Promise<string[]> {
  const kept: string[] = []
  for (const specifier of specifiers) {
    const coordinator = await coordinatorOf(specifier)
    if (String(coordinator).includes('pickles:')) kept.push(specifier)
  }
  return kept
}

interface PluginModule {
  readonly coordinator?: unknown
  readonly default?: PluginModule
}

/** The function of a plugin, which is named by a path, a URL or a package. */
async function coordinatorOf(specifier: string): Promise<unknown> {
  const isUrl = specifier.startsWith('file:')
  const findPath = (): string =>
    specifier.startsWith('.')
      ? resolve(specifier)
      : createRequire(join(process.cwd(), 'package.json')).resolve(specifier)
  const module = (await import(isUrl ? specifier : pathToFileURL(findPath()).href)) as PluginModule
  // Compiled CommonJS has a `default` inside its `default`.
  return module.default?.coordinator ?? module.default?.default?.coordinator ?? module.coordinator
}

// A left-out action may have been the one to close a server, so the process is ended outright.
runSuite(process.argv.slice(2)).then(
  (success) => exit(success ? 0 : 1),
  (error: unknown) => {
    process.stderr.write(`${describeLoadFailure(error)}\n`, () => exit(2))
  },
)
