// What a project tells cucumber-js, in its configuration and in its scripts. Code is read, not run.
import { dirname, join, relative, resolve } from 'node:path'
import { WHOLE } from '../../steps/discovery/exports.js'
import { Modules } from '../../steps/discovery/modules.js'
import { textsOfValue, type StaticValue } from '../../steps/discovery/static-value.js'
import { FEATURES, isCode } from '../files/file-kinds.js'
import { findFiles, statOf, type FileSet } from '../files/find-files.js'
import { withSlashes } from '../files/globs.js'
import { readText } from '../files/read-file.js'
import libraries from '../lazy-libraries.cjs'
import { manifestIfAny } from '../project/manifest.js'
import { unlessUnreadable } from '../user-error.js'
import {
  cucumberCallsIn,
  readCucumberArguments,
  wordsOfProfile,
  type CucumberArguments,
} from './cucumber-command.js'

const configNames = (...endings: string[]): string[] =>
  endings.map((ending) => `cucumber.${ending}`)

/** Cucumber looks for these by itself. */
const FOUND_CONFIGS = configNames('js', 'cjs', 'mjs', 'json', 'yaml', 'yml')
export const CUCUMBER_CONFIGS = [...FOUND_CONFIGS, ...configNames('ts', 'cts', 'mts')]

/** The options that say what to load, and not what to run or how to report it. */
const LOADING_OPTIONS = [
  'config',
  'profile',
  'require-module',
  'require',
  'loader',
  'import',
  'language',
  'world-parameters',
]

interface Settings {
  readonly paths: readonly string[]
  /** The paths of support code, from `require` and `import`. */
  readonly support: readonly string[]
  readonly language: string | undefined
  /** False where a part is computed. */
  readonly isFullyKnown: boolean
}

export interface CucumberSettings extends Settings {
  /** The file of its configuration, from the project's folder. */
  readonly config: string | undefined
  /** Whether a configuration or a script shows that the project runs Cucumber. */
  readonly isSetUp: boolean
  /** The script of package.json that tells Cucumber what a bare `cucumber-js` would not know. */
  readonly script: string | undefined
  /** What any call of `cucumber-js` needs, to load the suite as the project does. */
  readonly loadingArguments: readonly string[]
  /** The paths, tags and names with which the project's own call chooses its scenarios. */
  readonly choosingArguments: readonly string[]
}

const NONE: Settings = { paths: [], support: [], language: undefined, isFullyKnown: true }

/**
 * What the project in a folder tells Cucumber: all its profiles and all its scripts' calls
 * together, the default profile first.
 */
export function cucumberSettingsIn(folder: string): CucumberSettings {
  const calls = callsInScripts(folder)
  const usualConfig = CUCUMBER_CONFIGS.find((name) => statOf(join(folder, name)))
  const cucumberFindsConfig = usualConfig !== undefined && FOUND_CONFIGS.includes(usualConfig)
  // The call whose arguments stand for the whole suite.
  let mainCall = calls.find(({ script }) => script === 'test')
  // Beside a configuration that Cucumber finds, another script is likely for a part of the suite.
  if (!cucumberFindsConfig) mainCall ??= calls.find(saysWhatToLoad)
  const configOfMain = mainCall?.valuesOf('config').at(-1)
  const config = configOfMain ?? usualConfig

  const loadingArguments = mainCall ? loadingArgumentsOf(mainCall) : []
  const mustNameConfig = config !== undefined && !cucumberFindsConfig && configOfMain === undefined
  if (mustNameConfig) loadingArguments.unshift(`--config=${config}`)
  const callToRun = mainCall && saysWhatToLoad(mainCall) ? mainCall : calls.find(givesPaths)

  const configs = calls.flatMap((call) => call.valuesOf('config'))
  if (config !== undefined) configs.unshift(config)
  const profiles = [...new Set(configs)].flatMap((name) => profilesIn(resolve(folder, name)))
  return {
    ...mergeSettings([...profiles.map(settingsOfProfile), ...calls.map(settingsOfArguments)]),
    config,
    isSetUp: config !== undefined || calls.length > 0,
    script: callToRun?.script,
    loadingArguments,
    choosingArguments: mainCall
      ? [...mainCall.paths, ...inLongForm(mainCall, ['tags', 'name'])]
      : [],
  }
}

/** The settings of several profiles and calls together: each path once, and the first language. */
function mergeSettings(all: readonly Settings[]): Settings {
  // `./features/` is the same as `features`.
  const tidy = (path: string): string => path.replace(/^\.\/|\/$/g, '')
  const distinct = (paths: readonly string[]): string[] => [...new Set(paths.map(tidy))]
  return {
    paths: distinct(all.flatMap(({ paths }) => paths)),
    support: distinct(all.flatMap(({ support }) => support)),
    language: all.find(({ language }) => language)?.language,
    isFullyKnown: all.every(({ isFullyKnown }) => isFullyKnown),
  }
}

/** Each call of `cucumber-js` in the scripts of package.json, with its script's name. */
function callsInScripts(folder: string): (CucumberArguments & { readonly script: string })[] {
  const { scripts } = manifestIfAny(join(folder, 'package.json'))
  return Object.entries(scripts ?? {}).flatMap(([script, line]) =>
    cucumberCallsIn(String(line)).map((args) => ({ script, ...readCucumberArguments(args) })),
  )
}

/** Whether a call names features, or has an option such as `--import` or `--profile`. */
function saysWhatToLoad(call: CucumberArguments): boolean {
  return call.paths.length > 0 || loadingArgumentsOf(call).length > 0
}

