// The process in which `sumerish migrate` has the project's own cucumber-js make a dry run. It goes
// through Cucumber's API, so that a profile's reports are neither overwritten nor published.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Writable } from 'node:stream'
import type * as Api from '@cucumber/cucumber/api'
import type { DryRunAnswer, DryRunRequest } from '../../migrate/survey/dry-run.js'
import { DryRunRecord, type LoadedSupport } from './dry-run-record.js'

// The support code may mock these.
const send = process.send?.bind(process)
const exit = process.exit.bind(process)

let hasAnswered = false
/** Sends the first answer to the parent process, and then exits. Later answers are dropped. */
function answer(message: DryRunAnswer): void {
  if (!hasAnswered) send?.(message, () => exit(0))
  hasAnswered = true
}

async function dryRun({ config, profiles, args }: DryRunRequest): Promise<void> {
  const api = createRequire(join(process.cwd(), 'package.json'))(
    '@cucumber/cucumber/api',
  ) as typeof Api
  const { runConfiguration } = await api.loadConfiguration({
    file: config,
    profiles: [...profiles],
    provided: [...args],
  })
  const { sources, runtime } = runConfiguration
  const support = await api.loadSupport(runConfiguration)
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

/** An error as text, with its causes, and without the stack frames that are not the project's. */
function describe(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const lines = (error.stack?.includes(error.message) ? error.stack : String(error)).split('\n')
  const own = lines.filter(
    (line) => !/^\s+at (?:.*(?:node_modules|node:|dry-run|<anonymous>\)))/.test(line),
  )
  return [...own, ...(error.cause === undefined ? [] : [describe(error.cause)])].join('\n')
}

process.on('disconnect', () => exit(1))
process.once('message', (request: DryRunRequest) => {
  // Support code that waits for ever must let this process end.
  process.channel?.unref()
  dryRun(request).catch((error: unknown) => {
    answer({ failure: describe(error) })
  })
})
