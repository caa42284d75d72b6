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
import { cucumberSettingsIn, featuresFolderOf } from '../../workspace/runners/cucumber-config.js'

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

const TYPED = /\.[cm]?ts$|\.\{[^}]*\bts\b/

export function cucumberLayoutIn(
  root: string,
  mayBeTyped: boolean,
  stepsFolder = 'steps',
): CucumberLayout {
  const { paths, support, language, config, script, loadingArguments } = cucumberSettingsIn(root)
  const { exec, run } = packageManagerOf(root)
  const features = paths.length > 0 ? paths : ['features']
  const [main = 'features'] = features
  const folder = featuresFolderOf(root, main)
  const filesOf = (patterns: readonly string[], search: Search): string[] =>
    patterns
      .flatMap((pattern) => [...findFiles(pattern, root, search).values()])
      .map((path) => portablePath(root, path))

  const code = filesOf(support.length > 0 ? support : [folder], CODE_FILES)
  const signs = support.length > 0 ? [...support, ...code] : code
  const typed = mayBeTyped && (signs.length === 0 || signs.some((path) => TYPED.test(path)))
  // The sample goes beside a file of its kind, and else wherever Cucumber will load it.
  const ofKind = code.filter((path) => TYPED.test(path) === typed)
  const sibling = ofKind.find((path) => /step/i.test(path)) ?? ofKind[0]
  const ending = sibling === undefined ? (typed ? 'ts' : 'mjs') : extname(sibling).slice(1)
  const glob = support.find((one) => one.includes('*') && TYPED.test(one) === typed)
  const stepsPath =
    sibling !== undefined
      ? posix.join(dirname(sibling), `${stemFor(glob)}.${ending}`)
      : glob === undefined || glob.startsWith(`${folder}/**/`)
        ? posix.join(
            folder,
            stepsFolder,
            `${stemFor(glob)}.${glob === undefined || glob.includes(ending) ? ending : 'js'}`,
          )
        : pathTakenInBy(glob, 'basket', ending)

  const featurePath = main.includes('*')
    ? pathTakenInBy(main, 'basket', 'feature')
    : posix.join(folder, 'basket.feature')
  return {
    features,
    steps:
      support.length > 0 ? support : [posix.join(folder, `**/*.{${typed ? 'ts,' : ''}js,mjs,cjs}`)],
    isConfigured: support.length > 0,
    config,
    command:
      script === undefined
        ? [exec, 'cucumber-js', ...loadingArguments].join(' ')
        : `${run} ${script}`,
    folder,
    featurePath,
    stepsPath,
    style: styleFor(resolve(root, stepsPath)),
    language: language !== undefined && isLanguage(language) ? language : undefined,
    hasOtherFeatures: filesOf(features, FEATURES).some((path) => path !== featurePath),
  }
}

/** `basket.steps` for `*.steps.ts`. */
function stemFor(glob = ''): string {
  const [, before = '', after = ''] = /([^/*]*)\*([^/*{(]*)\.[^/.]+$/.exec(glob) ?? []
  return `${before}basket${after}`
}
