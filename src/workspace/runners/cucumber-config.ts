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

const named = (endings: string): string[] =>
  endings.split(' ').map((ending) => `cucumber.${ending}`)

/** Cucumber looks for these by itself. */
const FOUND_CONFIGS = named('js cjs mjs json yaml yml')
export const CUCUMBER_CONFIGS = [...FOUND_CONFIGS, ...named('ts cts mts')]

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
  /** Those of `require` and `import`. */
  readonly support: readonly string[]
  readonly language: string | undefined
  /** False where a part is computed. */
  readonly isWhole: boolean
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
}

const NONE: Settings = { paths: [], support: [], language: undefined, isWhole: true }

/** All its profiles and all its scripts' calls together, the default profile first. */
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

  const configs = new Set([config ?? [], ...calls.map((call) => call.valuesOf('config'))].flat())
  const profiles = [...configs].flatMap((name) => profilesIn(resolve(folder, name)))
  const all = [...profiles.map(settingsOf), ...calls.map(settingsOfArguments)]
  const listOf = (key: 'paths' | 'support'): string[] => [
    ...new Set(
      all.flatMap((settings) => settings[key]).map((path) => path.replace(/^\.\/|\/$/g, '')),
    ),
  ]
  return {
    paths: listOf('paths'),
    support: listOf('support'),
    language: all.find(({ language }) => language)?.language,
    isWhole: all.every(({ isWhole }) => isWhole),
    config,
    isSetUp: config !== undefined || calls.length > 0,
    script: callToRun?.script,
    loadingArguments,
  }
}

/** Each call of `cucumber-js` in the scripts of package.json, with its script's name. */
function callsInScripts(folder: string): (CucumberArguments & { readonly script: string })[] {
  const { scripts } = manifestIfAny(join(folder, 'package.json'))
  return Object.entries(scripts ?? {}).flatMap(([script, line]) =>
    cucumberCallsIn(String(line)).map((args) => ({ script, ...readCucumberArguments(args) })),
  )
}

function saysWhatToLoad(call: CucumberArguments): boolean {
  return call.paths.length > 0 || loadingArgumentsOf(call).length > 0
}

/** Whether a call names features or support code. */
function givesPaths(call: CucumberArguments): boolean {
  const { paths, support } = settingsOfArguments(call)
  return paths.length > 0 || support.length > 0
}

function loadingArgumentsOf({ valuesOf }: CucumberArguments): string[] {
  return LOADING_OPTIONS.flatMap((option) =>
    valuesOf(option).map((value) => `--${option}=${value}`),
  )
}

/** The files that Cucumber would load. Nothing, where that can't be told. */
export function supportFilesOf(folder: string): FileSet | undefined {
  const { paths, support, isWhole, config } = cucumberSettingsIn(folder)
  if (!isWhole || config === undefined) return undefined
  // From a folder, Cucumber takes only JavaScript.
  const search = { inFolder: (name: string) => /\.[cm]?js$/.test(name), inGlob: isCode }
  const features = paths.length > 0 ? paths : ['features']
  const patterns =
    support.length > 0 ? support : features.map((path) => featuresFolderOf(folder, path))
  return new Map(patterns.flatMap((pattern) => [...findFiles(pattern, folder, search)]))
}

/** The folder whose code Cucumber loads for a path of features, unless it is told otherwise. */
export function featuresFolderOf(root: string, pattern: string): string {
  const [first] = findFiles(pattern, root, FEATURES).values()
  // Where no feature is found, the pattern is cut off before its first glob or its file's name.
  const folder =
    first === undefined
      ? pattern.replace(/\/?(?:[^/]*[*{].*|[^/]*\.feature)$/, '')
      : withSlashes(relative(root, dirname(first)))
  return upToFeatures(folder || '.')
}

/** The nearest folder named `features` that holds a folder, or else that folder itself. */
export function upToFeatures(folder: string): string {
  return /^(?:.*\/)?features(?=\/|$)/.exec(folder)?.[0] ?? folder
}

/** The profiles of a configuration file. An `undefined` among them stands for what can't be read. */
function profilesIn(path: string): (StaticValue | undefined)[] {
  const text = unlessUnreadable(() => readText(path).text) ?? ''
  const modules = new Modules([{ path, text: configAsCode(path, text) }])
  const [module] = modules.all()
  if (!module || module.parsed.error) return [undefined]
  const whole = modules.exportOf(module, WHOLE)
  // The profiles are the keys of the exported object, or else the module's named exports.
  const names = whole?.type === 'object' ? (whole.keys ?? []) : [...module.scopes.topLevel.keys()]
  const profiles = [...new Set(['default', ...names])].map((name) => modules.exportOf(module, name))
  const known = profiles.filter((profile) => profile !== undefined)
  const areAllKnown = known.length > 0 && (whole === undefined || known.length >= names.length)
  return areAllKnown ? known : [...known, undefined]
}

/** YAML and JSON become a module, so that one reader serves every format. */
function configAsCode(path: string, text: string): string {
  if (/\.ya?ml$/.test(path)) return `module.exports = ${yamlAsJson(text)}`
  if (path.endsWith('.json')) return `module.exports = ${text}`
  return text
}

function yamlAsJson(text: string): string {
  try {
    return JSON.stringify(libraries.yaml().parse(text, { merge: true }))
  } catch {
    return 'undefined'
  }
}

/** A profile is a line of arguments, a list of arguments or an object of options. */
function settingsOf(profile: StaticValue | undefined): Settings {
  if (profile?.type === 'text')
    return { ...settingsOfLine(profile.parts.join(' ')), isWhole: profile.parts.length === 1 }
  if (profile?.type === 'array') return settingsOfLine(textsOfValue(profile).join(' '))
  if (profile?.type !== 'object') return { ...NONE, isWhole: false }
  const texts = (key: string): string[] => textsOfValue(profile.get(key))
  // An option is known where it is a list of nothing but plain texts, or is left out.
  const isFullyKnown = (key: string): boolean => {
    const value = profile.get(key)
    return value?.type === 'array'
      ? value.items.length === texts(key).length
      : !profile.keys?.includes(key)
  }
  return {
    paths: texts('paths'),
    support: [...texts('require'), ...texts('import')],
    language: texts('language')[0],
    isWhole: ['paths', 'require', 'import'].every(isFullyKnown),
  }
}

function settingsOfLine(line: string): Settings {
  return settingsOfArguments(readCucumberArguments(wordsOfProfile(line)))
}

function settingsOfArguments({ paths, valuesOf }: CucumberArguments): Settings {
  const support = [...valuesOf('require'), ...valuesOf('import')]
  return { paths, support, language: valuesOf('language')[0], isWhole: true }
}
