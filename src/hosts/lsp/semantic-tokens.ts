import { SemanticTokensBuilder, type Range, type SemanticTokens } from 'vscode-languageserver'
import { COLOURS, SUFFIXES } from '../../parser/step/suffixes.js'
import { withJoiner, type Segment, type Step } from '../../parser/step/syntax.js'
import { capitalise } from '../../text/capitalise.js'
import { parse, rangeIn, type OpenDocument, type OpenStep } from './state/document.js'

/** The name that editors know a group of tokens by: `root` gives `sumerishRoot`. */
export function tokenTypeOf(group: string): string {
  return `sumerish${capitalise(group)}`
}

/** Roots, values, headers, and a type for each colour group of suffixes. */
export const TOKEN_GROUPS = ['root', 'value', 'header', ...Object.keys(COLOURS)]

/** The group of tokens that a segment is coloured as. An invalid segment gets no colour. */
function groupOf({ type, suffix }: Segment): string | undefined {
  if (suffix) return SUFFIXES[suffix].colour
  if (type === 'invalid') return undefined
  return type === 'word' ? 'root' : 'value'
}

/**
 * A document's steps that are in Sumerish, each with its parse. English steps are left out, and so
 * keep the editor's own colours.
 */
function sumerishSteps({ steps }: OpenDocument): [OpenStep, Step][] {
  const hasSuffix = (open: OpenStep): boolean =>
    parse(open).chains.some(({ suffixes }) => suffixes.length > 0)
  const isSumerish = (open: OpenStep): boolean => {
    if (open.free || hasSuffix(open)) return true
    // An outline's step may get its suffixes from a cell, so its first Examples row counts too.
    const firstRow = open.rows?.[0]
    return firstRow !== undefined && hasSuffix({ ...open, text: firstRow })
  }
  return steps.filter(isSumerish).map((open) => [open, parse(open)])
}

/** The tokens by which an editor colours the headers, roots, values and suffixes of a document. */
export function tokensOf(document: OpenDocument): SemanticTokens {
  const builder = new SemanticTokensBuilder()
  for (const [{ line, column }, { header, chains }] of sumerishSteps(document)) {
    const addToken = ({ start, end }: { start: number; end: number }, group: string): void => {
      // The protocol counts lines and columns from 0. The last argument says that there are no modifiers.
      builder.push(line - 1, column - 1 + start, end - start, TOKEN_GROUPS.indexOf(group), 0)
    }
    if (header) addToken(header, 'header')
    for (const segment of chains.flatMap(({ segments }) => segments)) {
      const group = groupOf(segment)
      // A suffix is coloured together with the hyphen before it.
      if (group) addToken(segment.suffix ? withJoiner(segment) : segment, group)
    }
  }
  return { data: builder.build().data }
}

/**
 * The ranges of the hyphens that join segments, for a client that hides them. A number's minus sign
 * is left out.
 */
export function hyphensOf(document: OpenDocument): Range[] {
  return sumerishSteps(document).flatMap(([open, { chains }]) =>
    chains
      .flatMap(({ segments }) => segments)
      .filter(({ joiner, type }) => joiner === '-' && type !== 'invalid')
      .map(({ start }) => rangeIn(open, { start: start - 1, end: start })),
  )
}
