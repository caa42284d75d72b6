// Shows the features, the overview or the vocabulary, and keeps the controls out of a link's way.

/** Shows the pane that holds an element, or else the features. */
export function showPaneOf(target: Element | null): void {
  const pane = target?.closest('.pane')?.id ?? 'features'
  document.body.dataset.pane = pane
  for (const link of document.querySelectorAll<HTMLAnchorElement>('.top nav a'))
    link.ariaCurrent = link.hash === `#${pane}` ? 'page' : null
}

/** The controls stay at the top of the screen, and their height depends on its width. */
export function keepRoomFor(controls: HTMLElement): void {
  const measure = (): void => {
    document.documentElement.style.setProperty('--controls', `${controls.offsetHeight}px`)
  }
  measure()
  new ResizeObserver(measure).observe(controls)
}

/** Hides from the side tree what the filters have hidden from the list of features. */
export function filterSideTree(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>('#side li > a')) {
    const hidden = document.getElementById(link.hash.slice(1))?.hidden === true
    if (link.parentElement && link.parentElement.hidden !== hidden)
      link.parentElement.hidden = hidden
  }
  for (const folder of document.querySelectorAll<HTMLElement>('#side details'))
    folder.hidden = !folder.querySelector('li:not([hidden]) > a')
}
