import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { WINDOW_MEANINGS } from '../../../explain/explain.js'
import { DEFAULT_DURATIONS } from '../../../grammar/with-window.js'
import { rangeIn, type OpenStep } from '../state/document.js'

/** A header that is being typed, such as `[Admin/b`. It captures all but the last part: `[Admin/`. */
const OPEN_PART = /^(\[(?:[^[\]]*\/)?)[a-z]*$/i

/** Offers a `by` window and a `for` window, if the cursor is in the header of a Then. */
export function windowCompletions(open: OpenStep, offset: number): CompletionItem[] {
  const [, headerStart] = OPEN_PART.exec(open.text.slice(0, offset)) ?? []
  if (headerStart === undefined || open.role !== 'Then') return []
  const range = rangeIn(open, { start: headerStart.length, end: offset })
  return (['by', 'for'] as const).map((word) => {
    const window = `${word} ${DEFAULT_DURATIONS[word]}`
    return {
      label: window,
      kind: CompletionItemKind.Keyword,
      detail: WINDOW_MEANINGS[word],
      textEdit: { range, newText: window },
    }
  })
}
