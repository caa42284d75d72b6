// A process that keeps cucumber-js loaded, and runs one project after another through its API.
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { Writable } from 'node:stream'

async function run({ cwd, args }) {
  process.chdir(cwd)
  const api = createRequire(join(cwd, 'package.json'))('@cucumber/cucumber/api')
  const output = { stdout: '', stderr: '' }
  const streamTo = (name) =>
    new Writable({
      write(chunk, _encoding, done) {
        output[name] += chunk
        done()
      },
    })
  const environment = { cwd, stdout: streamTo('stdout'), stderr: streamTo('stderr') }
  try {
    const { runConfiguration } = await api.loadConfiguration({ provided: args }, environment)
    await api.runCucumber(runConfiguration, environment)
  } catch (error) {
    output.stderr += error.stack
  }
  return output
}

process.on('message', async (request) => process.send(await run(request)))
process.on('disconnect', () => process.exit())
