// Folds features, and makes the elements of each only once it is about to be seen.
import { colourChains } from './chains.js'
import { colourValues } from './values.js'

/** A page with up to this many lines is made at once, so that the browser's own search finds it all. */
const MAX_EAGER_LINES = 3000

export class Folding {
  private readonly bodies = [...document.querySelectorAll<HTMLElement>('.feature > .body')]
  private readonly folds = [...document.querySelectorAll<HTMLDetailsElement>('.folder, .feature')]
  private readonly openAtFirst = new Set(this.folds.filter(({ open }) => open))

  /** `onMade` is told each feature that has just got its elements. */
  constructor(private readonly onMade: (feature: HTMLElement) => void) {}

  /**
   * Makes each feature's elements: at once on a small page, and otherwise as it nears the screen or
   * is printed.
   */
  start(): void {
    const lineCounts = this.bodies.map(({ style }) => Number(style.getPropertyValue('--lines')))
    const lines = lineCounts.reduce((sum, count) => sum + count, 0)
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries)
          if (isIntersecting) this.makeElements(target)
      },
      { rootMargin: '800px' },
    )
    for (const body of this.bodies) {
      if (lines <= MAX_EAGER_LINES) this.makeElements(body)
      else observer.observe(body)
    }
    addEventListener('beforeprint', () => {
      for (const body of this.bodies) if (!body.closest('[hidden]')) this.makeElements(body)
    })
  }

  /** Opens or closes every folder and feature that is shown. Without `isOpen`, each is as the page came. */
  setAll(isOpen?: boolean): void {
    for (const fold of this.folds) {
      const open = isOpen ?? this.openAtFirst.has(fold)
      if (fold.open !== open && !fold.hidden) fold.open = open
    }
  }

  /**
   * Finds the element with an id such as `features/a.feature:12`, after making it and unfolding all
   * around it.
   */
  reveal(id: string): HTMLElement | null {
    const withoutLine = (anchor: string): string => anchor.replace(/\d+$/, '')
    const body = this.bodies.find(
      ({ parentElement: feature }) => feature && withoutLine(feature.id) === withoutLine(id),
    )
    if (body) this.makeElements(body)
    const target = document.getElementById(id)
    let fold = target?.closest('details')
    while (fold) {
      fold.open = true
      fold = fold.parentElement?.closest('details')
    }
    return target
  }

  /** Turns the markup in a body's `noscript` into elements, unless that has been done. */
  private makeElements(body: Element): void {
    const source = body.firstElementChild
    if (source?.tagName !== 'NOSCRIPT' || !body.parentElement) return
    // This is the page's own markup, in which users' text has been escaped.
    body.innerHTML = source.textContent
    colourChains(body)
    colourValues(body)
    this.onMade(body.parentElement)
  }
}
