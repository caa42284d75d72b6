// The tooltip that takes a step apart.
import { element } from './chains.js'

/** Shows the tooltip for whichever step has the pointer or the focus, until Escape is pressed. */
export function startBreakdown(): void {
  const tip = document.getElementById('breakdown') as HTMLElement
  let shownStep: HTMLElement | undefined

  /** Moves the tooltip to a step. Without a step, it hides the tooltip. */
  function show(step: HTMLElement | undefined): void {
    if (step === shownStep) return
    shownStep?.removeAttribute('aria-describedby')
    shownStep = step
    tip.hidden = !step
    if (!step) return
    fillTip(tip, step)
    step.setAttribute('aria-describedby', tip.id)
    placeTip(tip, step)
  }

  // Not `mouseover`: that also fires when the keyboard scrolls the page under a resting pointer.
  document.addEventListener('mousemove', ({ target }) => {
    if (!tip.contains(target as Node)) show(stepAt(target))
  })
  document.addEventListener('focusin', ({ target }) => {
    show(stepAt(target))
  })
  document.addEventListener('keydown', ({ key }) => {
    if (key === 'Escape') show(undefined)
  })
}

/** The text of the Sumerish step that an event happened in, if any. */
function stepAt(target: EventTarget | null): HTMLElement | undefined {
  if (!(target instanceof Element)) return undefined
  return target.closest<HTMLElement>('.chains') ?? undefined
}

/** Fills the tooltip with a row for each part of a step, and then with its kind and its definitions. */
function fillTip(tip: HTMLElement, step: HTMLElement): void {
  tip.replaceChildren()
  const header = step.querySelector('.header')?.textContent
  if (header) tip.append(row(header.trim(), 'where it applies, or how long to wait'))
  for (const chain of step.querySelectorAll('.chain')) tip.append(...rowsOfChain(chain))
  // The page's key for newcomers has the meaning of each kind.
  const kind = document.getElementById(`kind-${step.dataset.kind ?? ''}`)?.textContent
  if (kind) tip.append(element('p', '', kind))
  const definitions = step.closest('.step')?.querySelectorAll<HTMLElement>('.definition') ?? []
  for (const { title } of definitions) tip.append(element('p', '', `Defined as ${title}`))
}

/**
 * The tooltip's rows for a chain: one for its root, and one for each suffix and value after that.
 * `colourChains` has made each suffix a `<b>`, and each value a `<span>`.
 */
function rowsOfChain(chain: Element): HTMLElement[] {
  const nodes = Array.from(chain.childNodes)
  const firstSuffix = nodes.findIndex((node) => node.nodeName === 'B')
  const rootLength = firstSuffix === -1 ? nodes.length : firstSuffix
  const rootTexts = nodes.slice(0, rootLength).map((node) => node.textContent)
  const rows = [
    row(rootTexts.join(''), chain.matches('.head') ? 'the main words' : 'what it is about'),
  ]
  for (const node of nodes.slice(rootLength) as HTMLElement[]) {
    if (node.nodeName === 'SPAN') rows.push(row(node.textContent, 'a value', 'value'))
    if (node.nodeName !== 'B') continue
    // The page's key for newcomers has the meaning and the slot of each suffix.
    const keyEntry = document.getElementById(`suffix-${node.dataset.suffix ?? ''}`)
    if (!keyEntry) continue
    const meaning = `${keyEntry.textContent} (slot ${keyEntry.dataset.slot ?? ''})`
    rows.push(row(node.textContent, meaning, node.className))
  }
  return rows
}

/** A row of the tooltip: a part of the step, bold if it has a colour, and what that part means. */
function row(text: string, meaning: string, colourClass = ''): HTMLElement {
  const tagName = colourClass === '' ? 'code' : 'b'
  const line = element('div', 'part', '')
  line.append(element(tagName, colourClass, `${text} `), element('span', '', `${meaning} `))
  return line
}

/**
 * In pixels: how far the tooltip starts to the right of its step, and how near it may come to the
 * window's edge.
 */
const TIP_INDENT = 24
const EDGE_MARGIN = 4

/** Puts the tooltip below the step, unless it only fits above, and keeps it inside the window. */
function placeTip(tip: HTMLElement, step: HTMLElement): void {
  const { left, top, bottom } = step.getBoundingClientRect()
  const fitsBelow = bottom + tip.offsetHeight < innerHeight
  const fitsAbove = top >= tip.offsetHeight
  const tipTop = fitsBelow || !fitsAbove ? bottom : top - tip.offsetHeight
  tip.style.top = `${scrollY + tipTop}px`
  const rightmost = document.documentElement.clientWidth - tip.offsetWidth - EDGE_MARGIN
  const tipLeft = Math.max(EDGE_MARGIN, Math.min(left + TIP_INDENT, rightmost))
  tip.style.left = `${tipLeft}px`
}
