// Ties the search box, the filters, the switches and the links to the features.
import { FeatureSearch, partsIn, type Filters } from './filters.js'
import { Folding } from './folding.js'
import type { IndexedPart, SearchIndex } from './search-index.js'

const byId = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement
const NO_FILTERS: Filters = { search: '', tag: '', topic: '', outcome: '' }
const FILTER_NAMES = Object.keys(NO_FILTERS) as (keyof Filters)[]

export function startControls(): void {
  const form = byId('controls')
  const total = Number(form.dataset.scenarios)
  // Reading the index waits for the first search.
  let index: FeatureSearch | undefined
  let found: Set<IndexedPart> | undefined
  const folding = new Folding(({ id }) => {
    const feature = index?.features.find((candidate) => candidate.id === id)
    if (feature) showParts(feature)
  })

  /** Hides the parts of a feature that the filters leave out, and shows the others. */
  function showParts(feature: IndexedPart): void {
    for (const part of partsIn(feature)) {
      const element = document.getElementById(part.id)
      const hidden = found?.has(part) === false
      if (element && element.hidden !== hidden) element.hidden = hidden
    }
  }

  function filter(): void {
    const filters = Object.fromEntries(
      FILTER_NAMES.map((name) => [name, byId(name).value.trim()]),
    ) as unknown as Filters
    const isFiltered = Object.values(filters).some(Boolean)
    if (isFiltered)
      index ??= new FeatureSearch(JSON.parse(byId('index').textContent) as SearchIndex)
    found = isFiltered ? index?.find(filters) : undefined
    if (index) {
      index.features.forEach(showParts)
      for (const folder of document.querySelectorAll<HTMLElement>('.folder'))
        folder.hidden = !folder.querySelector('.feature:not([hidden])')
      // A filter unfolds all that it finds. Without a filter, the folds go back to how the page came.
      folding.setAll(isFiltered || undefined)
    }
    const shown = found ? [...found].filter(({ type }) => type === 'scenario').length : total
    byId('clear').hidden = !isFiltered
    byId('shown').textContent =
      `${shown.toLocaleString('en')} of ${total.toLocaleString('en')} scenarios`
  }

  function setFilters(filters: Partial<Filters>): void {
    for (const name of FILTER_NAMES) byId(name).value = filters[name] ?? ''
    filter()
  }

  /** Sets the filters that a button names, and moves the focus to the filter that shows it. */
  function showChoiceOf(button: HTMLElement): void {
    const { search = '', show: topic = '', outcome = '' } = button.dataset
    setFilters({ search, topic, outcome })
    byId('features').scrollIntoView()
    let focused = 'search'
    if (topic) focused = 'topic'
    else if (outcome) focused = 'outcome'
    byId(focused).focus({ preventScroll: true })
  }

  function switchView(): void {
    const { dataset, classList } = document.body
    dataset.language = form.querySelector<HTMLInputElement>('[name=language]:checked')?.value
    dataset.view = byId('reader').checked ? 'reader' : 'review'
    classList.toggle('no-hyphens', !byId('hyphens').checked)
    // The reader's view shows no findings, so it can't be filtered by them.
    if (byId('reader').checked && byId('topic').value !== '') {
      byId('topic').value = ''
      filter()
    }
  }

  /** A link must lead somewhere, even to a scenario that is folded or filtered out. */
  function follow(hash: string): void {
    const id = hash.slice(1)
    const isFilteredOut = folding.reveal(id)?.closest('[hidden]')
    if (!isFilteredOut) return
    setFilters({})
    folding.reveal(id)
  }

  function followAddress(): void {
    if (location.hash === '') return
    const wasThere = document.getElementById(location.hash.slice(1)) !== null
    follow(location.hash)
    // The browser could not scroll to an element that has only now been made.
    if (!wasThere && document.getElementById(location.hash.slice(1)))
      location.replace(location.hash)
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
  })
  document.addEventListener('input', ({ target }) => {
    const isFilter = FILTER_NAMES.some((name) => byId(name) === target)
    if (!isFilter) {
      switchView()
      return
    }
    filter()
    if (byId('features').getBoundingClientRect().top < 0) byId('features').scrollIntoView()
  })
  document.addEventListener('click', ({ target }) => {
    const control = (target as Element).closest<HTMLElement>('a, button')
    if (control instanceof HTMLAnchorElement) follow(control.hash)
    else if (control?.id.endsWith('fold')) folding.setAll(control.id === 'unfold')
    else if (control) showChoiceOf(control)
  })
  addEventListener('hashchange', followAddress)

  for (const control of [form, byId('reader').parentElement]) control?.removeAttribute('hidden')
  folding.start()
  filter()
  switchView()
  followAddress()
}
