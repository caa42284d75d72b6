// The tooltip that takes a step apart.
import { element } from './chains.js'

export function startBreakdown(): void {
  const tip = document.getElementById('breakdown') as HTMLElement
  let owner: HTMLElement | undefined

  function add(parent: HTMLElement, name: string, text: string, className = ''): HTMLElement {
    return parent.appendChild(element(name, className, text))
  }

  function show(step: HTMLElement | undefined): void {
    if (step === owner) return
    owner?.removeAttribute('aria-describedby')
    owner = step
    tip.hidden = !step
    if (!step) return
    tip.replaceChildren()
    const row = (name: string, className: string, meaning: string): void => {
      const line = add(tip, 'div', '', 'part')
      add(line, className === '' ? 'code' : 'b', `${name} `, className)
      add(line, 'span', `${meaning} `)
    }
    const header = step.querySelector('.header')?.textContent
    if (header) row(header.trim(), '', 'where it applies, or how long to wait')
    for (const chain of step.querySelectorAll('.chain')) {
      const parts = Array.from(chain.childNodes)
      const rootEnd = parts.findIndex((part) => part.nodeName === 'B')
      const root = parts.slice(0, rootEnd === -1 ? undefined : rootEnd)
      row(
        root.map((part) => part.textContent).join(''),
        '',
        chain.matches('.head') ? 'the main words' : 'what it is about',
      )
      for (const part of parts.slice(root.length) as HTMLElement[]) {
        const key =
          part.nodeName === 'B'
            ? document.getElementById(`suffix-${part.dataset.suffix ?? ''}`)
            : null
        if (key)
          row(
            part.textContent,
            part.className,
            `${key.textContent} (slot ${key.dataset.slot ?? ''})`,
          )
        else if (part.nodeName === 'SPAN') row(part.textContent, 'value', 'a value')
      }
    }
    const definitions = Array.from(
      step.closest('.step')?.querySelectorAll<HTMLElement>('.definition') ?? [],
      ({ title }) => `Defined as ${title}`,
    )
    for (const text of [
      document.getElementById(`kind-${step.dataset.kind ?? ''}`)?.textContent,
      ...definitions,
    ]) {
      if (text) add(tip, 'p', text)
    }
    step.setAttribute('aria-describedby', tip.id)
    const { left, top, bottom } = step.getBoundingClientRect()
    const fitsBelow = bottom + tip.offsetHeight < innerHeight || top < tip.offsetHeight
    tip.style.top = `${scrollY + (fitsBelow ? bottom : top - tip.offsetHeight)}px`
    tip.style.left = `${Math.max(4, Math.min(left + 24, document.documentElement.clientWidth - tip.offsetWidth - 4))}px`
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
