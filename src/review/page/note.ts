import type { Note } from '../model.js'
import { markup, type Content, type Markup } from './markup.js'

export const LEVEL_NAMES: Readonly<Record<Note['level'], string>> = {
  error: 'Error',
  warning: 'Warning',
  advice: 'Advice',
}

/** A note as a paragraph. `where` follows its level, as in "Warning on line 3:". */
export function noteView({ topic, level, message, remedy }: Note, where?: Content): Markup {
  return markup`<p class="note ${level}" data-topic="${topic}" lang="en"><strong>${LEVEL_NAMES[level]}${where}:</strong> ${message} ${remedy}</p>`
}