/** Whether a call names features or support code. */
function givesPaths(call: CucumberArguments): boolean {
  const { paths, support } = settingsOfArguments(call)
  return paths.length > 0 || support.length > 0
}

function loadingArgumentsOf(call: CucumberArguments): string[] {
  return inLongForm(call, LOADING_OPTIONS)
}

/** Some of a call's options, in their long form: for `profile`, `-p ci -t @fast` gives `['--profile=ci']`. */
function inLongForm({ valuesOf }: CucumberArguments, options: readonly string[]): string[] {
  return options.flatMap((option) => valuesOf(option).map((value) => `--${option}=${value}`))
}

/**
 * The files of support code that Cucumber would load, under any profile. Undefined if there is no
 * configuration, or a part of it is computed.
 */
export function supportFilesOf(folder: string): FileSet | undefined {
  const { paths, support, isFullyKnown, config } = cucumberSettingsIn(folder)
  if (!isFullyKnown || config === undefined) return undefined
  // From a folder, Cucumber takes only JavaScript.
  const search = { inFolder: (name: string) => /\.[cm]?js$/.test(name), inGlob: isCode }
  const features = paths.length > 0 ? paths : ['features']
  const patterns =
    support.length > 0 ? support : features.map((path) => featuresFolderOf(folder, path))
  return new Map(patterns.flatMap((pattern) => [...findFiles(pattern, folder, search)]))
}

/** The folder whose code Cucumber loads for a path of features, unless it is told otherwise. */
export function featuresFolderOf(root: string, pattern: string): string {
  const [firstFeature] = findFiles(pattern, root, FEATURES).values()
  // Where no feature is found, the pattern is cut off before its first glob or its file's name:
  // `specs/*.feature` and `specs/a.feature` give `specs`.
  const folder =
    firstFeature === undefined
      ? pattern.replace(/\/?(?:[^/]*[*{].*|[^/]*\.feature)$/, '')
      : withSlashes(relative(root, dirname(firstFeature)))
  return upToFeatures(folder || '.')
}

/**
 * Cuts a folder's path off after its last `features`: `test/features/cart` gives `test/features`.
 * Any other path stays as it is.
 */
export function upToFeatures(folder: string): string {
  return /^(?:.*\/)?features(?=\/|$)/.exec(folder)?.[0] ?? folder
}

/** The profiles of a configuration file. An `undefined` among them stands for what can't be read. */
function profilesIn(path: string): (StaticValue | undefined)[] {
  const text = unlessUnreadable(() => readText(path).text) ?? ''
  const modules = new Modules([{ path, text: configAsCode(path, text) }])
  const [module] = modules.all()
  if (!module || module.parsed.error) return [undefined]
  const moduleExports = modules.exportOf(module, WHOLE)
  // The profiles are the keys of `module.exports`, or else the exports among the top-level names.
  const names =
    moduleExports?.type === 'object'
      ? (moduleExports.keys ?? [])
      : [...module.scopes.topLevel.keys()]
  const profiles = [...new Set(['default', ...names])].map((name) => modules.exportOf(module, name))
  const known = profiles.filter((profile) => profile !== undefined)
  // Every key of `module.exports` is a profile, but a top-level name needn't be.
  const isSomeKeyUnknown = moduleExports !== undefined && known.length < names.length
  return known.length === 0 || isSomeKeyUnknown ? [...known, undefined] : known
}

/**
 * A configuration's text as code. YAML and JSON become a module, so that one reader serves every
 * format.
 */
function configAsCode(path: string, text: string): string {
  if (/\.ya?ml$/.test(path)) return `module.exports = ${yamlAsJson(text)}`
  if (path.endsWith('.json')) return `module.exports = ${text}`
  return text
}

/**
 * YAML as the text of a JavaScript value. Invalid YAML gives the code `undefined`, which has no
 * profiles.
 */
function yamlAsJson(text: string): string {
  try {
    return JSON.stringify(libraries.yaml().parse(text, { merge: true }))
  } catch {
    return 'undefined'
  }
}

/**
 * The settings of a profile, which is a line of arguments, a list of arguments or an object of
 * options.
 */
function settingsOfProfile(profile: StaticValue | undefined): Settings {
  if (profile?.type === 'text') {
    // A text has several parts where something computed stands between them.
    const isFullyKnown = profile.parts.length === 1
    return { ...settingsOfLine(profile.parts.join(' ')), isFullyKnown }
  }
  if (profile?.type === 'array') return settingsOfLine(textsOfValue(profile).join(' '))
  if (profile?.type !== 'object') return { ...NONE, isFullyKnown: false }
  const textsOf = (option: string): string[] => textsOfValue(profile.get(option))
  // An option is known where it is a list of nothing but literal texts, or is left out.
  const isKnown = (option: string): boolean => {
    const value = profile.get(option)
    if (value?.type === 'array') return value.items.length === textsOf(option).length
    return !profile.keys?.includes(option)
  }
  return {
    paths: textsOf('paths'),
    support: [...textsOf('require'), ...textsOf('import')],
    language: textsOf('language')[0],
    isFullyKnown: ['paths', 'require', 'import'].every(isKnown),
  }
}

/** The settings in a line of arguments, such as `features --import steps/*.js`. */
function settingsOfLine(line: string): Settings {
  return settingsOfArguments(readCucumberArguments(wordsOfProfile(line)))
}

function settingsOfArguments({ paths, valuesOf }: CucumberArguments): Settings {
  const support = [...valuesOf('require'), ...valuesOf('import')]
  return { paths, support, language: valuesOf('language')[0], isFullyKnown: true }
}
