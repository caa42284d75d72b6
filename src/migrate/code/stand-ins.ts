// New code first calls the adapter's exports by stand-in names. Only once the old calls have gone is
// it clear which names the file still needs, and so what those exports can be called.
import type { Node } from 'oxc-parser'
import type { CodeFile } from '../../steps/editing/find-call.js'

const PREFIX = '$sumerish_'

export type AdapterExport = 'Given' | 'When' | 'Then' | 'createBdd' | 'PlainFunction'

export function standInFor(exported: AdapterExport): string {
  return PREFIX + exported
}

/** How long a line will be, once it has the real names. */
export function widthOf(line: string): number {
  return line.replaceAll(PREFIX, '').length
}

/** Each stand-in of a file, with the export that it stands for. */
export function standInsIn({ parents }: CodeFile): Map<Node, string> {
  const standIns = new Map<Node, string>()
  for (const node of parents.keys()) {
    if (node.type === 'Identifier' && node.name.startsWith(PREFIX))
      standIns.set(node, node.name.slice(PREFIX.length))
  }
  return standIns
}
