import { isMarker, slotOf } from '../../parser/step/suffixes.js'
import { withJoiner, type Chain, type Segment } from '../../parser/step/syntax.js'
import { tailOfChain } from '../../parser/step/well-formed.js'
import { capitalise } from '../../text/capitalise.js'
import { excerpt } from '../../text/excerpt.js'
import { nearSuffix } from '../near-suffix.js'
import { at, type StepRule } from '../rule.js'

export const unknownSuffix: StepRule<'unknown-suffix'> = {
  name: 'unknown-suffix',
  severity: 'error',
  summary: 'A word after a suffix, where only suffixes and values can stand.',
  example: { wrong: 'When Cart-me-add-do', right: 'When Cart-me Add-do' },
  fixes:
    'Starts a new chain with a word that stands between `-en` or `-me` and a marker: `Booking-me Cancel-do`.',
  stops: true,
  check: ({ chains, text }) =>
    chains.flatMap((chain) => {
      const word = tailOfChain(chain).find(({ type }) => type === 'word')
      if (!word) return []
      const range = withJoiner(word)
      const shown = excerpt(`-${word.text}`)
      const message = `${shown} is not a suffix, and only suffixes and values can follow one.`
      const near = nearSuffix(word.text)
      if (near) return at(range, message, `Did you mean '-${near}'?`)

      // `Cart-me-add-do` becomes `Cart-me Add-do`.
      const beforeHyphen = text.slice(chain.start, word.start - 1)
      const fromWord = capitalise(text.slice(word.start, chain.end))
      const twoChains = `${beforeHyphen} ${fromWord}`
      const problem = at(range, message, `Start a new chain with the word: ${excerpt(twoChains)}.`)
      if (!startsHead(word, chain)) return problem
      return { ...problem, edits: [{ start: chain.start, end: chain.end, text: twoChains }] }
    }),
}

/**
 * Whether a word stands between `-en` or `-me` and a marker, as in `User-en-delete-ed`. Only
 * there is it sure that the word is a verb of its own, and that no suffix changes its chain.
 */
function startsHead(word: Segment, { segments }: Chain): boolean {
  const index = segments.indexOf(word)
  const before = segments.slice(0, index)
  const after = segments.slice(index + 1)
  return (
    before.every(({ suffix }) => !suffix || slotOf(suffix) === 1) &&
    after.every(({ suffix }) => suffix) &&
    after.some(({ suffix }) => suffix && isMarker(suffix))
  )
}
