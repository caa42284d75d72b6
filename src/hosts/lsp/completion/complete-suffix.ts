import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { withoutQuotedValues } from '../../../parser/step/quotes.js'
import { slotOf, SUFFIX_NAMES, SUFFIXES } from '../../../parser/step/suffixes.js'
import type { Range } from '../../../parser/step/syntax.js'
import { parse, rangeIn, type OpenStep } from '../state/document.js'

/**
 * The suffixes that could stand at an offset in a step's text, in slot order. Undefined unless the
 * offset is in a word after a hyphen.
 */
export function suffixCompletions(open: OpenStep, offset: number): CompletionItem[] | undefined {
  const holdsCursor = ({ start, end }: Range): boolean => start <= offset && offset <= end
  const segments = parse(open).chains.find(holdsCursor)?.segments ?? []
  const index = segments.findIndex(holdsCursor)
  const segment = segments[index]
  const followsHyphen = index > 0
  if (!segment || !followsHyphen || !/^[a-z]*$/i.test(segment.text)) return undefined
  // A hyphen in a quote or a header that is still open, as in `Item-"a-` or `[my-`, joins nothing.
  const beforeCursor = withoutQuotedValues(open.text.slice(0, offset))
  if (/["']|\[[^\]]*$/.test(beforeCursor)) return []

  const before = segments.slice(0, index).flatMap(({ suffix }) => suffix ?? [])
  const after = segments.slice(index + 1).flatMap(({ suffix }) => suffix ?? [])
  // A suffix fits if the chain doesn't have it yet, and it keeps the slots in order.
  const fitting = SUFFIX_NAMES.filter(
    (name) =>
      before.every((earlier) => earlier !== name && slotOf(earlier) <= slotOf(name)) &&
      after.every((later) => later !== name && slotOf(later) >= slotOf(name)),
  )
  return fitting.map((name, position) => ({
    label: name,
    kind: CompletionItemKind.Keyword,
    detail: `${SUFFIXES[name].meaning} (slot ${SUFFIXES[name].slot})`,
    // Editors sort this as text, so 2 must be `02` to come before `10`.
    sortText: String(position).padStart(2, '0'),
    textEdit: { range: rangeIn(open, segment), newText: name },
  }))
}
