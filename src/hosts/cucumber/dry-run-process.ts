// The process in which `sumerish migrate` has the project's own cucumber-js make a dry run. It goes
// through Cucumber's API, so that a profile's reports are neither overwritten nor published.
import { Writable } from 'node:stream'
import type * as Api from '@cucumber/cucumber/api'
import type { DryRunAnswer, DryRunRequest } from '../../migrate/survey/dry-run.js'
import { readCucumberArguments } from '../../workspace/runners/cucumber-command.js'
import { DryRunRecord, type LoadedSupport } from './dry-run-record.js'
import { describeLoadFailure, loadThroughApi } from './through-api.js'
import { loadWebdriverioSuite } from './webdriverio-suite.js'

// The support code may mock these.
const send = process.send?.bind(process)
const exit = process.exit.bind(process)

let hasAnswered = false
/** Sends the first answer to the parent process, and then exits. Later answers are dropped. */
function answer(message: DryRunAnswer): void {
  if (!hasAnswered) send?.(message, () => exit(0))
  hasAnswered = true
}

async function dryRun({
  args: givenArgs,
  folder,
  webdriverioConfig,
}: DryRunRequest): Promise<void> {
  const webdriverio =
    webdriverioConfig === undefined
      ? undefined
      : await loadWebdriverioSuite(webdriverioConfig, givenArgs)
  const args = webdriverio?.args ?? givenArgs
  const { paths, valuesOf } = readCucumberArguments(args)
  const suite = {
    features: webdriverio?.features ?? paths,
    steps: webdriverio?.steps ?? [...valuesOf('require'), ...valuesOf('import')],
  }

  const { api, configuration } = await loadThroughApi(args, folder)
  const { sources, runtime } = configuration
  const support = await api.loadSupport(configuration)
  const record = new DryRunRecord(support as unknown as LoadedSupport, sources.defaultDialect)
  const options: Api.IRunOptions = {
    // Cucumber adds the command's paths to the profile's, but a user who names paths means only those.
    sources: { ...sources, paths: paths.length > 0 ? [...paths] : sources.paths, order: 'defined' },
    support,
    runtime: { ...runtime, dryRun: true, parallel: 0, retry: 0 },
    formats: { stdout: 'summary', files: {}, publish: false, options: {} },
    plugins: { specifiers: [], options: {} },
  }
  const discarding = new Writable({
    write(_chunk, _encoding, done) {
      done()
    },
  })
  await api.runCucumber(options, { stdout: discarding }, (envelope) => {
    // Every step has been matched before the first scenario starts.
    if (envelope.testCaseStarted && !hasAnswered) answer(record.finish(suite))
    else record.add(envelope)
  })
  answer(record.finish(suite))
}

process.on('disconnect', () => exit(1))
process.once('message', (request: DryRunRequest) => {
  // Support code that waits for ever must let this process end.
  process.channel?.unref()
  dryRun(request).catch((error: unknown) => {
    answer({ failure: describeLoadFailure(error) })
  })
})
