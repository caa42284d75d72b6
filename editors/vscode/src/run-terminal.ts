// A terminal that shows a run. It has no shell and is no task, since either would expand a file's name.
import { spawn, type ChildProcess } from 'node:child_process'
import { EventEmitter, window, type Terminal } from 'vscode'
import { printable } from '../../../src/text/terminal-safe.js'
import type { ScenarioRun } from '../../../src/workspace/runners/scenario-commands.js'

const CONTROL_C = '\x03'

/** `extra` are arguments for the last command, which is the runner. */
export function terminalFor(
  { cwd, name, commands }: ScenarioRun,
  extra: readonly string[],
): Terminal {
  const output = new EventEmitter<string>()
  let child: ChildProcess | undefined
  const write = (text: string): void => {
    output.fire(text.replace(/\r?\n/g, '\r\n'))
  }

  function start(index: number): void {
    const isLast = index === commands.length - 1
    const args = [...(commands[index] ?? []), ...(isLast ? extra : [])]
    // The editor's own variables would change how Node and a browser start.
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined, FORCE_COLOR: '1' }
    child = spawn('node', args, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] })
    for (const stream of [child.stdout, child.stderr]) stream?.setEncoding('utf8').on('data', write)
    child.on('error', ({ message }) => {
      write(`Node could not be started: ${message}. See that it is on the PATH.\n`)
    })
    child.on('close', (code) => {
      if (code === 0 && !isLast) start(index + 1)
      else
        write(
          code === null
            ? '\nThe run was stopped.\n'
            : `\nThe runner ended with exit code ${code}.\n`,
        )
    })
  }

  return window.createTerminal({
    name: 'Scenario',
    pty: {
      onDidWrite: output.event,
      open() {
        write(`Running ${printable(name)}\n\n`)
        start(0)
      },
      handleInput(keys: string) {
        if (keys === CONTROL_C) child?.kill('SIGINT')
      },
      close() {
        child?.kill()
      },
    },
  })
}
