import { SemanticTokensBuilder, type Range, type SemanticTokens } from 'vscode-languageserver'
import { COLOURS, SUFFIXES } from '../../parser/step/suffixes.js'
import { withJoiner, type Segment, type Step } from '../../parser/step/syntax.js'
import { capitalise } from '../../text/capitalise.js'
import { parse, rangeIn, type OpenDocument, type OpenStep } from './state/document.js'

export function tokenTypeOf(group: string): string {
  return `sumerish${capitalise(group)}`
}

/** Roots, values, headers, and a type for each colour group of suffixes. */
export const TOKEN_GROUPS = ['root', 'value', 'header', ...Object.keys(COLOURS)]

function groupOf({ type, suffix }: Segment): string | undefined {
  if (suffix) return SUFFIXES[suffix].colour
  if (type === 'invalid') return undefined
  return type === 'word' ? 'root' : 'value'
}

/** English steps keep the colours that the editor gives them. */
function sumerishSteps({ steps }: OpenDocument): [OpenStep, Step][] {
  // An outline's step may get its suffixes from a cell, so its first Examples row counts too.
  const hasSuffix = (open: OpenStep): boolean =>
    [open.text, ...(open.rows?.slice(0, 1) ?? [])].some((text) =>
      parse({ ...open, text }).chains.some(({ suffixes }) => suffixes.length > 0),
    )
  return steps.filter((open) => open.free || hasSuffix(open)).map((open) => [open, parse(open)])
}

export function tokensOf(document: OpenDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder()
  for (const [{ line, column }, { header, chains }] of sumerishSteps(document)) {
    const push = (
      { start, end }: { start: number; end: number },
      group: string | undefined,
    ): void => {
      // The protocol counts lines and columns from 0. The last argument says that there are no modifiers.
      if (group)
        builder.push(line - 1, column - 1 + start, end - start, TOKEN_GROUPS.indexOf(group), 0)
    }
    if (header) push(header, 'header')
    for (const segment of chains.flatMap(({ segments }) => segments))
      push(segment.suffix ? withJoiner(segment) : segment, groupOf(segment))
  }
  return { data: builder.build().data }
}

/** The hyphens that join segments, for a client that hides them. A minus sign is not one. */
export function hyphensOf(document: OpenDocument): Range[] {
  return sumerishSteps(document).flatMap(([open, { chains }]) =>
    chains
      .flatMap(({ segments }) => segments)
      .filter(({ joiner, type }) => joiner === '-' && type !== 'invalid')
      .map(({ start }) => rangeIn(open, { start: start - 1, end: start })),
  )
}
