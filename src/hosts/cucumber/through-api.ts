// The project's own cucumber-js through its API, for a migration's dry run and for an audit.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import type * as Api from '@cucumber/cucumber/api'

/** Cucumber's API, and the configuration that it makes of the arguments of a cucumber-js command. */
export async function loadThroughApi(
  commandArgs: readonly string[],
  folder = process.cwd(),
): Promise<{ api: typeof Api; configuration: Api.IRunConfiguration }> {
  const requireFromProject = createRequire(join(folder, 'package.json'))
  const api = requireFromProject('@cucumber/cucumber/api') as typeof Api
  const { config, profiles, args } = splitOffProfiles(commandArgs)
  const loaded = await api.loadConfiguration({ file: config, profiles, provided: args })
  return { api, configuration: loaded.runConfiguration }
}

/**
 * Splits `--config` and `--profile` off the other arguments, since Cucumber's API takes them apart.
 */
function splitOffProfiles(all: readonly string[]): {
  config: string | undefined
  profiles: string[]
  args: string[]
} {
  let config: string | undefined
  const profiles: string[] = []
  const args: string[] = []
  const rest = [...all]
  while (rest.length > 0) {
    const arg = rest.shift() ?? ''
    // As in `--profile=ci`, `--profile ci`, `-pci` and `-p ci`.
    const [, long, short, attachedValue] =
      /^(?:--(config|profile)(?:=|$)|-([cp]))(.+)?/.exec(arg) ?? []
    const option = long ?? short
    if (option === undefined) {
      args.push(arg)
      continue
    }
    const value = attachedValue ?? rest.shift() ?? ''
    if (option === 'config' || option === 'c') config = value
    else profiles.push(value)
  }
  return { config, profiles, args }
}

/** An error as text, with its causes, and without the stack frames that are not the project's. */
export function describeLoadFailure(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  const lines = (error.stack?.includes(error.message) ? error.stack : String(error)).split('\n')
  const own = lines.filter(
    (line) => !/^\s+at (?:.*(?:node_modules|node:|dist[/\\]runners|<anonymous>\)))/.test(line),
  )
  return [...own, ...(error.cause === undefined ? [] : [describeLoadFailure(error.cause)])].join(
    '\n',
  )
}
