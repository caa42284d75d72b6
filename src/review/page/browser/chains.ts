// Colours the suffixes of steps. Doing that here keeps the page's file small.
import { headOf } from '../../../parser/step/head.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import { SUFFIXES } from '../../../parser/step/suffixes.js'
import type { Segment } from '../../../parser/step/syntax.js'

export function colourChains(within: ParentNode): void {
  for (const code of within.querySelectorAll<HTMLElement>('.chains')) {
    const step = parseTemplate(code.textContent, '<>')
    const head = headOf(step)
    const chains = step.chains.flatMap((chain) => [
      chain.gap,
      element(
        'span',
        chain === head?.chain ? 'chain head' : 'chain',
        ...chain.segments.flatMap(partsOf),
      ),
    ])
    code.replaceChildren(
      step.header ? element('span', 'header', step.header.text) : '',
      ...chains,
      step.ending,
    )
    code.tabIndex = 0
    if (head) code.dataset.kind = head.kind
  }
}

/** A suffix is a coloured `<b>`, a value a `<span>`, a hyphen an `<i>`, and a word plain text. */
function partsOf({ type, suffix, joiner, text }: Segment): (Node | string)[] {
  const hyphen = joiner === '' ? [] : [element('i', '', joiner)]
  if (!suffix)
    return [
      ...hyphen,
      type === 'word' || type === 'invalid' ? text : element('span', 'value', text),
    ]
  const bold = element('b', SUFFIXES[suffix].colour, ...hyphen, text)
  bold.dataset.suffix = suffix
  return [bold]
}

/** Makes an element. A string among its children stays text, and is never read as HTML. */
export function element(
  name: string,
  className: string,
  ...children: (Node | string)[]
): HTMLElement {
  const made = Object.assign(document.createElement(name), { className })
  made.append(...children)
  return made
}
