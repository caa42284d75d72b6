import { sentencesOf } from '../../../src/parser/free/sentences.js'
import { parseStep } from '../../../src/parser/step/parse-step.js'
import { SUFFIXES } from '../../../src/parser/step/suffixes.js'
import { withJoiner } from '../../../src/parser/step/syntax.js'

interface MarkdownIt {
  readonly options: {
    highlight?: ((code: string, language: string, attributes: string) => string) | null
  }
  readonly utils: { escapeHtml(text: string): string }
}

/** Colours the suffixes of `sumerish` fences in the Markdown preview, and leaves other fences be. */
export function colourFences<M extends MarkdownIt>(markdown: M): M {
  const { options, utils } = markdown
  const others = options.highlight
  const colourLine = (line: string): string => {
    let html = ''
    let copied = 0
    for (const { text, column } of sentencesOf(line, 1)) {
      for (const segment of parseStep(text).chains.flatMap(({ segments }) => segments)) {
        if (!segment.suffix) continue
        const [start, end] = [withJoiner(segment).start + column - 1, segment.end + column - 1]
        html += `${utils.escapeHtml(line.slice(copied, start))}<b class="sumerish-${SUFFIXES[segment.suffix].colour}">${line.slice(start, end)}</b>`
        copied = end
      }
    }
    return html + utils.escapeHtml(line.slice(copied))
  }
  options.highlight = (code, language, attributes) =>
    language.toLowerCase() === 'sumerish'
      ? code.split('\n').map(colourLine).join('\n')
      : (others?.(code, language, attributes) ?? '')
  return markdown
}
