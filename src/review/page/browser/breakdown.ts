// The tooltip that takes a step apart.
import { element } from './chains.js'

export function startBreakdown(): void {
  const tip = document.getElementById('breakdown') as HTMLElement
  let owner: HTMLElement | undefined

  function show(step: HTMLElement | undefined): void {
    if (step === owner) return
    owner?.removeAttribute('aria-describedby')
    owner = step
    tip.hidden = !step
    if (!step) return
    fillTip(tip, step)
    step.setAttribute('aria-describedby', tip.id)
    placeTip(tip, step)
  }

  const stepAt = (target: EventTarget | null): HTMLElement | undefined =>
    (target instanceof Element ? target.closest<HTMLElement>('.chains') : null) ?? undefined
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

function fillTip(tip: HTMLElement, step: HTMLElement): void {
  tip.replaceChildren()
  const header = step.querySelector('.header')?.textContent
  if (header) tip.append(row(header.trim(), 'where it applies, or how long to wait'))
  for (const chain of step.querySelectorAll('.chain')) tip.append(...rowsOfChain(chain))
  const kind = document.getElementById(`kind-${step.dataset.kind ?? ''}`)?.textContent
  if (kind) tip.append(element('p', '', kind))
  const definitions = step.closest('.step')?.querySelectorAll<HTMLElement>('.definition') ?? []
  for (const { title } of definitions) tip.append(element('p', '', `Defined as ${title}`))
}

/** A row for the root, and one for each suffix and value after it. A suffix is a `<b>`. */
function rowsOfChain(chain: Element): HTMLElement[] {
  const parts = Array.from(chain.childNodes)
  const firstSuffix = parts.findIndex((part) => part.nodeName === 'B')
  const rootLength = firstSuffix === -1 ? parts.length : firstSuffix
  const root = parts
    .slice(0, rootLength)
    .map((part) => part.textContent)
    .join('')
  const rows = [row(root, chain.matches('.head') ? 'the main words' : 'what it is about')]
  for (const part of parts.slice(rootLength) as HTMLElement[]) {
    if (part.nodeName === 'SPAN') rows.push(row(part.textContent, 'a value', 'value'))
    if (part.nodeName !== 'B') continue
    const key = document.getElementById(`suffix-${part.dataset.suffix ?? ''}`)
    if (!key) continue
    const meaning = `${key.textContent} (slot ${key.dataset.slot ?? ''})`
    rows.push(row(part.textContent, meaning, part.className))
  }
  return rows
}

function row(name: string, meaning: string, className = ''): HTMLElement {
  const line = element('div', 'part', '')
  line.append(
    element(className === '' ? 'code' : 'b', className, `${name} `),
    element('span', '', `${meaning} `),
  )
  return line
}

/** Below the step, unless it only fits above. */
function placeTip(tip: HTMLElement, step: HTMLElement): void {
  const { left, top, bottom } = step.getBoundingClientRect()
  const goesBelow = bottom + tip.offsetHeight < innerHeight || top < tip.offsetHeight
  tip.style.top = `${scrollY + (goesBelow ? bottom : top - tip.offsetHeight)}px`
  const rightmost = document.documentElement.clientWidth - tip.offsetWidth - 4
  tip.style.left = `${Math.max(4, Math.min(left + 24, rightmost))}px`
}
