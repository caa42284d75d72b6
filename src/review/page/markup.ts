// HTML templates that escape users' text.
import { DIRECTION_CONTROLS, escapeUnit } from '../../text/escapes.js'

/** Text that is known to be HTML. Any other text is escaped on its way into a page. */
export class Markup {
  constructor(readonly html: string) {}
}

/**
 * What a template takes. `false`, `null` and `undefined` show nothing, so a part can depend on a
 * condition.
 */
export type Content = Markup | string | number | false | null | undefined | readonly Content[]

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
}
/** A character that changes the direction of text, or a control character other than a line end or a tab. */
const CONTROL = new RegExp(String.raw`[${DIRECTION_CONTROLS}]|[^\P{Cc}\n\t]`, 'gu')

/** Spells out each control character as an escape, since it could hide or reorder text. */
export function withoutControls(text: string): string {
  return text.replace(CONTROL, escapeUnit)
}

/** Content as HTML: markup as it is, a list joined up, and any other text escaped. */
function render(content: Content): string {
  if (content === false || content === null || content === undefined) return ''
  if (content instanceof Markup) return content.html
  const isList = typeof content === 'object'
  if (isList) return content.map(render).join('')
  const text = withoutControls(String(content))
  return text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '')
}

/**
 * The tag for a template of HTML, which escapes each value unless it is `Markup` already. The
 * template's own line breaks are left out, with the indentation after them.
 */
export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  let literals = trimmedLiterals.get(strings)
  if (!literals) {
    literals = strings.map((literal) => literal.replace(/\n\s*/g, ''))
    trimmedLiterals.set(strings, literals)
  }
  let html = ''
  // No value follows the last literal, and `undefined` renders as nothing.
  for (const [index, literal] of literals.entries()) html += literal + render(values[index])
  return new Markup(html)
}

/** A template is trimmed only once, however often it is used. */
const trimmedLiterals = new WeakMap<TemplateStringsArray, string[]>()

/** Text with its spaces and line breaks kept. */
export function preformatted(text: string): Markup {
  // A browser drops a line break that directly follows `<pre>`, so the text's own is doubled.
  const firstLine = text.startsWith('\n') ? '\n' : ''
  return markup`<pre>${firstLine}${text}</pre>`
}

/**
 * The id of the element for a line of a file. A character that is unsafe in a link is spelled by its
 * code, so that different paths never share an id: line 3 of `my cart.feature` is `my~20~cart.feature:3`.
 */
export function anchorOf(path: string, line: number): string {
  const safe = path
    .replaceAll('\\', '/')
    .replace(/[^\w./-]/g, (character) => `~${character.charCodeAt(0).toString(16)}~`)
  return `${safe}:${line}`
}
