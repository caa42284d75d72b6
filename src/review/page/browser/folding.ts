// Folds features, and makes the elements of each only once it is about to be seen.
import { colourChains } from './chains.js'

/** A page with up to this many lines is made at once, so that the browser's own search finds it all. */
const MAX_EAGER_LINES = 3000

export class Folding {
  private readonly bodies = [...document.querySelectorAll<HTMLElement>('.feature > .body')]
  private readonly folds = [...document.querySelectorAll<HTMLDetailsElement>('.folder, .feature')]
  private readonly openAtFirst = new Set(this.folds.filter(({ open }) => open))

  /** `onMade` is told each feature that has just got its elements. */
  constructor(private readonly onMade: (feature: HTMLElement) => void) {}

  start(): void {
    const lines = this.bodies.reduce(
      (sum, { style }) => sum + Number(style.getPropertyValue('--lines')),
      0,
    )
    const observer = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) if (isIntersecting) this.make(target)
      },
      { rootMargin: '800px' },
    )
    for (const body of this.bodies) {
      if (lines <= MAX_EAGER_LINES) this.make(body)
      else observer.observe(body)
    }
    addEventListener('beforeprint', () => {
      for (const body of this.bodies) if (!body.closest('[hidden]')) this.make(body)
    })
  }

  /** Opens or closes every folder and feature that is shown. Without `isOpen`, each is as the page came. */
  setAll(isOpen?: boolean): void {
    for (const fold of this.folds) {
      const open = isOpen ?? this.openAtFirst.has(fold)
      if (fold.open !== open && !fold.hidden) fold.open = open
    }
  }

  /** The element with an id, made and unfolded. An id is a file's path and a line. */
  reveal(id: string): HTMLElement | null {
    const file = id.replace(/\d+$/, '')
    const body = this.bodies.find(
      ({ parentElement }) => parentElement?.id.replace(/\d+$/, '') === file,
    )
    if (body) this.make(body)
    const target = document.getElementById(id)
    for (let fold = target?.closest('details'); fold; fold = fold.parentElement?.closest('details'))
      fold.open = true
    return target
  }

  /** Turns the markup in a body's `noscript` into elements, unless that has been done. */
  private make(body: Element): void {
    const source = body.firstElementChild
    if (source?.tagName !== 'NOSCRIPT' || !body.parentElement) return
    // This is the page's own markup, in which users' text has been escaped.
    body.innerHTML = source.textContent
    colourChains(body)
    this.onMade(body.parentElement)
  }
}
