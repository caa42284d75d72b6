import { spawnSync } from 'node:child_process'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))
const ROUNDS = Number(process.env.ROUNDS ?? 5)
const folders = []
// Node reads these certificates at every start, which would flatter a ratio to `node -e 0`.
const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined }

/** A temporary project with these files, and with this repository's modules. */
export function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), 'sumerish-bench-'))
  folders.push(folder)
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'), 'junction')
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), text)
  }
  return folder
}

export function removeFolders() {
  if (process.env.KEEP) console.log(`\nKept ${folders.join(' ')}`)
  else for (const folder of folders) rmSync(folder, { recursive: true })
}

export const bin = (name) => join(ROOT, 'node_modules/.bin', name)

/** Runs one Node process. A run that doesn't end as expected measured something else. */
export function execute({ cwd, args, exit = 0, prints = '' }) {
  const start = performance.now()
  const result = spawnSync(process.execPath, args, {
    cwd,
    env: ENV,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  })
  const seconds = (performance.now() - start) / 1000
  const output = result.stdout + result.stderr
  if (result.status !== exit || !output.includes(prints)) {
    throw new Error(`${args.join(' ')} ended with ${result.status}:\n${output.slice(-2000)}`)
  }
  return { seconds, ...result }
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

/** Runs the commands in turn, round after round, and gives the median seconds of each. */
export function race(commands, rounds = ROUNDS) {
  const times = Object.fromEntries(Object.keys(commands).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, command] of Object.entries(commands))
      times[name].push(execute(command).seconds)
  }
  const medians = Object.entries(times).map(([name, seconds]) => [name, median(seconds)])
  for (const [name, seconds] of medians)
    console.log(`  ${name.padEnd(52)}${seconds.toFixed(3).padStart(8)} s`)
  return Object.fromEntries(medians)
}

export function report(name, value, { atMost = Infinity, atLeast = 0, unit = 'x' }) {
  const goal = atMost < Infinity ? `at most ${atMost}` : atLeast > 0 && `at least ${atLeast}`
  const verdict = goal
    ? `  (${goal}: ${value <= atMost && value >= atLeast ? 'met' : 'MISSED'})`
    : ''
  console.log(`> ${name.padEnd(52)}${value.toFixed(2).padStart(8)} ${unit}${verdict}`)
}
