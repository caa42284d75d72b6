import { readFailure } from '../results/failure-message.js'
import { markup, preformatted, type Markup } from './markup.js'

/** A failure's message, with what was expected and what was seen in colour, and its stack folded. */
export function messageView(message: string): Markup {
  const { lines, stack } = readFailure(message)
  const views = lines.map(({ text, side }, index) => [
    index > 0 && '\n',
    side ? markup`<span class="${side}">${text}</span>` : text,
  ])
  return markup`<pre>${views}</pre>
    ${stack !== '' && markup`<details class="stack"><summary lang="en">Stack</summary>${preformatted(stack)}</details>`}`
}
