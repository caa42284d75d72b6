// HTML templates that escape users' text.
import { DIRECTION_CONTROLS, escapeUnit } from '../../text/escapes.js'

/** Text that is known to be HTML. Any other text is escaped on its way into a page. */
export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[]

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
const CONTROL = new RegExp(String.raw`[${DIRECTION_CONTROLS}]|[^\P{Cc}\n\t]`, 'gu')

/** Control characters are shown as escapes, since they could hide or reorder text. */
export function withoutControls(text: string): string {
  return text.replace(CONTROL, escapeUnit)
}

function render(content: Content): string {
  if (content instanceof Markup) return content.html
  if (typeof content === 'object' && content) return content.map(render).join('')
  if (content === false || content === null || content === undefined) return ''
  return withoutControls(String(content)).replace(
    /[&<>"']/g,
    (character) => ENTITIES[character] ?? '',
  )
}

/** A line break and its indentation in the template are left out. */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  let parts = trimmed.get(strings)
  if (!parts) {
    parts = strings.map((part) => part.replace(/\n\s*/g, ''))
    trimmed.set(strings, parts)
  }
  // With no initial value, `reduce` starts at part 1, which follows value 0.
  return new Markup(parts.reduce((html, part, index) => html + render(values[index - 1]) + part))
}

const trimmed = new WeakMap<TemplateStringsArray, string[]>()

/** The id of a line of a file. Different paths never share one. */
export function anchorOf(path: string, line: number): string {
  const safe = path
    .replaceAll('\\', '/')
    .replace(/[^\w./-]/g, (character) => `~${character.charCodeAt(0).toString(16)}~`)
  return `${safe}:${line}`
}
