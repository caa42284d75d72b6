import { resolve } from 'node:path'
import type { Plugin } from '@cucumber/cucumber/api'
import { countSeverity, type FileResult } from '../../lint/finding.js'
import { stylish } from '../../lint/formats/stylish.js'
import { declaredLanguage } from '../../parser/gherkin/dialects.js'
import { countOf } from '../../text/plurals.js'
import { printable } from '../../text/terminal-safe.js'
import { realPathOf } from '../../workspace/find-files.js'
import { Project } from '../../workspace/project.js'
import { openLint } from '../../workspace/set-up-lint.js'
import { UserError } from '../../workspace/user-error.js'
import { shareFeatures } from './spellings-of-run.js'

/** Lints the features that Cucumber has loaded. An error stops the run before any step. It also speeds up matching. */
const plugin: Plugin<unknown> = {
  type: 'plugin',
  coordinator({ on, transform, logger, environment: { cwd } }) {
    // This comes before the support code loads.
    on('paths:resolve', ({ sourcePaths }) => {
      shareFeatures(sourcePaths)
    })

    const declares = new Map<string, boolean>()
    // A plugin isn't told Cucumber's --language, but a file without a header shows it.
    let language: string | undefined
    on('message', ({ source, gherkinDocument }) => {
      if (source) declares.set(source.uri, declaredLanguage(source.data) !== undefined)
      if (declares.get(gherkinDocument?.uri ?? '') === false)
        language ??= gherkinDocument?.feature?.language
    })

    // Only a throw stops the run with a failure. Returning no pickles would exit with 0.
    transform('pickles:filter', async (pickles) => {
      const paths = [...declares.keys()].map((uri) => resolve(cwd, uri))
      const results = await lint(
        () => new Project(cwd, { language }),
        paths,
        (notice) => {
          logger.warn(printable(notice))
        },
      )
      const report = [...stylish(results, { colour: false })].join('')
      const errors = countSeverity(
        results.flatMap(({ findings }) => findings),
        'error',
      )
      if (report !== '') logger[errors > 0 ? 'error' : 'warn'](report)
      if (errors > 0) throw stop(`Sumerish found ${countOf(errors, 'error')}, so no step was run.`)
      return pickles
    })
  },
}

export default plugin

async function lint(
  open: () => Project,
  paths: string[],
  notify: (notice: string) => void,
): Promise<FileResult[]> {
  try {
    const project = open()
    const run = await openLint(project, notify)
    const results = run.lintSuite(paths, new Map(paths.map((path) => [realPathOf(path), path])))
    if (run.failures[0]) throw run.failures[0]
    return results
  } catch (error) {
    throw error instanceof UserError ? stop(error.message) : error
  }
}

/** Cucumber prints the stack of what a plugin throws, and ours would say nothing to a user. */
function stop(message: string): Error {
  return Object.assign(new Error(message), { stack: message })
}
