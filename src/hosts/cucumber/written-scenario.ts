// A scenario as an audit needs it, from one of Cucumber's pickles and its document.
import type { GherkinDocument } from '@cucumber/messages'
import { forEachBlock } from '../../parser/gherkin/roles.js'
import type { WrittenScenario, WrittenStep } from '../../runtime/auditor.js'

type Child = NonNullable<GherkinDocument['feature']>['children'][number]
type Block = NonNullable<Child['background'] | Child['scenario']>

/** The part of a pickle that is the same in every version of Cucumber's messages. */
interface Pickle {
  readonly uri: string
  readonly astNodeIds: readonly string[]
  readonly steps: readonly { readonly text: string; readonly astNodeIds: readonly string[] }[]
}

/** What a document says of its parts, by their ids. */
interface Parts {
  readonly steps: Map<string, Omit<WrittenStep, 'text'>>
  /** The lines of the scenarios and of the Examples rows. */
  readonly lines: Map<string, number>
}

const partsByDocument = new WeakMap<GherkinDocument, Parts>()

function readParts({ feature }: GherkinDocument): Parts {
  const parts: Parts = { steps: new Map(), lines: new Map() }
  forEachBlock<Block>(feature?.children ?? [], (block, roles) => {
    const isInBackground = !('examples' in block)
    for (const [index, { id, location }] of block.steps.entries())
      parts.steps.set(id, { role: roles[index], line: location.line, isInBackground })
    const rows = 'examples' in block ? block.examples.flatMap(({ tableBody }) => tableBody) : []
    for (const { id, location } of [block, ...rows]) parts.lines.set(id, location.line)
  })
  return parts
}

export function toWrittenScenario(document: GherkinDocument, pickle: Pickle): WrittenScenario {
  const parts = partsByDocument.get(document) ?? readParts(document)
  partsByDocument.set(document, parts)
  const path = pickle.uri.replaceAll('\\', '/')
  // The last id is that of the Examples row, if there is any, and else the scenario's.
  const line = parts.lines.get(pickle.astNodeIds.at(-1) ?? '') ?? 1
  const steps = pickle.steps.map(({ text, astNodeIds: [id = ''] }) => ({
    text,
    role: undefined,
    line,
    isInBackground: false,
    ...parts.steps.get(id),
  }))
  return { id: `${path}:${line}`, path, line, steps }
}
