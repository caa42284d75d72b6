import { execFileSync } from 'node:child_process'
import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { Project, ROOT } from './project.js'

/** A copy of the working tree as a clone would have it: nothing built and nothing installed. */
export function checkout(options) {
  const copy = new Project({}, options)
  const listed = execFileSync(
    'git',
    ['ls-files', '-z', '--cached', '--others', '--exclude-standard'],
    { cwd: ROOT, encoding: 'utf8' },
  )
  for (const name of listed.split('\0').filter((one) => one && existsSync(join(ROOT, one)))) {
    cpSync(join(ROOT, name), copy.path(name))
  }
  return copy
}

export async function succeed(project, command, ...args) {
  const result = await project.exec(command, args)
  if (result.code !== 0)
    throw new Error(`${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`)
  return result
}

/** Packs a copy, since packing rebuilds `dist` under the other tests. */
export async function pack() {
  const copy = checkout()
  const { stdout } = await succeed(copy, 'npm', 'pack', '--silent')
  return copy.path(stdout.trim().split('\n').at(-1))
}

export async function install(project, ...packages) {
  await succeed(
    project,
    'npm',
    'install',
    '--save-dev',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    ...packages,
  )
  return project
}

export function emptyFolder() {
  return new Project({ 'package.json': { private: true } }, { modules: null })
}
