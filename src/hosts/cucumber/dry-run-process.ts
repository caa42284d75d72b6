// The process in which `sumerish migrate` has the project's own cucumber-js make a dry run. It goes
// through Cucumber's API, so that a profile's reports are neither overwritten nor published.
import { Writable } from 'node:stream'
import type * as Api from '@cucumber/cucumber/api'
import type { DryRunAnswer } from '../../migrate/survey/dry-run.js'
import { DryRunRecord, type LoadedSupport } from './dry-run-record.js'
import { describeLoadFailure, loadThroughApi } from './through-api.js'

// The support code may mock these.
const send = process.send?.bind(process)
const exit = process.exit.bind(process)

let hasAnswered = false
/** Sends the first answer to the parent process, and then exits. Later answers are dropped. */
function answer(message: DryRunAnswer): void {
  if (!hasAnswered) send?.(message, () => exit(0))
  hasAnswered = true
}

async function dryRun(args: readonly string[]): Promise<void> {
  const { api, configuration } = await loadThroughApi(args)
  const { sources, runtime } = configuration
  const support = await api.loadSupport(configuration)
  const record = new DryRunRecord(support as unknown as LoadedSupport, sources.defaultDialect)
  const options: Api.IRunOptions = {
    sources: { ...sources, order: 'defined' },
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
    if (envelope.testCaseStarted && !hasAnswered) answer(record.finish())
    else record.add(envelope)
  })
  answer(record.finish())
}

process.on('disconnect', () => exit(1))
process.once('message', (args: readonly string[]) => {
  // Support code that waits for ever must let this process end.
  process.channel?.unref()
  dryRun(args).catch((error: unknown) => {
    answer({ failure: describeLoadFailure(error) })
  })
})
