import { CommanderError } from 'commander'
import { codeOf, UserError } from '../workspace/user-error.js'
import { complain, EXIT } from './output.js'
import { createProgram } from './program.js'

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: Error) => {
    // A reader such as `head` has seen enough. The verdict stands.
    if (codeOf(error) === 'EPIPE') process.exit()
    if (stream === process.stdout) complain(`Can't write the results: ${error.message}.`)
    process.exit(EXIT.failure)
  })
}

try {
  await createProgram().parseAsync()
} catch (error) {
  process.exitCode =
    error instanceof CommanderError && error.exitCode === 0 ? EXIT.ok : EXIT.failure
  if (error instanceof UserError) complain(error.message)
  else if (!(error instanceof CommanderError))
    console.error('sumerish: This is a bug in sumerish.', error)
}
