// Where `sumerish init` puts things in a Cucumber project, and in which language: as the project does.
import { dirname, extname, posix, resolve } from 'node:path'
import { isLanguage } from '../../parser/gherkin/dialects.js'
import type { SuitePaths } from '../../steps/discovery/playwright-config.js'
import type { StubStyle } from '../../steps/stubs/add-to-file.js'
import { CODE_FILES, FEATURES } from '../../workspace/files/file-kinds.js'
import { findFiles, type Search } from '../../workspace/files/find-files.js'
import { newPathMatching, portablePath } from '../../workspace/files/paths.js'
import { storedPhrasebookIn } from '../../workspace/migration/migration-files.js'
import { styleFor } from '../../workspace/project/module-style.js'
import { packageManagerOf } from '../../workspace/project/package-manager.js'
import {
  cucumberSettingsIn,
  featuresFolderOf,
  type CucumberSettings,
} from '../../workspace/runners/cucumber-config.js'

export interface CucumberLayout extends SuitePaths {
  /** Whether the project tells Cucumber what code to load. */
  readonly namesSupportCode: boolean
  /** The paths that only a migration was told, and that a new Cucumber profile needs. */
  readonly unconfigured: SuitePaths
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
const TYPESCRIPT_PATH = /\.[cm]?ts$|\.\{[^}]*\bts\b/

/**
 * Works out where the sample feature and its steps go, and in which language, from what the project
 * tells Cucumber. `mayBeTyped` is false under `--js`.
 */
export function cucumberLayoutIn(
  root: string,
  mayBeTyped: boolean,
  stepsFolder = 'steps',
): CucumberLayout {
  const settings = cucumberSettingsIn(root)
  const { language, config } = settings
  const { paths, support } = withMigratedPaths(root, settings)
  const namesSupportCode = support.length > 0
  const features = paths.length > 0 ? paths : ['features']
  const [firstPattern = 'features'] = features
  const folder = featuresFolderOf(root, firstPattern)
  const filesOf = (patterns: readonly string[], search: Search): string[] =>
    patterns
      .flatMap((pattern) => [...findFiles(pattern, root, search).values()])
      .map((path) => portablePath(root, path))

  const codeFiles = filesOf(namesSupportCode ? support : [folder], CODE_FILES)
  const typed = mayBeTyped && suitsTypeScript([...support, ...codeFiles])
  const isInSampleLanguage = (path: string): boolean => TYPESCRIPT_PATH.test(path) === typed
  const stepsPath = placeSampleSteps({
    siblings: codeFiles.filter(isInSampleLanguage),
    glob: support.find((pattern) => pattern.includes('*') && isInSampleLanguage(pattern)),
    folder,
    stepsFolder,
    ending: typed ? 'ts' : 'mjs',
  })
  const usualSteps = posix.join(folder, typed ? '**/*.{ts,js,mjs,cjs}' : '**/*.{js,mjs,cjs}')

  const featurePath = firstPattern.includes('*')
    ? newPathMatching(firstPattern, 'basket', 'feature')
    : posix.join(folder, 'basket.feature')
  return {
    features,
    steps: namesSupportCode ? support : [usualSteps],
    namesSupportCode,
    unconfigured: {
      features: settings.paths.length > 0 ? [] : paths,
      steps: settings.support.length > 0 ? [] : support,
    },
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

/** The paths that the project tells Cucumber, and those of a migration that lead to other files. */
function withMigratedPaths(
  root: string,
  { paths, support }: CucumberSettings,
): Pick<CucumberSettings, 'paths' | 'support'> {
  const { features = [], steps = [] } = storedPhrasebookIn(root)?.suite ?? {}
  const realPathsOf = (patterns: readonly string[], search: Search): string[] =>
    patterns.flatMap((pattern) => [...findFiles(pattern, root, search).keys()])
  const leadingElsewhere = (
    patterns: readonly string[],
    known: readonly string[],
    search: Search,
  ): string[] => {
    const knownFiles = new Set(realPathsOf(known, search))
    return patterns.filter((pattern) =>
      realPathsOf([pattern], search).some((path) => !knownFiles.has(path)),
    )
  }
  // A path may end in the lines of scenarios, as `cart.feature:12` does.
  const migrated = features.map((path) => path.replace(/(?::\d+)+$/, ''))
  const moreFeatures = leadingElsewhere(migrated, paths.length > 0 ? paths : ['features'], FEATURES)
  const usesDefault =
    paths.length === 0 && moreFeatures.length > 0 && realPathsOf(['features'], FEATURES).length > 0
  return {
    paths: [...(usesDefault ? ['features'] : paths), ...moreFeatures],
    support: [...support, ...leadingElsewhere(steps, support, CODE_FILES)],
  }
}

/** A project suits TypeScript if some of its support code is in it, or if it has none yet. */
function suitsTypeScript(pathsAndGlobs: readonly string[]): boolean {
  return pathsAndGlobs.length === 0 || pathsAndGlobs.some((path) => TYPESCRIPT_PATH.test(path))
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

/**
 * The path for the sample's steps: beside support code in the same language, or else wherever
 * Cucumber will load it.
 */
function placeSampleSteps({ siblings, glob, folder, stepsFolder, ending }: Surroundings): string {
  const stem = stemFor(glob)
  // A file of steps is a better neighbour than one of hooks.
  const sibling = siblings.find((path) => /step/i.test(path)) ?? siblings[0]
  if (sibling !== undefined) {
    const siblingEnding = extname(sibling).slice(1)
    return posix.join(dirname(sibling), `${stem}.${siblingEnding}`)
  }
  if (glob === undefined) return posix.join(folder, stepsFolder, `${stem}.${ending}`)
  const globTakesInStepsFolder = glob.startsWith(`${folder}/**/`)
  if (!globTakesInStepsFolder) return newPathMatching(glob, 'basket', ending)
  // A glob such as `*.js` would not load `basket.mjs`.
  const loadedEnding = glob.includes(ending) ? ending : 'js'
  return posix.join(folder, stepsFolder, `${stem}.${loadedEnding}`)
}

/** The command that runs the project's suite, such as `npm run test` or `npx cucumber-js`. */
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
  // What the glob's last part has before its `*`, and between the `*` and the ending.
  const [, before = '', after = ''] = /([^/*]*)\*([^/*{(]*)\.[^/.]+$/.exec(glob) ?? []
  return `${before}basket${after}`
}
