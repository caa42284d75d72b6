// What a project tells cucumber-js, in its configuration and in its scripts. Code is read, not run.
import { dirname, join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { WHOLE } from '../steps/discovery/exports.js'
import { Modules } from '../steps/discovery/modules.js'
import { textsOfValue, type StaticValue } from '../steps/discovery/static-value.js'
import { findFiles, statOf, type FileSet } from './find-files.js'
import { withSlashes } from './globs.js'
import libraries from './lazy-libraries.cjs'
import { manifestIfAny } from './manifest.js'
import { readText } from './read-file.js'
import { FEATURES, isCode } from './suite-files.js'
import { unlessUnreadable } from './user-error.js'

export const CUCUMBER_CONFIGS = 'js cjs mjs json yaml yml ts cts mts'
  .split(' ')
  .map((ending) => `cucumber.${ending}`)

export interface CucumberSettings {
  readonly paths: readonly string[]
  /** Those of `require` and `import`. */
  readonly support: readonly string[]
  readonly language: string | undefined
  /** The script of package.json that gives Cucumber its paths, where one does. */
  readonly script?: string | undefined
  /** False where a part is computed. */
  readonly isWhole: boolean
}

const NONE: CucumberSettings = { paths: [], support: [], language: undefined, isWhole: true }

/** All its profiles and all its scripts' calls together, the default profile first. */
export function cucumberSettingsIn(folder: string): CucumberSettings {
  const config = CUCUMBER_CONFIGS.map((name) => join(folder, name)).find(statOf)
  const { scripts } = manifestIfAny(join(folder, 'package.json'))
  const calls = Object.entries(scripts ?? {}).flatMap(([script, line]) => {
    const args = /\bcucumber(?:-js|\.js) ([^&|;>]*)/.exec(String(line))?.[1]
    return args === undefined ? [] : { ...settingsOfLine(args), script }
  })
  const all = [...(config === undefined ? [] : profilesIn(config).map(settingsOf)), ...calls]
  const listOf = (key: 'paths' | 'support'): string[] => [
    ...new Set(all.flatMap((one) => one[key]).map((path) => path.replace(/^\.\/|\/$/g, ''))),
  ]
  return {
    paths: listOf('paths'),
    support: listOf('support'),
    language: all.find(({ language }) => language)?.language,
    script: calls.find(({ paths, support }) => paths.length + support.length > 0)?.script,
    isWhole: all.every(({ isWhole }) => isWhole),
  }
}

/** The files that Cucumber would load. Nothing, where that can't be told. */
export function supportFilesOf(folder: string): FileSet | undefined {
  const { paths, support, isWhole } = cucumberSettingsIn(folder)
  if (!isWhole || !CUCUMBER_CONFIGS.some((name) => statOf(join(folder, name)))) return undefined
  // From a folder, Cucumber takes only JavaScript.
  const search = { inFolder: (name: string) => /\.[cm]?js$/.test(name), inGlob: isCode }
  const patterns =
    support.length > 0
      ? support
      : (paths.length > 0 ? paths : ['features']).map((path) => featuresFolderOf(folder, path))
  return new Map(patterns.flatMap((pattern) => [...findFiles(pattern, folder, search)]))
}

/** The folder whose code Cucumber loads for a path of features, unless it is told otherwise. */
export function featuresFolderOf(root: string, pattern: string): string {
  const [first] = findFiles(pattern, root, FEATURES).values()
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

function profilesIn(path: string): (StaticValue | undefined)[] {
  const text = unlessUnreadable(() => readText(path).text) ?? ''
  const code = /\.ya?ml$/.test(path)
    ? `module.exports = ${yamlAsJson(text)}`
    : path.endsWith('.json')
      ? `module.exports = ${text}`
      : text
  const modules = new Modules([{ path, text: code }])
  const [module] = modules.all()
  if (!module || module.parsed.error) return [undefined]
  const whole = modules.exportOf(module, WHOLE)
  const names = whole?.type === 'object' ? (whole.keys ?? []) : [...module.scopes.topLevel.keys()]
  const profiles = [...new Set(['default', ...names])].map((name) => modules.exportOf(module, name))
  const known = profiles.filter((profile) => profile !== undefined)
  return known.length > 0 && (whole === undefined || known.length >= names.length)
    ? known
    : [...known, undefined]
}

function yamlAsJson(text: string): string {
  try {
    return JSON.stringify(libraries.yaml().parse(text, { merge: true }))
  } catch {
    return 'undefined'
  }
}

function settingsOf(profile: StaticValue | undefined): CucumberSettings {
  if (profile?.type === 'text')
    return { ...settingsOfLine(profile.parts.join(' ')), isWhole: profile.parts.length === 1 }
  if (profile?.type === 'array') return settingsOfLine(textsOfValue(profile).join(' '))
  if (profile?.type !== 'object') return { ...NONE, isWhole: false }
  const texts = (key: string): string[] => textsOfValue(profile.get(key))
  const isRead = (key: string): boolean => {
    const value = profile.get(key)
    return value?.type === 'array'
      ? value.items.length === texts(key).length
      : !profile.keys?.includes(key)
  }
  return {
    paths: texts('paths'),
    support: [...texts('require'), ...texts('import')],
    language: texts('language')[0],
    isWhole: ['paths', 'require', 'import'].every(isRead),
  }
}

const WITH_VALUE =
  'config:c format:f format-options import:i language loader:l name:n order parallel plugin plugin-options profile:p require:r require-module retry retry-tag-filter shard tags:t world-parameters'

function settingsOfLine(line: string): CucumberSettings {
  const args = (line.match(/(?:"[^"]*"|'[^']*'|\S)+/g) ?? []).map((word) =>
    word.replace(/["']/g, ''),
  )
  const options = Object.fromEntries(
    WITH_VALUE.split(' ').map((one) => {
      const [name = '', short] = one.split(':')
      return [name, { type: 'string', multiple: true, ...(short && { short }) }] as const
    }),
  )
  const { values, positionals } = parseArgs({ args, options, strict: false })
  const given = (name: string): string[] =>
    [values[name] ?? []].flat().filter((value) => typeof value === 'string')
  return {
    paths: positionals.filter((path) => !/^[@$]/.test(path)),
    support: [...given('require'), ...given('import')],
    language: given('language')[0],
    isWhole: given('config').length === 0,
  }
}
