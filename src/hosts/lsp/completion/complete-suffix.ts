import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { withoutQuotedValues } from '../../../parser/step/quotes.js'
import { slotOf, SUFFIX_NAMES, SUFFIXES } from '../../../parser/step/suffixes.js'
import { parse, rangeIn, type OpenStep } from '../state/document.js'

/** The suffixes that could stand at an offset, in slot order. Nothing, unless it follows a hyphen. */
export function suffixesAt(open: OpenStep, offset: number): CompletionItem[] | undefined {
  const segments =
    parse(open).chains.find(({ start, end }) => start <= offset && offset <= end)?.segments ?? []
  const index = segments.findIndex(({ start, end }) => start <= offset && offset <= end)
  const segment = segments[index]
  const followsHyphen = index > 0
  if (!segment || !followsHyphen || !/^[a-z]*$/i.test(segment.text)) return undefined
  // A hyphen in a quote or a header that is still open joins nothing.
  if (/["']|\[[^\]]*$/.test(withoutQuotedValues(open.text.slice(0, offset)))) return []

  const before = segments.slice(0, index).flatMap(({ suffix }) => suffix ?? [])
  const after = segments.slice(index + 1).flatMap(({ suffix }) => suffix ?? [])
  const fits = SUFFIX_NAMES.filter(
    (name) =>
      before.every((earlier) => earlier !== name && slotOf(earlier) <= slotOf(name)) &&
      after.every((later) => later !== name && slotOf(later) >= slotOf(name)),
  )
  return fits.map((name, position) => ({
    label: name,
    kind: CompletionItemKind.Keyword,
    detail: `${SUFFIXES[name].meaning} (slot ${SUFFIXES[name].slot})`,
    sortText: String(position).padStart(2, '0'),
    textEdit: { range: rangeIn(open, segment), newText: name },
  }))
}
