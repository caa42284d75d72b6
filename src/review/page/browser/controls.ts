// Ties the search box, the filters and the links to the features.
import { readAddress, writeAddress } from './address.js'
import { FeatureSearch, partsIn, type Filters } from './filters.js'
import { Folding } from './folding.js'
import { filterSideTree, keepRoomFor, showPaneOf } from './panes.js'
import type { IndexedPart, SearchIndex } from './search-index.js'

const byId = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement
const FILTER_NAMES: readonly (keyof Filters)[] = ['search', 'tag', 'topic', 'outcome', 'english']

/** Shows the page's controls, which are hidden without a script, and makes them work. */
export function startControls(): void {
  const form = byId('controls')
  const totalScenarios = Number(form.dataset.scenarios)
  // The index is large, so it is read only at the first search.
  let featureSearch: FeatureSearch | undefined
  // The parts that pass the filters, or `undefined` while no filter is set.
  let matchingParts: Set<IndexedPart> | undefined
  // A feature that gets its elements later must be filtered then.
  const folding = new Folding(({ id }) => {
    const feature = featureSearch?.features.find((candidate) => candidate.id === id)
    if (feature) showParts(feature)
  })

  /** Hides the parts of a feature that the filters leave out, and shows the others. */
  function showParts(feature: IndexedPart): void {
    for (const part of partsIn(feature)) {
      const element = document.getElementById(part.id)
      const hidden = matchingParts !== undefined && !matchingParts.has(part)
      if (element && element.hidden !== hidden) element.hidden = hidden
    }
  }

  /** Shows only what passes the filters as they are now set, and says how many scenarios that is. */
  function applyFilters(): void {
    const filters = readFilters()
    const isFiltered = Object.values(filters).some(Boolean)
    if (isFiltered)
      featureSearch ??= new FeatureSearch(JSON.parse(byId('index').textContent) as SearchIndex)
    matchingParts = isFiltered ? featureSearch?.find(filters) : undefined
    // Before the first search, nothing has been hidden.
    if (featureSearch) {
      featureSearch.features.forEach(showParts)
      for (const folder of document.querySelectorAll<HTMLElement>('.folder'))
        folder.hidden = !folder.querySelector('.feature:not([hidden])')
      filterSideTree()
      // A filter unfolds all that it finds. Without a filter, the folds go back to how the page came.
      folding.setAll(isFiltered ? true : undefined)
    }
    document.body.classList.toggle('marks-generated', filters.english !== '')
    writeAddress({ ...filters })
    const shown = matchingParts ? countScenarios(matchingParts) : totalScenarios
    byId('clear').hidden = !isFiltered
    byId('shown').textContent =
      `${shown.toLocaleString('en')} of ${totalScenarios.toLocaleString('en')} scenarios`
  }

  /** Sets these filters, clears the others, and applies them. */
  function setFilters(filters: Partial<Filters>): void {
    for (const name of FILTER_NAMES) {
      const control = byId(name)
      control.value = filters[name] ?? ''
      // An address may name a choice that this page's list lacks.
      if (control instanceof HTMLSelectElement && control.selectedIndex === -1) control.value = ''
    }
    applyFilters()
  }

  /** Sets the filter that a button names in its `data-` attributes, and moves the focus to that filter. */
  function filterByButton(button: HTMLElement): void {
    const { search = '', show: topic = '', outcome = '' } = button.dataset
    setFilters({ search, topic, outcome })
    // A place that the address names may be among what the filter hides.
    writeAddress({}, '')
    showPaneOf(form)
    scrollBackToFeatures()
    let focused = 'search'
    if (topic) focused = 'topic'
    else if (outcome) focused = 'outcome'
    byId(focused).focus({ preventScroll: true })
  }

  /** Unfolds what a link's `#hash` leads to, and clears the filters if they hide it. */
  function revealTarget(hash: string): void {
    const id = hash.slice(1)
    const target = folding.reveal(id)
    showPaneOf(target)
    const isFilteredOut = target?.closest('[hidden]')
    if (!isFilteredOut) return
    setFilters({})
    // Clearing the filters has reset the folds.
    folding.reveal(id)
  }

  /** Goes to the `#hash` in the page's address. */
  function followAddress(): void {
    const { hash } = location
    const id = hash.slice(1)
    const wasShown = document.getElementById(id)?.checkVisibility() === true
    revealTarget(hash)
    // The browser could not scroll to an element that has only now been made or unfolded.
    if (!wasShown && document.getElementById(id)) location.replace(hash)
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault()
  })
  form.addEventListener('input', ({ target }) => {
    if (!FILTER_NAMES.some((name) => byId(name) === target)) return
    writeAddress({}, '')
    applyFilters()
    scrollBackToFeatures()
  })
  // The reader's view shows no findings, so it can't be filtered by them.
  byId('reader').addEventListener('change', () => {
    if (byId('topic').value !== '') setFilters({ ...readFilters(), topic: '' })
  })
  document.addEventListener('click', ({ target }) => {
    const control = (target as Element).closest<HTMLElement>('a[href^="#"], button')
    if (!control) return
    if (control instanceof HTMLAnchorElement) revealTarget(control.hash)
    else if (control.id === 'unfold') folding.setAll(true)
    else if (control.id === 'fold') folding.setAll(false)
    else if (control.id === 'more') control.ariaExpanded = String(form.classList.toggle('whole'))
    else filterByButton(control)
  })
  addEventListener('hashchange', followAddress)

  form.hidden = false
  showPaneOf(form)
  keepRoomFor(form)
  folding.start()
  setFilters(Object.fromEntries(readAddress()))
  followAddress()
}

function scrollBackToFeatures(): void {
  const { top } = byId('specs').getBoundingClientRect()
  if (top < 0) scrollBy(0, top)
}

/** The filters as the search box and the lists now have them. */
function readFilters(): Filters {
  const valueOf = (name: keyof Filters): string => byId(name).value.trim()
  return {
    search: valueOf('search'),
    tag: valueOf('tag'),
    topic: valueOf('topic'),
    outcome: valueOf('outcome'),
    english: valueOf('english'),
  }
}

function countScenarios(parts: ReadonlySet<IndexedPart>): number {
  return [...parts].filter(({ type }) => type === 'scenario').length
}
