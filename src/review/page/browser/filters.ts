// The search box, the filters, and the switches for language and hyphens.

export function startFilters(): void {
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
