import { runProgram } from '../../src/hosts/cli/program.js'

/** Runs the command in this process, which takes a tenth of the time that starting one does. */
export async function runInProcess(cwd, args) {
  const output = { stdout: '', stderr: '' }
  const before = { cwd: process.cwd(), env: process.env }
  const writers = ['stdout', 'stderr'].map((name) => [process[name], process[name].write, name])
  for (const [stream, , name] of writers) {
    stream.write = (text) => {
      output[name] += text
      return true
    }
  }
  process.chdir(cwd)
  process.env = { ...process.env, NO_COLOR: '1' }
  try {
    await runProgram(args)
    return { code: process.exitCode ?? 0, ...output }
  } finally {
    process.exitCode = undefined
    process.env = before.env
    process.chdir(before.cwd)
    for (const [stream, write] of writers) stream.write = write
  }
}
