import { describeProblem } from '../../text/problem.js'
import { printable } from '../../text/terminal-safe.js'
import type { Format } from './format.js'

/** Workflow commands, which GitHub Actions shows beside the lines of a pull request. */
export const github: Format = function* (results, { inRepository }) {
  for (const { path, findings } of results) {
    for (const finding of findings) {
      const { severity, rule, line, column, endColumn } = finding
      const place = `file=${escapeProperty(inRepository(path))},line=${line},endLine=${line},col=${column},endColumn=${endColumn}`
      yield `::${severity} ${place},title=${rule}::${escapeMessage(describeProblem(finding))}\n`
    }
  }
}

/** A workflow command is one line, in which `%` and line ends are written as `%25`, `%0D` and `%0A`. */
function escapeMessage(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent))
}

/** In a command's properties, `,` would end the value and `::` the whole list. */
function escapeProperty(text: string): string {
  return escapeMessage(text).replace(/[:,]/g, encodeURIComponent)
}
