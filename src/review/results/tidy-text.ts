// A runner's texts, made fit to be shown.
import { withCommas } from '../../text/plurals.js'
import { withForwardSlashes } from '../../text/slashes.js'

const MAX_TEXT = 20_000

/** The text without a terminal's colours or Windows line ends, and cut where it is very long. */
export function tidyText(text: string): string {
  // eslint-disable-next-line no-control-regex -- that is what a colour starts with
  const colourless = text.replace(/\x1b\[[\d;]*m/g, '').replaceAll('\r\n', '\n')
  const excess = colourless.length - MAX_TEXT
  if (excess <= 0) return colourless
  return `${colourless.slice(0, MAX_TEXT)}\n… and ${withCommas(excess)} more characters`
}

/** The path in a line of a stack, as in `at f (file:///shop/steps.js:3:9)` or `at C:\shop\steps.js:3:9`. */
const PATH_IN_STACK =
  /^( +at (?:async |[^\n(]*\()?)(?:file:\/\/)?((?:\/|[A-Za-z]:\\)[^\n]*?)(?=:\d+:\d+\)? *$)/gm

/**
 * A message whose stack has its paths from the folder that the runner ran in. That may be on another
 * machine, so it is told by the run's `sourceFiles`, which are relative to it.
 */
export function withRelativePaths(message: string, sourceFiles: ReadonlySet<string>): string {
  const paths = [...message.matchAll(PATH_IN_STACK)].map(([, , path = '']) =>
    withForwardSlashes(path),
  )
  const roots = [...sourceFiles].map(withForwardSlashes).flatMap((file) => {
    const path = paths.find((candidate) => candidate.endsWith(`/${file}`))
    return path?.slice(0, -file.length) ?? []
  })
  return message.replace(PATH_IN_STACK, (whole, opening: string, written: string) => {
    const path = withForwardSlashes(written)
    const root = roots.find((candidate) => path.startsWith(candidate))
    if (root !== undefined) return opening + path.slice(root.length)
    const packages = path.indexOf('/node_modules/')
    return packages === -1 ? whole : opening + path.slice(packages + 1)
  })
}
