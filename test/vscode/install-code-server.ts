// The npm package code-server is VS Code with a browser for its window. This sets it up once.
import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { homedir } from 'node:os'
import { dirname, join } from 'node:path'
import { findOnPath } from '../../scripts/chromium.js'

/** VS Code 1.100, the last that runs on Node 20. */
const VERSION = '4.100.3'
const home = join(homedir(), '.cache', `sumerish-code-server-${VERSION}`)
const server = join(home, 'node_modules/code-server')
const vscode = join(server, 'lib/vscode')

export const CODE_SERVER = join(server, 'out/node/entry.js')

function npm(cwd, ...args) {
  // Native modules are built against the headers of this Node, with no download.
  const env = { ...process.env, npm_config_nodedir: dirname(dirname(process.execPath)) }
  execFileSync('npm', ['--no-audit', '--no-fund', ...args], { cwd, env, stdio: 'inherit' })
}

function findRipgrep() {
  const path = findOnPath('rg')
  if (!path) throw new Error('VS Code needs ripgrep to find files. Install the package "ripgrep".')
  return path
}

export function installCodeServer() {
  const done = join(home, 'ready')
  if (existsSync(done)) return
  const ripgrep = findRipgrep()
  rmSync(home, { recursive: true, force: true })
  mkdirSync(home, { recursive: true })
  writeFileSync(join(home, 'package.json'), '{ "private": true }')

  npm(home, 'install', '--ignore-scripts', `code-server@${VERSION}`)
  for (const folder of [vscode, join(vscode, 'extensions')])
    npm(folder, 'install', '--ignore-scripts', '--omit=dev')
  npm(home, 'rebuild', 'argon2', '--build-from-source')
  npm(vscode, 'rebuild', '@vscode/spdlog', 'native-watchdog')
  // The terminal. Its own scripts would also ask for a tool that only its developers need.
  npm(vscode, 'explore', 'node-pty', '--', 'node-gyp', 'rebuild')

  symlinkSync('node_modules', join(vscode, 'node_modules.asar'))
  const binaries = join(vscode, 'node_modules/@vscode/ripgrep/bin')
  mkdirSync(binaries, { recursive: true })
  symlinkSync(ripgrep, join(binaries, 'rg'))
  writeFileSync(done, '')
}
