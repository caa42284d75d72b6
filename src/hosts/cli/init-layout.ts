// Where `sumerish init` puts things in a Cucumber project, and in which language: as the project does.
import { dirname, extname, posix, resolve } from 'node:path'
import { isLanguage } from '../../parser/gherkin/dialects.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { CODE_FILES, FEATURES } from '../../workspace/files/file-kinds.js'
import { findFiles, type Search } from '../../workspace/files/find-files.js'
import { pathTakenInBy, portablePath } from '../../workspace/files/paths.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import {
  cucumberSettingsIn,
  featuresFolderOf,
  type CucumberSettings,
} from '../../workspace/runners/cucumber-config.js'

export interface CucumberLayout extends SuitePaths {
  /** Whether the project tells Cucumber what code to load. */
  readonly isConfigured: boolean
  /** The file of Cucumber's configuration. */
  readonly config: string | undefined
  /** What runs the suite. */
  readonly command: string
  /** The folder of the features. */
  readonly folder: string
  readonly featurePath: string
  readonly stepsPath: string
  readonly style: StubStyle
  readonly language: string | undefined
  readonly hasOtherFeatures: boolean
}

/** A path or glob of TypeScript, such as `steps.ts` or `*.{js,ts}`. */
const TYPED = /\.[cm]?ts$|\.\{[^}]*\bts\b/

export function cucumberLayoutIn(
  root: string,
  mayBeTyped: boolean,
  stepsFolder = 'steps',
): CucumberLayout {
  const settings = cucumberSettingsIn(root)
  const { paths, support, language, config } = settings
  const isConfigured = support.length > 0
  const features = paths.length > 0 ? paths : ['features']
  const [main = 'features'] = features
  const folder = featuresFolderOf(root, main)
  const filesOf = (patterns: readonly string[], search: Search): string[] =>
    patterns
      .flatMap((pattern) => [...findFiles(pattern, root, search).values()])
      .map((path) => portablePath(root, path))

  const code = filesOf(isConfigured ? support : [folder], CODE_FILES)
  const typed = mayBeTyped && suitsTypeScript([...support, ...code])
  const isInSampleLanguage = (path: string): boolean => TYPED.test(path) === typed
  const stepsPath = placeSampleSteps({
    siblings: code.filter(isInSampleLanguage),
    glob: support.find((pattern) => pattern.includes('*') && isInSampleLanguage(pattern)),
    folder,
    stepsFolder,
    ending: typed ? 'ts' : 'mjs',
  })
  const usualSteps = posix.join(folder, typed ? '**/*.{ts,js,mjs,cjs}' : '**/*.{js,mjs,cjs}')

  const featurePath = main.includes('*')
    ? pathTakenInBy(main, 'basket', 'feature')
    : posix.join(folder, 'basket.feature')
  return {
    features,
    steps: isConfigured ? support : [usualSteps],
    isConfigured,
    config,
    command: commandToRun(root, settings),
    folder,
    featurePath,
    stepsPath,
    style: styleFor(resolve(root, stepsPath)),
    language: language !== undefined && isLanguage(language) ? language : undefined,
    hasOtherFeatures: filesOf(features, FEATURES).some((path) => path !== featurePath),
  }
}

/** A project suits TypeScript if some of its support code is in it, or if it has none yet. */
function suitsTypeScript(pathsAndGlobs: readonly string[]): boolean {
  return pathsAndGlobs.length === 0 || pathsAndGlobs.some((path) => TYPED.test(path))
}

interface Surroundings {
  /** The files of support code that are in the sample's language. */
  readonly siblings: readonly string[]
  /** The glob by which Cucumber loads code in that language. */
  readonly glob: string | undefined
  /** The folder of the features. */
  readonly folder: string
  /** The usual name of the folder of steps in it. */
  readonly stepsFolder: string
  /** The sample's ending, unless a sibling or the glob has another. */
  readonly ending: string
}

/** The sample goes beside a file of its kind, and else wherever Cucumber will load it. */
function placeSampleSteps({ siblings, glob, folder, stepsFolder, ending }: Surroundings): string {
  const stem = stemFor(glob)
  const sibling = siblings.find((path) => /step/i.test(path)) ?? siblings[0]
  if (sibling !== undefined)
    return posix.join(dirname(sibling), `${stem}.${extname(sibling).slice(1)}`)
  if (glob === undefined) return posix.join(folder, stepsFolder, `${stem}.${ending}`)
  const takesInStepsFolder = glob.startsWith(`${folder}/**/`)
  if (!takesInStepsFolder) return pathTakenInBy(glob, 'basket', ending)
  const loadedEnding = glob.includes(ending) ? ending : 'js'
  return posix.join(folder, stepsFolder, `${stem}.${loadedEnding}`)
}

function commandToRun(root: string, { script, loadingArguments }: CucumberSettings): string {
  const { exec, run } = packageManagerOf(root)
  if (script !== undefined) return `${run} ${script}`
  return [exec, 'cucumber-js', ...loadingArguments].join(' ')
}

/**
 * The sample's file name without its ending, such that the glob takes it in: `basket.steps` for
 * `*.steps.ts`.
 */
function stemFor(glob = ''): string {
  const [, before = '', after = ''] = /([^/*]*)\*([^/*{(]*)\.[^/.]+$/.exec(glob) ?? []
  return `${before}basket${after}`
}
