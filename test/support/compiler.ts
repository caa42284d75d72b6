import { createRequire } from 'node:module'
import { beforeAll, describe, expect, test } from 'vitest'
import { Project } from './project.js'

const ts = createRequire(import.meta.url)('typescript')

/** The declaration files from outside the projects. Parsing them is most of a run of `tsc`. */
const sharedFiles = new Map()

/** What `tsc` with these arguments would print in a project: nothing, if the code compiles. */
export function typeErrors(project, ...args) {
  const { options, fileNames, errors } = readCommandLine(project, args)
  const host = ts.createCompilerHost(options)
  host.getCurrentDirectory = () => project.dir
  const parse = host.getSourceFile
  host.getSourceFile = (path, settings) => {
    if (path.startsWith(project.dir)) return parse(path, settings)
    const key = [path, settings.languageVersion, settings.impliedNodeFormat].join()
    if (!sharedFiles.has(key)) sharedFiles.set(key, parse(path, settings))
    return sharedFiles.get(key)
  }
  const program = ts.createProgram(fileNames, options, host)
  return ts.formatDiagnostics([...errors, ...ts.getPreEmitDiagnostics(program)], host)
}

/** The files that the arguments name, or else those of the project's tsconfig.json. */
function readCommandLine(project, args) {
  const given = ts.parseCommandLine(args)
  if (given.fileNames.length > 0)
    return { ...given, fileNames: given.fileNames.map((name) => project.path(name)) }
  const config = project.path(`${given.options.project ?? '.'}/tsconfig.json`)
  return ts.getParsedCommandLineOfConfigFile(config, undefined, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(messageText)
    },
  })
}

/** `is<T>()(value)` compiles only where the value has exactly that type. */
const IS = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function is<Expected>(): <Actual>(value: Actual, ...wrong: Same<Actual, Expected> extends true ? [] : [never]) => void`

/** Compiles each line, and gives the compiler's words for each. */
export async function compile(imports, lines, { file = 'a.mts', module = 'nodenext' } = {}) {
  const prelude = `${imports}\n${IS}`
  const project = new Project({ [file]: [prelude, ...lines].join('\n') })
  const flags = [
    '--strict',
    '--noEmit',
    '--skipLibCheck',
    '--noErrorTruncation',
    '--module',
    module,
    '--types',
    'node',
  ]
  const printed = typeErrors(project, ...flags, file)
  const errors = lines.map(() => '')
  for (const error of printed.split(/^(?=\S)/m).filter(Boolean)) {
    const index = Number(/^a\.[cm]ts\((\d+)/.exec(error)?.[1]) - prelude.split('\n').length - 1
    if (!(index >= 0)) throw new Error(error)
    errors[index] += error
  }
  return errors
}

/** Makes a test of each line that must compile, and of each `[line, words]` that must not. */
export function compilerTable(prelude, right, wrong) {
  const modules = [
    { file: 'a.mts', module: 'nodenext' },
    { file: 'a.cts', module: 'node16' },
  ]
  describe.each(modules)('the compiler, on $file under $module', (setting) => {
    let errors
    beforeAll(async () => {
      errors = await compile(prelude, [...right, ...wrong.map(([line]) => line)], setting)
    })

    test.each(right.map((line, index) => [line, index]))('accepts %s', (_, index) => {
      expect(errors[index]).toBe('')
    })

    test.each(wrong.map((row, index) => [...row, index]))('refuses %s', (_, words, index) => {
      expect(errors[right.length + index]).toContain(words)
    })
  })
}
