// Colours the values in English steps and readings.
import { element } from './chains.js'

/** A text in quotes, a placeholder, or a number that stands alone. */
const VALUE = /("[^"]*"|<[^<>]+>|(?<![\p{L}\p{N}])\d+(?:[.,:]\d+)*(?![\p{L}\p{N}]))/u

export function colourValues(within: ParentNode): void {
  for (const sentence of within.querySelectorAll('.step .prose, .step .reading > span')) {
    // Splitting at a group leaves the values at the odd places.
    const parts = sentence.textContent.split(VALUE)
    sentence.replaceChildren(
      ...parts.map((part, index) => (index % 2 === 1 ? element('span', 'value', part) : part)),
    )
  }
}
