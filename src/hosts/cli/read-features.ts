// Reads the feature files of a command that prints or rewrites them.
import { fileKindOf } from '../../parser/document.js'
import { isEnglishDialect } from '../../parser/gherkin/dialects.js'
import { readFeature, type FeatureFile } from '../../parser/gherkin/feature.js'
import { readContents, type TextFile } from '../../workspace/files/read-file.js'
import type { Suite } from '../../workspace/project/choose-projects.js'
import { UserError } from '../../workspace/user-error.js'
import { notify } from './output.js'

export interface ReadFeature {
  /** From the working folder. */
  readonly path: string
  readonly contents: TextFile
  readonly file: FeatureFile
}

export interface ReadFeatures {
  /** Those with a syntax error too. They have no steps. */
  readonly features: ReadFeature[]
  /** For each file that has a syntax error or is no text, a line that says so. */
  readonly problems: string[]
}

export function readFeatures({ project, files }: Suite): ReadFeatures {
  const features: ReadFeature[] = []
  const problems: string[] = []
  for (const absolute of project.withoutIgnored(files, notify)) {
    const path = project.nameOf(absolute)
    if (fileKindOf(path) !== 'gherkin') continue
    const contents = readContents(absolute)
    if (typeof contents === 'string') {
      const remedy = contents === 'binary' ? 'no text. Save it as UTF-8' : 'too large. Split it'
      problems.push(`${path} is ${remedy}.`)
      continue
    }
    const file = readFeature(contents.text, { path, language: project.language })
    if (file.error)
      problems.push(`${path}:${file.error.line} is not valid Gherkin. 'sumerish lint' says why.`)
    features.push({ path, contents, file })
  }
  return { features, problems }
}

/** Throws if a feature is in another dialect than English. */
export function refuseOtherDialects(features: readonly ReadFeature[]): void {
  const foreign = features.find(({ file }) => !isEnglishDialect(file.language))
  if (!foreign) return
  throw new UserError(
    `${foreign.path} is in the dialect '${foreign.file.language}', and the translator knows only English words and grammar. Give the paths of the English features.`,
  )
}
