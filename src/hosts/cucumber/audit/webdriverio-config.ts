// The configuration with which `sumerish audit` runs WebdriverIO: the project's own, without its
// reports, snapshots and retries. The launcher loads it, and so does each worker.
import type { EventEmitter } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { switchAuditOn } from '../../../runtime/audit-switch.js'
import { AuditFolder } from '../../../workspace/audit/audit-folder.js'
import { configIn, type ConfigModule, type WebdriverioConfig } from '../webdriverio-suite.js'
import { noteResultsIn } from './note-results.js'

const folder = AuditFolder.ofThisRun()
// This comes before the project's configuration loads, since that may import the adapter.
if (process.env.WDIO_WORKER_ID !== undefined) switchAuditOn(folder.path)

/** Turns the module of a wdio.conf.js into the audit's configuration. */
export function configForAudit(module: ConfigModule, path: string): object {
  const config = configIn(module, path)
  requireNoReportsInProfiles(config)
  return {
    // By default, these two follow the place of the configuration.
    rootDir: dirname(path),
    tsConfigPath: join(dirname(path), 'tsconfig.json'),
    ...config,
    reporters: [],
    outputDir: undefined,
    updateSnapshots: 'none',
    specFileRetries: 0,
    bail: 0,
    cucumberOpts: {
      ...config.cucumberOpts,
      // WebdriverIO's own formatter takes standard output, so this formatter needs a file.
      format: [[import.meta.url, join(folder.path, `formatter-${process.pid}.txt`)]],
      publish: false,
      retry: 0,
      failFast: false,
    },
  }
}

/** Under WebdriverIO, Cucumber still adds the formatters of its own configuration, and that can't be undone. */
function requireNoReportsInProfiles({ cucumberOpts }: WebdriverioConfig): void {
  const file = cucumberOpts?.file
  if (file === false) return
  const usualNames = ['js', 'cjs', 'mjs', 'json', 'yaml', 'yml'].map(
    (ending) => `cucumber.${ending}`,
  )
  const name = file ?? usualNames.find((usual) => existsSync(usual))
  if (name === undefined || !/\bformat\b|\s-f\s/.test(readFileSync(name, 'utf8'))) return
  throw new Error(
    `${name} names formatters, whose reports the audit would overwrite. Move them to cucumberOpts.format.`,
  )
}

/** A formatter for Cucumber that notes each scenario's result, and prints nothing. */
export default class ResultsFormatter {
  private readonly cleanup: () => Promise<void>

  constructor(options: { eventBroadcaster: EventEmitter; cleanup: () => Promise<void> }) {
    this.cleanup = options.cleanup
    options.eventBroadcaster.on('envelope', noteResultsIn(folder))
  }

  finished(): Promise<void> {
    return this.cleanup()
  }
}
