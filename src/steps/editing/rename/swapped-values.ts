// A rename keeps the values in their order. So a name that moves their words would mislabel them.
import { foldCase } from '../../../parser/step/characters.js'
import type { Pattern } from '../../patterns/pattern.js'

/**
 * Whether a rename moves the words around two values of one type, so that each value would mean the
 * other. An example is `{string}-ex {string}-go` becoming `{string}-go {string}-ex`.
 */
export function swapsValues(old: Pattern, wanted: Pattern): boolean {
  const before = labelsOf(old)
  const after = labelsOf(wanted)
  // How many words the old parameter at `from` shares with the new parameter at `to`.
  const fit = (from: number, to: number): number =>
    after[to]?.filter((word) => before[from]?.includes(word)).length ?? 0
  const fitBetterSwapped = (a: number, b: number): boolean =>
    fit(a, b) + fit(b, a) > fit(a, a) + fit(b, b)
  return old.parameters.some((type, a) =>
    old.parameters.some((other, b) => a < b && other === type && fitBetterSwapped(a, b)),
  )
}

/**
 * For each parameter, the words that say what it is: those of its chain, the chain's suffixes, and
 * a loose word before the chain. `with Item-{string}-in` gives `with`, `item` and `in`.
 */
function labelsOf({ shape }: Pattern): string[][] {
  return shape.flatMap(({ stem, suffixes }, at) => {
    const previous = shape[at - 1]
    const isLink = previous?.stem.length === 1 && previous.stem[0]?.type === 'word'
    const labels: string[][] = []
    let words = isLink ? previous.stem.map(({ text }) => foldCase(text)) : []
    // Each parameter takes the words since the parameter before it.
    for (const { type, text } of stem) {
      if (type === 'parameter') {
        labels.push(words)
        words = []
      } else {
        words.push(foldCase(text))
      }
    }
    // The words that are left at the end go to every parameter of the chain.
    return labels.map((label) => [...label, ...words, ...suffixes])
  })
}
