import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Plugin } from '@cucumber/cucumber/api'
import { declaredLanguage } from '../../parser/gherkin/language-header.js'
import type { LintAnswer, LintRequest } from './lint-thread.js'
import { shareFeatures } from './spellings-of-run.js'

/** Lints the features that Cucumber has loaded. An error stops the run before any step. It also speeds up matching. */
const plugin: Plugin<unknown> = {
  type: 'plugin',
  coordinator({ on, transform, logger, environment: { cwd } }) {
    let paths: readonly string[] = []
    let early: Promise<LintAnswer> | undefined
    // This comes before the support code loads.
    on('paths:resolve', ({ sourcePaths }) => {
      paths = sourcePaths
      early = lint({ cwd, paths, language: undefined })
      // A failure is thrown where it is awaited.
      early.catch(() => undefined)
      shareFeatures(paths)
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
      let answer = await early
      if (!answer)
        throw stop("Cucumber didn't tell the Sumerish plugin its files, so none was linted.")
      if (language !== undefined && language !== (answer.language ?? 'en'))
        answer = await lint({ cwd, paths, language })
      const { notices, report, refusal } = answer
      for (const notice of notices) logger.warn(notice)
      if (report !== '') logger[refusal === undefined ? 'warn' : 'error'](report)
      if (refusal !== undefined) throw stop(refusal)
      return pickles
    })
  },
}

export default plugin

async function lint(request: LintRequest): Promise<LintAnswer> {
  // The user's loaders, such as tsx, would only slow it down.
  const thread = new Worker(new URL('lint-thread.js', import.meta.url), {
    workerData: request,
    execArgv: [],
  })
  const [answer] = (await once(thread, 'message')) as [LintAnswer]
  return answer
}

/** Cucumber prints the stack of what a plugin throws, and ours would say nothing to a user. */
function stop(message: string): Error {
  return Object.assign(new Error(message), { stack: message })
}
