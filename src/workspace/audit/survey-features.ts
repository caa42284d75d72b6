// What an audit knows of the whole suite before it runs, whichever part the runner then chooses.
import { compile } from '@cucumber/gherkin'
import { fileKindOf } from '../../parser/document.js'
import { readFeature } from '../../parser/gherkin/feature.js'
import { collectFeatures } from '../files/file-kinds.js'
import { readText } from '../files/read-file.js'
import type { Project } from '../project/project.js'
import { cucumberSettingsIn } from '../runners/cucumber-config.js'
import { unlessUnreadable } from '../user-error.js'

export interface FeatureSurvey {
  /** Each Examples row counts as a scenario. */
  readonly scenarioCount: number
  readonly stepTexts: string[]
}

/** A file that can't be read or parsed is passed over, since the runner will report it. */
export function surveyFeatures(project: Project): FeatureSurvey {
  const cucumber = cucumberSettingsIn(project.cwd)
  const language = project.language ?? cucumber.language
  let scenarioCount = 0
  const stepTexts = new Set<string>()
  for (const path of featurePaths(project, cucumber.paths)) {
    const text = unlessUnreadable(() => readText(path).text) ?? ''
    const { document } = readFeature(text, { path, language })
    const pickles = document ? compile(document, path, () => '') : []
    scenarioCount += pickles.length
    for (const step of pickles.flatMap(({ steps }) => steps)) stepTexts.add(step.text)
  }
  return { scenarioCount, stepTexts: [...stepTexts] }
}

/** The configuration's features, or else Cucumber's, or else those of `features/`. */
function featurePaths({ config, root, cwd }: Project, ofCucumber: readonly string[]): string[] {
  const fallback = ofCucumber.length > 0 ? ofCucumber : ['features']
  const folder = config.features ? root : cwd
  const files = collectFeatures(config.features ?? fallback, folder, () => undefined)
  return [...files.values()].filter((path) => fileKindOf(path) === 'gherkin')
}
