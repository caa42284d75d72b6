// Colours the suffixes of steps. Doing that here keeps the page's file small.
import { headOf } from '../../../parser/step/head.js'
import { parseTemplate } from '../../../parser/step/parse-step.js'
import { SUFFIXES } from '../../../parser/step/suffixes.js'
import type { Segment } from '../../../parser/step/syntax.js'

/** Replaces the text of each Sumerish step with elements for its header, chains, suffixes and values. */
export function colourChains(within: ParentNode): void {
  for (const code of within.querySelectorAll<HTMLElement>('.chains')) {
    const step = parseTemplate(code.textContent, '<>')
    const head = headOf(step)
    const header = step.header ? element('span', 'header', step.header.text) : ''
    const chains = step.chains.flatMap((chain) => {
      const className = chain === head?.chain ? 'chain head' : 'chain'
      return [chain.gap, element('span', className, ...chain.segments.flatMap(nodesOfSegment))]
    })
    code.replaceChildren(header, ...chains, step.ending)
    // For the tooltip, which the Tab key opens too, and which names the step's kind.
    code.tabIndex = 0
    if (head) code.dataset.kind = head.kind
  }
}

/**
 * The nodes for a segment: a suffix is a coloured `<b>`, a value a `<span>`, a hyphen an `<i>`, and
 * a word bare text.
 */
function nodesOfSegment({ type, suffix, joiner, text }: Segment): (Node | string)[] {
  const hyphen = joiner === '' ? [] : [element('i', '', joiner)]
  if (suffix) {
    const bold = element('b', SUFFIXES[suffix].colour, ...hyphen, text)
    bold.dataset.suffix = suffix
    return [bold]
  }
  const isValue = type !== 'word' && type !== 'invalid'
  return [...hyphen, isValue ? element('span', 'value', text) : text]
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
