// Changes stretches of a text, and leaves every other character as it is.

/** Offsets count UTF-16 units, and `end` is exclusive. Where they are equal, the edit inserts. */
export interface Edit {
  readonly start: number
  readonly end: number
  readonly text: string
}

export function insertAt(offset: number, text: string): Edit {
  return { start: offset, end: offset, text }
}

export function replaceRange({ start, end }: Pick<Edit, 'start' | 'end'>, text: string): Edit {
  return { start, end, text }
}

/**
 * The text with the edits made. They must not overlap. Insertions at one offset keep their order.
 */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let copied = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(copied, edit.start) + edit.text
    copied = edit.end
  }
  return result + text.slice(copied)
}

/** Of edits that overlap, keeps the one that starts first, or else the one that is listed first. */
export function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  const kept: Edit[] = []
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    const firstFreeOffset = kept.at(-1)?.end ?? 0
    if (edit.start >= firstFreeOffset) kept.push(edit)
  }
  return kept
}
