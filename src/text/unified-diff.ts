// A file's change, in the format that `git apply` and `patch` read.
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff'
import picocolors from 'picocolors'
import { printable } from './terminal-safe.js'

/**
 * The patch from a file's text to `changed`, safe to print in a terminal, and coloured if asked. A
 * file without a text is still to be made.
 */
export function unifiedDiff(
  { path, text }: { readonly path: string; readonly text: string | undefined },
  changed: string,
  colour: boolean,
): string {
  const name = path.replaceAll('\\', '/')
  const oldName = text === undefined ? '/dev/null' : `a/${name}`
  const patch = createTwoFilesPatch(
    oldName,
    `b/${name}`,
    text ?? '',
    changed,
    undefined,
    undefined,
    {
      context: 3,
      headerOptions: FILE_HEADERS_ONLY,
    },
  )
  const { bold, cyan, green, red } = picocolors.createColors(colour)
  const paints = new Map([
    ['+', green],
    ['-', red],
    ['@', cyan],
  ])
  return patch
    .split('\n')
    .map((line, index) => {
      // Control characters are escaped, but for tabs and a final `\r`, without which the patch
      // wouldn't apply.
      const safe = line.replace(/[^\t\r]+|\r(?!$)/g, printable)
      const isFileHeader = index < 2
      if (isFileHeader) return bold(safe)
      const paint = paints.get(line.charAt(0))
      return paint ? paint(safe) : safe
    })
    .join('\n')
}
