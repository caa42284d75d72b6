// Lints a suite for a review, and keeps all that the review needs.
import { toGlossary } from '../../english/words/word.js'
import { rulesForReview, rulesOfAdvice } from '../../lint/settings.js'
import { fileKindOf } from '../../parser/document.js'
import type { SuiteToReview } from '../../review/suite.js'
import { isCode } from '../../workspace/files/file-kinds.js'
import type { Suite } from '../../workspace/project/choose-projects.js'
import type { LintedFile, ProjectLint } from '../../workspace/project/project-lint.js'
import { openLint, tellWhatIsUnchecked } from '../../workspace/project/set-up-lint.js'
import { complain, EXIT, notify } from './output.js'

export interface LintedSuite {
  readonly suite: Suite
  readonly lint: ProjectLint
  readonly results: readonly LintedFile[]
}

/** A suite with only its Gherkin files, and without its free Sumerish. */
export function withOnlyFeatures(suite: Suite): Suite {
  return {
    ...suite,
    files: new Map([...suite.files].filter(([, path]) => fileKindOf(path) === 'gherkin')),
  }
}

/** A file that can't be read fails the command, but the other files are still reviewed. */
export async function lintForReview(suite: Suite): Promise<LintedSuite> {
  const { project, paths, files } = suite
  const lint = await openLint(project, notify, {
    keepParsed: true,
    rules: rulesForReview(project.config.rules),
  })
  const results = lint.lintSuite(paths, files)
  for (const { message } of lint.failures) complain(message)
  if (lint.failures.length > 0) process.exitCode = EXIT.failure
  tellWhatIsUnchecked(lint.linter.bindings?.unchecked, notify)
  return { suite, lint, results }
}

export function toSuiteToReview({ lint, results }: Omit<LintedSuite, 'suite'>): SuiteToReview {
  const { project, linter, options } = lint
  return {
    features: results.filter(({ path }) => !isCode(path)),
    definitions: results.filter(({ path }) => isCode(path)),
    options: {
      language: project.language,
      glossary: toGlossary(project.config.glossary),
      definitions: options.definitions,
      linter,
      advice: rulesOfAdvice(project.config.rules),
    },
  }
}
