// With `.not`, a matcher of WebdriverIO passes once one element of a `$$()` fails it, and looks
// only at the first match of a `$()`. A `-no` step is about them all.
import { subjectOf, type Expectation } from './expectation.js'
import type { MatcherCall } from './matcher-call.js'

interface Element {
  readonly selector?: unknown
  /** Set where the element was picked out of a list. */
  readonly index?: number
  readonly isReactElement?: boolean
  readonly parent?: { $$?: (selector: string) => PromiseLike<Iterable<Element>> }
}

type Expect = (element: Element) => Expectation

/**
 * The same matcher call for each element that the subject stands for. With fewer than two elements
 * there is nothing to split, and the list is empty.
 */
export async function callsForEachElement(call: MatcherCall): Promise<MatcherCall[]> {
  // This matcher is about the list as a whole.
  if (call.name === 'toBeElementsArrayOfSize') return []
  const subject = await subjectOf(call.expectation, call.report)?.value
  const elements = await elementsOf(subject)
  if (elements.length < 2) return []
  // @wdio/globals keeps `expect` here, also where the runner is told to set no globals.
  const { _wdioGlobals: globals } = globalThis as { _wdioGlobals?: Map<string, Expect> }
  const expect = globals?.get('expect')
  if (!expect)
    throw new Error(
      `The selector matches ${elements.length} elements, and .not doesn't look at them all.\nReturn a list, with a verdict for each element.`,
    )
  return elements.map((element) => ({ ...call, expectation: expect(element) }))
}

/**
 * The elements that a subject stands for: those of a `$$()`, or all that the selector of a `$()`
 * matches.
 */
async function elementsOf(subject: unknown): Promise<Element[]> {
  // The methods of WebdriverIO's own lists are async, so this copies the list first.
  if (Array.isArray(subject)) return Array.from(subject as Element[]).filter(isElement)
  if (!isElement(subject)) return []
  const { selector, index, isReactElement, parent } = subject
  const isFirstMatch = typeof selector === 'string' && index === undefined && !isReactElement
  return isFirstMatch && parent?.$$ ? Array.from(await parent.$$(selector)) : []
}

function isElement(value: unknown): value is Element {
  return typeof value === 'object' && value !== null && 'selector' in value
}
