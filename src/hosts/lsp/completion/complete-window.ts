import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver'
import { WINDOW_MEANINGS } from '../../../explain/explain.js'
import { DEFAULT_DURATIONS } from '../../../grammar/with-window.js'
import { rangeIn, type OpenStep } from '../state/document.js'

/** The start of a header, up to the part that is being typed, and the letters of that part. */
const OPEN_PART = /^(\[(?:[^[\]]*\/)?)[a-z]*$/i

/** The two kinds of window, inside the header of a Then. */
export function windowsAt(open: OpenStep, offset: number): CompletionItem[] {
  const [, before] = OPEN_PART.exec(open.text.slice(0, offset)) ?? []
  if (before === undefined || open.role !== 'Then') return []
  const range = rangeIn(open, { start: before.length, end: offset })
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
