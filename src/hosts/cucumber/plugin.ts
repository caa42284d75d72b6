import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import type { Plugin } from '@cucumber/cucumber/api'
import { declaredLanguage } from '../../parser/gherkin/language-header.js'
import type { LoadedDefinitions } from '../../steps/discovery/loaded-definitions.js'
import { idleLinesOf } from './idle-lines.js'
import type { LintAnswer, RunFacts, RunPaths } from './lint-thread.js'
import { definitionsOfLoad, identityOfLoad } from './load.js'
import { shareFeatures } from './spellings-of-run.js'

/** Lints the features that Cucumber has loaded. An error in what will run stops it before any step. It also speeds up matching. */
const plugin: Plugin<unknown> = {
  type: 'plugin',
  coordinator({ on, transform, logger, environment: { cwd } }) {
    let finishLint: ((facts: RunFacts) => Promise<LintAnswer>) | undefined
    let earlierLoad: object | undefined
    // This comes before the support code loads.
    on('paths:resolve', ({ sourcePaths, requirePaths, importPaths }) => {
      finishLint = startLint({
        cwd,
        features: sourcePaths,
        support: [...requirePaths, ...importPaths],
      })
      earlierLoad = identityOfLoad()
      shareFeatures(sourcePaths)
    })

    const hasLanguageHeader = new Map<string, boolean>()
    // A plugin isn't told Cucumber's --language, but a file without a header shows it.
    let language: string | undefined
    let loaded: LoadedDefinitions | undefined
    /** For each scenario, whether it will run or not, the file that it is in. */
    const pickleUris: string[] = []
    on('message', ({ meta, source, gherkinDocument, pickle }) => {
      // `meta` is the first message after the load. Code that was loaded beforehand makes no new load.
      if (meta && identityOfLoad() !== earlierLoad) loaded = definitionsOfLoad(cwd)
      if (pickle) pickleUris.push(pickle.uri)
      if (source) hasLanguageHeader.set(source.uri, declaredLanguage(source.data) !== undefined)
      if (hasLanguageHeader.get(gherkinDocument?.uri ?? '') === false)
        language ??= gherkinDocument?.feature?.language
    })

    // Only a throw stops the run with a failure. Returning no pickles would exit with 0.
    transform('pickles:filter', async (pickles) => {
      if (!finishLint)
        throw errorWithoutStack(
          "Cucumber didn't tell the Sumerish plugin its files, so none was linted.",
        )
      const idle =
        pickles.length < pickleUris.length
          ? idleLinesOf(pickles, new Set(pickleUris), cwd)
          : undefined
      const { notices, report, refusal } = await finishLint({ language, loaded, idle })
      for (const notice of notices) logger.warn(notice)
      if (report !== '') logger[refusal === undefined ? 'warn' : 'error'](report)
      if (refusal !== undefined) throw errorWithoutStack(refusal)
      return pickles
    })
  },
}

export default plugin

/** Starts the lint's thread. Gives the function that hands it the run's facts and awaits its answer. */
function startLint(paths: RunPaths): (facts: RunFacts) => Promise<LintAnswer> {
  // The user's loaders, such as tsx, would only slow it down.
  const thread = new Worker(new URL('lint-thread.js', import.meta.url), {
    workerData: paths,
    execArgv: [],
  })
  const answered = once(thread, 'message') as Promise<[LintAnswer]>
  // A run can end before it awaits the answer. Then the thread must neither raise an unhandled
  // rejection nor keep the process alive.
  answered.catch(() => undefined)
  thread.unref()
  return async (facts) => {
    thread.ref()
    thread.postMessage(facts)
    return (await answered)[0]
  }
}

/** Cucumber prints the stack of what a plugin throws, and ours would say nothing to a user. */
function errorWithoutStack(message: string): Error {
  return Object.assign(new Error(message), { stack: message })
}
