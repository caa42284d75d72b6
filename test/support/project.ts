import { spawn } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('../..', import.meta.url))

const OWN_MODULES = join(ROOT, 'node_modules')

/** The modules of one installation of the packed package. installs.ts makes them. */
export function modulesOf(install) {
  return join(process.env.SUMERISH_INSTALLS, install, 'node_modules')
}

/** The folders of test/released that hold an example. */
export function releasesWith(example) {
  const released = join(ROOT, 'test/released')
  return fs.readdirSync(released).filter((name) => fs.existsSync(join(released, name, example)))
}

// vitest.packed.config.js names an installation, to run the same tests on another cucumber-js.
const MODULES = process.env.SUMERISH_INSTALL ? modulesOf(process.env.SUMERISH_INSTALL) : OWN_MODULES

/** An installation may bring a Node of its own. */
function nodeOf(modules) {
  const own = join(modules ?? OWN_MODULES, 'node/bin/node')
  return fs.existsSync(own) ? own : process.execPath
}

export const NODE = nodeOf(MODULES)

const folders = []

export function removeProjects() {
  for (const folder of folders.splice(0)) fs.rmSync(folder, { recursive: true, force: true })
}

/** A user's project in a temporary folder. With `modules: null` nothing is installed in it. */
export class Project {
  dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'sumerish-')))

  constructor(files = {}, { modules = MODULES } = {}) {
    folders.push(this.dir)
    this.modules = modules
    if (modules) fs.symlinkSync(modules, this.path('node_modules'), 'junction')
    this.write(files)
  }

  path(name) {
    return join(this.dir, name)
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true })
      const isText = typeof content === 'string' || Buffer.isBuffer(content)
      fs.writeFileSync(this.path(name), isText ? content : JSON.stringify(content))
    }
  }

  /** Takes in the files of a folder of this repository. */
  copy(folder) {
    fs.cpSync(join(ROOT, folder), this.dir, { recursive: true })
    return this
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  exec(command, args, { input = '', env = {}, cwd = '.' } = {}) {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(npm_(?!config_)|npm_config_local|(FORCE|NO)_COLOR)/.test(name),
    )
    const child = spawn(command, args, {
      cwd: this.path(cwd),
      // Nothing here uses the network, and each Node would take a while to read the certificates.
      env: { ...Object.fromEntries(inherited), NODE_EXTRA_CA_CERTS: undefined, ...env },
    })
    const result = { stdout: '', stderr: '' }
    for (const name of ['stdout', 'stderr']) {
      child[name].setEncoding('utf8').on('data', (text) => (result[name] += text))
    }
    child.stdin.on('error', () => undefined).end(input)
    return new Promise((resolve, reject) => {
      child.on('error', reject).on('close', (code) => resolve({ code, ...result }))
    })
  }

  /** Like `exec`, for a step of the set-up: a failure throws. */
  async succeed(command, ...args) {
    const result = await this.exec(command, args)
    if (result.code !== 0)
      throw new Error(`${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`)
    return result
  }

  /** Runs an installed command. */
  run(name, args = [], options = {}) {
    return this.exec(
      nodeOf(this.modules),
      [this.path(`node_modules/.bin/${name}`), ...args],
      options,
    )
  }

  /** Runs the command: this repository's in process, and a packed one as it is installed. */
  async sumerish(...args) {
    if (this.modules !== OWN_MODULES) return this.run('sumerish', args)
    return (await import('./in-process.js')).runInProcess(this.dir, args)
  }

  /** Each finding as `file:line:column rule`. */
  async findings(...args) {
    const { stdout, stderr } = await this.sumerish('lint', '--format', 'json', ...args)
    if (stdout === '') throw new Error(stderr)
    return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, column, ruleId }) =>
          `${filePath.slice(this.dir.length + 1)}:${line}:${column} ${ruleId}`,
      ),
    )
  }
}
