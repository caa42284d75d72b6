// Runs one of an audit's commands to its end, and leaves none of its processes behind.
import { spawn, spawnSync } from 'node:child_process'
import { stripVTControlCharacters } from 'node:util'

const MAX_OUTPUT = 4000
/** In milliseconds. An interrupted runner gets this long to close its browsers and servers. */
const TIME_TO_TIDY_UP = 5000
/** In milliseconds. A process that has left the runner's group can hold its pipes open for ever. */
const TIME_FOR_LAST_OUTPUT = 500

const IS_WINDOWS = process.platform === 'win32'

export interface Ending {
  readonly hasSucceeded: boolean
  /** The end of all that it has printed. */
  readonly output: string
}

export interface CommandOptions {
  readonly cwd: string
  readonly env: NodeJS.ProcessEnv
  /** Interrupts the command. */
  readonly signal: AbortSignal
}

/** `args` are a script for Node and its arguments. */
export function runCommand(
  args: readonly string[],
  { cwd, env, signal }: CommandOptions,
): Promise<Ending> {
  // In a group of its own, the runner can be ended together with all that it has started.
  const child = spawn(process.execPath, args, {
    cwd,
    env,
    detached: !IS_WINDOWS,
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-MAX_OUTPUT)
    })
  }

  let killTimer: NodeJS.Timeout | undefined
  const interrupt = (): void => {
    signalGroup(child.pid, 'SIGINT')
    killTimer = setTimeout(signalGroup, TIME_TO_TIDY_UP, child.pid, 'SIGKILL')
  }
  signal.addEventListener('abort', interrupt)

  return new Promise((resolve) => {
    child.on('error', ({ message }) => {
      resolve({ hasSucceeded: false, output: message })
    })
    child.on('exit', () => {
      signal.removeEventListener('abort', interrupt)
      clearTimeout(killTimer)
      // A left-out action may have been the one to stop a server. On Windows the id is free by now.
      if (!IS_WINDOWS) signalGroup(child.pid, 'SIGKILL')
      const closePipes = (): void => {
        child.stdout.destroy()
        child.stderr.destroy()
      }
      setTimeout(closePipes, TIME_FOR_LAST_OUTPUT).unref()
    })
    child.on('close', (code) => {
      resolve({ hasSucceeded: code === 0, output: stripVTControlCharacters(output).trim() })
    })
  })
}

/** Signals a process and all that it has started. */
function signalGroup(pid: number | undefined, signal: NodeJS.Signals): void {
  if (pid === undefined) return
  if (IS_WINDOWS) {
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'])
    return
  }
  try {
    process.kill(-pid, signal)
  } catch {
    // No process of the group is left.
  }
}
