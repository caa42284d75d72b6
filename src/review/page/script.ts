/// <reference lib="dom" />
/// <reference lib="dom.iterable" />
// These functions run in the browser. Their source is pasted into the page, so each must use
// nothing from outside itself. They write to the page only through `textContent`.

function startFilters(): void {
  const byId = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement
  const [form, search, tag, topic, clear] = [
    byId('controls'),
    byId('search'),
    byId('tag'),
    byId('topic'),
    byId('clear'),
  ]

  interface Part {
    readonly element: HTMLElement
    readonly children: readonly Part[]
    readonly text: string
    readonly topics: ReadonlySet<string | undefined>
  }
  const plain = (text: string): string => text.toLowerCase().normalize('NFD').replace(/\p{M}/gu, '')
  // Cells and readings have no space between them in the page.
  const textOf = (node: Node): string =>
    node instanceof HTMLElement && !node.matches('.chains, .prose, td, p, h3, h4, h5')
      ? Array.from(node.childNodes, textOf).join(' ')
      : (node.textContent ?? '')
  const read = (element: HTMLElement): Part => {
    const isLeaf = element.matches('.scenario, .background')
    const own = isLeaf ? element : (element.firstElementChild as HTMLElement)
    return {
      element,
      children: isLeaf
        ? []
        : Array.from(element.querySelectorAll<HTMLElement>(':scope > section'), read),
      text: plain(
        Array.from(
          own.querySelectorAll(
            'h3, h4, h5, h6, .tag, .path, .description, .chains, .prose, .reading, pre, th, td:not(.notes)',
          ),
          textOf,
        ).join('\n'),
      ),
      topics: new Set(
        Array.from(own.querySelectorAll<HTMLElement>('[data-topic]'), (note) => note.dataset.topic),
      ),
    }
  }
  const features = Array.from(document.querySelectorAll<HTMLElement>('.feature'), read)
  const total = document.querySelectorAll('.scenario').length

  function filter(): void {
    const terms = plain(search.value).split(/\s+/).filter(Boolean)
    let shown = 0
    const isTagged = ({ element, children }: Part): boolean =>
      element.dataset.tags?.split(' ').includes(tag.value) ?? children.some(isTagged)
    const setHidden = ({ element }: Part, hidden: boolean): void => {
      if (element.hidden !== hidden) element.hidden = hidden
    }
    /** `missing` are the terms that no heading above has. */
    const visit = (part: Part, missing: readonly string[], tagged: boolean): boolean => {
      const { element, children, text, topics } = part
      const rest = missing.filter((term) => !text.includes(term))
      const isBackground = element.className === 'background'
      const hasTag = tag.value === '' || (isBackground ? tagged : isTagged(part))
      const hasTopic =
        topic.value === '' || (topic.value === '*' ? topics.size > 0 : topics.has(topic.value))
      const matching = children.filter((child) => visit(child, rest, hasTag))
      const visible = matching.length > 0 || (rest.length === 0 && hasTag && hasTopic)
      // A scenario can't be understood without its Background.
      if (matching.length > 0 && children[0]?.element.className === 'background')
        setHidden(children[0], false)
      if (visible && element.className === 'scenario') shown++
      setHidden(part, !visible)
      return visible
    }
    for (const feature of features) visit(feature, terms, true)
    clear.hidden = search.value + tag.value + topic.value === ''
    byId('shown').textContent =
      `${shown.toLocaleString('en')} of ${total.toLocaleString('en')} scenarios`
  }

  function choose(text: string, topicId: string): void {
    ;[search.value, tag.value, topic.value] = [text, '', topicId]
    filter()
  }

  function switchView(): void {
    document.body.dataset.language =
      form.querySelector<HTMLInputElement>('[name=language]:checked')?.value
    document.body.classList.toggle('no-hyphens', !byId('hyphens').checked)
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
  })
  form.addEventListener('input', ({ target }) => {
    if (![search, tag, topic].includes(target as HTMLInputElement)) switchView()
    else {
      filter()
      if (byId('features').getBoundingClientRect().top < 0) byId('features').scrollIntoView()
    }
  })
  document.addEventListener('click', ({ target }) => {
    const control = (target as Element).closest<HTMLElement>(
      'a, #clear, [data-show], [data-search]',
    )
    if (control instanceof HTMLAnchorElement) {
      // A link must lead somewhere, even to a scenario that is filtered out.
      if (document.getElementById(control.hash.slice(1))?.closest('[hidden]')) choose('', '')
    } else if (control) {
      choose(control.dataset.search ?? '', control.dataset.show ?? '')
      byId('features').scrollIntoView()
      ;(control.dataset.show ? topic : search).focus({ preventScroll: true })
    }
  })
  form.hidden = false
  filter()
}

function startBreakdown(): void {
  const tip = document.getElementById('breakdown') as HTMLElement
  let owner: HTMLElement | undefined

  function add(parent: HTMLElement, name: string, text: string, className = ''): HTMLElement {
    return parent.appendChild(
      Object.assign(document.createElement(name), { textContent: text, className }),
    )
  }

  function show(step: HTMLElement | undefined): void {
    if (step === owner) return
    owner?.removeAttribute('aria-describedby')
    owner = step
    tip.hidden = !step
    if (!step) return
    tip.replaceChildren()
    const row = (name: string, className: string, meaning: string): void => {
      const line = add(tip, 'div', '', 'row')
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

export const SCRIPT = [startFilters, startBreakdown]
  .map((start) => `(${String(start)})();`)
  .join('\n')
