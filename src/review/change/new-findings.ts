// What a change brings that the linter has a say in: findings, and comments that hide them.
import { DisableComments } from '../../lint/disable-comments.js'
import type { DetailedFinding, FileResult } from '../../lint/finding.js'
import { commentLinesOf } from '../../parser/gherkin/comments.js'
import { printPlace } from '../../steps/definitions/source-definition.js'
import { groupBy } from '../../text/lists.js'
import type { FileLine } from '../model.js'
import type { FileToReview } from '../suite.js'
import type { Weakening } from './model.js'

export type PlacedFinding = DetailedFinding & { readonly path: string }

/** `oldPlaces` says where a line of today was, where it may have been reworded or have moved. */
export function newFindings(
  before: readonly FileResult[],
  after: readonly FileResult[],
  oldPlaces: ReadonlyMap<string, string>,
): PlacedFinding[] {
  const placed = (results: readonly FileResult[]): PlacedFinding[] =>
    results.flatMap(({ path, findings }) => findings.map((finding) => ({ ...finding, path })))
  return withoutOld(placed(before), placed(after), oldPlaces, {
    kindOf: ({ rule }) => rule,
    textOf: ({ subject }) => subject,
  })
}

export function newDisableComments(
  before: readonly FileToReview[],
  after: readonly FileToReview[],
  oldPlaces: ReadonlyMap<string, string>,
): Weakening[] {
  const comments = withoutOld(before.flatMap(disablingIn), after.flatMap(disablingIn), oldPlaces, {
    kindOf: ({ kind }) => kind,
    textOf: ({ covered }) => covered,
  })
  return comments.map(({ path, commentLine, text }) => {
    return { kind: 'rule-disabled', path, line: commentLine, name: '', before: null, after: text }
  })
}

/** Its `line` is the first that it covers. */
interface Disabling extends FileLine {
  readonly commentLine: number
  readonly text: string
  readonly kind: string
  readonly covered: string
}

function disablingIn({ path, document }: FileToReview): Disabling[] {
  if (document?.kind !== 'gherkin' || !document.source.text.includes('sumerish-disable')) return []
  const { source } = document
  const commentLines = commentLinesOf(document)
  const comments = new DisableComments(source, commentLines).all
  return comments
    .filter(({ action }) => action.startsWith('disable'))
    .map(({ line: commentLine, action, rules }) => {
      let line = commentLine
      while (commentLines.includes(line)) line++
      const kind = [action, ...rules.toSorted()].join()
      const covered = action === 'disable' ? '' : source.line(line).trim()
      return { path, line, commentLine, text: source.line(commentLine).trim(), kind, covered }
    })
}

/** The items of `after` that have none in `before`: at their old place, or else with their text. */
function withoutOld<Item extends FileLine>(
  before: readonly Item[],
  after: readonly Item[],
  oldPlaces: ReadonlyMap<string, string>,
  { kindOf, textOf }: Record<'kindOf' | 'textOf', (item: Item) => string>,
): Item[] {
  const oldPlaceOf = (item: Item): string => oldPlaces.get(printPlace(item)) ?? ''
  const inFile = (item: Item): string => `${item.path}\n${textOf(item)}`
  const withLine = (item: Item): string => `${printPlace(item)}\n${textOf(item)}`
  // Each has the key of an old item, and that of a new one.
  const ways: readonly (readonly [(item: Item) => string, (item: Item) => string])[] = [
    [printPlace, oldPlaceOf],
    [withLine, withLine],
    [inFile, inFile],
    [textOf, textOf],
  ]
  const left = new Set(before)
  let unmatched = after
  for (const [oldKeyOf, keyOf] of ways) {
    const candidates = groupBy(left, (old) => `${kindOf(old)}\n${oldKeyOf(old)}`)
    unmatched = unmatched.filter((item) => {
      const old = candidates.get(`${kindOf(item)}\n${keyOf(item)}`)?.shift()
      if (old) left.delete(old)
      return !old
    })
  }
  return [...unmatched]
}
