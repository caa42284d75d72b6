// The entry of the `sumerish` command.
import { errorCodeOf } from '../../workspace/user-error.js'
import { complain, EXIT } from './output.js'
import { runProgram } from './program.js'

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: Error) => {
    // A reader such as `head` has seen enough. The verdict stands.
    if (errorCodeOf(error) === 'EPIPE') process.exit()
    if (stream === process.stdout) complain(`Can't write the results: ${error.message}.`)
    process.exit(EXIT.failure)
  })
}

await runProgram(process.argv.slice(2))
